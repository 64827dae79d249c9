package org.sojourn.fielddata;

import java.util.Locale;
import org.sojourn.core.simulation.Randomness;

/**
 * A monitored parameter: normal and stationary until an onset, and after it y + x for a step, or
 * y + a(t − t₀)^p + b·y for a drift.
 *
 * @param size the step x, or the drift's coefficient a
 * @param scaling b, which scales the level and the scatter
 */
public record Drift(Kind kind, double mean, double sd, double onset, double size, double scaling) {
    /** What happens after the onset. */
    public enum Kind {
        NONE,
        STEP,
        LINEAR,
        QUADRATIC;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A step has happened at its onset; a drift begins there. */
    public boolean hasBegun(double time) {
        return kind == Kind.STEP ? time >= onset : kind != Kind.NONE && time > onset;
    }

    public double meanAt(double time) {
        if (!hasBegun(time)) {
            return mean;
        }
        double since = time - onset;
        return (1 + scaling) * mean
                + size
                        * switch (kind) {
                            case NONE, STEP -> 1;
                            case LINEAR -> since;
                            case QUADRATIC -> since * since;
                        };
    }

    public double sdAt(double time) {
        return hasBegun(time) ? Math.abs(1 + scaling) * sd : sd;
    }

    /** When the mean first reaches the limit, from the side that it began on; infinite if it never does. */
    public double crossing(double limit) {
        double left = limit - (kind == Kind.STEP ? mean + size : (1 + scaling) * mean);
        if (kind == Kind.NONE) {
            return Double.POSITIVE_INFINITY;
        }
        if (left * (limit - mean) <= 0) {
            return onset;
        }
        if (kind == Kind.STEP || !(left / size > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return onset + (kind == Kind.LINEAR ? left / size : Math.sqrt(left / size));
    }

    /** @param correlation between the noise of neighbouring readings */
    public double[] samplePath(double[] times, double correlation, Randomness random) {
        double[] values = new double[times.length];
        double noise = random.nextGaussian();
        for (int i = 0; i < values.length; i++) {
            values[i] = meanAt(times[i]) + sdAt(times[i]) * noise;
            noise = correlation * noise + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
        return values;
    }
}
