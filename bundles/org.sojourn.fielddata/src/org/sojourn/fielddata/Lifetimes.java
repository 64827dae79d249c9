package org.sojourn.fielddata;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Observed lives. Each array of ages has its array of counts.
 *
 * @param failures the ages at failure
 * @param survivors the ages of units that had not failed when observation ended
 * @param entries the ages, above zero, at which the observation of some of the units began
 * @param intervals the failures that are known only to lie between two ages
 */
public record Lifetimes(
        double[] failures,
        double[] failureCounts,
        double[] survivors,
        double[] survivorCounts,
        double[] entries,
        double[] entryCounts,
        List<Interval> intervals) {
    /** Failures after one age and by another. */
    public record Interval(double from, double to, double count) {}

    public Lifetimes(double[] failures, double[] survivors) {
        this(failures, ones(failures), survivors, ones(survivors), new double[0], new double[0], List.of());
    }

    public double failureCount() {
        return Arrays.stream(failureCounts).sum()
                + intervals.stream().mapToDouble(Interval::count).sum();
    }

    /** The total of (age/scale)^power over what was observed, without the intervals. */
    public double exposure(double power, double scale) {
        ToDoubleBiFunction<double[], double[]> total = (ages, counts) -> IntStream.range(0, ages.length)
                .mapToDouble(i -> counts[i] * Math.pow(ages[i] / scale, power))
                .sum();
        return total.applyAsDouble(failures, failureCounts)
                + total.applyAsDouble(survivors, survivorCounts)
                - total.applyAsDouble(entries, entryCounts);
    }

    public double oldest() {
        return Stream.of(
                        Arrays.stream(failures),
                        Arrays.stream(survivors),
                        intervals.stream().mapToDouble(Interval::to))
                .flatMapToDouble(ages -> ages)
                .max()
                .orElse(0);
    }

    private static double[] ones(double[] ages) {
        return Arrays.stream(ages).map(age -> 1).toArray();
    }
}
