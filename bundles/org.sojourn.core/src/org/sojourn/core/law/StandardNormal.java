package org.sojourn.core.law;

import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** The standard normal law, accurate in both tails. */
final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);
    private static final double FAR = 5;
    private static final int NODES_PER_UNIT = 16;
    private static final int TERMS = 11;
    /** Taylor series of Mills' ratio about each node. The library's error function iterates, and would take most of a large fit's time. */
    private static final double[][] SERIES = IntStream.rangeClosed(0, (int) FAR * NODES_PER_UNIT)
            .mapToObj(node -> series(node / (double) NODES_PER_UNIT))
            .toArray(double[][]::new);

    private StandardNormal() {}

    static double density(double z) {
        return PEAK * Math.exp(-z * z / 2);
    }

    static double logDensity(double z) {
        return -(Math.log(2 * Math.PI) + z * z) / 2;
    }

    static double cdf(double z) {
        if (z == 0) {
            return 0.5;
        }
        double tail = density(z) * mills(Math.abs(z));
        return z < 0 ? tail : 1 - tail;
    }

    /** The logarithm of the upper tail. */
    static double logTail(double z) {
        return z < FAR ? Math.log(cdf(-z)) : logDensity(z) + Math.log(mills(z));
    }

    /** Mills' ratio, the upper tail over the density, for z ≥ 0. It stays finite where both underflow. */
    static double mills(double z) {
        if (z < 0) {
            return cdf(-z) / density(z);
        }
        if (z < FAR) {
            int node = (int) (z * NODES_PER_UNIT + 0.5);
            double offset = z - node / (double) NODES_PER_UNIT;
            double sum = 0;
            for (int n = TERMS - 1; n >= 0; n--) {
                sum = sum * offset + SERIES[node][n];
            }
            return sum;
        }
        // Laplace's continued fraction; 30 levels reach double precision from z = 5.
        double denominator = z;
        for (int k = 30; k > 0; k--) {
            denominator = z + k / denominator;
        }
        return 1 / denominator;
    }

    /** The probability of (from, from + width], without cancellation when the width is small. */
    static double mass(double from, double width) {
        double middle = from + width / 2;
        if (width * (1 + Math.abs(middle)) > 0.01) {
            return middle < 0 ? cdf(from + width) - cdf(from) : cdf(-from) - cdf(-from - width);
        }
        double offset = width / 2 * Math.sqrt(0.6);
        return width * (5 * density(middle - offset) + 8 * density(middle) + 5 * density(middle + offset)) / 18;
    }

    /** The ratio m obeys m′ = z·m − 1, which gives each coefficient from the two before it. */
    private static double[] series(double z) {
        double[] terms = new double[TERMS];
        terms[0] = Erf.erfc(z / ROOT_TWO) / 2 / density(z);
        terms[1] = z * terms[0] - 1;
        for (int n = 2; n < TERMS; n++) {
            terms[n] = (z * terms[n - 1] + terms[n - 2]) / n;
        }
        return terms;
    }
}
