package org.sojourn.plant.solving;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.plant.model.Plant;

/** Groups and types of parts, each of which is asked for its share of the down time as a whole. */
public record PartSubsets(List<Subset> all) {
    public static final PartSubsets NONE = new PartSubsets(List.of());

    /**
     * @param id of its group's node; empty for any other set
     * @param parts in ascending order
     */
    public record Subset(String id, int[] parts) {}

    int size() {
        return all.size();
    }

    /** Per part, the sets that it is in, in ascending order. */
    int[][] ofParts(int parts) {
        return inverted(all.stream().map(Subset::parts).toArray(int[][]::new), parts);
    }

    /** The same per cause. A common failure is in the sets that hold all its members. */
    int[][] ofCauses(Plant plant) {
        int[][] ofParts = ofParts(plant.owners());
        return plant.causes().stream()
                .map(cause -> cause.units().stream()
                        .map(unit -> ofParts[plant.causes().get(unit).owner()])
                        .reduce((one, other) -> Arrays.stream(one)
                                .filter(set -> Arrays.binarySearch(other, set) >= 0)
                                .toArray())
                        .orElseThrow())
                .toArray(int[][]::new);
    }

    /** Per set, its causes in ascending order. */
    int[][] causes(Plant plant) {
        return inverted(ofCauses(plant), all.size());
    }

    /** Per set, its parts and common failures in ascending order. */
    int[][] owners(Plant plant) {
        return Arrays.stream(causes(plant))
                .map(causes -> Arrays.stream(causes)
                        .map(cause -> plant.causes().get(cause).owner())
                        .distinct()
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
    }

    private static int[][] inverted(int[][] lists, int size) {
        List<IntStream.Builder> found =
                Stream.generate(IntStream::builder).limit(size).toList();
        for (int list = 0; list < lists.length; list++) {
            for (int member : lists[list]) {
                found.get(member).add(list);
            }
        }
        return found.stream().map(own -> own.build().toArray()).toArray(int[][]::new);
    }
}
