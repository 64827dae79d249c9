package org.sojourn.analysis.graph;

/**
 * A figure. If it was simulated and never seen, its value is NaN and its margin an upper bound.
 *
 * @param margin half the width of its 95% interval; NaN unless it was simulated
 */
record Found(double value, double margin) {
    static final Found UNDEFINED = of(Double.NaN);

    static Found of(double value) {
        return new Found(value, Double.NaN);
    }

    Found over(double divisor) {
        return new Found(value / divisor, margin / divisor);
    }

    /** The margins are taken at their worst, since the two are not independent. */
    Found over(Found divisor) {
        return new Found(
                value / divisor.value, (margin + Math.abs(value / divisor.value) * divisor.margin) / divisor.value);
    }
}
