package org.sojourn.plant.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.blocks.Expansion;

/** Whether the system works, kept up to date as units fail and return. A change touches only the groups above the unit. */
final class StructureFunction {
    private final List<Expansion.Element> groups;
    /** Per unit, its places; a place is a child's slot in a group. */
    private final int[][] placesOf;

    private final int[] groupOfPlace;
    private final int[] firstPlace;
    private final int[] placeOfGroup;

    /** Per group, how many more of its members work than it needs. */
    private final int[] spare;

    private final boolean[] placeDown;
    private final boolean[] groupDown;
    /** Per unit, whether its failure alone stops the system. */
    private final boolean[] critical;

    private int unitsDown;

    StructureFunction(Expansion.Element root, int units) {
        List<List<Integer>> places =
                Stream.<List<Integer>>generate(ArrayList::new).limit(units).toList();
        IntStream.Builder owners = IntStream.builder();
        IntStream.Builder firsts = IntStream.builder();
        IntStream.Builder above = IntStream.builder().add(-1);
        groups = new ArrayList<>(List.of(Expansion.Element.group(1, List.of(root))));
        for (int group = 0, place = 0; group < groups.size(); group++) {
            firsts.add(place);
            for (Expansion.Element child : groups.get(group).children()) {
                owners.add(group);
                if (child.unit() >= 0) {
                    places.get(child.unit()).add(place++);
                } else {
                    groups.add(child);
                    above.add(place++);
                }
            }
        }
        placesOf = places.stream()
                .map(list -> list.stream().mapToInt(place -> place).toArray())
                .toArray(int[][]::new);
        groupOfPlace = owners.build().toArray();
        firstPlace = firsts.build().toArray();
        placeOfGroup = above.build().toArray();
        spare = groups.stream()
                .mapToInt(group -> group.children().size() - group.need())
                .toArray();
        placeDown = new boolean[groupOfPlace.length];
        groupDown = new boolean[groups.size()];
        critical = new boolean[placesOf.length];
        IntStream.range(0, critical.length).forEach(unit -> critical[unit] = wouldStop(unit));
    }

    boolean isDown() {
        return groupDown[0];
    }

    /** Whether the unit alone stops a system in which all else works. */
    boolean isCritical(int unit) {
        return critical[unit];
    }

    /** Whether a working system stops for the instant in which this unit fails and is replaced. */
    boolean isStoppedBy(int unit) {
        return unitsDown == 0 ? critical[unit] : !isDown() && wouldStop(unit);
    }

    void set(int unit, boolean down) {
        unitsDown += down ? 1 : -1;
        for (int start : placesOf[unit]) {
            for (int place = start; place >= 0; ) {
                int group = groupOfPlace[place];
                placeDown[place] = down;
                spare[group] += down ? -1 : 1;
                boolean failed = groups.get(group).wires() == null
                        ? spare[group] < 0
                        : !groups.get(group).works(child -> !placeDown[firstPlace[group] + child]);
                place = failed == groupDown[group] ? -1 : placeOfGroup[group];
                groupDown[group] = failed;
            }
        }
    }

    private boolean wouldStop(int unit) {
        set(unit, true);
        boolean stops = isDown();
        set(unit, false);
        return stops;
    }
}
