package org.sojourn.markov.intime;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;

/**
 * Jensen's method: a Poisson mixture of the powers of a stochastic matrix, all of whose terms are non-negative. The
 * series runs until a term changes no state's probability, however small, so rare states keep their digits. Only states
 * above a threshold are followed, and what is dropped is the error.
 */
final class Uniformisation implements Stepper {
    /** The threshold at which only underflow is dropped. */
    static final double UNDERFLOW = 1e-305;

    private static final double NEGLIGIBLE = 1e-18;
    /** With this many states alive, and more than a third of all, a pass over the whole chain on every core is quicker. */
    private static final int CROWD = 50_000;

    private static final int CHUNK = 16_384;

    private final Chain chain;
    private final double[][] rewards;
    private final double threshold;
    private final double uniformRate;
    private final boolean[] listed;
    private double[] power;
    private double[] next;
    /** The states where the power is not zero. */
    private int[] alive;

    private int[] nextAlive;
    private int count;
    private double dropped;

    Uniformisation(Chain chain, double[][] rewards, double threshold) {
        this.chain = chain;
        this.rewards = rewards;
        this.threshold = threshold;
        // The margin keeps every chance of staying away from 0, where it would be the result of cancellation.
        uniformRate = 1.03125 * chain.maxExitRate();
        listed = new boolean[chain.size()];
        power = new double[chain.size()];
        next = new double[chain.size()];
        alive = new int[chain.size()];
        nextAlive = new int[chain.size()];
    }

    @Override
    public Instant advance(Instant start, double span, Progress progress) {
        double mean = uniformRate * span;
        int first = (int) Math.max(0, mean - Math.sqrt(-2 * Math.log(threshold) * mean) - 1);
        double[] weights = poisson(mean, first);
        System.arraycopy(start.probabilities(), 0, power, 0, power.length);
        dropped = 0;
        listAll();
        double[] sum = new double[power.length];
        double[] rewardSoFar = new double[rewards.length];
        double[] accumulated = start.accumulated().clone();
        for (int k = 0; k < first + weights.length; k++) {
            double weight = k < first ? 0 : weights[k - first];
            for (int r = 0; r < rewards.length; r++) {
                // Given k jumps, each of the k + 1 stays lasts span / (k + 1) on average.
                rewardSoFar[r] += earned(rewards[r]);
                accumulated[r] += weight * span / (k + 1) * rewardSoFar[r];
            }
            for (int i = 0; i < count && weight > 0; i++) {
                sum[alive[i]] += weight * power[alive[i]];
            }
            if (mean == 0 || k > mean && weight < NEGLIGIBLE && (weight < threshold || addsNothing(weight, sum))) {
                break;
            }
            if (count > CROWD && count > power.length / 3) {
                gather();
            } else {
                scatter();
            }
            if (k % 16 == 0) {
                progress.report(Math.min(1, k / mean));
            }
        }
        return new Instant(
                sum,
                accumulated,
                threshold == UNDERFLOW ? 0 : start.error() + dropped + (2 + Math.sqrt(mean)) * threshold);
    }

    private double earned(double[] reward) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += power[alive[i]] * reward[alive[i]];
        }
        return sum;
    }

    private boolean addsNothing(double weight, double[] sum) {
        for (int i = 0; i < count; i++) {
            if (weight * power[alive[i]] > NEGLIGIBLE * sum[alive[i]]) {
                return false;
            }
        }
        return true;
    }

    /** One jump, pushed out from the states that are alive. */
    private void scatter() {
        int reached = 0;
        for (int i = 0; i < count; i++) {
            listed[alive[i]] = true;
            nextAlive[reached++] = alive[i];
        }
        for (int i = 0; i < count; i++) {
            int from = alive[i];
            double share = power[from] / uniformRate;
            next[from] += power[from] - share * chain.exitRate[from];
            power[from] = 0;
            for (int arc = chain.rowStart[from]; arc < chain.rowStart[from + 1]; arc++) {
                int to = chain.target[arc];
                next[to] += share * chain.rate[arc];
                if (!listed[to]) {
                    listed[to] = true;
                    nextAlive[reached++] = to;
                }
            }
        }
        swap();
        count = 0;
        for (int i = 0; i < reached; i++) {
            listed[nextAlive[i]] = false;
            keepOrDrop(nextAlive[i]);
        }
    }

    /** One jump, pulled into every state. */
    private void gather() {
        Chain into = chain.reversed();
        IntStream.rangeClosed(0, power.length / CHUNK).parallel().forEach(chunk -> {
            for (int to = chunk * CHUNK, end = Math.min(power.length, to + CHUNK); to < end; to++) {
                double inflow = power[to] * (uniformRate - chain.exitRate[to]);
                for (int arc = into.rowStart[to]; arc < into.rowStart[to + 1]; arc++) {
                    inflow += power[into.target[arc]] * into.rate[arc];
                }
                next[to] = inflow / uniformRate;
            }
        });
        Arrays.fill(power, 0);
        swap();
        listAll();
    }

    private void swap() {
        double[] emptied = power;
        power = next;
        next = emptied;
    }

    private void listAll() {
        count = 0;
        for (int state = 0; state < power.length; state++) {
            keepOrDrop(state);
        }
    }

    private void keepOrDrop(int state) {
        if (power[state] > threshold) {
            alive[count++] = state;
        } else {
            dropped += power[state];
            power[state] = 0;
        }
    }

    /** The Poisson probabilities from {@code first} until they underflow, by recurrence outwards from the mode. */
    private static double[] poisson(double mean, int first) {
        int mode = (int) mean - first;
        double[] weights = new double[mode + (int) (40 * Math.sqrt(mean)) + 300];
        weights[mode] = 1;
        for (int i = mode; i > 0; i--) {
            weights[i - 1] = weights[i] * (first + i) / mean;
        }
        for (int i = mode + 1; i < weights.length && weights[i - 1] > 0; i++) {
            weights[i] = weights[i - 1] * mean / (first + i);
        }
        double total = Arrays.stream(weights).sum();
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        return weights;
    }
}
