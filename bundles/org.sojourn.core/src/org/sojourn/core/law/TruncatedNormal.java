package org.sojourn.core.law;

import org.sojourn.core.simulation.Randomness;

/** A normal law given that it is positive. The centre and sd are those before the cut. */
record TruncatedNormal(double centre, double sd, double kept) implements TimeLaw {
    TruncatedNormal(double centre, double sd) {
        this(centre, sd, StandardNormal.cdf(centre / sd));
    }

    @Override
    public double cdf(double t) {
        if (t > centre / 2 && t > sd) {
            return Math.min(1, (StandardNormal.cdf((t - centre) / sd) - StandardNormal.cdf(-centre / sd)) / kept);
        }
        return StandardNormal.mass(-centre / sd, t / sd) / kept;
    }

    @Override
    public double survival(double t) {
        return StandardNormal.cdf((centre - t) / sd) / kept;
    }

    @Override
    public double density(double t) {
        return StandardNormal.density((t - centre) / sd) / (sd * kept);
    }

    @Override
    public double mean() {
        return centre + sd * StandardNormal.density(centre / sd) / kept;
    }

    @Override
    public double sample(Randomness random) {
        double t;
        do {
            t = centre + sd * random.nextGaussian();
        } while (t <= 0);
        return t;
    }
}
