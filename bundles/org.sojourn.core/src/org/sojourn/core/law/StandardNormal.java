package org.sojourn.core.law;

import org.hipparchus.special.Erf;

/** The standard normal law, accurate in both tails. */
final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);
    private static final double FAR = 5;

    private StandardNormal() {}

    static double density(double z) {
        return PEAK * Math.exp(-z * z / 2);
    }

    static double logDensity(double z) {
        return -(Math.log(2 * Math.PI) + z * z) / 2;
    }

    static double cdf(double z) {
        if (Math.abs(z) < FAR) {
            return Erf.erfc(-z / ROOT_TWO) / 2;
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
        if (z < FAR) {
            return cdf(-z) / density(z);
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
}
