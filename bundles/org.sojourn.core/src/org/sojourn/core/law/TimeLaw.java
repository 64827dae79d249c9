package org.sojourn.core.law;

import java.util.Set;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.core.simulation.Randomness;

/**
 * The distribution of a time. {@link #cdf} and {@link #survival} each keep their relative accuracy in their own far
 * tail, so neither is ever computed as one minus the other there.
 */
public sealed interface TimeLaw
        permits Exponential,
                Weibull,
                Fixed,
                InverseGaussian,
                BirnbaumSaunders,
                Lognormal,
                GammaLaw,
                TruncatedNormal,
                Uniform {
    /** @throws SojournException if an argument is outside its range */
    static TimeLaw of(LawKind kind, double... x) {
        for (int i = 0; i < x.length && kind != LawKind.EVERY; i++) {
            boolean anySign = i == 0 && kind == LawKind.LOGNORMAL;
            boolean mayBeZero = i == 0
                    && Set.of(LawKind.EXPONENTIAL, LawKind.FIXED, LawKind.NORMAL, LawKind.UNIFORM)
                            .contains(kind);
            if (!anySign && (x[i] < 0 || x[i] == 0 && !mayBeZero)) {
                throw new SojournException("the " + kind.argumentNames().get(i)
                        + (x[i] < 0 ? " is negative (" + Numbers.rounded(x[i], 6) + ")" : " must be above zero"));
            }
        }
        if (kind == LawKind.ERLANG && x[0] != Math.rint(x[0])) {
            throw new SojournException("k must be a whole number, not " + Numbers.exact(x[0]));
        }
        if (kind == LawKind.UNIFORM && x[1] <= x[0]) {
            throw new SojournException("'to' must be greater than 'from'");
        }
        return switch (kind) {
            case EXPONENTIAL -> new Exponential(x[0]);
            case WEIBULL -> new Weibull(x[0], x[1]);
            case FIXED -> new Fixed(x[0]);
            case DN -> new InverseGaussian(x[0], x[1]);
            case DM -> new BirnbaumSaunders(x[0], x[1]);
            case LOGNORMAL -> new Lognormal(x[0], x[1]);
            case GAMMA -> new GammaLaw(x[0], x[1]);
            case ERLANG -> new GammaLaw(x[0], 1 / x[1]);
            case NORMAL -> new TruncatedNormal(x[0], x[1]);
            case UNIFORM -> new Uniform(x[0], x[1]);
            case EVERY -> throw new SojournException(
                    "every(…) is a calendar, which only a transition of a state graph can have");
        };
    }

    /** P(T ≤ t), for t ≥ 0. */
    double cdf(double t);

    /** P(T > t), for t ≥ 0. */
    double survival(double t);

    /** The density at t > 0. A fixed delay has none, and gives 0. */
    double density(double t);

    double mean();

    double sample(Randomness random);

    /** A time, given that it is longer than an age. */
    default double sampleBeyond(double age, Randomness random) {
        for (int attempt = 0; attempt < 8; attempt++) {
            double time = sample(random);
            if (time > age || this instanceof Fixed) {
                return time;
            }
        }
        return ageAt(cumulativeHazard(age) + random.nextExponential());
    }

    /** The inverse of {@link #cumulativeHazard}. */
    default double ageAt(double hazard) {
        if (hazard > 600) {
            return Quantiles.first(age -> logSurvival(age) <= -hazard);
        }
        return hazard < 0.5 ? quantile(-Math.expm1(-hazard)) : upperQuantile(Math.exp(-hazard));
    }

    /** The logarithm of the density, which stays finite far beyond where the density underflows. */
    default double logDensity(double t) {
        return Math.log(density(t));
    }

    /** The logarithm of the survival. For the laws that are fitted, it stays finite where the survival underflows. */
    default double logSurvival(double t) {
        return Math.log(survival(t));
    }

    /** Whether its rate is constant, whatever its kind is called. */
    default boolean isMemoryless() {
        return false;
    }

    /** False if its rate never rises, so that an old unit is no worse than a new one. */
    default boolean wearsOut() {
        return !isMemoryless();
    }

    /** The times at which the density jumps. */
    default double[] corners() {
        return new double[0];
    }

    /** If the law is a sum of equal exponential stages, how many; else 0. */
    default int stages() {
        return 0;
    }

    /** −ln of the survival, with its digits also where that is near 1. */
    default double cumulativeHazard(double t) {
        double failed = cdf(t);
        return failed < 0.5 ? -Math.log1p(-failed) : -logSurvival(t);
    }

    default double hazard(double t) {
        return density(t) / survival(t);
    }

    /** The time by which the event has happened with probability p. */
    default double quantile(double p) {
        return Quantiles.first(t -> cdf(t) >= p);
    }

    /** The time that is outlasted with probability q. */
    default double upperQuantile(double q) {
        return Quantiles.first(t -> survival(t) <= q);
    }
}
