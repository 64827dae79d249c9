package org.sojourn.fielddata;

import static org.sojourn.fielddata.Likelihood.FORM;
import static org.sojourn.fielddata.Likelihood.LOCATION;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;

/**
 * Finds the maximum of a two-parameter likelihood, and limits from its profiles (Meeker and Escobar, 1998, chapter 8).
 * Every point of a profile is a search of its own along the other axis, so a ridge is followed however it bends.
 *
 * <p>A large sample is searched in condensed form. What that changes in the likelihood is small and smooth, so it is put
 * back as a plane, whose slopes come from a few evaluations of the whole sample.
 */
final class ProfileLikelihood {
    private static final int CORRECTIONS = 3;

    private final Likelihood whole;
    private final Likelihood condensed;
    private final Progress progress;
    private final double[] best = new double[2];
    private final double[] origin = new double[2];
    private final double[] slopes = new double[2];

    /** @throws SojournException if there is no finite estimate */
    ProfileLikelihood(Likelihood whole, Progress progress) {
        this.whole = whole;
        this.progress = progress;
        condensed = whole.condensed();
        double form = condensed.roughForm();
        climb(form - 2, form, form + 2);
        for (int round = 0; whole.isLarge() && round < CORRECTIONS; round++) {
            correct();
            climb(best[FORM]);
        }
    }

    double coordinate(int axis) {
        return best[axis];
    }

    double logLikelihood() {
        return whole.value(best[LOCATION], best[FORM]);
    }

    /**
     * Where the profile has fallen by so much; infinite if it never does.
     *
     * @param direction −1 or 1
     */
    double limit(int axis, int direction, double drop) {
        double floor = value(best[LOCATION], best[FORM]) - drop;
        Peak.Range reach = whole.reach(axis);
        double first = width(axis, best[FORM]) / 4;
        double near = best[axis];
        for (double step = first; ; step *= 2) {
            double far = reach.clamp(best[axis] + direction * step);
            if (far == near) {
                return direction * Double.POSITIVE_INFINITY;
            }
            if (ridge(axis, far).value() < floor) {
                double root = new BrentSolver(1e-13, 1e-8 * first, 1e-10)
                        .solve(
                                1000,
                                x -> Math.max(-1e3, ridge(axis, x).value() - floor),
                                Math.min(near, far),
                                Math.max(near, far));
                // A profile that fell only because the other argument could go no further has shown no limit.
                return whole.range(1 - axis).isNearAnEnd(ridge(axis, root).at())
                        ? direction * Double.POSITIVE_INFINITY
                        : root;
            }
            near = far;
        }
    }

    private void climb(double... forms) {
        Peak.Range reach = whole.reach(FORM);
        Peak peak = Peak.highest(form -> ridge(FORM, form).value(), forms, 0.5, reach);
        best[FORM] = peak.at();
        best[LOCATION] = ridge(FORM, peak.at()).at();
        // On a plateau that runs on for ever, rounding would choose the estimate.
        double level = peak.value() - 1e-9 * (1 + Math.abs(peak.value()));
        if (DoubleStream.of(reach.low(), reach.high())
                .anyMatch(end -> ridge(FORM, end).value() >= level)) {
            throw new SojournException("there is no finite estimate: the likelihood has no clear maximum");
        }
        if (whole.reach(LOCATION).isNearAnEnd(best[LOCATION])) {
            throw new SojournException("there is no finite estimate: the law's time scale is out of range");
        }
    }

    private void correct() {
        DoubleBinaryOperator missing =
                (location, form) -> whole.value(location, form) - condensed.value(location, form);
        System.arraycopy(best, 0, origin, 0, 2);
        for (int axis : new int[] {LOCATION, FORM}) {
            double[] step = new double[2];
            step[axis] = 1e-4 * width(axis, best[FORM]);
            slopes[axis] = (missing.applyAsDouble(best[LOCATION] + step[LOCATION], best[FORM] + step[FORM])
                            - missing.applyAsDouble(best[LOCATION] - step[LOCATION], best[FORM] - step[FORM]))
                    / (2 * step[axis]);
        }
    }

    /** The best that the other coordinate can do while this one is held. */
    private Peak ridge(int axis, double held) {
        int free = 1 - axis;
        return Peak.highest(
                x -> free == FORM ? value(held, x) : value(x, held),
                condensed.starts(free, held),
                width(free, held),
                whole.range(free));
    }

    private double width(int axis, double form) {
        return axis == LOCATION ? whole.width(form) : 0.5;
    }

    /** The plane is bent level far from the maximum, so that it cannot make a second one there. */
    private double value(double location, double form) {
        progress.report(0);
        double width = whole.width(origin[FORM]);
        return condensed.value(location, form)
                + slopes[LOCATION] * width * Math.tanh((location - origin[LOCATION]) / width)
                + slopes[FORM] * Math.tanh(form - origin[FORM]);
    }
}
