package org.sojourn.diagram;

import java.util.List;
import java.util.stream.Stream;

/** A whole diagram, in painting order. */
public record Drawing(List<Item> items) {
    public Box bounds() {
        return items.stream().map(Item::bounds).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    public Drawing inGrey() {
        return new Drawing(items.stream()
                .map(item -> new Item(
                        item.id(),
                        item.body(),
                        item.route(),
                        item.handles(),
                        item.marks().stream().map(Drawing::inGrey).toList()))
                .toList());
    }

    private static Mark inGrey(Mark mark) {
        if (mark instanceof Mark.Text text) {
            return new Mark.Text(
                    text.text(), text.bounds(), text.face(), Ink.grey(text.colour(), false), text.anchor());
        }
        Mark.Shape shape = (Mark.Shape) mark;
        return new Mark.Shape(
                shape.curve(),
                Ink.grey(shape.fill(), true),
                Ink.grey(shape.stroke(), false),
                shape.width(),
                shape.dashes());
    }

    public Stream<Mark> marks() {
        return items.stream().flatMap(item -> item.marks().stream());
    }
}
