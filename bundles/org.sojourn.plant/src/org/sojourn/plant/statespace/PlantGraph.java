package org.sojourn.plant.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.clocks.graph.ClockedGraph.Arc;
import org.sojourn.clocks.graph.ClockedGraph.Calendar;
import org.sojourn.clocks.graph.ClockedGraph.Trigger;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Lazy;
import org.sojourn.core.Progress;
import org.sojourn.markov.statespace.ExplorationLimits;
import org.sojourn.markov.statespace.Explorer;
import org.sojourn.markov.statespace.ReachableStates;
import org.sojourn.plant.model.Plant;

/** The state graph of a plant, with a clock for each delay that is not exponential. Its arcs bear the costs of repairs. */
public final class PlantGraph {
    private static final BitSet NO_RESETS = new BitSet();

    private final Plant plant;
    private final PlantTransitions system;
    private final int phases;
    private final List<Calendar> calendars;
    private final ReachableStates states;
    /** Per phase, the states that are down. */
    private final List<BitSet> down;

    private final Lazy<List<int[]>> presentCauses = new Lazy<>(this::findPresentCauses);
    private final List<Arc> arcs = new ArrayList<>();
    /** Per arc, the cause whose failure it is. */
    private final List<Integer> failures = new ArrayList<>();

    /** How many states are worth solving for, which depends on the method that they need; 0 if no method will do. */
    @FunctionalInterface
    public interface Limit {
        int states(int clocksAtOnce, boolean hasDates);
    }

    /**
     * @param untilFailure whether all that follows the first failure is left out
     * @throws BeyondReach if there is no such graph, or it is over the limit
     */
    public PlantGraph(Plant whole, boolean untilFailure, Limit limit, Progress progress) {
        plant = whole.inDetail();

        GraphLimits.requireExpressible(plant);
        system = new PlantTransitions(plant, untilFailure);
        phases = plant.durations().size();
        calendars = plant.calendars();

        down = Stream.generate(BitSet::new).limit(phases).toList();
        boolean hasDates = !calendars.isEmpty() || plant.hasPhases();
        int room = limit.states(0, hasDates);
        if (!untilFailure && plant.agesWhileDown() && GraphLimits.fewestStates(plant, system.symmetry()) > room) {
            throw Explorer.tooManyStates(room);
        }
        states = Explorer.explore(
                system,
                ExplorationLimits.refusingBeyond(() -> maxStates(limit, hasDates)),
                new Recorder(),
                progress.part(0, 0));
    }

    /**
     * The graph of a whole plant, as large as a user will wait for.
     *
     * @throws BeyondReach if there is no such graph, or it is larger
     */
    public static PlantGraph of(Plant plant, Progress progress) {
        return new PlantGraph(plant.simplified(), false, GraphLimits::statesOnRequest, progress);
    }

    /** The same process, in which each arc costs only the failures that it is to be charged with. */
    public ClockedGraph counting(int owner) {
        return graph(IntStream.range(0, arcs.size())
                .mapToObj(i -> {
                    Arc arc = arcs.get(i);
                    double share = blame(i).getOrDefault(owner, 0.0);
                    return new Arc(
                            arc.from(),
                            arc.to(),
                            arc.trigger(),
                            arc.timer(),
                            arc.amount(),
                            arc.varying(),
                            down.stream()
                                    .mapToDouble(set -> !set.get(arc.from()) && set.get(arc.to()) ? share : 0)
                                    .toArray(),
                            arc.resets());
                })
                .toList());
    }

    public int size() {
        return states.size();
    }

    public int clocksAtOnce() {
        return system.clocksAtOnce();
    }

    public ClockedGraph graph() {
        return graph(arcs);
    }

    /** The owners whose failure an arc is, with their shares. Identical units share it evenly. */
    public Map<Integer, Double> blame(int arc) {
        int failure = failures.get(arc);
        int[] causes = failure == PlantTransitions.NO_CAUSE
                ? new int[0]
                : system.symmetry().like(failure).toArray();
        Map<Integer, Double> shares = new HashMap<>();
        Arrays.stream(causes)
                .forEach(cause -> shares.merge(plant.causes().get(cause).owner(), 1.0 / causes.length, Double::sum));
        return shares;
    }

    /** The owners of the causes that are present in a state, once for each. The state after a first failure has none. */
    public IntStream failed(int state) {
        return system.presentCauses(states.state(state))
                .map(cause -> plant.causes().get(cause).owner());
    }

    /** The owners that the states do not tell from this one, itself among them. */
    public int[] like(int owner) {
        return system.symmetry()
                .like(owner)
                .map(cause -> plant.causes().get(cause).owner())
                .toArray();
    }

    /**
     * Per owner, for a plant without phases: the chance of being down while its repair alone would restore the system, or while it
     * keeps a repairer from a job whose repair would.
     */
    public double[] criticalOrHindering(double[] probabilities) {
        double[] chances = new double[plant.owners()];
        down.get(0).stream().forEach(state -> {
            int[] present = presentCauses.get().get(state);
            int[] critical = Arrays.stream(present)
                    .filter(cause -> works(
                            0,
                            Arrays.stream(present)
                                    .filter(other -> other != cause)
                                    .toArray()))
                    .toArray();
            PlantState unpacked = system.unpack(states.state(state));
            for (int cause : present) {
                chances[plant.causes().get(cause).owner()] += probabilities[state]
                        * Arrays.stream(critical)
                                .mapToDouble(other -> other == cause ? 1 : unpacked.hindrance(cause, other))
                                .max()
                                .orElse(0);
            }
        });
        return chances;
    }

    /** Per phase, the states that are down, and would not be if the causes of some owners were repaired. */
    public List<BitSet> restoredBy(IntPredicate owners) {
        List<BitSet> restored = Stream.generate(BitSet::new).limit(phases).toList();
        for (int phase = 0; phase < phases; phase++) {
            for (int state = down.get(phase).nextSetBit(0);
                    state >= 0;
                    state = down.get(phase).nextSetBit(state + 1)) {
                int[] present = presentCauses.get().get(state);
                int[] rest = Arrays.stream(present)
                        .filter(cause -> !owners.test(plant.causes().get(cause).owner()))
                        .toArray();
                restored.get(phase).set(state, rest.length < present.length && works(phase, rest));
            }
        }
        return restored;
    }

    /** The same process, which costs nothing but the time that it spends in some states of each phase. */
    public ClockedGraph timing(List<BitSet> timed) {
        ClockedGraph free = counting(-1);
        return new ClockedGraph(
                free.initial(),
                free.arcs(),
                free.clocks(),
                calendars,
                IntStream.range(0, phases)
                        .mapToObj(phase -> new ClockedGraph.Phase(
                                plant.durations().get(phase),
                                down.get(phase),
                                IntStream.range(0, size())
                                        .mapToDouble(state -> timed.get(phase).get(state) ? 1 : 0)
                                        .toArray()))
                        .toList(),
                plant.cyclic());
    }

    private boolean works(int phase, int[] present) {
        BitSet failed = new BitSet();
        Arrays.stream(present)
                .forEach(cause -> plant.causes().get(cause).units().forEach(failed::set));
        return plant.structures().get(phase).worksWithout(failed::get);
    }

    private List<int[]> findPresentCauses() {
        return IntStream.range(0, size())
                .mapToObj(state -> system.presentCauses(states.state(state)).toArray())
                .toList();
    }

    private ClockedGraph graph(List<Arc> all) {
        double[] start = states.initial();
        return new ClockedGraph(
                start,
                Stream.concat(all.stream(), keepingAges()).toList(),
                withPauses(),
                calendars,
                IntStream.range(0, phases)
                        .mapToObj(phase -> new ClockedGraph.Phase(
                                plant.durations().get(phase), down.get(phase), new double[start.length]))
                        .toList(),
                plant.cyclic());
    }

    /** A clock is dropped in a state that has no arc on it, so a repair that takes no time needs arcs that never fire. */
    private Stream<Arc> keepingAges() {
        return arcs.stream().filter(arc -> arc.trigger() == Trigger.AT_ONCE).flatMap(instant -> IntStream.range(
                        0, system.clocks().size())
                .mapToObj(clock -> new Arc(
                        instant.from(),
                        instant.from(),
                        Trigger.CLOCK,
                        clock,
                        new double[phases],
                        List.of(),
                        new double[phases],
                        NO_RESETS)));
    }

    /** A life pauses if its unit can go from service back to waiting. */
    private List<ClockedGraph.Clock> withPauses() {
        List<ClockedGraph.Clock> all = new ArrayList<>(system.clocks());
        system.clocksOfPausedLives().forEach(clock -> {
            Predicate<Arc> ends = arc -> arc.trigger() == Trigger.CLOCK && arc.timer() == clock;
            Set<Integer> serving = arcs.stream().filter(ends).map(Arc::from).collect(Collectors.toSet());
            if (arcs.stream()
                    .anyMatch(arc -> serving.contains(arc.from())
                            && !ends.test(arc)
                            && !serving.contains(arc.to())
                            && !system.isAbsorbing(states.state(arc.to())))) {
                all.set(clock, new ClockedGraph.Clock(all.get(clock).laws(), true));
            }
        });
        return all;
    }

    private int maxStates(Limit limit, boolean hasDates) {
        int most = limit.states(system.clocksAtOnce(), hasDates);
        if (most == 0) {
            throw new BeyondReach("several delays that are not exponential run at once");
        }
        return most;
    }

    /** Keeps the arcs, and which states are down. */
    private final class Recorder implements Explorer.Visitor<PlantTransitions.Event> {
        @Override
        public void state(int number, long[] state) {
            for (int phase = 0; phase < phases; phase++) {
                down.get(phase).set(number, system.isDown(state, phase));
            }
        }

        @Override
        public void transition(int from, int to, PlantTransitions.Event event) {
            double[] costs = new double[phases];
            Arrays.fill(costs, event.cost());
            arcs.add(new Arc(from, to, event.trigger(), event.timer(), event.amounts(), List.of(), costs, NO_RESETS));
            failures.add(event.cause());
        }
    }
}
