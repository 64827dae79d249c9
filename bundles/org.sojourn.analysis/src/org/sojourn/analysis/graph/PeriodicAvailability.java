package org.sojourn.analysis.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sojourn.clocks.graph.Timetable;
import org.sojourn.core.Gauss;
import org.sojourn.core.SojournException;
import org.sojourn.markov.Vectors;

/**
 * An availability that in the long run goes on repeating. Parts that are tested on the same dates are down together more
 * often than their averages say, so a structure has to average over time, and not combine averages.
 *
 * @param start a time at which a cycle begins
 * @param cycle NaN if there is none
 * @param jumps the times after the start and within one cycle at which it is not smooth
 * @param curve for ascending times from the start on: the availabilities, the unavailabilities, and their errors
 */
public record PeriodicAvailability(double start, double cycle, double[] jumps, Function<double[], double[][]> curve) {
    private static final int MOST_JUMPS = 2000;

    /** After a jump, a quick repair changes the curve on a far smaller scale than that of the next jump. */
    private static final int HALVINGS = 12;

    /** Ascending times that cover the common cycle, then their weights, which add up to 1. */
    public static double[][] quadrature(List<PeriodicAvailability> parts) {
        double from =
                parts.stream().mapToDouble(PeriodicAvailability::start).max().orElseThrow();
        double cycle = Timetable.commonCycle(
                parts.stream().mapToDouble(PeriodicAvailability::cycle).toArray(),
                span -> parts.stream()
                                .mapToDouble(part -> span / part.cycle * Math.max(1, part.jumps.length))
                                .sum()
                        <= MOST_JUMPS);
        if (Double.isNaN(cycle)) {
            throw new SojournException("the parts' calendars have no common cycle within " + MOST_JUMPS + " dates");
        }
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(from, from + cycle),
                        parts.stream().flatMapToDouble(part -> LongStream.rangeClosed(
                                        0, Math.round(cycle / part.cycle) + 1)
                                .mapToDouble(k -> (Math.floor((from - part.start) / part.cycle) + k) * part.cycle)
                                .flatMap(shift -> Arrays.stream(part.jumps).map(jump -> jump + shift))))
                .filter(time -> time >= from && time <= from + cycle)
                .sorted()
                .toArray();
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int edge = 1; edge < edges.length; edge++) {
            double length = edges[edge] - edges[edge - 1];
            for (int level = HALVINGS; level >= 0 && length > 1e-10 * cycle; level--) {
                double low = level == HALVINGS ? 0 : Math.scalb(length, -level - 1);
                double width = Math.scalb(length, -level) - low;
                for (int i = 0; i < Gauss.POINTS; i++) {
                    times.add(edges[edge - 1] + low + width * Gauss.node(i));
                    weights.add(width * Gauss.weight(i) / cycle);
                }
            }
        }
        return new double[][] {times.build().toArray(), weights.build().toArray()};
    }

    /** The relative error of a curve under a rule: its own, or the distance of its average from the one that is known. */
    public static double doubt(double[] weights, double[][] curve, double average) {
        return average > 0
                ? Math.max(Vectors.dot(weights, curve[2]), Math.abs(Vectors.dot(weights, curve[1]) - average)) / average
                : 0;
    }
}
