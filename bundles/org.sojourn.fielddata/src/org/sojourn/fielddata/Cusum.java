package org.sojourn.fielddata;

import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.sojourn.core.law.Quantiles;

/**
 * Hawkins' self-starting two-sided CUSUM. Each reading is scored against the mean and the scatter of those before it,
 * which for independent normal readings gives exactly standard normal scores, so the false-alarm rate holds without a
 * known baseline.
 *
 * @param sums per reading, the larger of the upward and the downward sum, negative if it is the downward one
 * @param alarm the index of the first reading beyond the threshold; −1 if there is none
 */
public record Cusum(double[] sums, double threshold, int alarm) {
    /** Half the shift, in standard deviations, that it finds soonest. */
    private static final double SLACK = 0.5;

    /** @param runLength the mean number of readings between false alarms */
    public static Cusum of(double[] values, double runLength) {
        // Siegmund's approximation for one side, which must alarm half as often.
        double threshold = Quantiles.first(h -> h > 100
                || (Math.expm1(2 * SLACK * (h + 1.166)) - 2 * SLACK * (h + 1.166)) / (2 * SLACK * SLACK)
                        >= 2 * runLength);
        NormalDistribution normal = new NormalDistribution();
        double[] sums = new double[values.length];
        double mean = 0;
        double squares = 0;
        double up = 0;
        double down = 0;
        for (int i = 0; i < values.length; i++) {
            double deviation = values[i] - mean;
            if (i >= 2 && squares > 0) {
                double t = deviation * Math.sqrt(i / (i + 1.0) * (i - 1) / squares);
                double z = -Math.signum(t)
                        * normal.inverseCumulativeProbability(
                                Math.max(1e-15, new TDistribution(i - 1).cumulativeProbability(-Math.abs(t))));
                up = Math.max(0, up + z - SLACK);
                down = Math.max(0, down - z - SLACK);
            }
            sums[i] = up >= down ? up : -down;
            mean += deviation / (i + 1);
            squares += deviation * (values[i] - mean);
        }
        return new Cusum(
                sums,
                threshold,
                IntStream.range(0, sums.length)
                        .filter(i -> Math.abs(sums[i]) > threshold)
                        .findFirst()
                        .orElse(-1));
    }
}
