package org.sojourn.markov;

import java.util.Arrays;
import java.util.BitSet;
import org.sojourn.core.Progress;

/**
 * Where a process spends its time in the end.
 *
 * <p>It serves semi-Markov processes too: their chain holds the embedded jump probabilities, and {@code holding} the
 * mean sojourn times. For a Markov chain every holding factor is 1.
 *
 * @param probabilities the share of time in each state
 * @param activity per state, the factor that turns the chain's rate on an arc into jumps per unit of time
 * @param closedClasses how many closed classes can be reached; with several, the result depends on the start
 * @param recurrent the states of those classes, whose true probability is above zero even if it underflows
 */
public record LongRun(double[] probabilities, double[] activity, int closedClasses, BitSet recurrent) {
    public static LongRun of(Chain chain, double[] holding, double[] initial, Progress progress) {
        Classes classes = Classes.of(chain, initial);
        double[] arrivals = classes.closed().size() == 1
                ? initial
                : arrivals(chain, classes.transients(), initial, progress.part(0, 0.2));
        LongRun result = new LongRun(
                new double[chain.size()],
                new double[chain.size()],
                classes.closed().size(),
                new BitSet());
        for (int[] members : classes.closed()) {
            double weight = classes.closed().size() == 1
                    ? 1
                    : Arrays.stream(members)
                            .mapToDouble(state -> arrivals[state])
                            .sum();
            double[] activity = Arithmetic.withFallback(
                    arithmetic -> stationary(chain, members, holding, arithmetic, progress.part(0.2, 1)));
            for (int i = 0; i < members.length; i++) {
                result.activity[members[i]] = weight * activity[i];
                result.probabilities[members[i]] = weight * activity[i] * holding[members[i]];
                result.recurrent.set(members[i]);
            }
        }
        return result;
    }

    /** For each state of a closed class, the probability that the class is entered there. */
    private static double[] arrivals(Chain chain, int[] transients, double[] initial, Progress progress) {
        return Arithmetic.withFallback(arithmetic -> {
            double[] time = FirstPassage.occupancy(chain, transients, initial, arithmetic, progress);
            double[] arrivals = initial.clone();
            for (int i = 0; i < transients.length; i++) {
                for (int arc = chain.rowStart[transients[i]]; arc < chain.rowStart[transients[i] + 1]; arc++) {
                    arrivals[chain.target[arc]] +=
                            arithmetic.decode(arithmetic.times(time[i], arithmetic.encode(chain.rate[arc])));
                }
            }
            return arrivals;
        });
    }

    /** Counts the time in each state of a closed class per unit of time in its first, and normalises. */
    private static double[] stationary(
            Chain chain, int[] members, double[] holding, Arithmetic arithmetic, Progress progress) {
        int[] others = Arrays.copyOfRange(members, 1, members.length);
        double[] inflow = new double[others.length];
        Arrays.fill(inflow, arithmetic.encode(0));
        for (int arc = chain.rowStart[members[0]]; arc < chain.rowStart[members[0] + 1]; arc++) {
            inflow[Arrays.binarySearch(others, chain.target[arc])] = arithmetic.encode(chain.rate[arc]);
        }
        double[] x = new double[members.length];
        x[0] = arithmetic.encode(1);
        System.arraycopy(
                new Elimination(chain, others, 0, arithmetic, progress).occupancy(inflow), 0, x, 1, others.length);
        double total = FirstPassage.weightedSum(x, members, holding, arithmetic);
        return Arrays.stream(x)
                .map(value -> arithmetic.decode(arithmetic.divide(value, total)))
                .toArray();
    }
}
