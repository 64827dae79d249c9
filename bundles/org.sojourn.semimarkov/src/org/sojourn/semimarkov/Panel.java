package org.sojourn.semimarkov;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.core.Gauss;
import org.sojourn.core.law.TimeLaw;

/**
 * The integrals of a race over one stretch of time.
 *
 * @param values per law the probability that it wins here, then per law that probability weighted by time, and last
 *     the integral of the survival
 */
record Panel(double from, double to, double[] values) {
    /** Beyond this ratio of its ends a panel may hide a power-law singularity from the quadrature rule. */
    private static final double WIDE = 8;

    /**
     * Gauss quadrature, rescaled so that each law has exactly its true mass in the panel. That makes the result right
     * at a singular density, and for a law so narrow that rounding moves the nodes.
     *
     * @param factor multiplies the probabilities of winning
     */
    static Panel integrate(List<TimeLaw> laws, double from, double to, DoubleUnaryOperator factor) {
        int count = laws.size();
        double[] values = new double[2 * count + 1];
        double[] seen = new double[count];
        double[] survival = new double[count];
        for (int node = 0; node < Gauss.POINTS; node++) {
            double t = from + (to - from) * Gauss.node(node);
            double weight = (to - from) * Gauss.weight(node);
            double scale = factor.applyAsDouble(t);
            for (int k = 0; k < count; k++) {
                survival[k] = laws.get(k).survival(t);
            }
            for (int k = 0; k < count; k++) {
                double mass = weight * laws.get(k).density(t);
                double won = mass * scale * productWithout(survival, k);
                seen[k] += mass;
                values[k] += won;
                values[count + k] += won * t;
            }
            values[2 * count] += weight * productWithout(survival, -1);
        }
        for (int k = 0; k < count; k++) {
            double mass = mass(laws.get(k), from, to);
            if (seen[k] > 1e-300 && Double.isFinite(seen[k])) {
                values[k] *= mass / seen[k];
                values[count + k] *= mass / seen[k];
            } else {
                values[k] = mass == 0 ? 0 : mass * factor.applyAsDouble(to) * productWithout(survivals(laws, to), k);
                values[count + k] = values[k] * to;
            }
        }
        return new Panel(from, to, values);
    }

    static Panel integrate(List<TimeLaw> laws, double from, double to) {
        return integrate(laws, from, to, t -> 1);
    }

    static boolean isWide(double from, double to) {
        return to > WIDE * from;
    }

    /** Where to split: geometrically if the panel spans orders of magnitude. */
    static double middle(double from, double to) {
        if (from == 0) {
            return to / 4096;
        }
        return to > 2 * from ? Math.sqrt(from) * Math.sqrt(to) : from + (to - from) / 2;
    }

    static double mass(TimeLaw law, double from, double to) {
        double below = law.cdf(to);
        return Math.max(0, below < 0.5 ? below - law.cdf(from) : law.survival(from) - law.survival(to));
    }

    /** Bounds on the errors of the values, from monotonicity alone. */
    double[] errorBounds(List<TimeLaw> laws) {
        int count = laws.size();
        double[] start = survivals(laws, from);
        double[] end = survivals(laws, to);
        double[] bounds = new double[values.length];
        for (int k = 0; k < count; k++) {
            double mass = mass(laws.get(k), from, to);
            bounds[k] = mass * (productWithout(start, k) - productWithout(end, k));
            bounds[count + k] = mass * productWithout(start, k) * to;
        }
        bounds[2 * count] = (to - from) * (productWithout(start, -1) - productWithout(end, -1));
        return bounds;
    }

    private static double[] survivals(List<TimeLaw> laws, double t) {
        double[] survival = new double[laws.size()];
        Arrays.setAll(survival, k -> laws.get(k).survival(t));
        return survival;
    }

    private static double productWithout(double[] factors, int skipped) {
        double product = 1;
        for (int k = 0; k < factors.length; k++) {
            product *= k == skipped ? 1 : factors[k];
        }
        return product;
    }
}
