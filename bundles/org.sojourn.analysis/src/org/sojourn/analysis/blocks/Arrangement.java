package org.sojourn.analysis.blocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.Fields;
import org.sojourn.analysis.parts.ParsedPart;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.blocks.Node;
import org.sojourn.blocks.StandbyMode;
import org.sojourn.core.Texts;
import org.sojourn.core.expression.Scope;
import org.sojourn.logic.Wiring;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Standby;
import org.sojourn.model.blocks.Structures;

/** How a drawing's blocks are put together, parsed once. */
final class Arrangement {
    private static final int MAX_VOTING_COPIES = 5000;
    private static final double USUAL_DORMANCY = 0.1;

    /** The use, gain, copies and so on of each block, by its id. */
    final Map<String, Fields> blocks = new HashMap<>();

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<ParsedPart> parts;
    private final Shape root;

    /** @param part −1 for a group */
    private record Shape(
            String id,
            String name,
            int part,
            GroupKind kind,
            Standby standby,
            List<Shape> children,
            List<Wiring.Wire> wires) {}

    /** @param parts they must include one for each name in the drawing */
    Arrangement(BlockStructure structure, List<ParsedPart> parts, Problems found) {
        this.parts = parts;
        parts.forEach(part -> numbers.put(part.name(), numbers.size()));
        root = shape(structure.getRoot(), found);
    }

    /** The structure for these values of the parameters; it means nothing if there are errors. */
    Node node(Scope scope, Problems found) {
        return node(root, scope, found);
    }

    private Node node(Shape shape, Scope scope, Problems found) {
        Fields fields = blocks.get(shape.id);
        int size = shape.children.size();
        int need =
                switch (shape.kind) {
                    case PARALLEL -> 1;
                    case KOF_N -> (int) fields.required(Literals.GROUP__K, scope, Domain.COUNT, found);
                    case SERIES, NETWORK -> size;
                };
        List<Node> children =
                shape.children.stream().map(child -> node(child, scope, found)).toList();
        if (shape.kind == GroupKind.KOF_N && size > 0) {
            checkVote(fields.place(), need, children, found);
        }
        double dormancy =
                switch (shape.standby) {
                    case HOT -> 1;
                    case COLD -> 0;
                    case WARM -> fields.get(Literals.GROUP__DORMANCY)
                            .value(scope, USUAL_DORMANCY, Domain.PROBABILITY, found);
                };
        StandbyMode reserve = new StandbyMode(
                dormancy, fields.get(Literals.GROUP__SWITCH_FAILURE).value(scope, 0, Domain.PROBABILITY, found));
        if (!reserve.equals(StandbyMode.HOT)
                && need >= children.stream().mapToLong(Node::copies).sum()) {
            found.warning(fields.place(), "it needs all its members, so none stands by");
        }
        return new Node(
                shape.id,
                shape.name,
                shape.part,
                need,
                fields.get(Literals.BLOCK__USE).value(scope, 1, Domain.PROBABILITY, found),
                fields.get(Literals.BLOCK__GAIN).value(scope, 0, found),
                (int) fields.get(Literals.BLOCK__COPIES).value(scope, 1, Domain.COUNT, found),
                children,
                shape.kind == GroupKind.NETWORK ? shape.wires : null,
                reserve);
    }

    /** A block's copies stand in parallel as one member, unless only each copy's counting by itself can reach k. */
    private static void checkVote(Place place, int need, List<Node> children, Problems found) {
        long members = children.stream().mapToLong(Node::copies).sum();
        int size = children.size();
        if (need > members) {
            found.error(
                    place,
                    "k is " + need + ", but it has only " + Texts.count(size, "block")
                            + (members > size ? ", or " + members + " with their copies" : ""));
        } else if (need > size && members > MAX_VOTING_COPIES) {
            found.error(place, "at most " + MAX_VOTING_COPIES + " copies can be members of a k-of-n group");
        } else if (members > size && size > 1 && need > 1) {
            found.warning(
                    place,
                    need > size
                            ? "k is above its " + size + " blocks, so each of their " + members
                                    + " copies counts as a member"
                            : "the copies of a block count as one member, which works while any of them does; to count each, draw it by itself");
        }
    }

    private Shape shape(Block block, Problems found) {
        if (!(block instanceof Group group)) {
            blocks.put(block.getId(), parts.get(numbers.get(block.getName())).fields());
            return new Shape(
                    block.getId(),
                    block.getName(),
                    numbers.get(block.getName()),
                    GroupKind.SERIES,
                    Standby.HOT,
                    List.of(),
                    List.of());
        }
        Fields fields = new Fields(
                group,
                found,
                Literals.BLOCK__USE,
                Literals.BLOCK__GAIN,
                Literals.BLOCK__COPIES,
                Literals.GROUP__K,
                Literals.GROUP__DORMANCY,
                Literals.GROUP__SWITCH_FAILURE);
        blocks.put(group.getId(), fields);
        List<Block> children = group.getChildren();
        List<Wiring.Wire> wires = group.getWires().stream()
                .flatMap(wire -> {
                    int from = children.indexOf(wire.getSource());
                    int to = children.indexOf(wire.getTarget());
                    return wire.isTwoWay() && from >= 0 && to >= 0
                            ? Stream.of(new Wiring.Wire(from, to), new Wiring.Wire(to, from))
                            : Stream.of(new Wiring.Wire(from, to));
                })
                .toList();
        if (children.isEmpty()) {
            found.error(
                    group.eContainer() instanceof Group ? fields.place() : Place.of(Structures.structureOf(group)),
                    "it has no parts yet");
        } else if (group.getKind() == GroupKind.NETWORK) {
            checkPaths(children, wires, fields.place(), found);
        }
        checkStandby(group, fields.place(), found);
        return new Shape(
                group.getId(),
                group.getName(),
                -1,
                group.getKind(),
                group.getStandby(),
                children.stream().map(child -> shape(child, found)).toList(),
                wires);
    }

    private static void checkPaths(List<Block> children, List<Wiring.Wire> wires, Place place, Problems found) {
        Set<Integer> fed = Wiring.reached(wires, child -> true);
        Set<Integer> drained = Wiring.reached(
                wires.stream()
                        .map(wire -> new Wiring.Wire(wire.to(), wire.from()))
                        .toList(),
                child -> true);
        if (!fed.contains(Wiring.TERMINAL)) {
            found.error(place, "no path leads from its input to its output");
        }
        IntStream.range(0, children.size())
                .filter(i -> !fed.contains(i) || !drained.contains(i))
                .forEach(i -> found.warning(Place.of(children.get(i)), "it lies on no path through its network"));
    }

    private static void checkStandby(Group group, Place place, Problems found) {
        if (Structures.standsBy(group)
                && (group.getKind() == GroupKind.SERIES || group.getKind() == GroupKind.NETWORK)) {
            found.error(place, "only a parallel or a k-of-n group has members that stand by");
        }
        if (group.getStandby() == Standby.WARM == group.getDormancy().isBlank()) {
            found.warning(
                    place,
                    group.getDormancy().isBlank()
                            ? "it is warm and gives no dormancy, so its spares age at a tenth of their speed in service"
                            : "its dormancy has no effect, since its standby is not warm");
        }
    }
}
