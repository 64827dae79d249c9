package org.sojourn.core;

import java.util.function.Supplier;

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

    /** Says what is being done, and how far that is. The words are only asked for if they are shown. */
    default void stage(Supplier<String> words) {}

    /** The progress of a step that makes up the given stretch of this work. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction) {
                whole.report(from + fraction * (to - from));
            }

            @Override
            public void stage(Supplier<String> words) {
                whole.stage(words);
            }
        };
    }

    /** The progress of one of several equal steps. */
    default Progress step(int index, int count) {
        return part(index / (double) count, (index + 1.0) / count);
    }

    /** The same, with a name before each of its stages. */
    default Progress named(String name) {
        Progress whole = this;
        whole.stage(() -> name);
        return new Progress() {
            @Override
            public void report(double fraction) {
                whole.report(fraction);
            }

            @Override
            public void stage(Supplier<String> words) {
                whole.stage(() -> name + ": " + words.get());
            }
        };
    }
}
