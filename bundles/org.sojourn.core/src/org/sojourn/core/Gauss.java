package org.sojourn.core;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The 12-point Gauss–Legendre rule on [0, 1]. */
public final class Gauss {
    public static final int POINTS = 12;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(POINTS, 0, 1);

    private Gauss() {}

    public static double node(int i) {
        return RULE.getPoint(i);
    }

    public static double weight(int i) {
        return RULE.getWeight(i);
    }
}
