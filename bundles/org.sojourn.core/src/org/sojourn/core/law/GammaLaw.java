package org.sojourn.core.law;

import org.hipparchus.special.Gamma;
import org.sojourn.core.SojournException;
import org.sojourn.core.simulation.Randomness;

/** The gamma law, and with a whole shape the Erlang law. */
record GammaLaw(double shape, double scale, double logGamma) implements TimeLaw {

    GammaLaw(double shape, double scale) {
        this(shape, scale, Gamma.logGamma(shape));
        if (shape > LawKind.LARGEST_GAMMA_SHAPE) {
            throw new SojournException("a shape above 100000 cannot be computed accurately; use normal(mean, sd)");
        }
    }

    @Override
    public double cdf(double t) {
        return isBeyondReach(t) ? 1 : Gamma.regularizedGammaP(shape, t / scale);
    }

    @Override
    public double survival(double t) {
        return isBeyondReach(t) ? 0 : Gamma.regularizedGammaQ(shape, t / scale);
    }

    @Override
    public double density(double t) {
        return isBeyondReach(t) ? 0 : Math.exp(logDensity(t));
    }

    @Override
    public double logDensity(double t) {
        return (shape - 1) * Math.log(t / scale) - t / scale - logGamma - Math.log(scale);
    }

    @Override
    public double logSurvival(double t) {
        double survival = survival(t);
        if (survival > 1e-200) {
            return Math.log(survival);
        }
        // Legendre's continued fraction for the incomplete gamma function, which converges quickly this far out.
        double x = t / scale;
        double tail = 0;
        for (int k = 40; k > 0; k--) {
            tail = k * (k - shape) / (x + 2 * k + 1 - shape - tail);
        }
        return logDensity(t) + Math.log(t / (x + 1 - shape - tail));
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
        return shape * scale;
    }

    @Override
    public double sample(Randomness random) {
        return scale * random.nextGamma(shape);
    }

    /** Where the survival has underflowed, and the library's continued fraction may overflow. */
    private boolean isBeyondReach(double t) {
        return t / scale > 10 * shape + 2000;
    }

    @Override
    public int stages() {
        return shape == Math.rint(shape) && shape <= Integer.MAX_VALUE ? (int) shape : 0;
    }
}
