package org.sojourn.diagram.blocks;

import java.util.List;
import java.util.function.BiConsumer;
import org.sojourn.diagram.Box;
import org.sojourn.diagram.Item;
import org.sojourn.diagram.Vec;

/**
 * A block, measured but not placed. Its flow enters on the left and leaves on the right, at the height of its axis.
 *
 * @param axis from its top
 * @param painter adds its items, given its top left corner
 */
record Tile(double width, double height, double axis, BiConsumer<Vec, List<Item>> painter) {
    Vec entry(Vec corner) {
        return corner.plus(new Vec(0, axis));
    }

    Vec exit(Vec corner) {
        return corner.plus(new Vec(width, axis));
    }

    Box box(Vec corner) {
        return Box.spanning(corner, corner.plus(new Vec(width, height)));
    }
}
