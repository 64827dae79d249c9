package org.sojourn.diagram;

/** One thing to paint. */
public sealed interface Mark {
    Box bounds();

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
