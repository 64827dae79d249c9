package org.sojourn.core.law;

import org.sojourn.core.simulation.Randomness;

/** A time whose logarithm is normal with mean mu and standard deviation sigma. */
record Lognormal(double mu, double sigma) implements TimeLaw {
    @Override
    public double cdf(double t) {
        return StandardNormal.cdf(score(t));
    }

    @Override
    public double survival(double t) {
        return StandardNormal.cdf(-score(t));
    }

    @Override
    public double density(double t) {
        return StandardNormal.density(score(t)) / t / sigma;
    }

    @Override
    public double logDensity(double t) {
        return StandardNormal.logDensity(score(t)) - Math.log(t * sigma);
    }

    @Override
    public double logSurvival(double t) {
        return StandardNormal.logTail(score(t));
    }

    @Override
    public double mean() {
        return Math.exp(mu + sigma * sigma / 2);
    }

    @Override
    public double sample(Randomness random) {
        return Math.exp(mu + sigma * random.nextGaussian());
    }

    private double score(double t) {
        return (Math.log(t) - mu) / sigma;
    }
}
