package org.sojourn.fielddata;

import java.util.Arrays;

/** 95% confidence limits. */
public record Limits(double low, double high) {
    public static final Limits NONE = new Limits(Double.NaN, Double.NaN);

    /** The central 95% of simulated values. */
    static Limits central(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int cut = (int) (0.025 * sorted.length);
        return new Limits(sorted[cut], sorted[sorted.length - 1 - cut]);
    }

    public boolean covers(double value) {
        return low <= value && value <= high;
    }

    Limits including(double value) {
        return new Limits(Math.min(low, value), Math.max(high, value));
    }
}
