package org.sojourn.clocks.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.core.Gauss;
import org.sojourn.core.law.TimeLaw;

/**
 * Gauss panels on which a law's density is resolved. They come from halving, so their lengths are powers of two if the
 * first one's is. The mass on a panel is compared with the distribution function, so no narrow peak is stepped over.
 */
public final class LawQuadrature {
    private static final double NEGLIGIBLE = 1e-40;

    private final TimeLaw law;
    private final double spread;

    /** A stretch of ages. */
    public record Panel(double from, double width) {
        public double node(int i) {
            return from + width * Gauss.node(i);
        }

        public double weight(int i) {
            return width * Gauss.weight(i);
        }
    }

    public LawQuadrature(TimeLaw law) {
        this.law = law;
        spread = law.quantile(0.75) - law.quantile(0.25);
    }

    /** Covers the ages from a small power of two up to a larger one, with panels no wider than the function allows at their start. */
    public List<Panel> panels(double from, double to, DoubleUnaryOperator widest) {
        List<Panel> panels = new ArrayList<>();
        for (double start = from; start < to; start *= 2) {
            split(new Panel(start, start), widest, panels);
        }
        return panels;
    }

    private void split(Panel panel, DoubleUnaryOperator widest, List<Panel> panels) {
        Panel left = new Panel(panel.from, panel.width / 2);
        Panel right = new Panel(panel.from + panel.width / 2, panel.width / 2);
        if (panel.width <= widest.applyAsDouble(panel.from) && isResolved(panel, mass(left) + mass(right))) {
            panels.add(panel);
        } else {
            split(left, widest, panels);
            split(right, widest, panels);
        }
    }

    private boolean isResolved(Panel panel, double finer) {
        double end = panel.from + panel.width;
        if (Arrays.stream(law.corners()).anyMatch(corner -> corner > panel.from && corner < end)) {
            return panel.width < Math.max(1e-13 * spread, 4 * Math.ulp(end));
        }
        if (panel.width < Math.max(4 * Math.ulp(end), Math.min(spread / 64, panel.from / 8))) {
            return true;
        }
        double before = law.cdf(end);
        double after = law.survival(panel.from);
        double exact = before < after ? before - law.cdf(panel.from) : after - law.survival(end);
        return Math.abs(mass(panel) - finer) <= 1e-12 * finer + NEGLIGIBLE
                && Math.abs(exact - finer) <= 1e-7 * Math.min(before, after) + NEGLIGIBLE;
    }

    private double mass(Panel panel) {
        double sum = 0;
        for (int i = 0; i < Gauss.POINTS; i++) {
            sum += panel.weight(i) * law.density(panel.node(i));
        }
        return sum;
    }
}
