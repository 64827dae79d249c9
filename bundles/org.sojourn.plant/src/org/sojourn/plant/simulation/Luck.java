package org.sojourn.plant.simulation;

import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.plant.steering.Guide;
import org.sojourn.plant.steering.RepairTilt;

/**
 * The draws that go with a failure: its repair time, and whether spares and demands fail. A forced failure draws the bad outcomes
 * more often. For any failure, this keeps how much likelier its outcome would be if it had been forced.
 */
final class Luck {
    /** A forced failure meets bad luck so often, if nature is far from that. */
    private static final double LEAST_CHANCE = 0.25;

    private final Guide guide;
    private boolean isForced;
    private boolean tiltsRepair;
    private double least;
    private double ratio = 1;

    Luck(Guide guide) {
        this.guide = guide;
    }

    /** Before an event that comes by itself, and is perhaps no failure. */
    void natural() {
        isForced = false;
        tiltsRepair = false;
        least = 0;
        ratio = 1;
    }

    void forced(boolean longRepair) {
        natural();
        isForced = true;
        tiltsRepair = longRepair;
    }

    /** Before the start of a history, at which so many parts may be failed. */
    void atStart(long chances) {
        forced(false);
        least = LEAST_CHANCE / Math.max(1, chances);
    }

    void failing() {
        least = LEAST_CHANCE;
    }

    /** Of the chances since the event began. */
    double ratio() {
        return ratio;
    }

    boolean isUnlucky(double chance, Randomness random) {
        double raised = chance > 0 && chance < least / 3 ? least : chance;
        boolean unlucky = random.nextDouble() < (isForced ? raised : chance);
        ratio *= unlucky ? raised / chance : (1 - raised) / (1 - chance);
        return unlucky;
    }

    /** @param isFailing false for the spares that fail to take over from it */
    double repairTime(int cause, boolean isFailing, TimeLaw law, Randomness random) {
        RepairTilt tilt = guide.tilt(cause);
        return isFailing && tiltsRepair && tilt != null ? tilt.draw(random) : law.sample(random);
    }

    double ratioOfRepair(int cause, double time) {
        RepairTilt tilt = guide.tilt(cause);
        return tilt == null ? 1 : tilt.ratio(time);
    }
}
