package org.sojourn.core.simulation;

/** A simulated figure with its 95% confidence limits. */
public record Estimate(double mean, double low, double high) {
    public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** A figure that was not simulated, and so has no limits. */
    public static Estimate exact(double value) {
        return new Estimate(value, Double.NaN, Double.NaN);
    }

    public boolean hasLimits() {
        return !Double.isNaN(low);
    }

    public Estimate scaled(double factor) {
        return new Estimate(mean * factor, low * factor, high * factor);
    }

    /** With the limits held inside the range that the figure can take. */
    public Estimate within(double least, double most) {
        return new Estimate(mean, Math.max(least, low), Math.min(most, high));
    }

    /** One minus a probability. */
    public Estimate complement() {
        return new Estimate(1 - mean, 1 - high, 1 - low);
    }

    public boolean covers(double value) {
        return low <= value && value <= high;
    }

    /** Half the interval's width as a share of the mean. */
    public double relativeHalfWidth() {
        return high == low ? 0 : (high - low) / 2 / Math.abs(mean);
    }
}
