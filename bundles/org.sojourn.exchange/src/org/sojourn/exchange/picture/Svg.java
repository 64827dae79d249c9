package org.sojourn.exchange.picture;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.Texts;
import org.sojourn.diagram.Box;
import org.sojourn.diagram.Drawing;
import org.sojourn.diagram.Ink;
import org.sojourn.diagram.Mark;

/** A drawing as SVG whose texts stay texts, so that it can be searched and touched up. */
final class Svg {
    private Svg() {}

    static String of(Drawing drawing, Box box) {
        StringBuilder svg = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%3$s\" height=\"%4$s\" viewBox=\"%1$s %2$s %3$s %4$s\" font-family=\"'DejaVu Sans', Verdana, sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\">\n<rect x=\"%1$s\" y=\"%2$s\" width=\"%3$s\" height=\"%4$s\" fill=\"#ffffff\"/>\n"
                        .formatted(number(box.left()), number(box.top()), number(box.width()), number(box.height())));
        drawing.items()
                .forEach(item -> svg.append(item.marks().stream()
                        .map(Svg::element)
                        .collect(Collectors.joining("\n", "<g>\n", "\n</g>\n"))));
        return svg + "</svg>\n";
    }

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String element(Mark mark) {
        if (mark instanceof Mark.Text text) {
            return "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s fill=\"%s\">%s</text>"
                    .formatted(
                            number(text.bounds().centre().x()),
                            number(text.baseline()),
                            number(text.face().size()),
                            text.face().bold() ? " font-weight=\"bold\"" : "",
                            colour(text.colour()),
                            Texts.escapeXml(text.text()));
        }
        Mark.Shape shape = (Mark.Shape) mark;
        List<String> points = shape.curve().points().stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .toList();
        return "<path d=\"M" + points.get(0) + "C" + String.join(" ", points.subList(1, points.size()))
                + (shape.curve().closed() ? "Z" : "") + "\" fill=\"" + colour(shape.fill())
                + (shape.stroke() == Ink.NONE
                        ? ""
                        : "\" stroke=\"" + colour(shape.stroke()) + "\" stroke-width=\"" + number(shape.width()))
                + (shape.dashed() ? "\" stroke-dasharray=\"5 2.5" : "") + "\"/>";
    }

    private static String colour(int rgb) {
        return rgb == Ink.NONE ? "none" : "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
