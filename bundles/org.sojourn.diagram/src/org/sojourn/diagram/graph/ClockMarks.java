package org.sojourn.diagram.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.Texts;
import org.sojourn.diagram.Box;
import org.sojourn.diagram.Curve;
import org.sojourn.diagram.Ink;
import org.sojourn.diagram.Item;
import org.sojourn.diagram.Lettering;
import org.sojourn.diagram.Mark;
import org.sojourn.diagram.Typeface;
import org.sojourn.diagram.Vec;
import org.sojourn.model.Clock;
import org.sojourn.model.StateGraph;
import org.sojourn.model.graph.Clocks;
import org.sojourn.model.support.Laws;

/** A clock's sign, which its arcs and its entry in the key both wear. The signs differ in shape, so they survive printing in grey. */
final class ClockMarks {
    private static final int[] COLOURS = {0x0B62A4, 0x8A4FA3, 0x9A5B00, 0x00796B};
    private static final double RADIUS = 6;

    private ClockMarks() {}

    /** A disc, a square, a triangle or a diamond; from the fifth clock on, hollow. */
    static Mark sign(Clock clock, Vec centre) {
        int number = ((StateGraph) clock.eContainer()).getClocks().indexOf(clock);
        Curve outline =
                switch (number % 4) {
                    case 0 -> Curve.circle(centre, RADIUS - 1, new Vec(1, 0));
                    case 1 -> polygon(centre, 4, Math.PI / 4);
                    case 2 -> polygon(centre, 3, 0);
                    default -> polygon(centre, 4, 0);
                };
        return new Mark.Shape(outline, number / 4 % 2 == 0 ? colour(clock) : Ink.PAPER, colour(clock), 1.3, false);
    }

    static int colour(Clock clock) {
        return COLOURS[((StateGraph) clock.eContainer()).getClocks().indexOf(clock) % COLOURS.length];
    }

    /** One entry for each clock, under the drawing. */
    static List<Item> key(StateGraph graph, Box drawing, Lettering lettering) {
        List<Item> items = new ArrayList<>();
        Vec place = new Vec(drawing.left(), drawing.bottom() + 22);
        for (Clock clock : graph.getClocks()) {
            String law = Texts.shortened(Texts.oneLine(lettering.lawLabel().apply(Laws.text(Clocks.law(clock)))), 40);
            String text = name(clock) + (law.isBlank() ? "" : ": " + law) + (clock.isPauses() ? ", pauses" : "");
            double width = lettering.width(text, Typeface.SMALL) + 34;
            if (place.x() > drawing.left() && place.x() + width > drawing.right()) {
                place = new Vec(drawing.left(), place.y() + 28);
            }
            Box box = new Box(place.x(), place.y(), place.x() + width, place.y() + 22);
            List<Mark> marks = new ArrayList<>(List.of(
                    new Mark.Shape(Curve.rounded(box, 11), Ink.CARD, Ink.RULE, 1, false),
                    sign(clock, place.plus(new Vec(13, 11))),
                    lettering.from(place.plus(new Vec(25, 11)), text, Typeface.SMALL, Ink.TEXT)));
            marks.addAll(lettering.badge(clock.getId(), new Vec(box.right(), box.top())));
            items.add(Item.node(clock.getId(), box, marks));
            place = place.plus(new Vec(width + 10, 0));
        }
        return items;
    }

    static String name(Clock clock) {
        return Texts.shortened(Texts.oneLine(clock.getName()), 24);
    }

    private static Curve polygon(Vec centre, int corners, double turn) {
        return Curve.lines(
                IntStream.range(0, corners)
                        .mapToObj(i -> centre.plus(
                                new Vec(
                                        Math.sin(turn + 2 * Math.PI * i / corners),
                                        -Math.cos(turn + 2 * Math.PI * i / corners)),
                                RADIUS))
                        .toList(),
                true);
    }
}
