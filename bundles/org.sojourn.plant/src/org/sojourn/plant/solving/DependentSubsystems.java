package org.sojourn.plant.solving;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.blocks.Expansion;
import org.sojourn.blocks.Expansion.Element;
import org.sojourn.blocks.StandbyMode;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Progress;
import org.sojourn.core.method.Budget;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Target;
import org.sojourn.plant.components.ComponentModel;
import org.sojourn.plant.components.GraphLife;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.statespace.PlantGraph;
import org.sojourn.process.GraphFigures;
import org.sojourn.process.Processes;
import org.sojourn.process.StateSpace;

/** Makes the state graphs of blocks whose units depend on each other, as long as that stays quick. */
public final class DependentSubsystems {
    static final String METHOD = "generated state graphs";

    private static final int MAX_STATES = 20_000;
    private static final int MAX_WITH_DATES = 1200;
    private static final int MAX_WITH_CLOCK = 400;
    private static final int MAX_WITH_MORE = 24;
    /** A graph with constant rates takes 1 of this, one with a clock 10, and one with more 120. */
    private static final int EFFORT = 200;

    private static final int MAX_COUNTED = 12;

    private final Map<List<Object>, Solved> known = new HashMap<>();
    private final Map<List<Object>, Double> timed = new HashMap<>();
    final Budget budget;
    private final String label;
    private final Progress progress;
    private int effort;

    /** Its graph's owners are the numbers of its causes. */
    private record Solved(PlantGraph graph, GraphLife life) {}

    /** One block, and the owner of each of its causes. */
    public record Subsystem(DependentSubsystems maker, Solved solved, int[] owners) {
        GraphLife life() {
            return solved.life;
        }

        int size() {
            return solved.graph.size();
        }

        /** Each owner's share of its failures, up to a time or in the long run; NaN if they cannot be told apart. */
        Map<Integer, Double> shares(Horizon time) {
            double[] counts = owners.length == 1 ? new double[] {1} : maker.counts(solved, owners.length, time);
            double total = Arrays.stream(counts).sum();
            Map<Integer, Double> shares = new HashMap<>();
            IntStream.range(0, owners.length)
                    .forEach(cause -> shares.merge(owners[cause], total == 0 ? 0 : counts[cause] / total, Double::sum));
            return shares;
        }

        /** The share of its down time in which the repair of one of its causes would restore it. */
        double critical(int cause, Horizon time) {
            return Arrays.stream(solved.graph.like(cause))
                    .mapToDouble(twin -> maker.restored(solved, each -> each == twin, time))
                    .average()
                    .orElseThrow();
        }

        /** Per cause, its {@linkplain DownTimeShares gain} as a share of the long-run down time. */
        double[] gains() {
            double[] probabilities = solved.life.figures().probabilities(Horizon.LONG_RUN);
            double[] chances = solved.graph.criticalOrHindering(probabilities);
            double down = solved.life.longRun().down();
            return IntStream.range(0, owners.length)
                    .mapToDouble(cause -> down == 0
                            ? 0
                            : Arrays.stream(solved.graph.like(cause))
                                            .mapToDouble(twin -> chances[twin])
                                            .average()
                                            .orElseThrow()
                                    / down)
                    .toArray();
        }

        /**
         * The share of its down time in which the repair of all the causes of some owners would restore it.
         *
         * @throws BeyondReach if its states do not tell them from the others
         */
        double critical(IntPredicate chosen, Horizon time) {
            if (IntStream.range(0, owners.length).anyMatch(cause -> Arrays.stream(solved.graph.like(cause))
                    .anyMatch(twin -> chosen.test(owners[twin]) != chosen.test(owners[cause])))) {
                throw new BeyondReach("its state graphs do not tell like parts of different types apart");
            }
            return maker.restored(solved, cause -> chosen.test(owners[cause]), time);
        }
    }

    /** @param label what a message calls the diagram */
    public DependentSubsystems(String label, Budget budget) {
        this.label = label;
        this.budget = budget;
        progress = budget.progress();
    }

    /** @throws BeyondReach if it has no graph, or too large a one */
    Subsystem of(Plant plant, boolean untilFailure) {
        Plant local = plant.withOwnersByCause();
        Solved solved = known.computeIfAbsent(List.of(local.causes(), shape(local.drawn())), unused -> {
            PlantGraph graph = new PlantGraph(local, untilFailure, DependentSubsystems::limit, progress);
            if (graph.clocksAtOnce() > 1
                    && local.dormantUnits().stream()
                            .anyMatch(unit -> !local.behaviour(unit).hasConstantRate())) {
                throw new BeyondReach(
                        "all depends on the early failures of a spare that wears out, which stages would blur");
            }
            effort += graph.clocksAtOnce() == 0 ? 1 : 10;
            effort += graph.clocksAtOnce() + (plant.calendars().isEmpty() ? 0 : 1) > 1 ? 110 : 0;
            if (effort > budget.allowing(EFFORT)) {
                throw new BeyondReach("too many groups each need a state graph of their own");
            }
            return new Solved(graph, new GraphLife(figures(graph.graph()), graph::graph));
        });
        return new Subsystem(
                this, solved, plant.causes().stream().mapToInt(Cause::owner).toArray());
    }

    /** For one unit, whatever its laws and tests. */
    public ComponentModel alone(FailureBehaviour behaviour, ComponentModel simple) {
        if (PartSet.hasFormula(behaviour, simple)) {
            return simple;
        }
        Element unit = new Element(0, 0, List.of(), null, StandbyMode.HOT, Expansion.Label.NONE);
        return of(
                        new Plant(
                                        unit,
                                        List.of(unit),
                                        List.of(Double.POSITIVE_INFINITY),
                                        false,
                                        1,
                                        List.of(new Cause(Cause.Kind.OWN, 0, List.of(0), behaviour)),
                                        List.of(),
                                        List.of(),
                                        true)
                                .simplified(),
                        false)
                .life();
    }

    public Collection<GraphFigures> made() {
        return known.values().stream().map(solved -> solved.life.figures()).toList();
    }

    private static int limit(int clocks, boolean dates) {
        return switch (clocks) {
            case 0 -> dates ? MAX_WITH_DATES : MAX_STATES;
            case 1 -> dates ? MAX_WITH_MORE : MAX_WITH_CLOCK;
            default -> clocks > 2 || dates ? 0 : MAX_WITH_MORE;
        };
    }

    private GraphFigures figures(ClockedGraph graph) {
        return Processes.of(graph, state -> "s" + state, label, progress);
    }

    /** Where failures come at constant rates the long run has them all; otherwise each cause's are a cost of their own. */
    private double[] counts(Solved solved, int causes, Horizon time) {
        ClockedGraph graph = solved.graph.graph();
        BitSet down = graph.phases().get(0).down();
        int[] failing = IntStream.range(0, graph.arcs().size())
                .filter(arc -> !down.get(graph.arcs().get(arc).from())
                        && down.get(graph.arcs().get(arc).to()))
                .toArray();
        if (time.isTimed()
                || graph.phases().size() > 1
                || Arrays.stream(failing)
                        .anyMatch(arc -> graph.arcs().get(arc).trigger() != ClockedGraph.Trigger.RATE)) {
            Target count = Target.at(time.isLongRun() ? Measure.COST_RATE : Measure.COST, time);
            return IntStream.range(0, causes)
                    .mapToDouble(cause -> causes > MAX_COUNTED
                            ? Double.NaN
                            : figures(solved.graph.counting(cause)).value(count))
                    .toArray();
        }
        double[] probabilities = solved.life.figures().probabilities(Horizon.LONG_RUN);
        double[] counts = new double[causes];
        for (int number : failing) {
            ClockedGraph.Arc arc = graph.arcs().get(number);
            solved.graph
                    .blame(number)
                    .forEach((cause, share) -> counts[cause] += share * arc.amount()[0] * probabilities[arc.from()]);
        }
        return counts;
    }

    /** The share of its down time that would go with some of its causes. In time, that time is a cost of its own. */
    private double restored(Solved solved, IntPredicate causes, Horizon time) {
        List<BitSet> states = solved.graph.restoredBy(causes);
        List<BitSet> down = solved.graph.graph().phases().stream()
                .map(ClockedGraph.Phase::down)
                .toList();
        if (states.equals(down) || states.stream().allMatch(BitSet::isEmpty)) {
            return states.equals(down) ? 1 : 0;
        }
        if (time.isLongRun() && down.size() == 1) {
            double[] probabilities = solved.life.figures().probabilities(time);
            double all = StateSpace.sum(probabilities, down.get(0));
            return all == 0 ? 0 : StateSpace.sum(probabilities, states.get(0)) / all;
        }
        double all = solved.life
                .exact(Target.at(time.isLongRun() ? Measure.UNAVAILABILITY : Measure.DOWNTIME, time))
                .value();
        return all == 0
                ? 0
                : timed.computeIfAbsent(List.of(solved, states, time), unused -> {
                            if (timed.size() >= MAX_COUNTED) {
                                throw new BeyondReach("many parts with dates or clocks depend on each other");
                            }
                            ClockedGraph graph = solved.graph.timing(states);
                            return new GraphLife(figures(graph), () -> graph)
                                    .exact(Target.at(time.isLongRun() ? Measure.COST_RATE : Measure.COST, time))
                                    .value();
                        })
                        / all;
    }

    private static List<Object> shape(Element element) {
        return List.of(
                element.unit(),
                element.need(),
                String.valueOf(element.wires()),
                element.reserve(),
                element.children().stream().map(DependentSubsystems::shape).toList());
    }
}
