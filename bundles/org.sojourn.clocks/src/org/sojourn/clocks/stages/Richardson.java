package org.sojourn.clocks.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.clocks.graph.Reading;

/**
 * Extrapolates readings for growing numbers of stages to infinitely many, by Neville's scheme in 1/n (Richardson, 1911).
 * The error is judged by how the extrapolated value still moves, and is widened where it settles slowly, as it does when
 * the error is no power series after all. Each figure is also extrapolated in its logarithm, and the steadier is taken.
 */
public final class Richardson {
    /** With more points, rounding would be amplified more than the error falls. */
    private static final int WINDOW = 7;

    private final List<Integer> counts = new ArrayList<>();
    private final List<List<Reading>> levels = new ArrayList<>();

    public void add(int stages, List<Reading> readings) {
        counts.add(stages);
        levels.add(readings);
    }

    /** Whether there are enough levels to tell an error. */
    public boolean isReady() {
        return counts.size() >= 4;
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
        return result;
    }

    /** The limit and its error. */
    private double[] limit(double[] series) {
        int last = series.length - 1;
        double value = extrapolated(series, last);
        double before = extrapolated(series, last - 1);
        double change = Math.abs(value - before);
        double earlier = Math.abs(before - extrapolated(series, last - 2));
        return new double[] {value, change > earlier / 2 ? 6 * change : Math.max(1.5 * change, earlier / 6)};
    }

    private double extrapolated(double[] series, int last) {
        int first = Math.max(0, last - WINDOW + 1);
        double[] table = Arrays.copyOfRange(series, first, last + 1);
        for (int order = 1; order < table.length; order++) {
            for (int i = table.length - 1; i >= order; i--) {
                table[i] += (table[i] - table[i - 1])
                        / ((double) counts.get(first + i) / counts.get(first + i - order) - 1);
            }
        }
        return table[table.length - 1];
    }
}
