package org.sojourn.analysis.graph;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.semimarkov.Race;
import org.sojourn.semimarkov.SemiMarkovProcess;

/**
 * Warns where a delay that is under way is begun anew. That happens when another transition cuts it short and leads to a
 * state that the same law leaves. A delay that has run out and is then drawn again, as for a second repair, loses nothing.
 */
final class RestartedDelays {
    private final ParsedGraph graph;
    private final List<Race> races;

    private RestartedDelays(ParsedGraph graph, SemiMarkovProcess process) {
        this.graph = graph;
        races = process.races();
    }

    static void check(ParsedGraph graph, SemiMarkovProcess process, Problems problems) {
        RestartedDelays delays = new RestartedDelays(graph, process);
        Set<ParsedGraph.Arc> warned = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int state = 0; state < process.size(); state++) {
            List<ParsedGraph.Arc> exits = graph.states().get(state).exits();
            for (int k = 0; k < exits.size(); k++) {
                ParsedGraph.Arc cause = exits.get(k);
                delays.restartedBy(state, k)
                        .filter(warned::add)
                        .forEach(arc -> problems.warning(arc.place(), delays.message(arc, cause)));
            }
        }
    }

    private Stream<ParsedGraph.Arc> restartedBy(int state, int exit) {
        Race race = races.get(state);
        Set<TimeLaw> running = IntStream.range(0, race.exits().size())
                .filter(k -> k != exit && race.probability(exit) > 0 && !race.isTie(k, exit))
                .filter(k ->
                        !isPlannedRenewal(state, exit) || race.exits().get(k).law() instanceof Fixed)
                .mapToObj(k -> race.exits().get(k).law())
                .filter(law -> !law.isMemoryless() && law.mean() > 0)
                .collect(Collectors.toSet());
        return running.isEmpty()
                ? Stream.empty()
                : stays(race.exits().get(exit).target()).flatMap(next -> IntStream.range(
                                0, races.get(next).exits().size())
                        .filter(k ->
                                running.contains(races.get(next).exits().get(k).law()))
                        .filter(k -> next != state || !isPlannedRenewal(state, k))
                        .mapToObj(graph.states().get(next).exits()::get));
    }

    /** A loop that is paid for at a set age is replacement by age. It makes the unit new, and a new unit has the whole age ahead. */
    private boolean isPlannedRenewal(int state, int exit) {
        Race.Exit loop = races.get(state).exits().get(exit);
        return loop.target() == state && loop.law() instanceof Fixed && loop.cost() != 0;
    }

    /** The states in which time passes after this one is entered, which may be a mere branch. */
    private Stream<Integer> stays(int entered) {
        Set<Integer> seen = new LinkedHashSet<>(List.of(entered));
        for (Deque<Integer> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            Race race = races.get(open.remove());
            IntStream.range(0, race.exits().size())
                    .filter(k -> race.cutoff() == 0 && race.probability(k) > 0)
                    .map(k -> race.exits().get(k).target())
                    .filter(seen::add)
                    .forEach(open::add);
        }
        return seen.stream().filter(state -> races.get(state).cutoff() > 0);
    }

    private String message(ParsedGraph.Arc arc, ParsedGraph.Arc cause) {
        return "its delay " + arc.law().kind().write(arc.law().sources()) + " starts again from zero after the "
                + cause.place().label()
                + ", although it was already running in "
                + graph.states().get(cause.from()).name()
                + ". So an aged unit becomes new, or a repair or a test interval starts again. If one running clock is meant, the figures can be far off";
    }
}
