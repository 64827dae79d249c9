package org.sojourn.core.expression;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.special.Gamma;

/** The operators and functions of expressions. */
public enum Operation {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    POWER("^"),
    NEGATE("-"),
    EXP("exp"),
    LN("ln"),
    SQRT("sqrt"),
    MIN("min"),
    MAX("max"),
    GAMMA("gamma");

    private final String symbol;

    Operation(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    static Optional<Operation> function(String name) {
        return Arrays.stream(values())
                .filter(operation -> operation.symbol.equals(name))
                .findFirst();
    }

    boolean takesSeveral() {
        return this == MIN || this == MAX;
    }

    double apply(double[] x) {
        return switch (this) {
            case ADD -> x[0] + x[1];
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> x[0] / x[1];
            case POWER -> Math.pow(x[0], x[1]);
            case NEGATE -> -x[0];
            case EXP -> Math.exp(x[0]);
            case LN -> Math.log(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case MIN -> Arrays.stream(x).min().orElseThrow();
            case MAX -> Arrays.stream(x).max().orElseThrow();
                // Gamma.gamma overflows on the way from about 142, though the value is finite up to 171.
            case GAMMA -> x[0] > 100 ? Math.exp(Gamma.logGamma(x[0])) : Gamma.gamma(x[0]);
        };
    }
}
