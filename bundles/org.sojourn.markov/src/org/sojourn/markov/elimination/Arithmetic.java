package org.sojourn.markov.elimination;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** The three operations that a subtraction-free method needs, on one of several encodings of numbers. */
public enum Arithmetic {
    /** Doubles as they are. A result that would leave their range throws {@link OutOfRange}. */
    PLAIN,
    /** Natural logarithms: slower, but a chain whose probabilities span thousands of decades stays right. */
    LOGARITHMIC,

    /** Doubles of either sign, where whatever underflows does not matter and becomes zero. */
    FLUSHED;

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
        return this != LOGARITHMIC ? value : Math.log(value);
    }

    public double decode(double code) {
        return this != LOGARITHMIC ? code : Math.exp(code);
    }

    double plus(double a, double b) {
        if (this != LOGARITHMIC) {
            return a + b;
        }
        double larger = Math.max(a, b);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }

    public double times(double a, double b) {
        return this != LOGARITHMIC ? checked(a * b, a == 0 || b == 0) : a + b;
    }

    public double divide(double a, double b) {
        return this != LOGARITHMIC ? checked(a / b, a == 0) : a - b;
    }

    /** The sum of encoded values times plain weights, encoded. */
    public double weightedSum(double[] values, IntToDoubleFunction weight) {
        double total = encode(0);
        for (int i = 0; i < values.length; i++) {
            total = plus(total, times(values[i], encode(weight.applyAsDouble(i))));
        }
        return total;
    }

    private double checked(double result, boolean trueZero) {
        if (result > 1e-300 && result < 1e295 || trueZero) {
            return result;
        }
        if (this == FLUSHED) {
            return Math.abs(result) > 1e-300 ? result : 0;
        }
        throw new OutOfRange();
    }
}
