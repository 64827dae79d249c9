package org.sojourn.plant.simulation;

import java.util.Arrays;

/** Multiplicative Holt–Winters forecasts of many positive series. They start level, with every season's factor at 1. */
public final class HoltWinters {
    /** A falling trend may not take a forecast below this share of the level. */
    private static final double FLOOR = 0.1;

    private final Smoothing weights;
    private final boolean simple;
    private final double[] level;
    private final double[] trend;
    private final double[] factors;
    private int phase;

    public HoltWinters(Smoothing weights, int series) {
        this.weights = weights;
        simple = weights.trend() == 1 && weights.season() == 1;
        level = new double[series];
        trend = new double[series];
        factors = new double[series * weights.seasonLength()];
    }

    public void restart(double[] levels) {
        System.arraycopy(levels, 0, level, 0, level.length);
        Arrays.fill(trend, 0);
        Arrays.fill(factors, 1);
        phase = 0;
    }

    /** Takes a series' observation for the present step. */
    public void observe(int series, double value) {
        if (simple) {
            level[series] = weights.level() * level[series] + (1 - weights.level()) * value;
            return;
        }
        int slot = series * weights.seasonLength() + phase;
        double before = level[series];
        level[series] = weights.level() * projected(series) + (1 - weights.level()) * value / factors[slot];
        trend[series] = weights.trend() * trend[series] + (1 - weights.trend()) * (level[series] - before);
        factors[slot] = weights.season() * factors[slot] + (1 - weights.season()) * value / level[series];
    }

    /** Ends the step, for all the series at once. */
    public void advance() {
        phase = phase + 1 == weights.seasonLength() ? 0 : phase + 1;
    }

    /** The forecast for the present step. */
    public double forecast(int series) {
        return simple ? level[series] : projected(series) * factors[series * weights.seasonLength() + phase];
    }

    private double projected(int series) {
        return Math.max(level[series] + trend[series], FLOOR * level[series]);
    }
}
