package org.sojourn.semimarkov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** A race's kernel as polynomials. They cost far more than their transforms, so each is kept for the next inversion. */
final class KernelFits {
    private final RaceIntegrals integrals;
    private final int laws;
    private final Map<List<Double>, Fit> known = new HashMap<>();

    /** Per law, the pieces on one stretch, and the errors that they were allowed. */
    private record Fit(List<List<Chebyshev>> pieces, double[] tolerances, double span) {}

    KernelFits(RaceIntegrals integrals, int laws) {
        this.integrals = integrals;
        this.laws = laws;
    }

    /**
     * Q(period) − Q(t) of one law, up to an end.
     *
     * @param span a time against which the length of a piece counts as short
     */
    synchronized List<Chebyshev> tail(int law, double period, double end, double span) {
        double[] masses = integrals.upTo(period);
        double[] breaks = integrals.breaks();
        List<Chebyshev> tail = new ArrayList<>();
        for (int i = 1; i < breaks.length && breaks[i - 1] < end; i++) {
            List<Double> stretch = List.of(breaks[i - 1], Math.min(breaks[i], end));
            Fit fit = known.get(stretch);
            if (fit == null || fit.tolerances[law] > 2 * tolerance(masses[law]) || fit.span > 2 * span) {
                fit = fit(stretch.get(0), stretch.get(1), masses, span);
            }
            if (breaks[i] <= end) {
                known.put(stretch, fit);
            }
            fit.pieces.get(law).forEach(piece -> tail.add(piece.takenFrom(masses[law])));
        }
        return tail;
    }

    private static double tolerance(double mass) {
        return 5e-13 * mass + Double.MIN_NORMAL;
    }

    /** One integration at a time serves all the laws. */
    private Fit fit(double from, double to, double[] masses, double span) {
        Map<Double, double[]> values = new HashMap<>();
        Fit fit = new Fit(
                new ArrayList<>(),
                Arrays.stream(masses, 0, laws).map(KernelFits::tolerance).toArray(),
                span);
        for (int each = 0; each < laws; each++) {
            int law = each;
            DoubleUnaryOperator kernel = t -> values.computeIfAbsent(t, integrals::upTo)[law];
            double area = fit.tolerances[law] * span / 10;
            double rise = kernel.applyAsDouble(to) - kernel.applyAsDouble(from);
            fit.pieces.add(new ArrayList<>());
            Chebyshev.fit(
                    rise <= fit.tolerances[law] || rise * (to - from) <= area
                            ? t -> kernel.applyAsDouble(to) - rise / 2
                            : kernel,
                    from,
                    to,
                    fit.tolerances[law],
                    area,
                    fit.pieces.get(law));
        }
        return fit;
    }
}
