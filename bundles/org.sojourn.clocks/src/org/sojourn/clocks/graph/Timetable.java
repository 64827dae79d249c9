package org.sojourn.clocks.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The moments that are known beforehand: dates, changes of phase, and the moment from which the process may stop. Of
 * those that coincide, dates come first, the longest period before the others.
 */
public final class Timetable {
    /** Times this close, relatively, are the same time: 0.1 + 0.2 ties with 0.3. */
    public static final double SAME_TIME = 1e-13;

    /** The most dates in a cycle that is still followed as a whole. */
    public static final int MAX_CYCLE_DATES = 100_000;

    public static final int PHASE_CHANGE = -1;
    public static final int STOPPING_BEGINS = -2;

    private final List<ClockedGraph.Calendar> calendars;
    private final int[] order;
    private final double[] ends;
    private final boolean cyclic;
    private final double stopFrom;
    private final double cycle;

    /** @param stopFrom 0 if the process may stop from its start */
    public Timetable(Topology topology, double stopFrom) {
        this(topology, stopFrom, 0);
    }

    /** @param tick 0, or the period of one more calendar, numbered after the graph's own */
    public Timetable(Topology topology, double stopFrom, double tick) {
        ClockedGraph graph = topology.graph();
        this.stopFrom = stopFrom;
        calendars = Stream.concat(graph.calendars().stream(), Stream.of(new ClockedGraph.Calendar(tick, tick)))
                .toList();
        order = IntStream.concat(
                        topology.calendars(),
                        IntStream.of(graph.calendars().size()).filter(own -> tick > 0))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        calendar -> -calendars.get(calendar).period()))
                .mapToInt(calendar -> calendar)
                .toArray();
        ends = graph.phases().stream().mapToDouble(ClockedGraph.Phase::duration).toArray();
        Arrays.parallelPrefix(ends, Double::sum);
        cyclic = graph.cyclic() && ends.length > 1;
        double perTime = count(1) - count(0);
        cycle = commonCycle(periods().toArray(), span -> span * perTime <= MAX_CYCLE_DATES);
    }

    /** Whether anything comes again and again. */
    public boolean repeats() {
        return order.length > 0 || cyclic;
    }

    public boolean isEmpty() {
        return order.length == 0 && ends.length == 1;
    }

    /** The time after which everything repeats; NaN if nothing does, or if it holds too many dates. */
    public double cycle() {
        return cycle;
    }

    /** 0 if nothing repeats. */
    public double longestPeriod() {
        return periods().max().orElse(0);
    }

    /** From this time on, only what repeats is left. */
    public double settled() {
        double start = Math.max(stopFrom, cyclic || ends.length == 1 ? 0 : ends[ends.length - 2]);
        return Arrays.stream(order)
                .mapToDouble(calendar -> calendars.get(calendar).first())
                .reduce(start, Math::max);
    }

    /** About how many moments fall into a span of this length. */
    public double count(double span) {
        return periods().map(period -> span / period).sum() + ends.length * (cyclic ? span / ends[ends.length - 1] : 1);
    }

    /** The first so many moments after one time and up to another. */
    public double[] moments(double from, double to, int most) {
        DoubleStream.Builder found = DoubleStream.builder();
        Cursor cursor = after(from);
        for (int count = 0; count < most && cursor.time() <= to * (1 + SAME_TIME); count++) {
            found.add(Math.min(to, cursor.time()));
            cursor.pass();
        }
        return found.build().distinct().toArray();
    }

    /** The time since the last moment before this one; infinite if there is none. */
    public double sinceLast(double time) {
        double limit = time * (1 - 1000 * SAME_TIME);
        DoubleStream dates = Arrays.stream(order)
                .mapToObj(calendars::get)
                .filter(calendar -> calendar.first() < limit)
                .mapToDouble(calendar -> calendar.first()
                        + calendar.period() * Math.floor((limit - calendar.first()) / calendar.period()));
        double[] changes = moments(
                cyclic ? Math.max(0, limit - ends[ends.length - 1]) : 0, limit, ends.length == 1 ? 0 : MAX_CYCLE_DATES);
        return time - DoubleStream.concat(dates, Arrays.stream(changes)).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** Before even the dates at time 0. */
    public Cursor start() {
        return new Cursor(new long[calendars.size()], 0, stopFrom == 0);
    }

    /** Past everything up to this time, and at it. */
    public Cursor after(double time) {
        double limit = time * (1 + SAME_TIME);
        long[] dates = new long[calendars.size()];
        for (int calendar : order) {
            dates[calendar] = Math.max(
                    0,
                    (long) Math.floor((limit - calendars.get(calendar).first())
                                    / calendars.get(calendar).period())
                            + 1);
        }
        long changes = cyclic ? ends.length * Math.max(0, (long) (limit / ends[ends.length - 1]) - 1) : 0;
        while (endOf(changes) <= limit) {
            changes++;
        }
        return new Cursor(dates, changes, stopFrom <= limit);
    }

    private double endOf(long phase) {
        if (cyclic) {
            return Math.floorDiv(phase, ends.length) * ends[ends.length - 1] + ends[(int) (phase % ends.length)];
        }
        return phase < ends.length - 1 ? ends[(int) phase] : Double.POSITIVE_INFINITY;
    }

    /** Those of its calendars, and of its round of phases. */
    public DoubleStream periods() {
        return DoubleStream.concat(
                Arrays.stream(order)
                        .mapToDouble(calendar -> calendars.get(calendar).period()),
                cyclic ? DoubleStream.of(ends[ends.length - 1]) : DoubleStream.empty());
    }

    /** The least span that the periods all divide; NaN if there is none that passes the test. */
    public static double commonCycle(double[] periods, DoublePredicate affordable) {
        double longest = Arrays.stream(periods).max().orElse(Double.NaN);
        for (int multiple = 1; longest > 0 && affordable.test(multiple * longest); multiple++) {
            double span = multiple * longest;
            if (Arrays.stream(periods)
                    .allMatch(period -> Math.abs(span - period * Math.rint(span / period)) <= SAME_TIME / 4 * span)) {
                return span;
            }
        }
        return Double.NaN;
    }

    /** A place among the moments. */
    public final class Cursor {
        private final long[] dates;
        private long changes;
        private boolean stopping;
        private double time;

        private Cursor(long[] dates, long changes, boolean stopping) {
            this.dates = dates;
            this.changes = changes;
            this.stopping = stopping;
            findNext();
        }

        public Cursor copy() {
            return new Cursor(dates.clone(), changes, stopping);
        }

        /** Of the next moment; infinite if there is none. */
        public double time() {
            return time;
        }

        public int phase() {
            return (int) (changes % ends.length);
        }

        public boolean isStopping() {
            return stopping;
        }

        /** Goes past the next moment, and returns its calendar or one of the constants. */
        public int pass() {
            double limit = time * (1 + SAME_TIME);
            int event = endOf(changes) <= limit ? PHASE_CHANGE : STOPPING_BEGINS;
            for (int i = order.length - 1; i >= 0; i--) {
                event = dateOf(order[i]) <= limit ? order[i] : event;
            }
            if (event >= 0) {
                dates[event]++;
            } else if (event == PHASE_CHANGE) {
                changes++;
            } else {
                stopping = true;
            }
            findNext();
            return event;
        }

        private double dateOf(int calendar) {
            return calendars.get(calendar).first()
                    + dates[calendar] * calendars.get(calendar).period();
        }

        private void findNext() {
            time = Math.min(endOf(changes), stopping ? Double.POSITIVE_INFINITY : stopFrom);
            for (int calendar : order) {
                time = Math.min(time, dateOf(calendar));
            }
        }
    }
}
