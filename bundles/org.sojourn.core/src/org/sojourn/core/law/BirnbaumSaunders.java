package org.sojourn.core.law;

import org.sojourn.core.simulation.Randomness;

/** The DM law. */
record BirnbaumSaunders(double median, double shape) implements TimeLaw {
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
        return StandardNormal.density(score(t)) * (t + median) / (Math.sqrt(t) * Math.sqrt(median)) / t / (2 * shape);
    }

    @Override
    public double logDensity(double t) {
        return StandardNormal.logDensity(score(t)) + Math.log((t + median) / Math.sqrt(t * median) / t / (2 * shape));
    }

    @Override
    public double logSurvival(double t) {
        return StandardNormal.logTail(score(t));
    }

    @Override
    public double mean() {
        return median * (1 + shape * shape / 2);
    }

    @Override
    public double sample(Randomness random) {
        double w = shape * random.nextGaussian() / 2;
        double root = Math.abs(w) + Math.sqrt(w * w + 1);
        return w > 0 ? median * root * root : median / (root * root);
    }

    private double score(double t) {
        return (t - median) / (Math.sqrt(t) * Math.sqrt(median)) / shape;
    }
}
