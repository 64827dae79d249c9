package org.sojourn.analysis.blocks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.model.Block;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;

/**
 * Warns of a block that stands beside itself. Parts of one name are one physical part, so two pumps that are both called
 * "pump", or two trains made of the same names, count only once.
 */
final class RepeatedBlocks {
    private RepeatedBlocks() {}

    static void check(Group root, Problems problems) {
        signature(root, problems);
    }

    /** Equal for blocks that are the same arrangement of the same parts. */
    private static Object signature(Block block, Problems problems) {
        if (!(block instanceof Group group)) {
            return block.getName();
        }
        Set<Object> seen = new HashSet<>();
        members(group).forEach(member -> {
            // In a network, one part may well lie on several paths.
            if (!seen.add(signature(member, problems)) && group.getKind() != GroupKind.NETWORK) {
                problems.warning(
                        Place.of(member),
                        "it stands " + relation(group)
                                + " itself, since parts of one name are one physical part; give separate units names of their own, or use copies");
            }
        });
        if (group.getKind() == GroupKind.NETWORK) {
            return List.of(group.getId());
        }
        return seen.size() == 1 ? seen.iterator().next() : List.of(group.getKind(), group.getK(), seen);
    }

    /** A series within a series is part of it, and likewise a parallel group. */
    private static Stream<Block> members(Group group) {
        boolean flat = group.getKind() == GroupKind.SERIES || group.getKind() == GroupKind.PARALLEL;
        return group.getChildren().stream()
                .flatMap(child -> flat
                                && child instanceof Group inner
                                && inner.getKind() == group.getKind()
                                && inner.getUse().isBlank()
                        ? members(inner)
                        : Stream.of(child));
    }

    private static String relation(Group group) {
        return group.getKind() == GroupKind.KOF_N
                ? "in a vote with"
                : "in " + group.getKind().getLiteral() + " with";
    }
}
