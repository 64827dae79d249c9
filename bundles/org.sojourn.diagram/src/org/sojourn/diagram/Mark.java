package org.sojourn.diagram;

import java.util.List;

/** One thing to paint. */
public sealed interface Mark {
    Box bounds();

    /** The curve with an arrowhead whose tip is its end. The first mark is the shaft. */
    static List<Mark> arrow(Curve curve) {
        double length = 11;
        Vec tip = curve.at(curve.segments());
        double neck = curve.leaves(point -> point.minus(tip).length() < length - 3, curve.segments(), 0);
        Vec back = curve.at(neck).minus(tip).unit();
        Vec base = tip.plus(back, length);
        return List.of(
                Shape.stroked(curve.part(0, neck), Ink.LINE, 1.3),
                Shape.filled(
                        Curve.lines(
                                List.of(
                                        tip,
                                        base.plus(back.left(), 4.2),
                                        tip.plus(back, length - 2.5),
                                        base.plus(back.left(), -4.2)),
                                true),
                        Ink.LINE));
    }

    /** A curve that is filled, stroked or both; {@link Ink#NONE} leaves either out. */
    record Shape(Curve curve, int fill, int stroke, double width, boolean dashed) implements Mark {
        public static Shape stroked(Curve curve, int colour, double width) {
            return new Shape(curve, Ink.NONE, colour, width, false);
        }

        public static Shape filled(Curve curve, int colour) {
            return new Shape(curve, colour, Ink.NONE, 0, false);
        }

        @Override
        public Box bounds() {
            return curve.bounds().grown(width + 1);
        }
    }

    /** One line of text, centred in its bounds. */
    record Text(String text, Box bounds, Typeface face, int colour) implements Mark {
        public double baseline() {
            return bounds.centre().y() + 0.35 * face.size();
        }
    }
}
