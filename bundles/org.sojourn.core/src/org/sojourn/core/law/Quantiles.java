package org.sojourn.core.law;

import java.util.function.DoublePredicate;

/** Inverts a distribution that has no closed inverse. */
public final class Quantiles {
    private Quantiles() {}

    /** The least positive double that passes a monotone test. Bisecting the bit pattern suits every scale alike. */
    public static double first(DoublePredicate reached) {
        long below = 0;
        long above = Double.doubleToLongBits(Double.MAX_VALUE);
        while (above - below > 1) {
            long middle = (below + above) >>> 1;
            if (reached.test(Double.longBitsToDouble(middle))) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return Double.longBitsToDouble(above);
    }
}
