package org.sojourn.core.law;

import org.sojourn.core.simulation.Randomness;

/** A delay known in advance: all the probability sits at one time. */
public record Fixed(double delay) implements TimeLaw {
    @Override
    public double cdf(double t) {
        return t >= delay ? 1 : 0;
    }

    @Override
    public double survival(double t) {
        return t >= delay ? 0 : 1;
    }

    @Override
    public double density(double t) {
        return 0;
    }

    @Override
    public double mean() {
        return delay;
    }

    @Override
    public double sample(Randomness random) {
        return delay;
    }

    @Override
    public double quantile(double p) {
        return delay;
    }

    @Override
    public double upperQuantile(double q) {
        return delay;
    }
}
