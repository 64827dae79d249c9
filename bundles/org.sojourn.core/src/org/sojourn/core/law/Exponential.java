package org.sojourn.core.law;

import org.sojourn.core.simulation.Randomness;

/** A constant rate. A rate of zero never fires. */
public record Exponential(double rate) implements TimeLaw {
    @Override
    public double cdf(double t) {
        return -Math.expm1(-rate * t);
    }

    @Override
    public double survival(double t) {
        return Math.exp(-rate * t);
    }

    @Override
    public double density(double t) {
        return rate * survival(t);
    }

    @Override
    public double mean() {
        return 1 / rate;
    }

    @Override
    public double sample(Randomness random) {
        return random.nextExponential() / rate;
    }

    @Override
    public double quantile(double p) {
        return -Math.log1p(-p) / rate;
    }

    @Override
    public double upperQuantile(double q) {
        return -Math.log(q) / rate;
    }

    @Override
    public boolean isMemoryless() {
        return true;
    }
}
