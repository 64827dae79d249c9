package org.sojourn.fielddata;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Failures between two ages, as the logarithms of both, each with the number of units that share them.
 *
 * @param from −∞ for a failure that came before its first inspection
 */
record LogIntervals(double[] from, double[] to, double[] counts) {
    /** A condensed sample has at most this many groups. */
    private static final int GROUPS = 150;

    /** Rows that lie together in a list of them, their mean, and the end by which they would be parted. */
    private record Group(int start, int end, double count, double[] means, int widest, double scatter) {}

    /** Where there are few different intervals, as with inspections on fixed dates, like ones are merged. */
    static LogIntervals of(List<Lifetimes.Interval> intervals) {
        Map<Lifetimes.Interval, Double> like = new LinkedHashMap<>();
        for (int i = 0; i < intervals.size() && like.size() <= 10 * GROUPS; i++) {
            like.merge(
                    new Lifetimes.Interval(
                            intervals.get(i).from(), intervals.get(i).to(), 0),
                    intervals.get(i).count(),
                    Double::sum);
        }
        List<Lifetimes.Interval> rows = like.size() > 10 * GROUPS
                ? intervals
                : like.entrySet().stream()
                        .map(own -> new Lifetimes.Interval(
                                own.getKey().from(), own.getKey().to(), own.getValue()))
                        .toList();
        return new LogIntervals(
                rows.stream().mapToDouble(own -> Math.log(own.from())).toArray(),
                rows.stream().mapToDouble(own -> Math.log(own.to())).toArray(),
                rows.stream().mapToDouble(Lifetimes.Interval::count).toArray());
    }

    boolean isLarge() {
        return to.length > 2 * GROUPS;
    }

    /** With intervals whose ends are both close merged at their mean. The group that scatters most is halved until there are enough. */
    LogIntervals condensed() {
        if (!isLarge()) {
            return this;
        }
        int[] order = IntStream.range(0, to.length).toArray();
        PriorityQueue<Group> groups = new PriorityQueue<>(Comparator.comparingDouble(group -> -group.scatter));
        int open = part(order, 0, order.length, from, Double.NEGATIVE_INFINITY);
        addGroup(order, 0, open, groups);
        addGroup(order, open, order.length, groups);
        while (groups.size() < GROUPS && groups.element().scatter > 0) {
            Group group = groups.remove();
            int middle = part(order, group.start, group.end, group.widest == 0 ? from : to, group.means[group.widest]);
            if (middle == group.start || middle == group.end) {
                // Its rows differ only by rounding.
                groups.add(new Group(group.start, group.end, group.count, group.means, 0, 0));
            } else {
                addGroup(order, group.start, middle, groups);
                addGroup(order, middle, group.end, groups);
            }
        }
        return new LogIntervals(
                groups.stream().mapToDouble(group -> group.means[0]).toArray(),
                groups.stream().mapToDouble(group -> group.means[1]).toArray(),
                groups.stream().mapToDouble(Group::count).toArray());
    }

    /** The log-likelihood of them all, given the logarithm of the survival as a function of that of the age. */
    double logLikelihood(DoubleUnaryOperator survival) {
        CurveTable table = to.length > 2 * CurveTable.CELLS ? table(survival) : null;
        double sum = 0;
        for (int i = 0; i < to.length; i++) {
            double term = table == null
                    ? Double.NaN
                    : term(Double.isFinite(from[i]) ? table.at(from[i]) : 0, table.at(to[i]));
            sum += counts[i]
                    * (Double.isFinite(term)
                            ? term
                            : term(
                                    Double.isFinite(from[i]) ? survival.applyAsDouble(from[i]) : 0,
                                    survival.applyAsDouble(to[i])));
        }
        return sum;
    }

    private static double term(double reached, double passed) {
        return reached + Math.log(-Math.expm1(passed - reached));
    }

    private CurveTable table(DoubleUnaryOperator survival) {
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < to.length; i++) {
            double least = Double.isFinite(from[i]) ? from[i] : to[i];
            first = least < first ? least : first;
            last = to[i] > last ? to[i] : last;
        }
        return new CurveTable(survival, first, last);
    }

    private void addGroup(int[] order, int start, int end, Collection<Group> groups) {
        double count = 0;
        double[] means = new double[2];
        double[] scatters = new double[2];
        for (int i = start; i < end; i++) {
            count += counts[order[i]];
            means[0] += counts[order[i]] * from[order[i]];
            means[1] += counts[order[i]] * to[order[i]];
        }
        means[0] /= count;
        means[1] /= count;
        for (int i = start; i < end; i++) {
            double early = Double.isFinite(means[0]) ? from[order[i]] - means[0] : 0;
            double late = to[order[i]] - means[1];
            scatters[0] += counts[order[i]] * early * early;
            scatters[1] += counts[order[i]] * late * late;
        }
        // A start that lies far before the end has little bearing on the interval's chance.
        scatters[0] /= 1 + means[1] - means[0];
        if (count > 0) {
            groups.add(
                    new Group(start, end, count, means, scatters[0] > scatters[1] ? 0 : 1, scatters[0] + scatters[1]));
        }
    }

    /** Moves the rows whose end is at most a value to the front, and returns where the others start. */
    private static int part(int[] order, int start, int end, double[] ends, double value) {
        int middle = start;
        for (int i = start; i < end; i++) {
            if (ends[order[i]] <= value) {
                int row = order[i];
                order[i] = order[middle];
                order[middle++] = row;
            }
        }
        return middle;
    }
}
