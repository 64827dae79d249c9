package org.sojourn.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.SojournException;

/**
 * A structure compiled into gates. Modules are evaluated by their own formulas, and only what is tied together by a
 * shared part or a network goes through a decision diagram, so a structure without either costs linear time.
 *
 * <p>Modules are those of Birnbaum and Esary (1965): each can stand as one part with its own reliability.
 */
public final class Circuit {
    private static final int MAX_SHARED_COPIES = 500;

    private final List<Gate> gates = new ArrayList<>();
    private final Sharing sharing;
    private final Map<Integer, Integer> partOutputs = new HashMap<>();
    private final Map<Node, Integer> outputs = new IdentityHashMap<>();

    public Circuit(Node root) {
        sharing = new Sharing(root);
        module(root);
    }

    /** In the order of evaluation; the last is the whole structure. */
    public List<Gate> gates() {
        return gates;
    }

    /** The numbers of the parts that it reads. */
    public int[] parts() {
        return gates.stream()
                .filter(Gate.Leaf.class::isInstance)
                .mapToInt(gate -> gate.node().part())
                .toArray();
    }

    /** The gate with a node's reliability. A group that shares parts with others has none of its own. */
    public OptionalInt output(Node node) {
        Integer gate = node.isPart() ? partOutputs.get(node.part()) : outputs.get(node);
        return gate == null ? OptionalInt.empty() : OptionalInt.of(gate);
    }

    private int add(Gate gate) {
        gates.add(gate);
        return gates.size() - 1;
    }

    private int used(Node node, int input) {
        return node.use() == 1 && node.gain() == 0 ? input : add(new Gate.Use(node, input));
    }

    private int module(Node node) {
        if (output(node).isPresent()) {
            return output(node).getAsInt();
        }
        if (node.isPart()) {
            // A part always has this gate, since an allocation may change its number of copies.
            partOutputs.put(node.part(), add(new Gate.Copies(node, used(node, add(new Gate.Leaf(node))))));
        } else {
            int inner = inside(node);
            outputs.put(node, used(node, node.copies() == 1 ? inner : add(new Gate.Copies(node, inner))));
        }
        return output(node).getAsInt();
    }

    /** One copy of a group, before its use and gain. */
    private int inside(Node group) {
        if (group.countsCopies()) {
            return add(new Gate.Vote(
                    group,
                    group.need(),
                    group.children().stream().flatMapToInt(this::members).toArray()));
        }
        return group.wires() == null && group.children().stream().allMatch(sharing::isModule)
                ? vote(group, group.need(), group.children())
                : new Entangled().compile(group);
    }

    /** The gate of one copy, once for each. The inputs of a vote are independent even where they are the same gate. */
    private IntStream members(Node child) {
        if (!sharing.isModule(child)
                || !child.isPart() && child.copies() > 1 && (child.use() != 1 || child.gain() != 0)) {
            throw copiesCannotVote();
        }
        Node single = new Node(
                child.id(),
                child.name(),
                child.part(),
                child.need(),
                child.use(),
                child.gain(),
                1,
                child.children(),
                child.wires());
        int gate = used(single, child.isPart() ? add(new Gate.Leaf(single)) : inside(child));
        if (child.isPart()) {
            partOutputs.put(child.part(), gate);
        } else {
            outputs.put(child, gate);
        }
        return IntStream.range(0, child.copies()).map(copy -> gate);
    }

    private static SojournException copiesCannotVote() {
        return new SojournException(
                "copies count as members of a k-of-n group only if it shares no part, and no copied group in it has a use or a gain; draw each member by itself");
    }

    private int vote(Node node, int need, List<Node> modules) {
        return add(new Gate.Vote(
                node, need, modules.stream().mapToInt(this::module).toArray()));
    }

    /** Builds the decision diagram of one module. */
    private final class Entangled {
        private final DecisionDiagram diagram = new DecisionDiagram();
        private final Map<Map.Entry<Integer, String>, Integer> variables = new LinkedHashMap<>();
        private final Map<Node, Integer> bundles = new IdentityHashMap<>();
        private final Map<Node, Integer> idles = new IdentityHashMap<>();

        int compile(Node node) {
            int root = inside(node, List.of());
            return add(new Gate.Decision(
                    node,
                    diagram.extract(root),
                    variables.keySet().stream().mapToInt(Map.Entry::getKey).toArray(),
                    variables.keySet().stream().map(Map.Entry::getValue).toList()));
        }

        private int variable(int gate, String instance) {
            return diagram.variable(variables.computeIfAbsent(Map.entry(gate, instance), unused -> variables.size()));
        }

        private String own(List<Sharing.Copy> within) {
            return within.stream().map(copy -> "/" + copy.number()).collect(Collectors.joining());
        }

        private int function(Node node, List<Sharing.Copy> within) {
            if (node.isPart() || sharing.isModule(node)) {
                return variable(module(node), sharing.instance(node, within));
            }
            if (node.gain() != 0 || node.copies() > MAX_SHARED_COPIES) {
                throw new SojournException("group " + node.name()
                        + " shares a part with the rest, so it can have neither a gain nor more than "
                        + MAX_SHARED_COPIES + " copies");
            }
            int idle = node.use() == 1
                    ? DecisionDiagram.FAILED
                    : variable(idles.computeIfAbsent(node, unused -> add(new Gate.Idle(node))), own(within));
            return diagram.or(
                    idle,
                    diagram.atLeast(
                            1,
                            IntStream.rangeClosed(1, node.copies())
                                    .map(copy -> inside(node, Sharing.inside(within, node, copy)))
                                    .toArray()));
        }

        private int inside(Node group, List<Sharing.Copy> within) {
            if (group.countsCopies()) {
                throw copiesCannotVote();
            }
            List<Wiring.Wire> wires = group.wires();
            if (wires != null) {
                return network(group, wires, within);
            }
            List<Node> modules =
                    group.children().stream().filter(sharing::isModule).toList();
            if (modules.size() < 2 || !group.isSeries() && !group.isParallel()) {
                return diagram.atLeast(
                        group.need(),
                        group.children().stream()
                                .mapToInt(child -> function(child, within))
                                .toArray());
            }
            // The independent children of a series or parallel group act as one variable.
            int bundle = bundles.computeIfAbsent(
                    group, unused -> vote(group, group.isSeries() ? modules.size() : 1, modules));
            int[] functions = IntStream.concat(
                            IntStream.of(variable(bundle, own(within))),
                            group.children().stream()
                                    .filter(child -> !sharing.isModule(child))
                                    .mapToInt(child -> function(child, within)))
                    .toArray();
            return diagram.atLeast(group.isSeries() ? functions.length : 1, functions);
        }

        private int network(Node group, List<Wiring.Wire> wires, List<Sharing.Copy> within) {
            int size = group.children().size();
            int[] order = IntStream.concat(
                            Wiring.reached(wires, child -> true).stream()
                                    .mapToInt(child -> child)
                                    .filter(child -> child >= 0),
                            IntStream.range(0, size))
                    .distinct()
                    .toArray();
            int[] works = new int[size];
            Arrays.stream(order)
                    .forEach(child -> works[child] = function(group.children().get(child), within));
            // Whether each child has a working path to the output; going round again lets paths follow loops.
            int[] delivers = new int[size];
            IntUnaryOperator onward = from -> wires.stream()
                    .filter(wire -> wire.from() == from)
                    .mapToInt(wire -> wire.to() == Wiring.TERMINAL ? DecisionDiagram.WORKING : delivers[wire.to()])
                    .reduce(DecisionDiagram.FAILED, diagram::or);
            for (int[] before = {}; !Arrays.equals(before, delivers); ) {
                before = delivers.clone();
                for (int i = size - 1; i >= 0; i--) {
                    delivers[order[i]] = diagram.and(works[order[i]], onward.applyAsInt(order[i]));
                }
            }
            return onward.applyAsInt(Wiring.TERMINAL);
        }
    }
}
