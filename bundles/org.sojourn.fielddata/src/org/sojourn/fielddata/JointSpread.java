package org.sojourn.fielddata;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.sojourn.core.law.LawKind;

/**
 * The joint distribution of a fitted law's two arguments, as a table over two standard normal scores. It is the likelihood
 * with a flat prior on the logarithms of the time scale and of the form. For the Weibull, lognormal and exponential laws
 * that makes its intervals exact confidence intervals when the sample is complete or ends at a failure (Lawless, 1982,
 * appendix G), and nearly so otherwise.
 *
 * @param forms for each score, the logarithm of the form
 * @param locations for each of those and each score, the logarithm of the time scale
 */
public record JointSpread(LawKind kind, double[] forms, double[][] locations) {
    public static final int SCORES = 17;
    private static final double WIDEST = 4;

    /** What lies beyond this fall of the log-likelihood is left out. */
    private static final double DROP = 13;

    private static final int GRID = 96;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** @param fixed whether the form is known */
    static JointSpread of(LawKind kind, ProfileLikelihood profile, boolean fixed) {
        double best = profile.coordinate(Likelihood.FORM);
        double top = profile.value(profile.coordinate(Likelihood.LOCATION), best);
        double[] forms = new double[SCORES];
        Arrays.fill(forms, best);
        if (!fixed) {
            double[] grid = grid(
                    Math.max(best - 5, profile.limit(Likelihood.FORM, -1, DROP)),
                    Math.min(best + 5, profile.limit(Likelihood.FORM, 1, DROP)),
                    GRID / 2);
            forms = quantiles(
                    grid,
                    Arrays.stream(grid)
                            .map(form -> {
                                double[][] cut = cut(profile, form, top);
                                return Arrays.stream(cut[1]).sum() * (cut[0][1] - cut[0][0]);
                            })
                            .toArray());
        }
        return new JointSpread(
                kind,
                forms,
                Arrays.stream(forms)
                        .mapToObj(form -> cut(profile, form, top))
                        .map(cut -> quantiles(cut[0], cut[1]))
                        .toArray(double[][]::new));
    }

    /** The law's arguments for two independent standard normal scores. */
    public double[] arguments(double first, double second) {
        double form = Math.exp(at(forms, first));
        double location =
                at(Arrays.stream(locations).mapToDouble(row -> at(row, second)).toArray(), first);
        return switch (kind) {
            case EXPONENTIAL -> new double[] {Math.exp(-location)};
            case WEIBULL, GAMMA -> new double[] {form, Math.exp(location)};
            case LOGNORMAL -> new double[] {location, form};
            default -> new double[] {Math.exp(location), form};
        };
    }

    /** Locations, and the likelihood at each as a share of the highest. */
    private static double[][] cut(ProfileLikelihood profile, double form, double top) {
        double[] middle = profile.slice(form, Double.POSITIVE_INFINITY);
        double[] ends = profile.slice(form, profile.value(middle[1], form) - DROP);
        double[] grid = grid(Math.max(ends[1], middle[1] - 60), Math.min(ends[2], middle[1] + 60), GRID);
        return new double[][] {
            grid,
            Arrays.stream(grid)
                    .map(location -> Math.exp(profile.value(location, form) - top))
                    .toArray()
        };
    }

    private static double[] grid(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> from + (to - from) * i / steps)
                .toArray();
    }

    /** Between the points of the grid, the score is close to linear. */
    private static double[] quantiles(double[] grid, double[] density) {
        double[] below = new double[grid.length];
        for (int i = 1; i < grid.length; i++) {
            double outer = density[Math.max(0, i - 2)] + density[Math.min(grid.length - 1, i + 1)];
            below[i] = below[i - 1] + Math.max(1e-300, 13 * (density[i - 1] + density[i]) - outer);
        }
        double[] scores = Arrays.stream(below)
                .map(share -> NORMAL.inverseCumulativeProbability(
                        Math.max(1e-12, Math.min(1 - 1e-12, share / below[grid.length - 1]))))
                .toArray();
        return Arrays.stream(grid(-WIDEST, WIDEST, SCORES - 1))
                .map(score -> {
                    int above = IntStream.range(1, scores.length)
                            .filter(i -> scores[i] >= score)
                            .findFirst()
                            .orElseThrow();
                    return grid[above - 1]
                            + (grid[above] - grid[above - 1])
                                    * (score - scores[above - 1])
                                    / (scores[above] - scores[above - 1]);
                })
                .toArray();
    }

    private static double at(double[] table, double score) {
        double place = (Math.max(-WIDEST, Math.min(WIDEST, score)) + WIDEST) / (2 * WIDEST) * (SCORES - 1);
        int below = Math.min(SCORES - 2, (int) place);
        return table[below] + (table[below + 1] - table[below]) * (place - below);
    }
}
