package org.sojourn.markov.elimination;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** The three operations that a subtraction-free method needs, on one of two encodings of non-negative numbers. */
public enum Arithmetic {
    /** Doubles as they are. A result that would leave their range throws {@link OutOfRange}. */
    PLAIN,
    /** Natural logarithms: slower, but a chain whose probabilities span thousands of decades stays right. */
    LOGARITHMIC;

    /** Tells the caller to start again with logarithms. */
    static final class OutOfRange extends RuntimeException {}

    /** Computes with plain doubles where they suffice. */
    public static <T> T withFallback(Function<Arithmetic, T> computation) {
        try {
            return computation.apply(PLAIN);
        } catch (OutOfRange e) {
            return computation.apply(LOGARITHMIC);
        }
    }

    public double encode(double value) {
        return this == PLAIN ? value : Math.log(value);
    }

    public double decode(double code) {
        return this == PLAIN ? code : Math.exp(code);
    }

    double plus(double a, double b) {
        if (this == PLAIN) {
            return a + b;
        }
        double larger = Math.max(a, b);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }

    public double times(double a, double b) {
        return this == PLAIN ? checked(a * b, a == 0 || b == 0) : a + b;
    }

    public double divide(double a, double b) {
        return this == PLAIN ? checked(a / b, a == 0) : a - b;
    }

    /** The sum of encoded values times plain weights, encoded. */
    public double weightedSum(double[] values, IntToDoubleFunction weight) {
        double total = encode(0);
        for (int i = 0; i < values.length; i++) {
            total = plus(total, times(values[i], encode(weight.applyAsDouble(i))));
        }
        return total;
    }

    private static double checked(double result, boolean trueZero) {
        if (result > 1e-300 && result < 1e295 || trueZero) {
            return result;
        }
        throw new OutOfRange();
    }
}
