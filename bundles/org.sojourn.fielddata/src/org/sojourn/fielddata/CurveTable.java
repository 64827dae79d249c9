package org.sojourn.fielddata;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A rising or falling curve at evenly spaced knots, and the cubics between them, for a curve that is costly and is read very often. */
final class CurveTable {
    static final int CELLS = 4096;

    /** A cubic stands in only where the fourth difference is below this share of the first, which bounds the error of its slope. */
    private static final double SMOOTH = 3e-6;

    private final double start;
    private final double step;

    /** Four for each cell, from the constant up; NaN where no cubic will do. */
    private final double[] coefficients = new double[4 * (CELLS + 1)];

    CurveTable(DoubleUnaryOperator curve, double from, double to) {
        start = from;
        step = (to - from) / CELLS;
        double[] y = IntStream.rangeClosed(-1, CELLS + 3)
                .mapToDouble(knot -> curve.applyAsDouble(from + knot * step))
                .toArray();
        for (int i = 0; i <= CELLS; i++) {
            double first = y[i + 2] - y[i + 1];
            double second = first - (y[i + 1] - y[i]);
            double third = y[i + 3] - y[i + 2] - first - second;
            double fourth = y[i + 4] - 3 * y[i + 3] + 3 * y[i + 2] - y[i + 1] - third;
            coefficients[4 * i] = Math.abs(fourth) < SMOOTH * Math.abs(first) ? y[i + 1] : Double.NaN;
            coefficients[4 * i + 1] = first - second / 2 - third / 6;
            coefficients[4 * i + 2] = second / 2;
            coefficients[4 * i + 3] = third / 6;
        }
    }

    /** NaN where the curve bends too sharply for the table. */
    double at(double x) {
        double place = (x - start) / step;
        int cell = 4 * (int) place;
        double u = place - (int) place;
        return coefficients[cell]
                + u * (coefficients[cell + 1] + u * (coefficients[cell + 2] + u * coefficients[cell + 3]));
    }
}
