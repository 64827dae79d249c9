package org.sojourn.clocks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.clocks.graph.Reading;
import org.sojourn.clocks.graph.Stop;
import org.sojourn.clocks.graph.Timetable;
import org.sojourn.clocks.graph.Topology;
import org.sojourn.clocks.motion.Asymptotics;
import org.sojourn.clocks.motion.Effort;
import org.sojourn.clocks.motion.Motion;
import org.sojourn.clocks.motion.Run;
import org.sojourn.clocks.regeneration.Regeneration;
import org.sojourn.clocks.stages.Expansion;
import org.sojourn.core.Progress;

/**
 * Picks the method for each question: exact where there is one, else stages with extrapolation, else simulation. A
 * question about a first passage is asked of the stopped graph, which often has fewer clocks at once.
 */
public final class ClockedSolver {
    /** The relative error that stages must reach. */
    public static final double TOLERANCE = 1e-4;

    private static final double WORK = 1.2e10;
    private static final double EVENTS = 2e7;

    /** Charts get this share of the work. */
    private static final double ROUGH = 0.03;

    private final ClockedGraph graph;
    private final Topology whole;
    private final Progress progress;

    public ClockedSolver(ClockedGraph graph, Progress progress) {
        this.graph = graph;
        this.progress = progress;
        whole = new Topology(graph);
    }

    public Timetable timetable() {
        return new Timetable(whole, 0);
    }

    /** Undefined if a rate varies. */
    public Answer longRun() {
        if (graph.varies()) {
            return new Answer(List.of(Reading.undefined(graph.size())), "", 0);
        }
        return atTheEnd(
                whole,
                Stop.NEVER,
                Regeneration::longRun,
                motion -> Asymptotics.longRun(motion).reading(),
                BySimulation::longRun);
    }

    /** The up time is the mean time to the stop, and "working" the chance of never stopping. */
    public Answer untilStopped(Stop stop) {
        Topology topology = new Topology(graph.stoppedAt(stop));
        Answer answer = atTheEnd(
                topology, stop, Regeneration::untilStopped, Asymptotics::untilStopped, BySimulation::untilStopped);
        // Following a run cannot show that it never stops, but the structure can.
        boolean escapes = topology.classes().closed().stream().anyMatch(members -> graph.phases().stream()
                .noneMatch(phase -> Arrays.stream(members).anyMatch(state -> stop.holds(phase, state))));
        if (escapes
                && answer.reading().values()[Reading.UPTIME] != Double.POSITIVE_INFINITY
                && (answer.isSimulated()
                        || !(answer.error() <= TOLERANCE)
                        || Double.isNaN(answer.reading().values()[Reading.UPTIME]))) {
            Reading endless = Reading.undefined(graph.size());
            endless.values()[Reading.UPTIME] = Double.POSITIVE_INFINITY;
            return new Answer(List.of(endless), "the structure of the graph", 0);
        }
        return answer;
    }

    /**
     * @param times ascending
     * @param rough whether speed matters more than digits
     */
    public Answer inTime(Stop stop, double[] times, boolean rough) {
        return inTime(new Topology(graph.stoppedAt(stop)), stop, 0, times, rough);
    }

    /** "Working" is the chance of working at the start and throughout the length. */
    public Answer mission(double start, double length) {
        return inTime(whole, Stop.AT_DOWN, start, new double[] {start + length}, false);
    }

    /**
     * The periodic regime, at times counted as if it had begun at {@link Timetable#settled}; for a graph in which nothing
     * repeats, the stationary one. Empty if no deterministic method can give it.
     */
    public Optional<Answer> inRegime(Stop stop, double[] times) {
        Timetable timetable = timetable();
        Effort effort = new Effort(WORK, progress);
        return graph.varies()
                ? Optional.empty()
                : new ByStages(whole, Set.of(), 0)
                        .solve(
                                expansion -> {
                                    Asymptotics.Regime regime = Asymptotics.longRun(
                                            new Motion(expansion, timetable, Stop.NEVER, 0, effort));
                                    Run run = new Motion(expansion, timetable, stop, 0, effort)
                                            .from(timetable.settled(), regime.start())
                                            .flushed();
                                    return Arrays.stream(times)
                                            .mapToObj(time -> {
                                                double[] values = run.to(time).read();
                                                return new Reading(
                                                        values,
                                                        Arrays.stream(values)
                                                                .map(value -> Math.abs(value)
                                                                        * regime.reading()
                                                                                .error())
                                                                .toArray());
                                            })
                                            .toList();
                                },
                                linear(timetable),
                                TOLERANCE / 4,
                                TOLERANCE);
    }

    private Answer atTheEnd(
            Topology topology,
            Stop stop,
            Function<Regeneration, Reading> exact,
            Function<Motion, Reading> expanded,
            Function<BySimulation, Answer> simulated) {
        Timetable timetable = new Timetable(topology, 0);
        if (timetable.isEmpty()
                && !graph.varies()
                && topology.clocks().findAny().isPresent()) {
            try {
                Optional<Reading> reading = Regeneration.of(topology, stop, new Effort(10 * WORK, progress))
                        .map(exact);
                if (reading.isPresent()) {
                    return new Answer(
                            List.of(reading.get()), "the Markov regenerative process, exact but for rounding", 0);
                }
            } catch (Expansion.TooLarge e) {
                progress.report(0);
            }
        }
        Effort effort = new Effort(graph.varies() ? WORK / 10 : WORK, progress);
        ByStages stages = new ByStages(topology, Set.of(), 0);
        Optional<Answer> answer = stages.solve(
                expansion -> List.of(expanded.apply(new Motion(expansion, timetable, stop, 1e-12, effort))),
                linear(timetable),
                1e-7,
                TOLERANCE / 2);
        return checked(
                answer,
                stages,
                share -> simulated.apply(new BySimulation(topology, timetable, stop, share * EVENTS, progress)),
                10 * TOLERANCE);
    }

    private Answer inTime(Topology topology, Stop stop, double stopFrom, double[] times, boolean rough) {
        Timetable timetable = new Timetable(topology, stopFrom);
        double work = rough ? ROUGH : 1;
        Set<Integer> kept = keptClocks(topology);
        double reach = reach(topology, kept, work * WORK);
        int early = kept.isEmpty()
                ? 0
                : (int) Arrays.stream(times).filter(time -> time <= reach).count();
        DoubleFunction<Answer> simulation =
                share -> new BySimulation(topology, timetable, stop, work * share * EVENTS, progress).inTime(times);
        if (early == times.length) {
            Optional<Answer> answer = march(topology, timetable, stop, kept, times, rough);
            if (answer.isPresent() && !rough && answer.get().error() > TOLERANCE) {
                Answer coarse = answer.get();
                // Stages for the fixed clocks too are cheaper, so there can be more of them.
                answer = march(topology, timetable, stop, Set.of(), times, false)
                        .filter(finer -> finer.error() < coarse.error() && confirms(coarse, finer))
                        .or(() -> Optional.of(coarse));
            }
            if (answer.isPresent()) {
                return rough
                        ? answer.get()
                        : checked(answer, new ByStages(topology, kept, 0), simulation, 100 * TOLERANCE);
            }
        }
        Optional<Answer> staged = march(topology, timetable, stop, Set.of(), times, rough);
        if (early > 0 && early < times.length && staged.isPresent()) {
            Answer late = staged.get();
            Optional<Answer> first = march(topology, timetable, stop, kept, Arrays.copyOf(times, early), rough);
            staged = first.map(own -> new Answer(
                            Stream.concat(
                                            own.readings().stream(),
                                            late.readings().stream().skip(early))
                                    .toList(),
                            own.method() + "; later, " + late.method(),
                            0))
                    .or(() -> Optional.of(late));
        }
        if (rough) {
            return staged.orElseGet(() -> simulation.apply(10));
        }
        // Stages blur the instants at which fixed delays end, which only a simulation can show.
        return staged.isPresent() && !kept.isEmpty() && disagree(staged.get(), simulation.apply(0.05))
                ? simulation.apply(1)
                : checked(staged, new ByStages(topology, Set.of(), 0), simulation, 100 * TOLERANCE);
    }

    private Optional<Answer> march(
            Topology topology, Timetable timetable, Stop stop, Set<Integer> kept, double[] times, boolean rough) {
        Effort effort = new Effort(rough ? 10 * ROUGH * WORK : WORK, progress);
        ByStages stages = new ByStages(topology, kept, times[times.length - 1]);
        BiFunction<Expansion, Double, List<Reading>> solve = (expansion, tolerance) -> {
            Run run = new Motion(expansion, timetable, stop, tolerance, effort).start();
            return Arrays.stream(times)
                    .mapToObj(time -> Reading.exact(run.to(time).read()))
                    .toList();
        };
        boolean integrated = graph.varies() || !kept.isEmpty();
        double tolerance = kept.isEmpty() ? 1e-12 : 1e-10;
        return stages.solve(
                expansion -> {
                    List<Reading> fine = solve.apply(expansion, rough ? 1e-7 : tolerance);
                    if (rough || !integrated || !stages.isExact()) {
                        return fine;
                    }
                    List<Reading> coarse = solve.apply(expansion, 100 * tolerance);
                    return IntStream.range(0, times.length)
                            .mapToObj(i -> fine.get(i).doubted(fine.get(i), coarse.get(i)))
                            .toList();
                },
                kept.isEmpty() ? linear(timetable) : "delay equations for the fixed clocks",
                rough ? 5e-3 : 2e-7,
                rough ? 1 : TOLERANCE / 2);
    }

    /** A deterministic answer stands unless a simulation contradicts it, or is sharper. */
    private static Answer checked(
            Optional<Answer> found, ByStages stages, DoubleFunction<Answer> simulation, double poor) {
        if (found.isEmpty()) {
            return simulation.apply(1);
        }
        Answer answer = found.get();
        if (stages.blursARace() && disagree(answer, simulation.apply(0.03))) {
            return simulation.apply(1);
        }
        if (answer.error() > poor && !stages.isExact()) {
            Answer other = simulation.apply(1);
            return other.error() < answer.error()
                            && Double.isFinite(other.reading().values()[Reading.UPTIME])
                    ? other
                    : answer;
        }
        return answer;
    }

    private static boolean confirms(Answer coarse, Answer finer) {
        return IntStream.range(0, coarse.readings().size()).allMatch(time -> {
            Reading own = coarse.readings().get(time);
            Reading other = finer.readings().get(time);
            return IntStream.range(0, Reading.STOPPING)
                    .allMatch(i -> Math.abs(own.values()[i] - other.values()[i])
                            <= own.errors()[i] + other.errors()[i] + 1e-12 * Math.abs(own.values()[i]));
        });
    }

    private static boolean disagree(Answer answer, Answer simulated) {
        return IntStream.range(0, answer.readings().size()).anyMatch(time -> {
            Reading own = answer.readings().get(time);
            Reading other = simulated.readings().get(time);
            return IntStream.range(0, own.values().length).anyMatch(i -> {
                double value = other.values()[i];
                double doubt =
                        value == 0 ? 30.0 / simulated.histories() : 3 * other.errors()[i] + 0.01 * Math.abs(value);
                boolean telling = value == 0 ? i >= Reading.WORKING : other.errors()[i] < 0.25 * Math.abs(value);
                return telling && Math.abs(own.values()[i] - value) > doubt + own.errors()[i];
            });
        });
    }

    /** The fixed clocks that can be followed exactly: never held, and never two at once. The longest go first, since stages blur them most. */
    private Set<Integer> keptClocks(Topology topology) {
        Set<Integer> kept = new HashSet<>();
        topology.clocks()
                .filter(clock -> graph.clocks().get(clock).isFixed() && !topology.isHeld(clock))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        clock -> -graph.clocks().get(clock).law().mean()))
                .filter(clock -> topology.states()
                        .noneMatch(state -> topology.running(state).get(clock)
                                && topology.running(state).stream().anyMatch(kept::contains)))
                .forEachOrdered(kept::add);
        return kept;
    }

    /** About how far the delay equations can be followed. Their steps are no longer than a delay, or than the fastest rate allows. */
    private double reach(Topology topology, Set<Integer> kept, double work) {
        double step = Math.min(
                kept.stream()
                        .mapToDouble(clock -> graph.clocks().get(clock).law().mean())
                        .min()
                        .orElse(1),
                topology.steps()
                        .filter(each -> each.arc().trigger() == ClockedGraph.Trigger.RATE)
                        .mapToDouble(topology::timeScale)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
        return step * work / (3e4 + 4000.0 * graph.size());
    }

    private String linear(Timetable timetable) {
        if (graph.varies()) {
            return "Runge–Kutta integration of order 8";
        }
        return timetable.isEmpty()
                ? "the Kolmogorov equations"
                : "matrix exponentials between dates, and linking matrices at them";
    }
}
