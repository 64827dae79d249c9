package org.sojourn.blocks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.BeyondReach;
import org.sojourn.logic.Wiring;

/**
 * A structure with its copies written out, for methods that follow each physical <i>unit</i> by itself.
 *
 * @param parts per unit, the part that it is a copy of
 * @param units the number of each unit, by a text that tells it from the others
 */
public record Expansion(Element root, int[] parts, Map<String, Integer> units) {
    private static final int MAX_PLACES = 200_000;

    /**
     * What an element keeps of the block that it stands for.
     *
     * @param id empty for one of several copies
     */
    public record Label(String id, String name, double use, double gain) {
        public static final Label NONE = new Label("", "", 1, 0);

        /** Of a copy of some blocks that only asks whether they work, and takes none of them into service. */
        public static final Label CONDITION = new Label("", "condition", 1, 0);
    }

    /**
     * A unit or a group.
     *
     * @param unit −1 for a group
     * @param wires null unless it is a network
     */
    public record Element(
            int unit,
            int need,
            List<Element> children,
            @Nullable List<Wiring.Wire> wires,
            StandbyMode reserve,
            Label label) {
        public static Element group(int need, List<Element> children) {
            return new Element(-1, need, children, null, StandbyMode.HOT, Label.NONE);
        }

        /** @param childWorks by the child's index */
        public boolean works(IntPredicate childWorks) {
            List<Wiring.Wire> network = wires;
            if (network != null) {
                return Wiring.reached(network, childWorks).contains(Wiring.TERMINAL);
            }
            int missing = need;
            for (int child = 0; missing > 0 && missing <= children.size() - child; child++) {
                missing -= childWorks.test(child) ? 1 : 0;
            }
            return missing == 0;
        }

        public boolean worksWithout(IntPredicate failedUnits) {
            return unit >= 0
                    ? !failedUnits.test(unit)
                    : works(child -> children.get(child).worksWithout(failedUnits));
        }

        /** Its units, once for each place where they appear. */
        public IntStream units() {
            return all().mapToInt(Element::unit).filter(number -> number >= 0);
        }

        /** Itself and all below it, each before its children. */
        public Stream<Element> all() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Element::all));
        }

        public boolean isSeries() {
            return unit < 0 && wires == null && need == children.size();
        }

        /** Whether some of its members wait, and are the better or the worse for it. */
        public boolean isStandby() {
            return wires == null && need < children.size() && !reserve.equals(StandbyMode.HOT);
        }

        public Element withStandby(StandbyMode other) {
            return new Element(
                    unit,
                    need,
                    children.stream().map(child -> child.withStandby(other)).toList(),
                    wires,
                    reserve.equals(StandbyMode.HOT) && label != Label.CONDITION ? other : reserve,
                    label);
        }

        public Element renumbered(IntUnaryOperator number) {
            return new Element(
                    unit < 0 ? unit : number.applyAsInt(unit),
                    need,
                    children.stream().map(child -> child.renumbered(number)).toList(),
                    wires,
                    reserve,
                    label);
        }
    }

    public static Expansion of(Node structure) {
        return new Expansion(Element.group(0, List.of()), new int[0], Map.of()).then(structure);
    }

    /** Another arrangement of the same parts. Its units keep their numbers, and any new ones come after them. */
    public Expansion then(Node structure) {
        if (places(structure) > MAX_PLACES) {
            throw new BeyondReach("with its copies, the structure has more than " + MAX_PLACES + " units");
        }
        Map<String, Integer> numbers = new HashMap<>(units);
        IntStream.Builder owners = IntStream.builder();
        Arrays.stream(parts).forEach(owners);
        Element top = expand(
                structure,
                List.of(),
                StandbyMode.HOT,
                new SharedParts(structure),
                (instance, part) -> numbers.computeIfAbsent(part + instance, unused -> {
                    owners.add(part);
                    return numbers.size();
                }));
        return new Expansion(top, owners.build().toArray(), numbers);
    }

    private static double places(Node node) {
        return node.copies()
                * (node.isPart()
                        ? 1
                        : node.children().stream()
                                .mapToDouble(Expansion::places)
                                .sum());
    }

    /** @param around how the members of the enclosing group wait; so do the copies of each */
    private static Element expand(
            Node node,
            List<SharedParts.Copy> within,
            StandbyMode around,
            SharedParts sharing,
            ToIntBiFunction<String, Integer> units) {
        Label whole = new Label(node.id(), node.name(), node.use(), node.gain());
        List<Element> copies = IntStream.rangeClosed(1, node.copies())
                .mapToObj(copy -> {
                    if (node.isPart()) {
                        String instance = sharing.instance(node, within);
                        return new Element(
                                units.applyAsInt(instance + "#" + copy, node.part()),
                                0,
                                List.of(),
                                null,
                                StandbyMode.HOT,
                                new Label(
                                        node.copies() == 1 ? node.id() : "",
                                        node.name() + instance + (node.copies() == 1 ? "" : "/" + copy),
                                        node.use(),
                                        node.gain()));
                    }
                    List<Element> members = node.children().stream()
                            .flatMap(child -> {
                                Element member = expand(
                                        child, SharedParts.inside(within, node, copy), node.reserve(), sharing, units);
                                return child.copies() > 1
                                                && (node.countsCopies()
                                                        || node.isParallel()
                                                                && !node.reserve()
                                                                        .equals(StandbyMode.HOT))
                                        ? member.children.stream()
                                        : Stream.of(member);
                            })
                            .toList();
                    return new Element(
                            -1,
                            node.need(),
                            members,
                            node.wires(),
                            node.reserve(),
                            node.copies() == 1 ? whole : Label.NONE);
                })
                .toList();
        return copies.size() == 1
                ? copies.get(0)
                : new Element(
                        -1, 1, copies, null, around, node.isPart() ? new Label(node.id(), node.name(), 1, 0) : whole);
    }
}
