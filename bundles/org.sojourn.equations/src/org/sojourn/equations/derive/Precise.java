package org.sojourn.equations.derive;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** A complex number with a hundred digits, enough to tell apart roots that doubles would merge. */
record Precise(BigDecimal re, BigDecimal im) {
    static final MathContext DIGITS = new MathContext(100);
    static final Precise ZERO = real(BigDecimal.ZERO);
    static final Precise ONE = real(BigDecimal.ONE);

    static Precise real(BigDecimal value) {
        return new Precise(value, BigDecimal.ZERO);
    }

    Precise plus(Precise other) {
        return new Precise(re.add(other.re, DIGITS), im.add(other.im, DIGITS));
    }

    Precise minus(Precise other) {
        return new Precise(re.subtract(other.re, DIGITS), im.subtract(other.im, DIGITS));
    }

    Precise times(Precise other) {
        return new Precise(
                re.multiply(other.re).subtract(im.multiply(other.im), DIGITS),
                re.multiply(other.im).add(im.multiply(other.re), DIGITS));
    }

    Precise over(Precise other) {
        BigDecimal inverse = BigDecimal.ONE.divide(other.re.pow(2).add(other.im.pow(2), DIGITS), DIGITS);
        return times(new Precise(
                other.re.multiply(inverse, DIGITS), other.im.negate().multiply(inverse, DIGITS)));
    }

    /** About the decimal logarithm of the modulus; very negative for zero. */
    int magnitude() {
        return Math.max(magnitude(re), magnitude(im));
    }

    static int magnitude(BigDecimal value) {
        return value.signum() == 0 ? -100_000 : value.precision() - value.scale();
    }

    /** The first Taylor coefficients, at this point, of a polynomial given from its constant term up. */
    List<Precise> taylor(List<BigDecimal> polynomial, int count) {
        Precise[] sums = new Precise[count];
        Arrays.fill(sums, ZERO);
        for (int k = polynomial.size() - 1; k >= 0; k--) {
            for (int j = count - 1; j >= 0; j--) {
                sums[j] = sums[j].times(this).plus(j > 0 ? sums[j - 1] : real(polynomial.get(k)));
            }
        }
        return List.of(sums);
    }
}
