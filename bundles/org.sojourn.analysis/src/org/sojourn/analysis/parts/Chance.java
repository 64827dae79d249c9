package org.sojourn.analysis.parts;

import static org.sojourn.equations.Formula.ONE;
import static org.sojourn.equations.Formula.ZERO;
import static org.sojourn.equations.Formula.product;
import static org.sojourn.equations.Formula.sum;

import java.util.List;
import org.sojourn.equations.Formula;
import org.sojourn.equations.Routines;

/**
 * A probability in a structure's formula: as it is printed, and as code computes it and its complement. Code subtracts
 * neither from 1, so that both keep their digits.
 */
public record Chance(Formula shown, Formula value, Formula rest) {
    public static final Chance NEVER = new Chance(ZERO, ZERO, ONE);
    public static final Chance SURE = new Chance(ONE, ONE, ZERO);

    /** A number of the model. */
    public static Chance of(Formula number) {
        return number.equals(ONE) ? SURE : new Chance(number, Routines.probability(number), ONE.minus(number));
    }

    /** 1 − x, where 1 − (1 − y) is y. */
    public Chance not() {
        Formula opposite = shown instanceof Formula.Sum sum
                        && sum.terms().size() == 2
                        && sum.terms().get(0).equals(ONE)
                        && sum.terms().get(1) instanceof Formula.Negation negation
                ? negation.operand()
                : ONE.minus(shown);
        return new Chance(opposite, rest, value);
    }

    public Chance and(Chance other) {
        return new Chance(
                product(shown, other.shown), product(value, other.value), Routines.either(List.of(rest, other.rest)));
    }

    public Chance toThe(Formula count) {
        return new Chance(shown.toThe(count), value.toThe(count), Routines.eitherOf(count, rest));
    }

    public Chance plus(Formula gain) {
        return gain.equals(ZERO)
                ? this
                : new Chance(
                        sum(shown, gain),
                        Routines.probability(sum(value, gain)),
                        Routines.probability(rest.minus(gain)));
    }

    /** Shannon's expansion about this event. */
    public Chance either(Chance ifSo, Chance ifNot) {
        return new Chance(
                sum(product(shown, ifSo.shown), product(not().shown, ifNot.shown)),
                sum(product(value, ifSo.value), product(rest, ifNot.value)),
                sum(product(value, ifSo.rest), product(rest, ifNot.rest)));
    }
}
