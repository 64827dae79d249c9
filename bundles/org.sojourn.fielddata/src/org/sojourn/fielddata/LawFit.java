package org.sojourn.fielddata;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.LawKind;
import org.sojourn.core.law.TimeLaw;

/** A life law fitted by maximum likelihood, with limits for each of its arguments. */
public record LawFit(LawKind kind, double[] arguments, List<Limits> limits, double logLikelihood) {
    public static final List<LawKind> KINDS =
            List.of(LawKind.EXPONENTIAL, LawKind.WEIBULL, LawKind.DN, LawKind.DM, LawKind.LOGNORMAL, LawKind.GAMMA);

    /** With more failures than this, the likelihood is so nearly quadratic that its curvature gives the limits. */
    private static final int MOST_FOR_PROFILE = 1000;
    /** An argument that moves this many e-folds from where it began has no finite optimum, or no limit. */
    private static final double RUNAWAY = 12;

    private static final int SIMPLEX_STEPS = 150;
    private static final int RESTARTS = 2;

    public TimeLaw law() {
        return TimeLaw.of(kind, arguments);
    }

    public double aic() {
        return 2 * arguments.length - 2 * logLikelihood;
    }

    /** @throws SojournException if there is no finite estimate. Times of zero suit the exponential law only. */
    public static LawFit of(LawKind kind, Lifetimes data, Progress progress) {
        int failures = data.failures().length;
        if (failures == 0 || data.totalTime() == 0) {
            throw new SojournException("there is no finite estimate, since "
                    + (failures == 0 ? "nothing has failed" : "every time is zero"));
        }
        if (kind == LawKind.EXPONENTIAL) {
            double rate = failures / data.totalTime();
            // With survivors, observation may have ended between failures, which the upper limit allows for.
            return new LawFit(
                    kind,
                    new double[] {rate},
                    List.of(new Limits(
                            new GammaDistribution(failures, 1).inverseCumulativeProbability(0.025) / data.totalTime(),
                            new GammaDistribution(failures + (data.survivors().length > 0 ? 1 : 0), 1)
                                            .inverseCumulativeProbability(0.975)
                                    / data.totalTime())),
                    failures * (Math.log(rate) - 1));
        }
        double earliest = Arrays.stream(data.failures()).min().orElseThrow();
        if (DoubleStream.concat(Arrays.stream(data.failures()), Arrays.stream(data.survivors()))
                .allMatch(time -> time <= earliest)) {
            throw new SojournException("there is no finite estimate, since every failure is at the same time");
        }
        return new Search(kind, data, progress).fit();
    }

    /** Works on the logarithms of the arguments, except for the lognormal law's mu. */
    private record Search(LawKind kind, Lifetimes data, Progress progress) {
        LawFit fit() {
            double[] start = start();
            double[] best = polished(
                    data.failures().length > MOST_FOR_PROFILE
                            ? new Search(kind, thinned(), progress).rough(start)
                            : rough(start));
            // A sample can mislead, as when it gives one distant survivor too much weight, and a simplex can stall.
            double[][] curvature = derivatives(best);
            for (int attempt = 0; !isMaximum(best, curvature, start); attempt++) {
                if (attempt == RESTARTS) {
                    throw new SojournException("there is no finite estimate: the likelihood has no clear maximum");
                }
                best = polished(rough(value(best) > value(start) ? best : start));
                curvature = derivatives(best);
            }
            return withLimits(best, curvature);
        }

        private boolean isMaximum(double[] x, double[][] d, double[] start) {
            return Double.isFinite(value(x))
                    && determinant(d) > 0
                    && d[1][0] < 0
                    && IntStream.range(0, 2)
                            .allMatch(i -> Math.abs(x[i] - start[i]) <= RUNAWAY
                                    && Math.abs(d[0][i]) <= 1e-3 * Math.sqrt(-d[1][i]));
        }

        private static double determinant(double[][] derivatives) {
            return derivatives[1][0] * derivatives[1][1] - derivatives[2][0] * derivatives[2][0];
        }

        private LawFit withLimits(double[] best, double[][] curvature) {
            double top = value(best);
            double determinant = determinant(curvature);
            return new LawFit(
                    kind,
                    arguments(best),
                    IntStream.range(0, 2)
                            .mapToObj(i -> {
                                double error = Math.sqrt(-curvature[1][1 - i] / determinant);
                                return new Limits(
                                        argument(i, best[i] - reach(best, i, -error, top)),
                                        argument(i, best[i] + reach(best, i, error, top)));
                            })
                            .toList(),
                    top);
        }

        private double[] start() {
            double[] logs = DoubleStream.concat(Arrays.stream(data.failures()), Arrays.stream(data.survivors()))
                    .filter(time -> time > 0)
                    .map(Math::log)
                    .toArray();
            double centre = Arrays.stream(logs).average().orElseThrow();
            double spread = Math.log(Math.sqrt(Arrays.stream(logs)
                    .map(x -> (x - centre) * (x - centre))
                    .average()
                    .orElseThrow()));
            return switch (kind) {
                case WEIBULL -> new double[] {-spread, centre + Math.exp(spread) / 2};
                case GAMMA -> new double[] {
                    -2 * Math.min(0, spread), Math.log(data.totalTime() / logs.length) + 2 * Math.min(0, spread)
                };
                case LOGNORMAL -> new double[] {centre, spread};
                default -> new double[] {
                    kind == LawKind.DN ? Math.log(data.totalTime() / logs.length) : centre,
                    spread + Math.exp(spread) / 2
                };
            };
        }

        /** An even sample, on which the slow first search is run. */
        private Lifetimes thinned() {
            int stride = data.failures().length / MOST_FOR_PROFILE + 1;
            UnaryOperator<double[]> sample = times -> IntStream.range(0, times.length)
                    .filter(i -> i % stride == 0)
                    .mapToDouble(i -> times[i])
                    .toArray();
            return new Lifetimes(sample.apply(data.failures()), sample.apply(data.survivors()));
        }

        private double[] rough(double[] start) {
            // The optimiser tells its checker the same iteration number every time, so the steps are counted here.
            AtomicInteger checks = new AtomicInteger();
            return new SimplexOptimizer((iteration, before, now) -> checks.incrementAndGet() > SIMPLEX_STEPS)
                    .optimize(
                            MaxEval.unlimited(),
                            GoalType.MAXIMIZE,
                            new InitialGuess(start),
                            new NelderMeadSimplex(2, 0.3),
                            new ObjectiveFunction(x -> Math.max(-1e300, value(x))))
                    .getPoint();
        }

        /** Newton's method, since a simplex finds only half of the digits. */
        private double[] polished(double[] start) {
            double[] x = start;
            for (int round = 0; round < 12; round++) {
                double[][] d = derivatives(x);
                double determinant = determinant(d);
                double[] step = {
                    (d[2][0] * d[0][1] - d[1][1] * d[0][0]) / determinant,
                    (d[2][0] * d[0][0] - d[1][0] * d[0][1]) / determinant
                };
                double[] next = {x[0] + step[0], x[1] + step[1]};
                double now = value(x);
                if (!(value(next) >= now - 1e-12 * Math.abs(now))) {
                    break;
                }
                x = next;
                if (Math.abs(step[0]) + Math.abs(step[1]) < 1e-7) {
                    break;
                }
            }
            return x;
        }

        /** The gradient, the second derivatives, and the mixed one. Each step suits the curvature along its axis. */
        private double[][] derivatives(double[] x) {
            double centre = value(x);
            double[][] d = {new double[2], new double[2], new double[1]};
            double[] h = {1e-3, 1e-3};
            DoubleBinaryOperator at = (a, b) -> value(new double[] {x[0] + a * h[0], x[1] + b * h[1]});
            for (int i = 0; i < 2; i++) {
                int axis = i;
                DoubleUnaryOperator along = s -> at.applyAsDouble(axis == 0 ? s : 0, axis == 0 ? 0 : s);
                for (int tries = 0;
                        tries < 8 && !(centre - along.applyAsDouble(1) < 1e-4 * data.failures().length);
                        tries++) {
                    h[i] /= 10;
                }
                double[] f = DoubleStream.of(-2, -1, 1, 2).map(along).toArray();
                d[0][i] = (8 * (f[2] - f[1]) - (f[3] - f[0])) / (12 * h[i]);
                d[1][i] = (f[1] + f[2] - 2 * centre) / (h[i] * h[i]);
            }
            d[2][0] = (at.applyAsDouble(1, 1)
                            + at.applyAsDouble(-1, -1)
                            - 2 * centre
                            - d[1][0] * h[0] * h[0]
                            - d[1][1] * h[1] * h[1])
                    / (2 * h[0] * h[1]);
            return d;
        }

        /**
         * How far an argument can go before the profile likelihood has dropped by the critical value. That value is the
         * one that is exact for a normal mean, which corrects the χ² limit for small samples.
         */
        private double reach(double[] best, int i, double error, double top) {
            int failures = data.failures().length;
            double student = new TDistribution(Math.max(1, failures - 1)).inverseCumulativeProbability(0.975);
            if (failures > MOST_FOR_PROFILE) {
                return student * Math.abs(error);
            }
            double floor = top - Math.max(2, failures) * Math.log1p(student * student / Math.max(1, failures - 1)) / 2;
            double[] x = best.clone();
            UnivariateFunction surplus = steps -> {
                x[i] = best[i] + steps * error;
                double width = 3 + 2 * Math.abs(steps * error);
                double other = x[1 - i];
                UnivariatePointValuePair inner = new BrentOptimizer(1e-10, 1e-7)
                        .optimize(
                                MaxEval.unlimited(),
                                GoalType.MAXIMIZE,
                                new SearchInterval(other - width, other + width, other),
                                new UnivariateObjectiveFunction(y -> {
                                    x[1 - i] = y;
                                    return Math.max(-1e100, value(x));
                                }));
                x[1 - i] = inner.getValue() > -1e100 ? inner.getPoint() : best[1 - i];
                return Math.max(-1e3, inner.getValue() - floor);
            };
            double far = student;
            while (surplus.value(far) > 0) {
                far *= 1.5;
                if (Math.abs(far * error) > RUNAWAY) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            double near = 0;
            for (int halving = 0; halving < 14; halving++) {
                double middle = (near + far) / 2;
                if (surplus.value(middle) > 0) {
                    near = middle;
                } else {
                    far = middle;
                }
            }
            return Math.abs(error) * (near + far) / 2;
        }

        private double argument(int i, double x) {
            return kind == LawKind.LOGNORMAL && i == 0 ? x : Math.exp(x);
        }

        private double[] arguments(double[] x) {
            return new double[] {argument(0, x[0]), argument(1, x[1])};
        }

        private double value(double[] x) {
            progress.report(0);
            try {
                double value = Math.abs(x[0]) + Math.abs(x[1]) < 600
                        ? data.logLikelihood(TimeLaw.of(kind, arguments(x)))
                        : Double.NaN;
                return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
            } catch (SojournException e) {
                return Double.NEGATIVE_INFINITY;
            }
        }
    }
}
