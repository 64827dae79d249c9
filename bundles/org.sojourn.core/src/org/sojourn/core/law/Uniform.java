package org.sojourn.core.law;

import org.sojourn.core.simulation.Randomness;

/** Every time between two bounds is as likely as another. */
record Uniform(double from, double to) implements TimeLaw {
    @Override
    public double cdf(double t) {
        return Math.max(0, Math.min(1, (t - from) / (to - from)));
    }

    @Override
    public double survival(double t) {
        return Math.max(0, Math.min(1, (to - t) / (to - from)));
    }

    @Override
    public double density(double t) {
        return t >= from && t <= to ? 1 / (to - from) : 0;
    }

    @Override
    public double mean() {
        return (from + to) / 2;
    }

    @Override
    public double sample(Randomness random) {
        return quantile(random.nextDouble());
    }

    @Override
    public double quantile(double p) {
        return from + p * (to - from);
    }

    @Override
    public double upperQuantile(double q) {
        return to - q * (to - from);
    }

    @Override
    public double[] corners() {
        return new double[] {from, to};
    }
}
