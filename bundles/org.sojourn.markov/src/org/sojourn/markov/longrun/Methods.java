package org.sojourn.markov.longrun;

import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.markov.elimination.Elimination;

/** The order in which the methods for the long run, and so for mean times, are tried. */
final class Methods {
    /** Up to this many states, elimination comes first. */
    private static final int SMALL = 20_000;

    private Methods() {}

    /**
     * @param eliminated may throw {@link Elimination.TooDense}
     * @param relaxed empty if relaxation does not suit the chain
     */
    static <T> T first(int states, Supplier<Optional<T>> relaxed, Supplier<T> eliminated, Supplier<T> iterated) {
        return (states <= SMALL ? Optional.<T>empty() : relaxed.get()).orElseGet(() -> {
            try {
                return eliminated.get();
            } catch (Elimination.TooDense e) {
                return iterated.get();
            }
        });
    }
}
