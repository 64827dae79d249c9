package org.sojourn.fielddata;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The likeliest {@link Drift} of one kind. Running sums give the fit for every onset in one pass.
 *
 * <p>For a given onset the model is a Gaussian regression, whose likelihood depends on the data only through a few sums
 * on each side of it (Hinkley, 1971).
 *
 * @param score the log-likelihood less half of ln n per parameter, which is −BIC/2
 */
public record DriftFit(Drift drift, double score) {
    public static final int FEWEST_READINGS = 10;

    /** Fewer readings than this on one side of an onset would fit too well by chance. */
    private static final int SEGMENT = 3;

    private static final int SCALED_SEGMENT = 6;

    /** One for each kind, in the order of the kinds. A drift has b ≠ 0 only if that raises its score. */
    public static List<DriftFit> all(double[] times, double[] values) {
        return new Pass(times, values).run();
    }

    /** The best of those that have an onset. */
    static DriftFit bestChange(List<DriftFit> fits) {
        return Collections.max(fits.subList(1, fits.size()), Comparator.comparingDouble(DriftFit::score));
    }

    /** Goes from the last reading back. Times are taken from the last one and values from their mean, against cancellation. */
    private static final class Pass {
        private final double[] times;
        private final double[] values;
        private final int n;
        private final double centre;
        private final double span;
        private final double total;
        private final double floor;
        private final double perParameter;
        private final DriftFit[] best = new DriftFit[Drift.Kind.values().length];
        /** Over the readings after the onset: the sums of u^0…u^4, of y·u^0…y·u^2, and of y². */
        private final double[] u = new double[5];

        private final double[] uy = new double[3];
        private double yy;

        Pass(double[] times, double[] values) {
            this.times = times;
            this.values = values;
            n = times.length;
            centre = Arrays.stream(values).average().orElseThrow();
            span = times[n - 1] - times[0];
            total = Arrays.stream(values).map(y -> (y - centre) * (y - centre)).sum();
            floor = 1e-13 * total + 1e-300;
            perParameter = Math.log(n) / 2;
            Arrays.setAll(
                    best,
                    kind -> new DriftFit(
                            new Drift(Drift.Kind.NONE, centre, Math.sqrt(total / n), Double.NaN, 0, 0),
                            kind == 0 ? score(total, 2) : Double.NEGATIVE_INFINITY));
        }

        List<DriftFit> run() {
            for (int k = n - 1; k >= SEGMENT; k--) {
                double y = values[k] - centre;
                double power = 1;
                for (int p = 0; p < u.length; p++, power *= (times[k] - times[n - 1]) / span) {
                    u[p] += power;
                    if (p < uy.length) {
                        uy[p] += power * y;
                    }
                }
                yy += y * y;
                if (n - k >= SEGMENT && times[k] > times[k - 1]) {
                    tryOnset(k);
                }
            }
            return List.of(best);
        }

        /** @param k the number of readings up to the onset */
        private void tryOnset(int k) {
            int m = n - k;
            double step = uy[0] * n / ((double) k * m);
            double residual = total - step * uy[0];
            if (beats(Drift.Kind.STEP, score(residual, 4))) {
                keep(
                        new Drift(Drift.Kind.STEP, centre - uy[0] / k, sd(residual), times[k], step, 0),
                        score(residual, 4));
            }
            double d = (times[n - 1] - times[k - 1]) / span;
            double g2 = u[2] + d * (2 * u[1] + d * u[0]);
            tryDrift(Drift.Kind.LINEAR, k, u[1] + d * u[0], g2, uy[1] + d * uy[0], span);
            tryDrift(
                    Drift.Kind.QUADRATIC,
                    k,
                    g2,
                    u[4] + d * (4 * u[3] + d * (6 * u[2] + d * (4 * u[1] + d * u[0]))),
                    uy[2] + d * (2 * uy[1] + d * uy[0]),
                    span * span);
        }

        /** Takes the sums of g, g² and g·y, where g is the drift's shape. */
        private void tryDrift(Drift.Kind kind, int k, double g, double gg, double gy, double unit) {
            int m = n - k;
            double slope = gy / (gg - g * g / n);
            double residual = total - slope * gy;
            if (beats(kind, score(residual, 4))) {
                keep(
                        new Drift(kind, centre - slope * g / n, sd(residual), times[k - 1], slope / unit, 0),
                        score(residual, 4));
            }
            double spread = gg - g * g / m;
            if (Math.min(k, m) < SCALED_SEGMENT || !(spread > 0)) {
                return;
            }
            // Divided by 1 + b, the later readings have the earlier level and scatter; w = 1/(1 + b) solves a
            // quadratic.
            double ownSlope = (gy - g * uy[0] / m) / spread;
            double intercept = centre + (uy[0] - ownSlope * g) / m;
            double later = Math.max(floor, yy - uy[0] * uy[0] / m - ownSlope * ownSlope * spread);
            double level = centre - uy[0] / k;
            double earlier = Math.max(floor, total - yy - uy[0] * uy[0] / k);
            double interceptVariance = gg / (m * spread);
            double variance = 1.0 / k + interceptVariance;
            double a = k * (later + intercept * intercept / variance);
            double b = (m - k) * level * intercept / variance;
            double w = (-b + Math.sqrt(b * b + 4 * a * m * (earlier + level * level / variance))) / (2 * a);
            residual = earlier + w * w * later + (level - w * intercept) * (level - w * intercept) / variance;
            double score = score(residual, 5) + m * Math.log(w);
            if (beats(kind, score)) {
                double mean = (k * level + w * intercept / interceptVariance) / (k + 1 / interceptVariance);
                keep(
                        new Drift(
                                kind,
                                mean,
                                sd(residual),
                                times[k - 1],
                                (gy - (mean / w - centre) * g) / gg / unit,
                                1 / w - 1),
                        score);
            }
        }

        private double sd(double residual) {
            return Math.sqrt(Math.max(0, residual) / (n - 3));
        }

        private double score(double residual, int parameters) {
            return -n / 2.0 * Math.log(2 * Math.PI * Math.E * Math.max(floor, residual) / n)
                    - parameters * perParameter;
        }

        private boolean beats(Drift.Kind kind, double score) {
            return score > best[kind.ordinal()].score;
        }

        private void keep(Drift drift, double score) {
            best[drift.kind().ordinal()] = new DriftFit(drift, score);
        }
    }
}
