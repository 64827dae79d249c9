package org.sojourn.markov;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;

/**
 * The expected time in each of some transient states, in an arithmetic's encoding.
 *
 * @param accuracy its error is relative
 */
record Occupancy(Arithmetic arithmetic, double[] time, Accuracy accuracy) {
    /**
     * @param use turns the occupancy into the result; it is repeated with logarithms if plain numbers overflow
     * @param watched as for {@link Stationary}, indexed like the states
     */
    static <T> T of(
            Chain chain,
            int[] states,
            double[] initial,
            Supplier<List<double[]>> watched,
            Function<Occupancy, T> use,
            Progress progress) {
        Supplier<Optional<T>> eliminated = () -> {
            try {
                return Optional.of(Arithmetic.withFallback(arithmetic -> use.apply(new Occupancy(
                        arithmetic,
                        new Elimination(chain, states, 0, arithmetic, Elimination.GENEROUS, progress)
                                .occupancy(Arrays.stream(states)
                                        .mapToDouble(state -> arithmetic.encode(initial[state]))
                                        .toArray()),
                        Accuracy.EXACT))));
            } catch (Elimination.TooDense e) {
                return Optional.empty();
            }
        };
        Supplier<T> restarted = () -> use.apply(byRestarting(chain, states, initial, watched.get(), progress));
        if (states.length <= Stationary.SMALL) {
            return eliminated.get().orElseGet(restarted);
        }
        try {
            return restarted.get();
        } catch (SojournException e) {
            return eliminated.get().orElseThrow(() -> e);
        }
    }

    /** Leaving the states leads to one more, which starts afresh; its stationary flow counts the passages. */
    private static Occupancy byRestarting(
            Chain chain, int[] states, double[] initial, List<double[]> watched, Progress progress) {
        int restart = states.length;
        Chain.Builder cycle = chain.lumping(states);
        IntStream.range(0, restart).forEach(i -> cycle.add(restart, i, chain.maxExitRate() * initial[states[i]]));
        double[] passages = new double[restart + 1];
        passages[restart] = 1;
        Stationary stationary = Stationary.approximate(
                cycle.build(),
                Stream.concat(Stream.of(passages), watched.stream()).toList(),
                progress);
        double[] p = stationary.probabilities();
        if (p[restart] < Multilevel.RESOLUTION) {
            throw new SojournException(
                    "a passage through this large chain takes more than 1e260 times its shortest stay, which is beyond its methods");
        }
        double flow = Math.log(p[restart]) + Math.log(chain.maxExitRate());
        return new Occupancy(
                Arithmetic.LOGARITHMIC,
                Arrays.stream(p, 0, restart)
                        .map(share -> Math.log(share) - flow)
                        .toArray(),
                new Accuracy(
                        stationary.accuracy().method(), stationary.accuracy().of(p[restart]) / p[restart]));
    }
}
