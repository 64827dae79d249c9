package org.sojourn.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The minimal cut sets of a structure: how many there are, and the first by order and then by probability. Use and gain
 * do not enter: a cut set is what fails the system when everything is needed.
 *
 * <p>Independent groups combine their members' families by sums and products, so they are counted without being listed.
 * For what shares parts, the minimal solutions are read off the decision diagram (Rauzy, 1993).
 */
public record CutSets(double count, List<Cut> first) {
    public static final int LISTED = 100;

    private static final int MAX_ENUMERATED = 200_000;
    private static final int MAX_VOTE = 3000;
    private static final CutSets NONE = new CutSets(0, List.of());
    private static final CutSets EMPTY_CUT = new CutSets(1, List.of(new Cut(0, 1, List::of)));
    private static final Comparator<Cut> RANK =
            Comparator.comparingLong(Cut::order).thenComparingDouble(cut -> -cut.probability);

    /** @param members their names, worked out only for the cut sets that are shown */
    public record Cut(long order, double probability, Supplier<List<String>> members) {}

    /** Empty if they are too many to find. The circuit must be that of a classical structure. */
    public static Optional<CutSets> of(Circuit circuit, PartValues parts) {
        List<CutSets> families = new ArrayList<>();
        for (Gate gate : circuit.gates()) {
            Node node = gate.node();
            Optional<CutSets> family;
            if (gate instanceof Gate.Leaf) {
                int copies = node.copies();
                family = Optional.of(new CutSets(
                        1,
                        List.of(new Cut(
                                copies,
                                Math.pow(parts.unreliability()[node.part()], copies),
                                () -> List.of(node.name() + (copies == 1 ? "" : " ×" + copies))))));
            } else if (gate instanceof Gate.Copies copies) {
                CutSets one = families.get(copies.input());
                if (node.isPart()) {
                    family = Optional.of(one);
                } else if (node.copies() > MAX_VOTE) {
                    family = Optional.empty();
                } else {
                    family = failing(
                            node.copies(),
                            IntStream.rangeClosed(1, node.copies())
                                    .mapToObj(copy -> one.labelled("/" + copy))
                                    .toList());
                }
            } else if (gate instanceof Gate.Vote vote) {
                family = failing(vote.inputs().length - vote.need() + 1, members(vote.inputs(), families));
            } else {
                family = entangled((Gate.Decision) gate, families);
            }
            if (family.isEmpty()) {
                return family;
            }
            families.add(family.get());
        }
        return Optional.of(families.get(families.size() - 1));
    }

    /** Copies that are members of a vote repeat one input, and are told apart by their numbers. */
    private static List<CutSets> members(int[] inputs, List<CutSets> families) {
        List<CutSets> members = new ArrayList<>();
        for (int i = 0, copy = 0; i < inputs.length; i++) {
            copy = i > 0 && inputs[i - 1] == inputs[i] ? copy + 1 : 1;
            boolean repeated = copy > 1 || i + 1 < inputs.length && inputs[i + 1] == inputs[i];
            members.add(families.get(inputs[i]).labelled(repeated ? "/" + copy : ""));
        }
        return members;
    }

    /** The ways for exactly so many of the independent inputs to fail. */
    private static Optional<CutSets> failing(int number, List<CutSets> inputs) {
        if (number == 1) {
            return Optional.of(union(inputs));
        }
        if (number == inputs.size()) {
            return Optional.of(product(inputs));
        }
        if ((long) number * inputs.size() > MAX_VOTE) {
            return Optional.empty();
        }
        CutSets[] ways = new CutSets[number + 1];
        Arrays.setAll(ways, k -> k == 0 ? EMPTY_CUT : NONE);
        for (CutSets input : inputs) {
            for (int k = number; k > 0; k--) {
                ways[k] = union(List.of(ways[k], product(List.of(ways[k - 1], input))));
            }
        }
        return Optional.of(ways[number]);
    }

    /** Rauzy's recursion: a cut through a failed variable is minimal unless the rest of it fails the system anyway. */
    private static Optional<CutSets> entangled(Gate.Decision decision, List<CutSets> families) {
        List<DecisionDiagram.Branch> branches = decision.branches();
        List<List<BitSet>> cuts = new ArrayList<>(List.of(List.of(new BitSet()), List.of()));
        long total = 0;
        for (DecisionDiagram.Branch branch : branches.subList(2, branches.size())) {
            List<BitSet> here = new ArrayList<>(cuts.get(branch.high()));
            for (BitSet cut : cuts.get(branch.low())) {
                int at = branch.high();
                while (at > DecisionDiagram.WORKING) {
                    at = cut.get(branches.get(at).variable())
                            ? branches.get(at).low()
                            : branches.get(at).high();
                }
                if (at == DecisionDiagram.WORKING) {
                    here.add((BitSet) cut.clone());
                    here.get(here.size() - 1).set(branch.variable());
                }
            }
            total += here.size();
            if (total > MAX_ENUMERATED) {
                return Optional.empty();
            }
            cuts.add(here);
        }
        return Optional.of(union(cuts.get(cuts.size() - 1).stream()
                .map(cut -> product(cut.stream()
                        .mapToObj(variable -> families.get(decision.inputs()[variable])
                                .labelled(decision.instances().get(variable)))
                        .toList()))
                .toList()));
    }

    private CutSets labelled(String copy) {
        return copy.isEmpty()
                ? this
                : new CutSets(
                        count,
                        first.stream()
                                .map(cut -> new Cut(cut.order, cut.probability, () -> cut.members.get().stream()
                                        .map(name -> name + copy)
                                        .toList()))
                                .toList());
    }

    private static CutSets union(List<CutSets> families) {
        return new CutSets(
                families.stream().mapToDouble(CutSets::count).sum(),
                families.stream()
                        .flatMap(family -> family.first.stream())
                        .sorted(RANK)
                        .limit(LISTED)
                        .toList());
    }

    /** By halves, so that the names of a very long cut set are not gathered by a very deep recursion. */
    private static CutSets product(List<CutSets> families) {
        if (families.size() < 2) {
            return families.isEmpty() ? EMPTY_CUT : families.get(0);
        }
        CutSets a = product(families.subList(0, families.size() / 2));
        CutSets b = product(families.subList(families.size() / 2, families.size()));
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < a.first.size(); i++) {
            Cut left = a.first.get(i);
            // The pair (i, j) is outranked by (i + 1)(j + 1) − 1 others.
            b.first.stream()
                    .limit(LISTED / (i + 1))
                    .forEach(right -> cuts.add(
                            new Cut(left.order + right.order, left.probability * right.probability, () -> Stream.concat(
                                            left.members.get().stream(), right.members.get().stream())
                                    .toList())));
        }
        return union(List.of(new CutSets(a.count * b.count, cuts)));
    }
}
