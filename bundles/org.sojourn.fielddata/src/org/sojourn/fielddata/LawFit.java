package org.sojourn.fielddata;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.LawKind;
import org.sojourn.core.law.TimeLaw;

/** A life law fitted by maximum likelihood, with limits for each of its arguments. */
public final class LawFit {
    public static final List<LawKind> KINDS =
            List.of(LawKind.EXPONENTIAL, LawKind.WEIBULL, LawKind.DN, LawKind.DM, LawKind.LOGNORMAL, LawKind.GAMMA);

    private final LawKind kind;
    private final double[] arguments;
    private final double logLikelihood;
    private final IntFunction<Limits> limits;

    private LawFit(LawKind kind, double[] arguments, double logLikelihood, IntFunction<Limits> limits) {
        this.kind = kind;
        this.arguments = arguments;
        this.logLikelihood = logLikelihood;
        this.limits = limits;
    }

    /** @throws SojournException if there is no finite estimate. Times of zero suit the exponential law only. */
    public static LawFit of(LawKind kind, Lifetimes data, Progress progress) {
        int failures = data.failures().length;
        if (failures == 0 || data.totalTime() == 0) {
            throw new SojournException("there is no finite estimate, since "
                    + (failures == 0 ? "nothing has failed" : "every time is zero"));
        }
        if (kind == LawKind.EXPONENTIAL) {
            return exponential(data);
        }
        LogTimes failed = LogTimes.of(data.failures());
        LogTimes survived = LogTimes.of(data.survivors());
        if (Math.max(failed.last(), survived.last()) <= failed.logs()[0]) {
            throw new SojournException("there is no finite estimate, since every failure is at the same time");
        }
        Likelihood likelihood = new Likelihood(kind, failed, survived);
        ProfileLikelihood profile = new ProfileLikelihood(likelihood, progress);
        double drop = criticalValue(failures) / 2;
        return new LawFit(
                kind,
                IntStream.range(0, 2)
                        .map(likelihood::axisOf)
                        .mapToDouble(axis -> likelihood.argument(axis, profile.coordinate(axis)))
                        .toArray(),
                profile.logLikelihood(),
                argument -> {
                    int axis = likelihood.axisOf(argument);
                    return new Limits(
                            likelihood.argument(axis, profile.limit(axis, -1, drop)),
                            likelihood.argument(axis, profile.limit(axis, 1, drop)));
                });
    }

    /**
     * Twice the fall of the log-likelihood at a limit. It is the value that is exact for a normal mean, which corrects
     * χ² = 3.84 for few failures.
     */
    public static double criticalValue(int failures) {
        int freedom = Math.max(1, failures - 1);
        double student = new TDistribution(freedom).inverseCumulativeProbability(0.975);
        return (freedom + 1) * Math.log1p(student * student / freedom);
    }

    public LawKind kind() {
        return kind;
    }

    public double[] arguments() {
        return arguments;
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    /** Searched for at each call. Where the data set no limit, it is the end of the argument's range. */
    public List<Limits> limits() {
        return IntStream.range(0, arguments.length).mapToObj(limits).toList();
    }

    public TimeLaw law() {
        return TimeLaw.of(kind, arguments);
    }

    public double aic() {
        return 2 * arguments.length - 2 * logLikelihood;
    }

    private static LawFit exponential(Lifetimes data) {
        int failures = data.failures().length;
        double rate = failures / data.totalTime();
        // With survivors, observation may have ended between failures, which the upper limit allows for.
        Limits limits = new Limits(
                new GammaDistribution(failures, 1).inverseCumulativeProbability(0.025) / data.totalTime(),
                new GammaDistribution(failures + (data.survivors().length > 0 ? 1 : 0), 1)
                                .inverseCumulativeProbability(0.975)
                        / data.totalTime());
        return new LawFit(
                LawKind.EXPONENTIAL, new double[] {rate}, failures * (Math.log(rate) - 1), argument -> limits);
    }
}
