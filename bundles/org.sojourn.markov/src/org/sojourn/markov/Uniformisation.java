package org.sojourn.markov;

import java.util.Arrays;
import org.sojourn.core.Progress;

/**
 * Jensen's method: a Poisson mixture of the powers of a stochastic matrix, all of whose terms are non-negative. The
 * series runs until a term changes no state's probability, however small, so rare states keep their digits.
 */
final class Uniformisation implements Stepper {
    private static final double NEGLIGIBLE = 1e-18;
    private static final double UNDERFLOW = 1e-305;

    private final Chain chain;
    private final double[][] rewards;
    private final double uniformRate;

    Uniformisation(Chain chain, double[][] rewards) {
        this.chain = chain;
        this.rewards = rewards;
        // The margin keeps every chance of staying away from 0, where it would be the result of cancellation.
        uniformRate = 1.0625 * chain.maxExitRate();
    }

    @Override
    public Instant advance(Instant start, double span, Progress progress) {
        double mean = uniformRate * span;
        int first = (int) Math.max(0, mean - 40 * Math.sqrt(mean));
        double[] weights = poisson(mean, first);
        double[] power = start.probabilities().clone();
        double[] next = new double[power.length];
        double[] sum = new double[power.length];
        double[] rewardSoFar = new double[rewards.length];
        double[] accumulated = start.accumulated().clone();
        for (int k = 0; k < first + weights.length; k++) {
            double weight = k < first ? 0 : weights[k - first];
            for (int r = 0; r < rewards.length; r++) {
                // Given k jumps, each of the k + 1 stays lasts span / (k + 1) on average.
                rewardSoFar[r] += Vectors.dot(power, rewards[r]);
                accumulated[r] += weight * span / (k + 1) * rewardSoFar[r];
            }
            Vectors.addScaled(sum, weight, power);
            if (mean == 0 || k > mean && weight < NEGLIGIBLE && addsNothing(weight, power, sum)) {
                break;
            }
            jump(power, next);
            double[] swap = power;
            power = next;
            next = swap;
            if (k % 64 == 0) {
                progress.report(Math.min(1, k / mean));
            }
        }
        return new Instant(sum, accumulated, 0);
    }

    private static boolean addsNothing(double weight, double[] power, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            if (weight * power[i] > NEGLIGIBLE * sum[i]) {
                return false;
            }
        }
        return true;
    }

    private void jump(double[] from, double[] to) {
        Arrays.fill(to, 0);
        for (int i = 0; i < from.length; i++) {
            if (from[i] > UNDERFLOW) {
                to[i] += from[i] - from[i] * (chain.exitRate[i] / uniformRate);
                for (int arc = chain.rowStart[i]; arc < chain.rowStart[i + 1]; arc++) {
                    to[chain.target[arc]] += from[i] * (chain.rate[arc] / uniformRate);
                }
            }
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
