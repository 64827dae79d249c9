package org.sojourn.analysis.parts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.analysis.graph.Course;
import org.sojourn.analysis.graph.PeriodicAvailability;
import org.sojourn.analysis.input.Timing;
import org.sojourn.blocks.Circuit;
import org.sojourn.blocks.Panels;
import org.sojourn.clocks.graph.Timetable;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;

/** A logic over independent events that are repaired: at a time, on average up to it, and in the long run. */
public final class Availabilities {
    /** Of distinct events that each take a solver in time. */
    private static final int MOST_COSTLY = 80;

    private static final int MOST_JUMPS = 4000;
    private static final double MOST_VALUES = 1.5e7;
    private static final int MOST_SPLITS = 8;
    private static final int MOST_CHARTED_JUMPS = 400;
    private static final double TOLERANCE = 1e-6;

    private final Events events;
    private final List<Lifespan> distinct;
    private final List<Circuit> blocks;
    private final Map<Integer, Circuit> inhibitors;
    private final Set<String> notes;
    private final Progress progress;

    /** @param blocks others over the same events, whose averages are wanted too */
    public Availabilities(Events events, List<Circuit> blocks, Set<String> notes, Progress progress) {
        this(events, blocks, Map.of(), notes, progress);
    }

    /** @param inhibitors per event whose going away can fail the whole, the logic that says when it would */
    public Availabilities(
            Events events,
            List<Circuit> blocks,
            Map<Integer, Circuit> inhibitors,
            Set<String> notes,
            Progress progress) {
        this.inhibitors = inhibitors;
        this.events = events;
        this.blocks = blocks;
        this.notes = notes;
        this.progress = progress;
        distinct = events.behaviours().stream().distinct().toList();
    }

    /** For ascending times, the availabilities and then the unavailabilities. */
    public double[][] at(double[] times) {
        requireAffordable();
        return curve(times, behaviour -> behaviour.course(times, progress));
    }

    private double[][] curve(double[] times, Function<Lifespan, Course> own) {
        Map<Lifespan, Course> courses = new HashMap<>();
        distinct.forEach(behaviour -> courses.put(behaviour, own.apply(behaviour)));
        return events.curve(
                IntStream.range(0, times.length).asDoubleStream().toArray(),
                (behaviour, places) -> {
                    int first = (int) places[0];
                    return new double[][] {
                        Arrays.copyOfRange(courses.get(behaviour).up(), first, first + places.length),
                        Arrays.copyOfRange(courses.get(behaviour).down(), first, first + places.length)
                    };
                },
                progress);
    }

    /** Even steps and, unless they are too many, both sides of each jump and the repairs that follow a test. */
    public double[] chartTimes(double horizon) {
        double[] jumps = jumps(horizon).distinct().toArray();
        return DoubleStream.concat(
                        Arrays.stream(Timing.grid(horizon, 120)),
                        Arrays.stream(jumps)
                                .filter(jump -> jumps.length <= MOST_CHARTED_JUMPS)
                                .flatMap(jump -> DoubleStream.of(
                                        jump * (1 - 1e-9), jump, jump + horizon / 3000, jump + horizon / 600))
                                .filter(time -> time <= horizon))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The times up to an end at which the availability may jump. */
    private DoubleStream jumps(double end) {
        return distinct.stream()
                .flatMapToDouble(behaviour -> Arrays.stream(behaviour.jumps(end)))
                .filter(jump -> jump <= end);
    }

    /** @param time NaN for the long run */
    public Averages over(double time) {
        if (Double.isNaN(time)) {
            return longRun(false);
        }
        requireAffordable();
        if (time == 0) {
            return new Averages(
                    events,
                    new double[] {1},
                    behaviour -> {
                        Course start = behaviour.course(new double[1], progress);
                        return new Course(start.up(), start.down(), start.error(), new double[] {Double.NaN});
                    },
                    blocks,
                    progress);
        }
        double quickest = distinct.stream()
                .filter(behaviour -> behaviour.jumps(time).length > 0)
                .mapToDouble(Lifespan::quickest)
                .min()
                .orElse(time);
        return refined(
                splits -> Panels.over(0, time, jumps(time), quickest, splits),
                (behaviour, panels) -> shared(behaviour, behaviour.course(times(behaviour, panels), progress), panels),
                times -> at(times)[1],
                "Up to t = " + Numbers.rounded(time, 9));
    }

    /** @param time NaN for a cycle of the long run */
    public double peak(double time) {
        return (Double.isNaN(time) ? longRun(true) : over(time)).peak();
    }

    private Averages longRun(boolean forPeak) {
        Map<Lifespan, PeriodicAvailability> periodic = new HashMap<>();
        distinct.forEach(behaviour -> behaviour.periodic().ifPresent(own -> periodic.put(behaviour, own)));
        // The whole is linear in each unit, so for one graph with dates its averages will do, though they show no peak.
        double repeating = IntStream.range(0, events.behaviours().size())
                .filter(event -> periodic.containsKey(events.behaviours().get(event)))
                .mapToDouble(events::units)
                .sum();
        if (repeating == 0
                || repeating == 1
                        && !forPeak
                        && periodic.keySet().iterator().next().isCostly()) {
            return new Averages(
                            events,
                            new double[] {1},
                            behaviour -> steady(behaviour, new double[] {1}),
                            blocks,
                            progress)
                    .withReversals(inhibitors, down -> new double[1]);
        }
        double from = periodic.values().stream()
                .mapToDouble(PeriodicAvailability::start)
                .max()
                .orElseThrow();
        double perTime = periodic.values().stream()
                .filter(own -> own.cycle() > 0)
                .collect(Collectors.toMap(
                        own -> List.of(own.start(), own.cycle(), own.jumps().length),
                        PeriodicAvailability::jumpsPerTime,
                        Math::max))
                .values()
                .stream()
                .mapToDouble(density -> density)
                .sum();
        double[] cycles = periodic.values().stream()
                .mapToDouble(PeriodicAvailability::cycle)
                .toArray();
        double common = Timetable.commonCycle(cycles, span -> span * perTime <= MOST_JUMPS);
        double longest = Arrays.stream(cycles).max().orElseThrow();
        double span = Double.isNaN(common) ? longest * Math.floor(MOST_JUMPS / perTime / longest) : common;
        if (Double.isNaN(common) && !(span >= 20 * longest)) {
            throw new BeyondReach("the parts' calendars have no common cycle within " + MOST_JUMPS + " dates");
        }
        notes.add(
                Double.isNaN(common)
                        ? "The parts' dates have no common cycle, so the long run is an average over "
                                + Numbers.rounded(span, 3) + " units of time, which may be off by "
                                + Numbers.rounded(100 * longest / span, 1)
                                + "%, or by more if two periods are nearly alike."
                        : "The long run is averaged over the common cycle of the parts' dates.");
        double quickest =
                periodic.keySet().stream().mapToDouble(Lifespan::quickest).min().orElseThrow();
        return refined(
                splits -> Panels.over(
                        from,
                        from + span,
                        periodic.values().stream().flatMapToDouble(own -> own.jumps(from, from + span)),
                        quickest,
                        splits),
                (behaviour, panels) -> periodic.containsKey(behaviour)
                        ? inRegime(behaviour, periodic.get(behaviour), panels)
                        : steady(behaviour, panels.weights()),
                times -> curve(
                        times,
                        behaviour -> periodic.containsKey(behaviour)
                                ? periodic.get(behaviour).curve().apply(times)
                                : steady(behaviour, times))[1],
                "In the long run");
    }

    private Averages refined(
            IntFunction<Panels> rule,
            BiFunction<Lifespan, Panels, Course> courses,
            UnaryOperator<double[]> down,
            String when) {
        for (int splits = 1; ; splits *= 2) {
            Panels panels = rule.apply(splits);
            double values = (double) panels.times().length * distinct.size();
            if (values > MOST_VALUES) {
                throw new BeyondReach("the parts have too many dates between them");
            }
            Averages averages = new Averages(
                    events, panels.weights(), behaviour -> courses.apply(behaviour, panels), blocks, progress);
            double error = panels.error(averages.curve());
            if (!(error > Math.max(TOLERANCE * averages.down(), averages.error()))
                    || splits == MOST_SPLITS
                    || 2 * values > MOST_VALUES) {
                if (error > 1e3 * TOLERANCE * averages.down() || averages.error() > 0.01 * averages.down()) {
                    notes.add(when + " a mean unavailability of " + Numbers.rounded(averages.down(), 4)
                            + " may be off by " + Numbers.rounded(error + averages.error(), 2) + ".");
                }
                return averages.withReversals(inhibitors, panels::increments).withSummit(panels.inside(), down);
            }
        }
    }

    /** A graph's own average is known better than its curve, so the two are compared. */
    private Course inRegime(Lifespan behaviour, PeriodicAvailability regime, Panels panels) {
        Course course = shared(behaviour, regime.curve().apply(times(behaviour, panels)), panels);
        double average = behaviour.isCostly() ? behaviour.longRun()[1] : 0;
        double doubt = Math.max(panels.mean(course.error()), Math.abs(panels.mean(course.down()) - average)) / average;
        if (average > 0 && doubt > 1e-3) {
            notes.add("A part's unavailability over that cycle may be off by " + Numbers.rounded(100 * doubt, 2)
                    + "%, and the structure's by more.");
        }
        return course;
    }

    private static double[] times(Lifespan behaviour, Panels panels) {
        return behaviour.isCostly() ? panels.inside() : panels.times();
    }

    private static Course shared(Lifespan behaviour, Course course, Panels panels) {
        return new Course(
                course.up(),
                course.down(),
                course.error(),
                course.failures().length > 0
                        ? panels.increments(course.failures())
                        : IntStream.range(0, course.up().length)
                                .mapToDouble(i ->
                                        panels.weights()[i] * behaviour.frequency(course.up()[i], course.down()[i]))
                                .toArray());
    }

    private static Course steady(Lifespan behaviour, double[] weights) {
        double[] settled = behaviour.longRun();
        return new Course(
                Arrays.stream(weights).map(weight -> settled[0]).toArray(),
                Arrays.stream(weights).map(weight -> settled[1]).toArray(),
                new double[weights.length],
                Arrays.stream(weights).map(weight -> weight * settled[2]).toArray());
    }

    private void requireAffordable() {
        if (distinct.stream().filter(Lifespan::isCostly).count() > MOST_COSTLY) {
            throw new BeyondReach("more than " + MOST_COSTLY + " unlike parts have laws that are not exponential");
        }
    }
}
