package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.graph.SolvableGraph;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.Fields;
import org.sojourn.analysis.input.Timing;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problem;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.blocks.Node;
import org.sojourn.blocks.Wiring;
import org.sojourn.core.Texts;
import org.sojourn.core.expression.Scope;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CostModel;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.Law;
import org.sojourn.model.Part;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.StateGraph;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Laws;
import org.sojourn.model.support.Role;

/** A block structure with every text parsed, and the faults that do not depend on the parameters' values. */
final class ParsedStructure {

    private static final int MOST_VOTING_COPIES = 5000;

    final Place place;
    final String name;
    final CostModel costModel;
    final Timing timing;
    final List<Physical> parts = new ArrayList<>();
    /** The use, gain, copies and k of each block, by its id. */
    final Map<String, Fields> blocks = new HashMap<>();

    final List<Problem> problems;

    private final Shape root;
    private final Map<String, Integer> numbers = new HashMap<>();

    /**
     * A physical part.
     *
     * @param ids of all its places
     */
    record Physical(
            String name,
            List<String> ids,
            Fields fields,
            Optional<ParsedLaw> life,
            Optional<ParsedLaw> repair,
            Optional<SolvableGraph> behaviour,
            boolean locked,
            boolean serviced) {
        boolean needsTime() {
            return !fields.has(Literals.PART__RELIABILITY);
        }
    }

    /** @param part −1 for a group */
    private record Shape(
            String id, String name, int part, GroupKind kind, List<Shape> children, List<Wiring.Wire> wires) {}

    ParsedStructure(BlockStructure structure) {
        Problems found = new Problems();
        place = Place.of(structure);
        name = structure.getName();
        costModel = structure.getCostModel();
        timing = Timing.of(structure, found);
        Map<String, List<Part>> places = Structures.parts(structure).stream()
                .collect(Collectors.groupingBy(Part::getName, LinkedHashMap::new, Collectors.toList()));
        Map<StateGraph, SolvableGraph> behaviours = new HashMap<>();
        places.values().forEach(twins -> addPart(twins, behaviours, found));
        root = shape(structure.getRoot(), found);
        if (numbers.size() < Structures.parts(structure).size()) {
            RepeatedBlocks.check(structure.getRoot(), found);
        }
        problems = found.list();
    }

    boolean needsTime() {
        return parts.stream().anyMatch(Physical::needsTime);
    }

    /** The structure for these values of the parameters; it is only a stand-in if there are errors. */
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
        return new Node(
                shape.id,
                shape.name,
                shape.part,
                need,
                fields.get(Literals.BLOCK__USE).value(scope, 1, Domain.PROBABILITY, found),
                fields.get(Literals.BLOCK__GAIN).value(scope, 0, found),
                (int) fields.get(Literals.BLOCK__COPIES).value(scope, 1, Domain.COUNT, found),
                children,
                shape.kind == GroupKind.NETWORK ? shape.wires : null);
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
        } else if (need > size && members > MOST_VOTING_COPIES) {
            found.error(place, "at most " + MOST_VOTING_COPIES + " copies can be members of a k-of-n group");
        } else if (members > size && size > 1 && need > 1) {
            found.warning(
                    place,
                    need > size
                            ? "k is above its " + size + " blocks, so each of their " + members
                                    + " copies counts as a member"
                            : "the copies of a block count as one member, which works while any of them does; to count each, draw it by itself");
        }
    }

    private void addPart(List<Part> twins, Map<StateGraph, SolvableGraph> behaviours, Problems found) {
        Part part = twins.get(0);
        Place at = Place.of(part);
        if (part.getName().isBlank()) {
            found.error(at, "it needs a name");
        }
        twins.stream().skip(1).forEach(twin -> part.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> Role.of(feature).isInput()
                        && feature != Literals.ELEMENT__ID
                        && !Objects.equals(comparable(part.eGet(feature)), comparable(twin.eGet(feature))))
                .findFirst()
                .ifPresent(feature -> found.error(
                        Place.of(twin),
                        "it is the same physical part as another of that name, but its " + feature.getName()
                                + " differs")));
        long ways = Stream.of(
                        !part.getReliability().isBlank(),
                        !Laws.text(part.getLife()).isBlank(),
                        part.getBehaviour() != null)
                .filter(given -> given)
                .count();
        if (ways != 1) {
            found.error(
                    at,
                    "it needs " + (ways == 0 ? "" : "just one of: ") + "a reliability, a life law or a state graph");
        }
        if (part.getLife() == null && !Laws.text(part.getRepair()).isBlank()) {
            found.error(at, "a repair law goes with a life law");
        }
        Fields fields = new Fields(part, found, Structures.PART_NUMBERS.toArray(EAttribute[]::new));
        twins.forEach(twin -> blocks.put(twin.getId(), fields));
        numbers.put(part.getName(), parts.size());
        parts.add(new Physical(
                part.getName(),
                twins.stream().map(Part::getId).toList(),
                fields,
                ParsedLaw.of(at, "life", part.getLife(), found),
                ParsedLaw.of(at, "repair", part.getRepair(), found),
                Optional.ofNullable(part.getBehaviour())
                        .map(graph -> behaviours.computeIfAbsent(graph, SolvableGraph::new)),
                part.isLocked(),
                part.isServiced()));
    }

    private static @Nullable Object comparable(@Nullable Object value) {
        return value instanceof Law law ? Laws.text(law) : value;
    }

    private Shape shape(Block block, Problems found) {
        if (!(block instanceof Group group)) {
            return new Shape(
                    block.getId(),
                    block.getName(),
                    numbers.get(block.getName()),
                    GroupKind.SERIES,
                    List.of(),
                    List.of());
        }
        Fields fields = new Fields(
                group, found, Literals.BLOCK__USE, Literals.BLOCK__GAIN, Literals.BLOCK__COPIES, Literals.GROUP__K);
        blocks.put(group.getId(), fields);
        List<Block> children = group.getChildren();
        List<Wiring.Wire> wires = group.getWires().stream()
                .map(wire -> new Wiring.Wire(children.indexOf(wire.getSource()), children.indexOf(wire.getTarget())))
                .toList();
        if (children.isEmpty()) {
            found.error(group.eContainer() instanceof Group ? fields.place() : place, "it has no parts yet");
        } else if (group.getKind() == GroupKind.NETWORK) {
            Set<Integer> fed = Wiring.reached(wires, child -> true);
            Set<Integer> drained = Wiring.reached(
                    wires.stream()
                            .map(wire -> new Wiring.Wire(wire.to(), wire.from()))
                            .toList(),
                    child -> true);
            if (!fed.contains(Wiring.TERMINAL)) {
                found.error(fields.place(), "no path leads from its input to its output");
            }
            IntStream.range(0, children.size())
                    .filter(i -> !fed.contains(i) || !drained.contains(i))
                    .forEach(i -> found.warning(Place.of(children.get(i)), "it lies on no path through its network"));
        }
        return new Shape(
                group.getId(),
                group.getName(),
                -1,
                group.getKind(),
                children.stream().map(child -> shape(child, found)).toList(),
                wires);
    }

    boolean isRepairable() {
        return parts.stream()
                .anyMatch(part -> part.repair().isPresent() || part.behaviour().isPresent());
    }
}
