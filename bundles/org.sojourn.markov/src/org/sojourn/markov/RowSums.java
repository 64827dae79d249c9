package org.sojourn.markov;

import java.util.Arrays;

/** Notices the probabilities of a discrete-time chain where rates belong: the numbers out of every state add up to 1. */
public final class RowSums {
    public static final String WARNING =
            "every state's numbers add up to 1, as in a discrete-time chain, but they are read as rates";

    /** Probabilities are often rounded: three thirds may come to 0.99. */
    private static final double ROUNDING = 0.0101;

    private double[] sums = new double[16];
    private boolean branches;

    /** Loops count too. */
    public void add(int from, double number) {
        if (from >= sums.length) {
            sums = Arrays.copyOf(sums, from + from / 2);
        }
        branches |= sums[from] > 0 && number > 0;
        sums[from] += number;
    }

    /** States that are never left say nothing, and neither does a chain whose only numbers are ones. */
    public boolean looksDiscrete() {
        return branches && Arrays.stream(sums).allMatch(sum -> sum == 0 || Math.abs(sum - 1) <= ROUNDING);
    }
}
