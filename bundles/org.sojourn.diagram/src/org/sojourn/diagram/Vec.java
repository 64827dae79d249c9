package org.sojourn.diagram;

/** A point or a displacement on the canvas, whose y axis points down. */
public record Vec(double x, double y) {
    public static Vec polar(double angle) {
        return new Vec(Math.cos(angle), Math.sin(angle));
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    public Vec plus(Vec other, double factor) {
        return new Vec(x + factor * other.x, y + factor * other.y);
    }

    public Vec minus(Vec other) {
        return plus(other, -1);
    }

    public Vec towards(Vec other, double share) {
        return plus(other.minus(this), share);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Of length 1; to the right if this has no direction. */
    public Vec unit() {
        double length = length();
        return length == 0 ? new Vec(1, 0) : new Vec(x / length, y / length);
    }

    /** Turned a quarter to the left, as seen on the screen. */
    public Vec left() {
        return new Vec(y, -x);
    }

    public double distanceToSegment(Vec from, Vec to) {
        Vec along = to.minus(from);
        double share =
                along.dot(along) == 0 ? 0 : Math.max(0, Math.min(1, minus(from).dot(along) / along.dot(along)));
        return minus(from.plus(along, share)).length();
    }
}
