package org.sojourn.analysis.input;

import java.util.function.DoublePredicate;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;

/** The values that a field may take. */
public enum Domain {
    ANY("may be anything", x -> true),
    NOT_NEGATIVE("must not be negative", x -> x >= 0),
    POSITIVE("must be above zero", x -> x > 0),
    PROBABILITY("must be between 0 and 1", x -> x >= 0 && x <= 1),
    SWITCH("must be 0 or 1", x -> x == 0 || x == 1),
    SHARE("must be above 0 and at most 1", x -> x > 0 && x <= 1),
    COUNT("must be a whole number from 1 to 1000000000", x -> x >= 1 && x <= 1e9 && x == Math.rint(x)),
    WHOLE("must be a whole number from 0 to 1000000000", x -> x >= 0 && x <= 1e9 && x == Math.rint(x));

    private final String rule;
    private final DoublePredicate test;

    Domain(String rule, DoublePredicate test) {
        this.rule = rule;
        this.test = test;
    }

    public double require(double value) {
        if (!test.test(value)) {
            throw new SojournException("it " + rule + ", but is " + Numbers.rounded(value, 12));
        }
        return value;
    }
}
