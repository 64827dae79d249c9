package org.sojourn.plant.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.blocks.Expansion.Element;
import org.sojourn.blocks.Node;

/** A plant as blocks in series that share no unit and no cause of failure, though they may share crews and stocks. */
public final class SeriesBlocks {
    private final List<Block> blocks = new ArrayList<>();
    private final int[] blockOf;
    private final int[] placeOf;

    /**
     * @param causes those that bear on it, in ascending order
     * @param logic whose parts are the places in that list
     */
    public record Block(int[] causes, Node logic) {}

    /** @param plant {@linkplain Plant#inDetail in detail}; with phases, what must work in any of them counts as needed */
    public static SeriesBlocks of(Plant plant) {
        Plant unserved = plant.changing(behaviour ->
                behaviour.repairedBy(behaviour.repairs(), behaviour.testing(), FailureBehaviour.Support.NONE));
        return new SeriesBlocks(
                DependencyGroups.of(unserved)
                        .factors(Element.group(plant.structures().size(), plant.structures())),
                plant.units(),
                plant.causes().stream().map(Cause::units).toList());
    }

    /** Where each unit is its own one cause. */
    public static SeriesBlocks of(Element structure, int units) {
        return new SeriesBlocks(
                new DependencyGroups(units).factors(structure),
                units,
                IntStream.range(0, units).mapToObj(List::of).toList());
    }

    private SeriesBlocks(List<Element> factors, int units, List<List<Integer>> unitsOf) {
        List<List<Integer>> causesOf =
                Stream.<List<Integer>>generate(ArrayList::new).limit(units).toList();
        for (int cause = 0; cause < unitsOf.size(); cause++) {
            for (int unit : unitsOf.get(cause)) {
                causesOf.get(unit).add(cause);
            }
        }
        blockOf = new int[unitsOf.size()];
        placeOf = new int[blockOf.length];
        Arrays.fill(blockOf, -1);
        for (Element block : factors) {
            int[] causes = block.units()
                    .flatMap(unit -> causesOf.get(unit).stream().mapToInt(cause -> cause))
                    .distinct()
                    .sorted()
                    .toArray();
            for (int place = 0; place < causes.length; place++) {
                blockOf[causes[place]] = blocks.size();
                placeOf[causes[place]] = place;
            }
            blocks.add(new Block(causes, logic(block, causesOf)));
        }
    }

    public List<Block> all() {
        return blocks;
    }

    /** −1 for a cause that no phase minds. */
    public int blockOf(int cause) {
        return blockOf[cause];
    }

    /** Among the causes of its block. */
    public int placeOf(int cause) {
        return placeOf[cause];
    }

    private Node logic(Element element, List<List<Integer>> causesOf) {
        if (element.unit() >= 0) {
            List<Node> causes = causesOf.get(element.unit()).stream()
                    .map(cause -> Node.leaf("", placeOf[cause]))
                    .toList();
            return causes.size() == 1 ? causes.get(0) : Node.series(causes);
        }
        List<Node> members =
                element.children().stream().map(child -> logic(child, causesOf)).toList();
        return new Node("", "", -1, element.need(), 1, 0, 1, members, element.wires());
    }
}
