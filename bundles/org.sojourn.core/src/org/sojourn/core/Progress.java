package org.sojourn.core;

/** How a long computation tells how far it is and learns that it should stop. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /**
     * Called often, possibly from several threads.
     *
     * @param fraction the share of the work done, from 0 to 1
     * @throws CancellationException to stop the computation
     */
    void report(double fraction);

    /** The progress of a step that makes up the given stretch of this work. */
    default Progress part(double from, double to) {
        return fraction -> report(from + fraction * (to - from));
    }

    /** The progress of one of several equal steps. */
    default Progress step(int index, int count) {
        return part(index / (double) count, (index + 1.0) / count);
    }
}
