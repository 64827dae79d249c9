package org.sojourn.plant.simulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The age of every cause. All share one wear clock, which follows the seasons and may stop while the system is down. A
 * failure is a fixed reading of that clock, and is moved only when its cause changes speed.
 */
final class Ageing {
    /** Per cause, the reading of the wear clock at which it fails. */
    final EventQueue failures;

    /** Per cause, the age at which it fails, or has failed. */
    private final double[] life;
    /** Its age when the wear clock read {@link #since}. */
    private final double[] age;

    private final double[] since;
    private final double[] speed;

    /** 1 while it has not failed, and else 0. */
    private final int[] running;

    private final Trail trail;

    Ageing(int causes, Trail trail) {
        this.trail = trail;
        failures = new EventQueue(causes);
        life = new double[causes];
        age = new double[causes];
        since = new double[causes];
        speed = new double[causes];
        running = new int[causes];
    }

    void restart(IntToDoubleFunction lives) {
        Arrays.setAll(life, lives);
        Arrays.fill(age, 0);
        Arrays.fill(since, 0);
        Arrays.fill(speed, 1);
        Arrays.fill(running, 1);
        failures.fill(cause -> life[cause]);
    }

    /** Lets a cause age again, from one age until it fails at another. */
    void begin(int cause, double from, double to, double wear) {
        trail.set(age, cause, from);
        trail.set(life, cause, to);
        trail.set(since, cause, wear);
        trail.set(running, cause, 1);
        schedule(cause);
    }

    void halt(int cause, double wear) {
        trail.set(age, cause, age(cause, wear));
        trail.set(running, cause, 0);
        schedule(cause);
    }

    void setSpeed(int cause, double value, double wear) {
        if (value != speed[cause]) {
            trail.set(age, cause, age(cause, wear));
            trail.set(since, cause, wear);
            trail.set(speed, cause, value);
            schedule(cause);
        }
    }

    double speed(int cause) {
        return speed[cause];
    }

    double age(int cause, double wear) {
        return running[cause] > 0 && wear > since[cause]
                ? age[cause] + speed[cause] * (wear - since[cause])
                : age[cause];
    }

    /** From 0 when new to 1 at failure. */
    double worn(int cause, double wear) {
        return running[cause] > 0 ? age(cause, wear) / life[cause] : 1;
    }

    private void schedule(int cause) {
        double left = life[cause] - age[cause];
        trail.set(
                failures,
                cause,
                running[cause] > 0 && speed[cause] > 0
                        ? since[cause] + (left > 0 ? left / speed[cause] : 0)
                        : EventQueue.NEVER);
    }
}
