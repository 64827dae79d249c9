package org.sojourn.core.law;

import org.hipparchus.special.Gamma;
import org.sojourn.core.simulation.Randomness;

/** Survival exp(−(t/scale)^shape). */
record Weibull(double shape, double scale) implements TimeLaw {
    @Override
    public double cdf(double t) {
        return -Math.expm1(-Math.pow(t / scale, shape));
    }

    @Override
    public double survival(double t) {
        return Math.exp(-Math.pow(t / scale, shape));
    }

    @Override
    public double density(double t) {
        double z = Math.pow(t / scale, shape);
        return Double.isInfinite(z) ? 0 : shape * (z * Math.exp(-z)) / t;
    }

    @Override
    public double logDensity(double t) {
        double logZ = shape * Math.log(t / scale);
        return Math.log(shape / t) + logZ - Math.exp(logZ);
    }

    @Override
    public double logSurvival(double t) {
        return -Math.pow(t / scale, shape);
    }

    @Override
    public double hazard(double t) {
        return shape / scale * Math.pow(t / scale, shape - 1);
    }

    @Override
    public boolean isMemoryless() {
        return shape == 1;
    }

    @Override
    public boolean wearsOut() {
        return shape > 1;
    }

    @Override
    public double mean() {
        return scale * Math.exp(Gamma.logGamma(1 + 1 / shape));
    }

    @Override
    public double sample(Randomness random) {
        return scale * Math.pow(random.nextExponential(), 1 / shape);
    }

    @Override
    public double quantile(double p) {
        return scale * Math.pow(-Math.log1p(-p), 1 / shape);
    }

    @Override
    public double upperQuantile(double q) {
        return scale * Math.pow(-Math.log(q), 1 / shape);
    }
}
