package org.sojourn.plant.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.blocks.Node;
import org.sojourn.core.Vectors;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Effort;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.plant.events.Averages;
import org.sojourn.plant.model.Plant;

/** The shares of the down time, from the averages of a logic over independent events. */
final class EventShares {
    /** In gates, at all the times of the averages, for the sets that have no gate of their own. */
    private static final double WORK = 2e8;

    private final Decomposition logic;
    private final Averages averages;
    private final Horizon time;
    private final Effort effort;

    /** By their ids, the gates of the groups that occur just once. */
    private final Map<String, Integer> gates = new HashMap<>();

    EventShares(Decomposition logic, Averages averages, Horizon time, Budget budget) {
        this.logic = logic;
        this.averages = averages;
        this.time = time;
        effort = budget.effort(WORK);
        findGates(logic.root(), new HashSet<>());
    }

    /** @param plant empty if each event is a part, with all its copies */
    DownTimeShares of(PartSubsets subsets, Optional<Plant> plant) {
        int owners = plant.map(Plant::owners).orElse(logic.origins().size());
        double[] shares = new double[owners];
        boolean hasLongRun = time.isLongRun() && plant.filter(Plant::hasPhases).isEmpty();
        double[] gains = new double[owners];
        List<List<Integer>> eventsOf =
                Stream.<List<Integer>>generate(ArrayList::new).limit(owners).toList();
        for (int event = 0; event < logic.origins().size(); event++) {
            Decomposition.Origin origin = logic.origins().get(event);
            double share = averages.importance(event).fussellVesely();
            int[] own = origin.subsystem()
                    .map(DependentSubsystems.Subsystem::owners)
                    .orElse(new int[] {origin.owner()});
            double[] within = own.length > 1 && hasLongRun
                    ? origin.subsystem().orElseThrow().gains()
                    : Vectors.ones(own.length);
            for (int cause = 0; cause < own.length; cause++) {
                shares[own[cause]] += own.length == 1
                        ? share
                        : share * origin.subsystem().orElseThrow().critical(cause, time);
                gains[own[cause]] += share * within[cause];
                eventsOf.get(own[cause]).add(event);
            }
        }
        int[][] members = plant.map(subsets::owners)
                .orElseGet(() ->
                        subsets.all().stream().map(PartSubsets.Subset::parts).toArray(int[][]::new));
        List<Result> sets = IntStream.range(0, members.length)
                .mapToObj(set -> {
                    Integer gate = gates.get(subsets.all().get(set).id());
                    return averages.estimate((gate == null ? critical(members[set], eventsOf) : averages.critical(gate))
                            / averages.down());
                })
                .toList();
        boolean independent = logic.origins().stream()
                .flatMap(origin -> origin.subsystem().stream())
                .allMatch(subsystem -> subsystem.owners().length == 1);
        return new DownTimeShares(
                perCopy(shares, plant),
                sets,
                independent || hasLongRun ? perCopy(gains, plant) : List.of(),
                independent);
    }

    private List<Result> perCopy(double[] sums, Optional<Plant> plant) {
        List<Result> all = Arrays.stream(sums).mapToObj(averages::estimate).toList();
        return plant.map(whole -> DownTimeShares.perCopy(whole, all)).orElse(all);
    }

    private double critical(int[] owners, List<List<Integer>> eventsOf) {
        Map<Integer, Double> kept = new HashMap<>();
        Arrays.stream(owners)
                .mapToObj(eventsOf::get)
                .flatMap(List::stream)
                .forEach(event -> kept.computeIfAbsent(event, unused -> logic.origins()
                        .get(event)
                        .subsystem()
                        .map(subsystem ->
                                1 - subsystem.critical(owner -> Arrays.binarySearch(owners, owner) >= 0, time))
                        .orElse(0.0)));
        return averages.critical(kept, effort);
    }

    private void findGates(Node node, Set<String> met) {
        if (!node.id().isEmpty() && !met.add(node.id())) {
            gates.remove(node.id());
        } else if (node.copies() == 1 && !node.id().isEmpty()) {
            logic.events().circuit().output(node).ifPresent(gate -> gates.put(node.id(), gate));
        }
        for (Node child : node.copies() == 1 ? node.children() : List.<Node>of()) {
            findGates(child, met);
        }
    }
}
