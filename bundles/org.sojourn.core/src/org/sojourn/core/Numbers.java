package org.sojourn.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int MAX_NINES = 10;

    private Numbers() {}

    /** The shortest text that reads back as the same double: {@code 24}, {@code 0.001}, {@code 1e-9}. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(new BigDecimal(Double.toString(value))) : nonFinite(value);
    }

    /** Rounded to so many significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? write(new BigDecimal(value).round(new MathContext(digits))) : nonFinite(value);
    }

    /** As {@link #rounded}, with a power of ten set as in print: 2.5×10⁻⁹. */
    public static String typeset(double value, int digits) {
        String[] parts = rounded(value, digits).split("e");
        if (parts.length == 1 || !Double.isFinite(value)) {
            if (Double.isInfinite(value)) {
                return value > 0 ? "∞" : "−∞";
            }
            return rounded(value, digits);
        }
        return parts[0] + "×" + powerOfTen(Long.parseLong(parts[1]));
    }

    /** Such as 10⁻⁶. */
    public static String powerOfTen(long exponent) {
        StringBuilder text = new StringBuilder("10");
        Long.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /**
     * A probability whose nines can be counted: it shows digits of the distance from 1, which the caller supplies
     * because {@code 1 - value} has lost them.
     */
    public static String probability(double value, double complement, int digits) {
        if (!(complement > 0 && complement < 0.01)) {
            return typeset(value, digits);
        }
        int nines = (int) Math.floor(-Math.log10(complement));
        if (nines > MAX_NINES) {
            return "1 − " + typeset(complement, 3);
        }
        return BigDecimal.ONE
                .subtract(new BigDecimal(complement))
                .setScale(Math.max(digits, nines + 3), RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The digits of a figure that reach as far as the second digit of its margin. */
    public static int digitsWithin(double value, double margin) {
        return (int) Math.max(
                2,
                Math.min(
                        value > 0.5 && value <= 1 ? 12 : 6,
                        2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(margin))));
    }

    private static String nonFinite(double value) {
        if (Double.isNaN(value)) {
            return "undefined";
        }
        return value > 0 ? "infinite" : "-infinite";
    }

    /** Every digit of the number, with an exponent only if it is very large or small. */
    public static String write(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
