package org.sojourn.diagram;

import java.util.List;
import java.util.stream.Stream;

/** A whole diagram, in painting order. */
public record Drawing(List<Item> items) {
    public Box bounds() {
        return items.stream().map(Item::bounds).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    public Stream<Mark> marks() {
        return items.stream().flatMap(item -> item.marks().stream());
    }
}
