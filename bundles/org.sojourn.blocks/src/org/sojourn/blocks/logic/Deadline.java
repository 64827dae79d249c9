package org.sojourn.blocks.logic;

import org.sojourn.core.Progress;

/** Ends a computation when its time is up. */
record Deadline(long end, Progress progress) implements Progress {
    static Deadline in(double seconds, Progress progress) {
        return new Deadline(System.nanoTime() + (long) (Math.min(seconds, 1e7) * 1e9), progress);
    }

    boolean isPast() {
        return System.nanoTime() - end > 0;
    }

    @Override
    public void report(double fraction) {
        progress.report(fraction);
        if (isPast()) {
            throw new NodeTable.Exhausted(true);
        }
    }
}
