package org.sojourn.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.Texts;
import org.sojourn.model.Diagram;
import org.sojourn.model.Note;

/** The cards on a canvas: the user's notes, and the headline figures, which stand beside everything else. */
public final class Card {
    private static final double PADDING = 13;
    private static final double ROW = 21;
    private static final double GAP = 36;

    /** A drawing that is flat and wider than this has its figures below it. */
    private static final double WIDE = 560;

    private Card() {}

    /** The items with the diagram's notes and, if it has figures, its card. */
    public static Drawing complete(List<Item> items, Diagram diagram, String key, Lettering lettering) {
        List<Item> all = new ArrayList<>(items);
        diagram.getNotes().forEach(note -> all.add(note(note, lettering)));
        if (!lettering.card().isEmpty() && !items.isEmpty()) {
            all.add(of(new Drawing(all).bounds(), diagram.getResults().getMethod(), key, lettering));
        }
        return new Drawing(all);
    }

    /** A heading and some lines that stand in for a drawing. */
    public static Item notice(List<String> texts, Lettering lettering) {
        List<Lettering.Line> lines = IntStream.range(0, texts.size())
                .mapToObj(i -> new Lettering.Line(
                        Texts.oneLine(texts.get(i)),
                        i == 0 ? Typeface.NAME : Typeface.FIGURE,
                        i == 0 ? Ink.TEXT : Ink.QUIET))
                .toList();
        return Item.node(
                "",
                Box.around(
                        new Vec(0, 0),
                        lettering.size(lines).x(),
                        lettering.size(lines).y()),
                lettering.stack(lines, new Vec(0, 0)));
    }

    private static Item note(Note note, Lettering lettering) {
        List<Lettering.Line> lines = lettering.wrapped(
                note.getText().isBlank() ? "Note" : note.getText(), Typeface.FIGURE, Ink.TEXT, 220, 30);
        Vec size = lettering.size(lines);
        Box box = Box.around(new Vec(note.getX(), note.getY()), size.x() + 20, size.y() + 14);
        List<Mark> marks =
                new ArrayList<>(List.of(new Mark.Shape(Curve.rounded(box, 2), 0xFFFDF0, 0xE0D8A8, 1, false)));
        marks.addAll(lettering.stack(lines, box.centre()));
        return Item.node(note.getId(), box, marks);
    }

    private static Item of(Box beside, String method, String key, Lettering lettering) {
        String title = lettering.stale() ? "Out of date" : method;
        double width = Math.max(
                Math.max(lettering.width(title, Typeface.HEADING), lettering.width(key, Typeface.SMALL)),
                lettering.card().stream()
                        .mapToDouble(row -> lettering.width(row.getKey(), Typeface.FIGURE)
                                + 20
                                + lettering.width(row.getValue(), Typeface.FIGURE))
                        .max()
                        .orElse(0));
        boolean below = beside.width() > Math.max(WIDE, 2.2 * beside.height());
        double left = Math.rint(below ? beside.centre().x() - width / 2 - PADDING : beside.right() + GAP) + 0.5;
        double top = Math.rint(below ? beside.bottom() + GAP / 2 : beside.top()) + 0.5;
        Box box = new Box(
                left,
                top,
                left + Math.ceil(width) + 2 * PADDING,
                top + 44 + ROW * lettering.card().size() + (key.isEmpty() ? 0 : ROW - 3));
        List<Mark> marks = new ArrayList<>();
        marks.add(new Mark.Shape(Curve.rounded(box, 7), Ink.CARD, Ink.RULE, 1, false));
        marks.add(lettering.from(
                new Vec(left + PADDING, top + 17), title, Typeface.HEADING, lettering.figureColour(Ink.TEXT)));
        marks.add(Mark.Shape.stroked(
                Curve.line(new Vec(left + PADDING, top + 32), new Vec(box.right() - PADDING, top + 32)), Ink.RULE, 1));
        double y = top + 48;
        for (Map.Entry<String, String> row : lettering.card()) {
            marks.add(lettering.from(
                    new Vec(left + PADDING, y), row.getKey(), Typeface.FIGURE, lettering.figureColour(Ink.QUIET)));
            marks.add(lettering.upTo(
                    new Vec(box.right() - PADDING, y),
                    row.getValue(),
                    Typeface.FIGURE,
                    lettering.figureColour(Ink.TEXT)));
            y += ROW;
        }
        if (!key.isEmpty()) {
            marks.add(
                    lettering.from(new Vec(left + PADDING, y), key, Typeface.SMALL, lettering.figureColour(Ink.QUIET)));
        }
        return Item.node("", box, marks);
    }
}
