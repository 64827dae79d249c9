package org.sojourn.markov;

import java.util.Arrays;
import java.util.BitSet;
import org.sojourn.core.Progress;

/**
 * The first entry into a set of states.
 *
 * @param certain whether the set is entered with probability 1
 * @param meanTime infinite if the entry is not certain, or if the mean is beyond the range of a double
 */
public record FirstPassage(boolean certain, double meanTime) {
    /** @param holding as in {@link LongRun} */
    public static FirstPassage of(Chain chain, double[] holding, double[] initial, BitSet goal, Progress progress) {
        Chain stopped = chain.stoppedAt(goal);
        Classes classes = Classes.of(stopped, initial);
        if (classes.closed().stream().anyMatch(members -> !goal.get(members[0]))) {
            return new FirstPassage(false, Double.POSITIVE_INFINITY);
        }
        int[] before = classes.transients();
        return Arithmetic.withFallback(arithmetic -> new FirstPassage(
                true,
                arithmetic.decode(weightedSum(
                        occupancy(stopped, before, initial, arithmetic, progress), before, holding, arithmetic))));
    }

    static double[] occupancy(Chain chain, int[] states, double[] initial, Arithmetic arithmetic, Progress progress) {
        return new Elimination(chain, states, 0, arithmetic, progress)
                .occupancy(Arrays.stream(states)
                        .mapToDouble(state -> arithmetic.encode(initial[state]))
                        .toArray());
    }

    static double weightedSum(double[] encoded, int[] states, double[] weights, Arithmetic arithmetic) {
        double total = arithmetic.encode(0);
        for (int i = 0; i < states.length; i++) {
            total = arithmetic.plus(total, arithmetic.times(encoded[i], arithmetic.encode(weights[states[i]])));
        }
        return total;
    }
}
