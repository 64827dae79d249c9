package org.sojourn.clocks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.clocks.graph.ClockedGraph.Trigger;
import org.sojourn.clocks.graph.Reading;
import org.sojourn.clocks.graph.Topology;
import org.sojourn.clocks.stages.Expansion;
import org.sojourn.clocks.stages.Richardson;
import org.sojourn.clocks.stages.Stages;

/** Solves an expansion for more and more stages, until the extrapolation has settled or the work is spent. */
final class ByStages {
    /** The most clocks at once that are approximated. */
    static final int MOST_CLOCKS = 3;

    private static final int[] COUNTS = {4, 6, 8, 10, 13, 16, 20, 25, 32, 40, 52, 68, 90, 120, 160, 220};

    /** Up to this many nodes a level is cheap, and is taken for the finer goal. */
    private static final int CHEAP = 2500;

    private static final int MOST_NODES = 60_000;

    private final Topology topology;
    private final Set<Integer> kept;
    private final double horizon;
    private final int[] approximated;

    /**
     * @param kept fixed clocks that get no stages
     * @param horizon the oldest that a clock can get
     */
    ByStages(Topology topology, Set<Integer> kept, double horizon) {
        this.topology = topology;
        this.kept = kept;
        this.horizon = horizon;
        approximated = topology.clocks()
                .filter(clock -> !kept.contains(clock) && !Stages.areExact(clock(clock)))
                .toArray();
    }

    boolean isExact() {
        return approximated.length == 0;
    }

    /**
     * Whether stages blur a race between times that are certain. Two such times may lie so close that no number of stages
     * within reach tells them apart, and the extrapolation need not show it.
     */
    boolean blursARace() {
        boolean dated = topology.graph().phases().size() > 1
                || topology.calendars().findAny().isPresent();
        return Arrays.stream(approximated)
                .filter(clock -> clock(clock).isFixed())
                .anyMatch(clock -> dated
                        || topology.states()
                                .anyMatch(state -> topology.running(state).get(clock)
                                        && topology.running(state).stream()
                                                .anyMatch(other -> other != clock
                                                        && clock(other).isFixed())));
    }

    /**
     * @param goal the error to stop at while levels are cheap
     * @param needed the error to stop at afterwards
     * @return empty if there are too many clocks at once, or too few levels could be afforded
     */
    Optional<Answer> solve(Function<Expansion, List<Reading>> solver, String method, double goal, double needed) {
        int atOnce = topology.states()
                .map(state -> (int) Arrays.stream(approximated)
                        .filter(topology.live(state)::get)
                        .count())
                .max()
                .orElse(0);
        Richardson table = new Richardson();
        Optional<Answer> answer = Optional.empty();
        try {
            for (int level = 0; level < COUNTS.length && atOnce <= MOST_CLOCKS; level++) {
                Map<Integer, Stages> stages = new HashMap<>();
                for (int clock :
                        topology.clocks().filter(each -> !kept.contains(each)).toArray()) {
                    stages.put(clock, Stages.of(clock(clock), COUNTS[level], usualAge(clock)));
                }
                Expansion expansion = new Expansion(topology, stages, isExact() ? 10 * MOST_NODES : MOST_NODES);
                if (answer.isPresent() && answer.get().error() <= needed && expansion.size() > CHEAP) {
                    break;
                }
                List<Reading> readings = solver.apply(expansion);
                if (isExact()) {
                    return Optional.of(new Answer(
                            readings,
                            method + (stages.isEmpty() ? "" : ", with each Erlang clock as its own stages"),
                            0));
                }
                table.add(COUNTS[level], readings);
                if (table.isReady()) {
                    Answer latest = new Answer(
                            table.result(),
                            method + ", with clocks in up to " + COUNTS[level]
                                    + " stages and extrapolation to infinitely many",
                            0);
                    answer = Optional.of(latest);
                    if (latest.error() <= goal) {
                        break;
                    }
                }
            }
        } catch (Expansion.TooLarge e) {
            return answer;
        }
        return answer;
    }

    private double usualAge(int clock) {
        double cleared = topology.steps()
                .filter(step -> topology.running(step.arc().from()).get(clock)
                        && step.cleared().get(clock)
                        && !step.isOn(Trigger.CLOCK, clock))
                .filter(step -> topology.states()
                        .noneMatch(state -> topology.running(state).get(clock)
                                && topology.exits(state).stream()
                                        .allMatch(
                                                exit -> !exit.cleared().get(clock) || exit.isOn(Trigger.CLOCK, clock))))
                .mapToDouble(topology::timeScale)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Math.min(horizon > 0 ? horizon : Double.POSITIVE_INFINITY, cleared);
    }

    private ClockedGraph.Clock clock(int number) {
        return topology.graph().clocks().get(number);
    }
}
