package org.sojourn.blocks;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A rule for integrals over time of curves that jump at known times: Clenshaw–Curtis panels that are short just after
 * each jump, where a quick repair may follow, and then grow. A panel's last time lies just before its end, and one more
 * time, of no weight, stands at the very end.
 *
 * @param times ascending
 * @param weights they add up to 1
 */
public record Panels(double[] times, double[] weights, double length) {
    private static final int ORDER = 16;
    private static final int POINTS = ORDER + 1;
    private static final double GROWTH = 4;
    /** Near the start a density may be infinite, so the first panel is always this small a share of its stretch. */
    private static final double FIRST_SHARE = 1e-7;

    private static final double JUST_BEFORE = 1 - 4e-13;
    private static final double[] NODES = IntStream.range(0, POINTS)
            .mapToDouble(j -> (1 - Math.cos(Math.PI * j / ORDER)) / 2)
            .toArray();
    private static final double[] FINE = MeanLife.weights(ORDER);
    private static final double[] COARSE = MeanLife.weights(ORDER / 2);

    /**
     * @param quickest the shortest time in which a curve may change after a jump
     * @param splits into how many each panel is cut
     */
    public static Panels over(double from, double to, DoubleStream jumps, double quickest, int splits) {
        DoubleStream.Builder edges = DoubleStream.builder().add(from);
        double start = from;
        for (double end : DoubleStream.concat(
                        jumps.filter(jump -> jump < to * (1 - 1e-9)).sorted(), DoubleStream.of(to))
                .toArray()) {
            if (end - start > 1e-9 * end || end == to) {
                double first = start == 0 ? Math.min(quickest, FIRST_SHARE * end) : Math.max(quickest, 1e-7 * end);
                for (double step = Math.max(first, 1e-15 * end); step < 0.75 * (end - start); step *= GROWTH) {
                    edges.add(start + step);
                }
                edges.add(end);
                start = end;
            }
        }
        return between(edges.build().toArray(), splits);
    }

    private static Panels between(double[] edges, int splits) {
        double length = edges[edges.length - 1] - edges[0];
        double[] times = new double[(edges.length - 1) * splits * POINTS + 1];
        double[] weights = new double[times.length];
        for (int i = 0; i < times.length - 1; i++) {
            int panel = i / POINTS / splits;
            double width = (edges[panel + 1] - edges[panel]) / splits;
            double time = edges[panel] + width * (i / POINTS % splits + NODES[i % POINTS]);
            times[i] = Math.max(i == 0 ? 0 : times[i - 1], i % POINTS == ORDER ? time * JUST_BEFORE : time);
            weights[i] = FINE[i % POINTS] * width / length;
        }
        times[times.length - 1] = edges[edges.length - 1];
        return new Panels(times, weights, length);
    }

    /** The same times with each panel's ends well inside it, for a solver that places a jump only to some digits. */
    public double[] inside() {
        double[] inside = times.clone();
        for (int first = 0; first < times.length - 1; first += POINTS) {
            double margin = Math.min(1e-9 * times[first + ORDER], (times[first + 1] - times[first]) / 8);
            inside[first] += first == 0 && times[0] == 0 ? 0 : margin;
            inside[first + ORDER] -= margin;
        }
        return inside;
    }

    public double mean(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> weights[i] * values[i])
                .sum();
    }

    /** How far the mean is from that of a rule with half the points. The true error is usually far less. */
    public double error(double[] values) {
        double error = 0;
        for (int first = 0; first < times.length - 1; first += POINTS) {
            double difference = 0;
            for (int j = 0; j < POINTS; j++) {
                difference += (FINE[j] - (j % 2 == 0 ? COARSE[j / 2] : 0)) * values[first + j];
            }
            error += Math.abs(difference) * weights[first] / FINE[0];
        }
        return error;
    }

    /** At each time, the part of a count's growth that comes all at once: between a panel's end and the next one's start. */
    public double[] jumps(double[] totals) {
        double[] jumps = new double[totals.length];
        for (int i = POINTS; i < totals.length; i += POINTS) {
            jumps[i] = totals[i] - totals[i - 1];
        }
        return jumps;
    }

    /** Shares out the growth of a count among the times, per unit of the length: by its derivative, and jumps where they fall. */
    public double[] increments(double[] totals) {
        double[] increments = jumps(totals);
        for (int i = 0; i < totals.length; i++) {
            int j = i % POINTS;
            double slope = 0;
            for (int k = 0; k < POINTS && i < totals.length - 1; k++) {
                slope += k == j
                        ? 0
                        : barycentric(k) / barycentric(j) * (totals[i - j + k] - totals[i]) / (NODES[j] - NODES[k]);
            }
            increments[i] = (FINE[j] * slope + increments[i]) / length;
        }
        return increments;
    }

    private static double barycentric(int j) {
        return (j % 2 == 0 ? 1 : -1) * (j % ORDER == 0 ? 0.5 : 1);
    }
}
