package org.sojourn.clocks.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.clocks.graph.Reading;

/**
 * Extrapolates readings for growing numbers of stages to infinitely many, by a polynomial in 1/n (Richardson,
 * 1911). The error is judged by how the value still moves with the last levels and with one point fewer. Each figure is
 * also extrapolated in its logarithm, and the steadier is taken.
 */
public final class Richardson {
    /** With more points, rounding would be amplified more than the error falls. */
    private static final int WINDOW = 7;

    private static final double SAFETY = 3;

    private final Map<Integer, double[]> weights = new HashMap<>();
    private final List<Integer> counts = new ArrayList<>();
    private final List<List<Reading>> levels = new ArrayList<>();

    public void add(int stages, List<Reading> readings) {
        counts.add(stages);
        levels.add(readings);
    }

    /** Whether there are enough levels to tell an error. */
    public boolean isReady() {
        return counts.size() >= 5;
    }

    public List<Reading> result() {
        return IntStream.range(0, levels.get(0).size()).mapToObj(this::reading).toList();
    }

    private Reading reading(int index) {
        Reading last = levels.get(levels.size() - 1).get(index);
        Reading result = new Reading(last.values().clone(), last.errors().clone());
        for (int figure = 0; figure < last.values().length; figure++) {
            int at = figure;
            double[] series = levels.stream()
                    .mapToDouble(level -> level.get(index).values()[at])
                    .toArray();
            if (!Arrays.stream(series).allMatch(Double::isFinite)) {
                continue;
            }
            double[] best = limit(series);
            if (Arrays.stream(series).allMatch(value -> value > 0)) {
                double[] log = limit(Arrays.stream(series).map(Math::log).toArray());
                double error = Math.exp(log[0]) * Math.expm1(log[1]);
                // The other's distance counts too, since one of two may look steady by chance.
                if (error < best[1]) {
                    best = new double[] {
                        Math.exp(log[0]), Math.max(error, Math.min(best[1], Math.abs(Math.exp(log[0]) - best[0])) / 8)
                    };
                }
            }
            result.values()[at] = at == Reading.COST ? best[0] : Math.max(0, best[0]);
            result.errors()[at] = best[1] + 10 * last.errors()[at];
        }
        // The smaller of two complements has the digits.
        if (result.values()[Reading.DOWN] < 0.5
                && Math.abs(last.values()[Reading.WORKING] + last.values()[Reading.DOWN] - 1) < 1e-6) {
            for (int figure : new int[] {Reading.WORKING, Reading.CORRECT}) {
                if (last.values()[figure] == last.values()[Reading.WORKING]) {
                    result.values()[figure] = 1 - result.values()[Reading.DOWN];
                    result.errors()[figure] = result.errors()[Reading.DOWN];
                }
            }
        }
        return result;
    }

    /** The limit and its error. The first levels may lie outside the series' reach, so the steadiest number of points is taken. */
    private double[] limit(double[] series) {
        int last = series.length - 1;
        double[] best = {series[last], Double.POSITIVE_INFINITY};
        for (int points = 3; points <= Math.min(WINDOW, last - 1); points++) {
            double value = extrapolated(series, last, points);
            double before = extrapolated(series, last - 1, points);
            double change = Math.max(
                    Math.max(Math.abs(value - before), Math.abs(value - extrapolated(series, last, points - 1))),
                    Math.abs(before - extrapolated(series, last - 2, points)) / 3);
            // At a corner the error falls like a root of 1/n, and a steady creep has far to go.
            boolean creeps = (value - before) / (before - extrapolated(series, last - 2, points)) > 0.8;
            double error = (creeps ? 4 : 1) * SAFETY * change;
            best = error < best[1] ? new double[] {value, error} : best;
        }
        return best;
    }

    private double extrapolated(double[] series, int last, int points) {
        double[] own = weights.computeIfAbsent(
                last * (WINDOW + 1) + points, key -> weights(counts.subList(last - points + 1, last + 1)));
        double sum = 0;
        for (int i = 0; i < points; i++) {
            sum += own[i] * (series[last - points + 1 + i] - series[last]);
        }
        return series[last] + sum;
    }

    /** Lagrange's, at 1/n = 0. */
    private static double[] weights(List<Integer> stages) {
        return stages.stream()
                .mapToDouble(own -> stages.stream()
                        .filter(other -> !other.equals(own))
                        .mapToDouble(other -> own / (double) (own - other))
                        .reduce(1, (a, b) -> a * b))
                .toArray();
    }
}
