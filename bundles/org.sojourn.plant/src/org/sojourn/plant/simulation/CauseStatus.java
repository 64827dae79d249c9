package org.sojourn.plant.simulation;

import java.util.Arrays;

/** How far each cause is on its way from failure to repair, and a list of those that are present, in order of arrival. */
final class CauseStatus {
    static final int ABSENT = 0;
    static final int HIDDEN = 1;
    static final int WAITING = 2;
    static final int REPAIRING = 3;

    private final int[] status;

    /** A ring through the present causes, and through one more place that stands for both its ends. */
    private final int[] after;

    private final int[] before;
    private final Trail trail;

    CauseStatus(int causes, Trail trail) {
        this.trail = trail;
        status = new int[causes];
        after = new int[causes + 1];
        before = new int[causes + 1];
    }

    void restart() {
        Arrays.fill(status, ABSENT);
        after[status.length] = status.length;
        before[status.length] = status.length;
    }

    int of(int cause) {
        return status[cause];
    }

    boolean isPresent(int cause) {
        return status[cause] != ABSENT;
    }

    void set(int cause, int value) {
        if (value == ABSENT && isPresent(cause)) {
            link(before[cause], after[cause]);
        } else if (value != ABSENT && !isPresent(cause)) {
            link(before[status.length], cause);
            link(cause, status.length);
        }
        trail.set(status, cause, value);
    }

    /** −1 if none is present. */
    int first() {
        return next(status.length);
    }

    /** −1 after the last. */
    int next(int cause) {
        return after[cause] == status.length ? -1 : after[cause];
    }

    private void link(int first, int second) {
        trail.set(after, first, second);
        trail.set(before, second, first);
    }
}
