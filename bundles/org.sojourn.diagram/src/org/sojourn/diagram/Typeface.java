package org.sojourn.diagram;

/** @param size in pixels */
public record Typeface(double size, boolean bold) {
    public static final Typeface NAME = new Typeface(15, true);
    public static final Typeface LABEL = new Typeface(14, false);
    public static final Typeface FIGURE = new Typeface(13, false);
    public static final Typeface HEADING = new Typeface(13, true);
    public static final Typeface SMALL = new Typeface(11, false);

    public double lineHeight() {
        return Math.ceil(size * 1.3);
    }
}
