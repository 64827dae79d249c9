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
    record Shape(Curve curve, int fill, int stroke, double width, List<Double> dashes) implements Mark {
        public Shape(Curve curve, int fill, int stroke, double width, boolean dashed) {
            this(curve, fill, stroke, width, dashed ? List.of(5.0, 2.5) : List.of());
        }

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

    /**
     * One line of text, centred in its bounds. It may hold {@link Scripts}.
     *
     * @param anchor what holds its place if another font changes its width
     */
    record Text(String text, Box bounds, Typeface face, int colour, Anchor anchor) implements Mark {
        public Text(String text, Box bounds, Typeface face, int colour) {
            this(text, bounds, face, colour, Anchor.MIDDLE);
        }

        public boolean turned() {
            return anchor == Anchor.UPWARDS;
        }

        /** The middle of its baseline. */
        public Vec foot() {
            return bounds.centre().plus(turned() ? new Vec(1, 0) : new Vec(0, 1), 0.35 * face.size());
        }

        /** The point of its baseline that is anchored. */
        public Vec hold() {
            return switch (anchor) {
                case START -> new Vec(bounds.left(), foot().y());
                case END -> new Vec(bounds.right(), foot().y());
                case MIDDLE, UPWARDS -> foot();
            };
        }
    }

    /** A text that runs upwards is held in its middle. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        UPWARDS
    }
}
