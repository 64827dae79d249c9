package org.sojourn.fielddata;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.law.Exponential;
import org.sojourn.core.law.LawKind;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;

/**
 * The estimate m/(λS) of the factor α, with the rate and the place known: simulated, against its exact law, which is
 * inverse gamma with shape m and scale αm.
 *
 * @param chiSquare Pearson's statistic over classes of equal probability
 */
public record EstimatorStudy(double[] estimates, double chiSquare, int classes, double pValue) {
    /** @param m the number of times after the change */
    public static EstimatorStudy run(int m, double factor, double rate, int runs, long seed, Progress progress) {
        Randomness random = new Randomness(seed);
        Exponential law = new Exponential(factor * rate);
        double[] estimates = IntStream.range(0, runs)
                .mapToDouble(run -> {
                    progress.report(run / (double) runs);
                    return m
                            / (rate
                                    * DoubleStream.generate(() -> law.sample(random))
                                            .limit(m)
                                            .sum());
                })
                .toArray();
        int classes = (int) Math.max(2, Math.min(runs / 5, Math.round(2 * Math.pow(runs, 0.4))));
        TimeLaw reciprocal = reciprocal(m, factor);
        int[] counts = new int[classes];
        Arrays.stream(estimates)
                .forEach(estimate ->
                        counts[Math.min(classes - 1, (int) (classes * reciprocal.survival(1 / estimate)))]++);
        double expected = runs / (double) classes;
        double chiSquare = Arrays.stream(counts)
                .mapToDouble(count -> (count - expected) * (count - expected) / expected)
                .sum();
        return new EstimatorStudy(
                estimates,
                chiSquare,
                classes,
                TimeLaw.of(LawKind.GAMMA, (classes - 1) / 2.0, 2).survival(chiSquare));
    }

    public static double density(int m, double factor, double estimate) {
        return reciprocal(m, factor).density(1 / estimate) / (estimate * estimate);
    }

    public static double mean(int m, double factor) {
        return m > 1 ? factor * m / (m - 1) : Double.POSITIVE_INFINITY;
    }

    public static double variance(int m, double factor) {
        return m > 2 ? Math.pow(mean(m, factor), 2) / (m - 2) : Double.POSITIVE_INFINITY;
    }

    private static TimeLaw reciprocal(int m, double factor) {
        return TimeLaw.of(LawKind.GAMMA, m, 1 / (factor * m));
    }
}
