package org.sojourn.plant.simulation;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.clocks.simulation.GraphPath;
import org.sojourn.core.simulation.Randomness;

/**
 * The paths of the parts that follow a state graph of their own, and the costs that they run up. Each has a time of its
 * own, which runs at the speed of its unit's ageing while it works and stands by.
 */
final class PartGraphs {
    private final int[] causes;

    /** Per cause; null for one that has no graph. */
    private final @Nullable GraphPath[] paths;

    /** Per cause: the speed of its own time, which read so much at the calendar time of {@link #since}. */
    private final double[] speeds;

    private final double[] readings;
    private final double[] since;
    private final Trail trail;

    PartGraphs(CompiledPlant model, Trail trail) {
        this.trail = trail;
        causes = model.graphCauses;
        paths = new @Nullable GraphPath[model.causes.length];
        for (int cause : causes) {
            paths[cause] = new GraphPath(
                    model.plant.behaviour(cause).graph().orElseThrow().get(), model.scenario.life());
        }
        speeds = new double[paths.length];
        readings = new double[paths.length];
        since = new double[paths.length];
    }

    boolean has(int cause) {
        return paths[cause] != null;
    }

    void restart(int cause, Randomness random) {
        speeds[cause] = 1;
        readings[cause] = 0;
        since[cause] = 0;
        path(cause).restart(random);
    }

    boolean isDown(int cause) {
        return path(cause).isDown();
    }

    /** When a graph's next event is due. If it works, that may be a failure, which comes last among simultaneous events. */
    double next(int cause) {
        double time = speeds[cause] == 0
                ? EventQueue.NEVER
                : since[cause] + Math.max(0, path(cause).next() - readings[cause]) / speeds[cause];
        return isDown(cause) ? time : Math.nextUp(time);
    }

    /** Lets the next event happen, and returns whether it was a failure, which may be over at once. */
    boolean fire(int cause, Randomness random) {
        return changing(cause).fire(random);
    }

    double hazard(int cause) {
        return speeds[cause] * path(cause).failureRate();
    }

    boolean isNextByHazard(int cause) {
        return path(cause).isNextAtFailureRate();
    }

    /** Makes a failure at its hazard rate the next event. */
    void failAt(int cause, double now, Randomness random) {
        changing(cause).failAt(ownTime(cause, now), random);
    }

    /** A graph that is down is repaired at full speed. */
    void setSpeed(int cause, double ageing, double now) {
        double speed = isDown(cause) ? 1 : ageing;
        if (speed != speeds[cause]) {
            trail.set(readings, cause, ownTime(cause, now));
            trail.set(since, cause, now);
            trail.set(speeds, cause, speed);
        }
    }

    double costUntil(double now) {
        double sum = 0;
        for (int cause : causes) {
            sum += path(cause).costUntil(ownTime(cause, now));
        }
        return sum;
    }

    private double ownTime(int cause, double now) {
        return readings[cause] + speeds[cause] * (now - since[cause]);
    }

    private GraphPath path(int cause) {
        return Objects.requireNonNull(paths[cause]);
    }

    /** A branch changes a copy. */
    private GraphPath changing(int cause) {
        if (trail.isOpen()) {
            GraphPath kept = path(cause);
            trail.keep((index, value) -> paths[cause] = kept, 0, 0);
            paths[cause] = new GraphPath(kept);
        }
        return path(cause);
    }
}
