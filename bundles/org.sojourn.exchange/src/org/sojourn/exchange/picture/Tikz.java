package org.sojourn.exchange.picture;

import java.util.List;
import java.util.function.Function;
import org.sojourn.diagram.Box;
import org.sojourn.diagram.Drawing;
import org.sojourn.diagram.Ink;
import org.sojourn.diagram.Mark;
import org.sojourn.diagram.Vec;
import org.sojourn.equations.print.Latex;

/** A drawing as a {@code tikzpicture}, to be input into a document. */
final class Tikz {
    /** Points per pixel, at which a small diagram fits the width of a page. */
    private static final double SCALE = 0.6;
    /** TeX's largest length is 16383 points. */
    private static final double LONGEST_SIDE = 8000;

    private Tikz() {}

    static String of(Drawing drawing) {
        Box box = drawing.bounds();
        double scale = Math.min(SCALE, LONGEST_SIDE / Math.max(box.width(), box.height()));
        Function<Vec, String> at = point -> "(" + Svg.number(scale * (point.x() - box.left())) + ","
                + Svg.number(scale * (box.bottom() - point.y())) + ")";
        StringBuilder body = new StringBuilder();
        drawing.marks().forEach(mark -> {
            if (mark instanceof Mark.Text text) {
                String size = Svg.number(scale * text.face().size());
                body.append("  \\node[anchor=base,inner sep=0,text=" + colour(text.colour()) + ",font=\\fontsize{"
                        + size + "}{" + size + "}\\selectfont" + (text.face().bold() ? "\\bfseries\\boldmath" : "")
                        + "] at " + at.apply(new Vec(text.bounds().centre().x(), text.baseline())) + " {"
                        + Latex.text(text.text()) + "};\n");
            } else if (mark instanceof Mark.Shape shape) {
                List<String> p = shape.curve().points().stream().map(at).toList();
                body.append("  \\path[fill=" + colour(shape.fill()) + ",draw=" + colour(shape.stroke()) + ",line width="
                        + Svg.number(scale * shape.width()) + "pt" + (shape.dashed() ? ",densely dashed" : "") + "] "
                        + p.get(0));
                for (int i = 1; i < p.size(); i += 3) {
                    body.append(" .. controls " + p.get(i) + " and " + p.get(i + 1) + " .. " + p.get(i + 2));
                }
                body.append(shape.curve().closed() ? " -- cycle;\n" : ";\n");
            }
        });
        return ("In the preamble:\n" + Latex.preamble(body.toString()) + "\\usepackage{tikz}").replaceAll("(?m)^", "% ")
                + "\n\\begin{tikzpicture}[x=1pt,y=1pt,line join=round]\n" + body + "\\end{tikzpicture}\n";
    }

    private static String colour(int rgb) {
        return rgb == Ink.NONE
                ? "none"
                : "{rgb,255:red," + (rgb >> 16 & 255) + ";green," + (rgb >> 8 & 255) + ";blue," + (rgb & 255) + "}";
    }
}
