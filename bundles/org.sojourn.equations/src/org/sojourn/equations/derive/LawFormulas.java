package org.sojourn.equations.derive;

import static org.sojourn.equations.Formula.ONE;
import static org.sojourn.equations.Formula.ZERO;
import static org.sojourn.equations.Formula.call;
import static org.sojourn.equations.Formula.exp;
import static org.sojourn.equations.Formula.product;
import static org.sojourn.equations.Formula.sum;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.LawExpression;
import org.sojourn.core.law.LawKind;
import org.sojourn.equations.Formula;
import org.sojourn.equations.Functions;
import org.sojourn.equations.Routines;

/** The functions of a law, written out in its arguments. */
public record LawFormulas(LawKind kind, List<Formula> arguments) {
    private static final Formula TWO = Formula.number(2);

    public static LawFormulas of(LawExpression law) {
        return new LawFormulas(
                law.kind(), law.arguments().stream().map(Formula::of).toList());
    }

    public Formula cdf(Formula t) {
        return switch (kind) {
            case EVERY -> throw noDelay();
            case EXPONENTIAL, WEIBULL -> ONE.minus(survival(t));
            case FIXED -> call(Functions.STEP, t.minus(a()));
            case DN -> sum(
                    phi(score(t)),
                    product(
                            exp(TWO.over(b().toThe(TWO))),
                            phi(sum(t, a()).over(spread(t)).negated())));
            case DM, LOGNORMAL -> phi(score(t));
            case GAMMA, ERLANG -> call(Functions.LOWER_GAMMA, a(), scaled(t)).over(call(Functions.GAMMA, a()));
            case NORMAL -> phi(score(t)).minus(phi(a().over(b()).negated())).over(phi(a().over(b())));
            case UNIFORM -> call("min", call("max", t.minus(a()).over(b().minus(a())), ZERO), ONE);
        };
    }

    public Formula survival(Formula t) {
        return switch (kind) {
            case EVERY -> throw noDelay();
            case EXPONENTIAL -> exp(product(a(), t).negated());
            case WEIBULL -> exp(scaled(t).toThe(a()).negated());
            case DM, LOGNORMAL -> phi(score(t).negated());
            case NORMAL -> phi(score(t).negated()).over(phi(a().over(b())));
            case FIXED, DN, GAMMA, ERLANG, UNIFORM -> ONE.minus(cdf(t));
        };
    }

    /** Not for a fixed delay. */
    Formula density(Formula t) {
        Formula bell = kind == LawKind.EXPONENTIAL || kind == LawKind.FIXED ? ZERO : call(Functions.BELL, score(t));
        return switch (kind) {
            case EXPONENTIAL -> product(a(), survival(t));
            case WEIBULL -> product(a().over(t), scaled(t).toThe(a()), survival(t));
            case DN -> product(a().over(product(t, spread(t))), bell);
            case DM -> product(sum(t, a()).over(product(TWO, t, spread(t))), bell);
            case LOGNORMAL -> bell.over(product(b(), t));
            case GAMMA, ERLANG -> product(scaled(t).toThe(a()), exp(scaled(t).negated()))
                    .over(product(t, call(Functions.GAMMA, a())));
            case NORMAL -> bell.over(product(b(), phi(a().over(b()))));
            case UNIFORM -> product(call(Functions.STEP, t.minus(a())), call(Functions.STEP, b().minus(t)))
                    .over(b().minus(a()));
            case EVERY -> throw noDelay();
            case FIXED -> throw new IllegalStateException("a fixed delay has no density");
        };
    }

    public Formula mean() {
        return switch (kind) {
            case EVERY -> throw noDelay();
            case EXPONENTIAL -> ONE.over(a());
            case WEIBULL -> product(b(), call(Functions.GAMMA, sum(ONE, ONE.over(a()))));
            case FIXED, DN -> a();
            case DM -> product(a(), sum(ONE, b().toThe(TWO).over(TWO)));
            case LOGNORMAL -> exp(sum(a(), b().toThe(TWO).over(TWO)));
            case GAMMA -> product(a(), b());
            case ERLANG -> a().over(b());
            case NORMAL -> sum(
                    a(), product(b(), call(Functions.BELL, a().over(b()))).over(phi(a().over(b()))));
            case UNIFORM -> sum(a(), b()).over(TWO);
        };
    }

    /**
     * The law as exported code builds it.
     *
     * @param weight of a fixed delay, if it has one
     */
    public Formula routine(List<Formula> weight) {
        return Routines.law(
                kind,
                kind == LawKind.FIXED
                        ? Stream.concat(arguments.stream(), weight.stream()).toList()
                        : arguments);
    }

    /** Times that quadrature should close in on. */
    List<Formula> landmarks() {
        return kind == LawKind.UNIFORM ? arguments : List.of(mean());
    }

    Formula a() {
        return arguments.get(0);
    }

    Formula b() {
        return arguments.get(1);
    }

    Formula scaled(Formula t) {
        return kind == LawKind.ERLANG ? product(b(), t) : t.over(b());
    }

    private Formula spread(Formula t) {
        return product(b(), call(Functions.SQRT, product(a(), t)));
    }

    private Formula score(Formula t) {
        if (kind == LawKind.LOGNORMAL) {
            return call("ln", t).minus(a()).over(b());
        }
        return t.minus(a()).over(kind == LawKind.NORMAL ? b() : spread(t));
    }

    private static Formula phi(Formula z) {
        return call(Functions.PHI, z);
    }

    private static SojournException noDelay() {
        return new SojournException("every(…) is a calendar, and has no distribution");
    }
}
