package org.sojourn.blocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.SojournException;

/**
 * A structure with its copies written out, for methods that follow each physical <i>unit</i> by itself.
 *
 * @param parts per unit, the part that it is a copy of
 */
public record Expansion(Element root, int[] parts) {
    private static final int MAX_PLACES = 200_000;

    /**
     * A unit or a group.
     *
     * @param unit −1 for a group
     * @param wires null unless it is a network
     */
    public record Element(int unit, int need, List<Element> children, @Nullable List<Wiring.Wire> wires) {
        /** @param childWorks by the child's index */
        public boolean works(IntPredicate childWorks) {
            List<Wiring.Wire> network = wires;
            return network == null
                    ? IntStream.range(0, children.size()).filter(childWorks).count() >= need
                    : Wiring.reached(network, childWorks).contains(Wiring.TERMINAL);
        }

        /** Its units, once for each place where they appear. */
        public IntStream units() {
            return unit >= 0 ? IntStream.of(unit) : children.stream().flatMapToInt(Element::units);
        }
    }

    public static Expansion of(Node structure) {
        if (places(structure) > MAX_PLACES) {
            throw new SojournException("with its copies, the structure has more than " + MAX_PLACES + " units");
        }
        Map<String, Integer> units = new HashMap<>();
        IntStream.Builder parts = IntStream.builder();
        return new Expansion(
                expand(
                        structure,
                        List.of(),
                        new Sharing(structure),
                        (instance, part) -> units.computeIfAbsent(part + instance, unused -> {
                            parts.add(part);
                            return units.size();
                        })),
                parts.build().toArray());
    }

    private static double places(Node node) {
        return node.copies()
                * (node.isPart()
                        ? 1
                        : node.children().stream()
                                .mapToDouble(Expansion::places)
                                .sum());
    }

    private static Element expand(
            Node node, List<Sharing.Copy> within, Sharing sharing, ToIntBiFunction<String, Integer> units) {
        List<Element> copies = IntStream.rangeClosed(1, node.copies())
                .mapToObj(copy -> node.isPart()
                        ? new Element(
                                units.applyAsInt(sharing.instance(node, within) + "#" + copy, node.part()),
                                0,
                                List.of(),
                                null)
                        : new Element(
                                -1,
                                node.need(),
                                node.children().stream()
                                        .flatMap(child -> {
                                            Element member =
                                                    expand(child, Sharing.inside(within, node, copy), sharing, units);
                                            return node.countsCopies() && child.copies() > 1
                                                    ? member.children.stream()
                                                    : Stream.of(member);
                                        })
                                        .toList(),
                                node.wires()))
                .toList();
        return copies.size() == 1 ? copies.get(0) : new Element(-1, 1, copies, null);
    }
}
