package org.sojourn.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;

/**
 * The Markov chain of a structure whose units fail and are repaired at constant rates. A state is the set of failed
 * units; states that differ only by swapping identical neighbours are lumped. State 0 has nothing failed.
 *
 * <p>Crews share their effort evenly among the failed units. In a parallel or k-of-n group the first k working members
 * are in service, and the units of the others fail at the standby share of their rate.
 */
public final class RepairChain {
    private static final int MAX_UNITS = 2000;
    /** Memory per state and per arc while the chain is built and solved. */
    private static final int BYTES_PER_STATE = 400;

    private static final int BYTES_PER_ARC = 90;

    private final Expansion expansion;
    private final int[] kinds;
    private final BitSet repairable;
    private final int crews;
    private final double standby;
    /** Runs of interchangeable neighbours, innermost first: the first unit, the units in each, and how many there are. */
    private final List<int[]> runs = new ArrayList<>();

    private final List<BitSet> states = new ArrayList<>();
    private final BitSet down = new BitSet();

    /** Receives the chain's arcs. */
    @FunctionalInterface
    public interface Visitor {
        /** @param factor multiplies the part's rate of failure, or of repair */
        void arc(int from, int to, int part, boolean repair, double factor);
    }

    /**
     * @param kinds per part, a number that is the same for parts with the same rates
     * @param repairable the parts that have a repair rate
     * @param standby 1 for hot, 0 for cold
     */
    public RepairChain(Expansion expansion, int[] kinds, BitSet repairable, int crews, double standby) {
        if (expansion.parts().length > MAX_UNITS) {
            throw new SojournException("a state graph can be generated for at most " + MAX_UNITS + " units");
        }
        this.expansion = expansion;
        this.kinds = kinds;
        this.repairable = repairable;
        this.crews = crews;
        this.standby = standby;
        int[] places = new int[expansion.parts().length];
        expansion.root().units().forEach(unit -> places[unit]++);
        findRuns(expansion.root(), places);
    }

    /** Finds every state that can be reached. */
    public void explore(Visitor visitor, Progress progress) {
        Map<BitSet, Integer> numbers = new HashMap<>();
        ToIntFunction<BitSet> number = failed -> numbers.computeIfAbsent(canonical(failed), state -> {
            states.add(state);
            return states.size() - 1;
        });
        number.applyAsInt(new BitSet());
        int[] parts = expansion.parts();
        long bytes = 0;
        for (int from = 0; from < states.size(); from++) {
            progress.report(from / (double) states.size());
            BitSet failed = states.get(from);
            BitSet active = new BitSet();
            down.set(from, !expansion.root().worksWithout(failed::get));
            if (standby == 1) {
                active.set(0, parts.length);
            } else {
                activate(expansion.root(), failed, active);
            }
            double effort = Math.min(
                    1,
                    crews
                            / (double) failed.stream()
                                    .filter(unit -> repairable.get(parts[unit]))
                                    .count());
            for (int unit = 0; unit < parts.length; unit++) {
                double factor;
                if (failed.get(unit)) {
                    factor = repairable.get(parts[unit]) ? effort : 0;
                } else if (active.get(unit)) {
                    factor = 1;
                } else {
                    factor = standby;
                }
                if (factor > 0) {
                    BitSet next = (BitSet) failed.clone();
                    next.flip(unit);
                    visitor.arc(from, number.applyAsInt(next), parts[unit], failed.get(unit), factor);
                    bytes += BYTES_PER_ARC;
                }
            }
            if (bytes + (long) BYTES_PER_STATE * states.size()
                    > Runtime.getRuntime().maxMemory()) {
                throw new SojournException(
                        "the state graph has more than " + states.size()
                                + " states, the most that fit in memory; identical neighbours and copies are lumped, so use those where you can");
            }
        }
    }

    public int size() {
        return states.size();
    }

    public BitSet down() {
        return down;
    }

    /** The part of each failed unit of a state. */
    public int[] failedParts(int state) {
        return states.get(state).stream().map(unit -> expansion.parts()[unit]).toArray();
    }

    private static void activate(Expansion.Element element, BitSet failed, BitSet active) {
        if (element.unit() >= 0) {
            active.set(element.unit());
        }
        boolean all =
                element.wires() != null || element.need() == element.children().size();
        element.children().stream()
                .filter(child -> all || child.worksWithout(failed::get))
                .limit(all ? Integer.MAX_VALUE : element.need())
                .forEach(child -> activate(child, failed, active));
    }

    /** Sorts each run of identical neighbours, the healthiest first. */
    private BitSet canonical(BitSet failed) {
        for (int[] run : runs) {
            int end = run[0] + run[1] * run[2];
            if (run[1] == 1) {
                int count = failed.get(run[0], end).cardinality();
                failed.clear(run[0], end);
                failed.set(end - count, end);
                continue;
            }
            List<BitSet> members = IntStream.range(0, run[2])
                    .mapToObj(i -> failed.get(run[0] + i * run[1], run[0] + (i + 1) * run[1]))
                    .sorted(Comparator.comparingInt(BitSet::cardinality)
                            .thenComparing(BitSet::toLongArray, Arrays::compare))
                    .toList();
            IntStream.range(run[0], end)
                    .forEach(unit -> failed.set(
                            unit, members.get((unit - run[0]) / run[1]).get((unit - run[0]) % run[1])));
        }
        return failed;
    }

    private void findRuns(Expansion.Element group, int[] places) {
        group.children().forEach(child -> findRuns(child, places));
        // Among spares, the order says which member is in service. That matters if working members can differ.
        boolean ranked = standby < 1 && group.need() < group.children().size();
        List<String> shapes = group.children().stream()
                .map(child -> group.wires() == null
                                && !(ranked && hasRedundancy(child))
                                && child.units()
                                                .distinct()
                                                .map(unit -> places[unit])
                                                .sum()
                                        == child.units().count()
                        ? shape(child, child.units().min().orElse(0))
                        : "")
                .toList();
        for (int start = 0, end = 1; start < shapes.size(); start = end++) {
            while (end < shapes.size() && shapes.get(end).equals(shapes.get(start))) {
                end++;
            }
            Expansion.Element first = group.children().get(start);
            if (end - start > 1 && !shapes.get(start).isEmpty()) {
                runs.add(new int[] {
                    first.units().min().orElse(0),
                    (int) first.units().distinct().count(),
                    end - start
                });
            }
        }
    }

    private static boolean hasRedundancy(Expansion.Element element) {
        return element.wires() != null
                || element.need() < element.children().size()
                || element.children().stream().anyMatch(RepairChain::hasRedundancy);
    }

    /** The same text for elements that behave alike. */
    private String shape(Expansion.Element element, int firstUnit) {
        return element.unit() >= 0
                ? kinds[expansion.parts()[element.unit()]] + "@" + (element.unit() - firstUnit)
                : element.need() + "" + element.wires()
                        + element.children().stream()
                                .map(child -> shape(child, firstUnit))
                                .toList();
    }
}
