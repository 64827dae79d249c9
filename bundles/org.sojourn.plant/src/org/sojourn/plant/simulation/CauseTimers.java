package org.sojourn.plant.simulation;

import org.sojourn.core.law.Exponential;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;

/** Draws the lives and the repair times of a history from the laws of the present phase, and keeps when they end. */
final class CauseTimers {
    static final int LIVES_TO_MIX = 50;

    final Ageing ageing;
    /** Per cause, the end of its repair or the next event of its graph. */
    final EventQueue ends;

    private final SimulatedCause[] causes;
    private final PlantClock clock;
    private final TestSchedule schedule;
    /** Per cause under repair, when the crew took the job, and when the call-out ends and the repair itself begins. */
    private final double[] taken;

    private final double[] repairBegins;

    /** Per cause under repair, the share of a repairer that it has, and the work that is left while it has none. */
    private final double[] efforts;

    private final double[] workLeft;
    private final Trail trail;

    /** The one stream of all side branches, so that the history itself draws the same numbers with or without them. */
    final Randomness aside = new Randomness(0);

    private Randomness random = aside;

    CauseTimers(SimulatedCause[] causes, PlantClock clock, TestSchedule schedule, Trail trail) {
        this.trail = trail;
        this.causes = causes;
        this.clock = clock;
        this.schedule = schedule;
        ageing = new Ageing(causes.length, trail);
        taken = new double[causes.length];
        efforts = new double[causes.length];
        workLeft = new double[causes.length];
        ends = new EventQueue(causes.length);
        repairBegins = new double[causes.length];
    }

    /** Draws every first life. */
    void restart(Randomness numbers) {
        random = numbers;
        ageing.restart(cause -> hasLife(cause) ? lifeLaw(cause).sample(lifeStream(cause)) : EventQueue.NEVER);
    }

    /** Each cause has a stream of random numbers for its lives alone, so that they are the same under every strategy. */
    Randomness lifeStream(int cause) {
        return trail.isOpen() ? aside : random.stream(cause);
    }

    /** The stream for all else that is drawn for a cause. */
    Randomness otherStream(int cause) {
        return lifeStream(causes.length + cause);
    }

    void beginNewLife(int cause) {
        ageing.begin(cause, 0, lifeLaw(cause).sample(lifeStream(cause)), clock.wear());
    }

    /** After a minimal repair, the life goes on from the age at which it failed. */
    void beginLifeAfterRepair(int cause) {
        if (causes[cause].minimal() && hasLife(cause) && ageing.age(cause, clock.wear()) > 0) {
            drawRestOfLife(cause);
        } else if (hasLife(cause)) {
            beginNewLife(cause);
        }
    }

    /** Gives a cause the age that it may have after many lives, and a life to go with it. */
    void beginAtRandomAge(int cause) {
        double age =
                LIVES_TO_MIX * lifeLaw(cause).mean() * (1 + lifeStream(cause).nextDouble());
        double life = lifeLaw(cause).sample(lifeStream(cause));
        while (life <= age) {
            age -= life;
            life = lifeLaw(cause).sample(lifeStream(cause));
        }
        ageing.begin(cause, age, life, clock.wear());
    }

    /** Returns when a repair ends that begins after this call-out. It is not yet scheduled. */
    double drawRepair(int cause, double callOut, Steering steering) {
        trail.set(repairBegins, cause, clock.now() + callOut);
        trail.set(taken, cause, clock.now());
        trail.set(efforts, cause, 1);
        return repairBegins[cause] + steering.repairTime(cause, repairLaw(cause), otherStream(cause));
    }

    double effort(int cause) {
        return efforts[cause];
    }

    double begunAt(int cause) {
        return taken[cause];
    }

    void setEnd(int cause, double time) {
        trail.set(ends, cause, time);
    }

    /** Lets a repair go on with this share of a repairer. */
    void setEffort(int cause, double effort) {
        if (effort != efforts[cause]) {
            trail.set(workLeft, cause, workLeft(cause));
            trail.set(efforts, cause, effort);
            setEnd(cause, effort > 0 ? clock.now() + workLeft[cause] / effort : EventQueue.NEVER);
        }
    }

    /** How long a repair would still take with a repairer of its own. */
    double workLeft(int cause) {
        return efforts[cause] > 0 ? (ends.timeOf(cause) - clock.now()) * efforts[cause] : workLeft[cause];
    }

    /** The rate at which a cause that is absent strikes now; 0 for a fixed life. */
    double hazard(int cause) {
        double speed = hasLife(cause) ? ageing.speed(cause) : 0;
        if (speed == 0) {
            return 0;
        }
        TimeLaw law = lifeLaw(cause);
        return speed
                * (law instanceof Exponential constant ? constant.rate() : law.hazard(ageing.age(cause, clock.wear())));
    }

    /** After a change of phase, a life goes on from its age under the new phase's law. */
    void changeLifeLaw(int cause, int phaseBefore) {
        if (hasLife(cause) && !lifeLaw(cause).equals(causes[cause].lives()[phaseBefore])) {
            drawRestOfLife(cause);
        }
    }

    /** The same for a repair. */
    void changeRepairLaw(int cause, int phaseBefore) {
        if (!repairLaw(cause).equals(causes[cause].repairs()[phaseBefore])) {
            drawRestOfRepair(cause);
        }
    }

    private void drawRestOfLife(int cause) {
        double age = ageing.age(cause, clock.wear());
        ageing.begin(cause, age, lifeLaw(cause).sampleBeyond(age, lifeStream(cause)), clock.wear());
    }

    private void drawRestOfRepair(int cause) {
        double spent = Math.max(0, clock.now() - repairBegins[cause]);
        setEnd(cause, repairBegins[cause] + repairLaw(cause).sampleBeyond(spent, otherStream(cause)));
    }

    private boolean hasLife(int cause) {
        return causes[cause].lives().length > 0;
    }

    private TimeLaw lifeLaw(int cause) {
        return causes[cause].lives()[schedule.phase()];
    }

    private TimeLaw repairLaw(int cause) {
        return causes[cause].repairs()[schedule.phase()];
    }
}
