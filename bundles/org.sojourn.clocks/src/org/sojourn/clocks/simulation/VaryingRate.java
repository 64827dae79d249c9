package org.sojourn.clocks.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.core.Gauss;

/** The integral of a rate that varies, as a table that can be read both ways. Its cells are finer near time 0, where a rate may be infinite. */
final class VaryingRate {
    private static final int CELLS = 4000;

    private final double[] times = new double[CELLS + 1];
    private final double[] integral = new double[CELLS + 1];

    VaryingRate(DoubleUnaryOperator rate, double horizon) {
        for (int cell = 1; cell <= CELLS; cell++) {
            times[cell] = horizon * Math.pow(cell / (double) CELLS, 3);
            double width = times[cell] - times[cell - 1];
            integral[cell] = integral[cell - 1];
            for (int i = 0; i < Gauss.POINTS && width > 0; i++) {
                integral[cell] += width * Gauss.weight(i) * rate.applyAsDouble(times[cell - 1] + width * Gauss.node(i));
            }
        }
    }

    double upTo(double time) {
        return lookUp(times, integral, Math.min(time, times[CELLS]));
    }

    /** When so much more has been added to the integral; infinite beyond the horizon. */
    double after(double time, double exposure) {
        double value = upTo(time) + exposure;
        return value > integral[CELLS] ? Double.POSITIVE_INFINITY : Math.max(time, lookUp(integral, times, value));
    }

    private static double lookUp(double[] keys, double[] values, double key) {
        int found = Arrays.binarySearch(keys, key);
        if (found >= 0) {
            return values[found];
        }
        int above = ~found;
        return values[above - 1]
                + (values[above] - values[above - 1]) * (key - keys[above - 1]) / (keys[above] - keys[above - 1]);
    }
}
