package org.sojourn.fielddata;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Times as their logarithms, each with the number of units that share it.
 *
 * @param logs ascending
 */
record LogTimes(double[] logs, double[] counts) {
    /** A condensed sample has about this many groups, and its most extreme times besides. */
    private static final int GROUPS = 400;

    /** Times of zero are left out: surviving for no time says nothing. */
    static LogTimes of(double[] times, double[] units) {
        double[] distinct =
                Arrays.stream(times).filter(time -> time > 0).sorted().toArray();
        int size = 0;
        for (int i = 0; i < distinct.length; i++) {
            if (i == 0 || distinct[i] != distinct[size - 1]) {
                distinct[size++] = distinct[i];
            }
        }
        double[] counts = new double[size];
        for (int i = 0; i < times.length; i++) {
            if (times[i] > 0) {
                counts[Arrays.binarySearch(distinct, 0, size, times[i])] += units[i];
            }
        }
        return new LogTimes(Arrays.stream(distinct, 0, size).map(Math::log).toArray(), counts);
    }

    boolean isLarge() {
        return logs.length > 2 * GROUPS;
    }

    /** With neighbours merged at their mean. Groups shrink towards both ends, where single times weigh most. */
    LogTimes condensed() {
        if (!isLarge()) {
            return this;
        }
        DoubleStream.Builder means = DoubleStream.builder();
        DoubleStream.Builder totals = DoubleStream.builder();
        for (int start = 0, end; start < logs.length; start = end) {
            end = start + 1 + Math.min(logs.length / GROUPS, Math.min(start, logs.length - 1 - start) / 8);
            double total = Arrays.stream(counts, start, end).sum();
            means.add(IntStream.range(start, end)
                            .mapToDouble(i -> logs[i] * counts[i])
                            .sum()
                    / total);
            totals.add(total);
        }
        return new LogTimes(means.build().toArray(), totals.build().toArray());
    }

    /** The total of a function of the logarithm, over all units. */
    double sum(DoubleUnaryOperator term) {
        double sum = 0;
        for (int i = 0; i < logs.length; i++) {
            sum += counts[i] * term.applyAsDouble(logs[i]);
        }
        return sum;
    }

    double count() {
        return sum(log -> 1);
    }

    /** −∞ if there are none. */
    double last() {
        return logs.length == 0 ? Double.NEGATIVE_INFINITY : logs[logs.length - 1];
    }
}
