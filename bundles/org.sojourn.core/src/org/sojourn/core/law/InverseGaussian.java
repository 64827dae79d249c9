package org.sojourn.core.law;

import org.sojourn.core.simulation.Randomness;

/**
 * The DN law. Its textbook cdf has a factor exp(2/cv²) that overflows for a narrow law; here that factor is merged with
 * the normal tail that it multiplies.
 */
record InverseGaussian(double mean, double cv) implements TimeLaw {
    @Override
    public double cdf(double t) {
        return t <= 0
                ? 0
                : Math.min(
                        1,
                        StandardNormal.cdf(below(t))
                                + StandardNormal.density(below(t)) * StandardNormal.mills(above(t)));
    }

    @Override
    public double survival(double t) {
        if (t <= mean) {
            return 1 - cdf(t);
        }
        double density = StandardNormal.density(below(t));
        return density == 0 ? 0 : density * (StandardNormal.mills(below(t)) - StandardNormal.mills(above(t)));
    }

    @Override
    public double density(double t) {
        return StandardNormal.density(below(t)) * Math.sqrt(mean) / Math.sqrt(t) / t / cv;
    }

    @Override
    public double logDensity(double t) {
        return StandardNormal.logDensity(below(t)) + Math.log(Math.sqrt(mean / t) / t / cv);
    }

    @Override
    public double logSurvival(double t) {
        return t <= mean
                ? Math.log(survival(t))
                : StandardNormal.logDensity(below(t))
                        + Math.log(StandardNormal.mills(below(t)) - StandardNormal.mills(above(t)));
    }

    /** By the transformation of Michael, Schucany and Haas. */
    @Override
    public double sample(Randomness random) {
        double z = cv * random.nextGaussian();
        double w = z * z / 2;
        double larger = 1 + w + Math.sqrt(w * (w + 2));
        return random.nextDouble() * (1 + larger) < larger ? mean / larger : mean * larger;
    }

    private double below(double t) {
        return (t - mean) / (Math.sqrt(t) * Math.sqrt(mean)) / cv;
    }

    private double above(double t) {
        return (t + mean) / (Math.sqrt(t) * Math.sqrt(mean)) / cv;
    }
}
