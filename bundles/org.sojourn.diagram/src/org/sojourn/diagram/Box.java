package org.sojourn.diagram;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
    public static Box around(Vec centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public static Box spanning(Vec a, Vec b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Vec centre() {
        return new Vec((left + right) / 2, (top + bottom) / 2);
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public boolean contains(Vec point) {
        return point.x() >= left && point.x() <= right && point.y() >= top && point.y() <= bottom;
    }

    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public boolean isCrossedBy(Vec from, Vec to) {
        Vec normal = to.minus(from).left();
        return Math.min(from.x(), to.x()) < right
                && Math.max(from.x(), to.x()) > left
                && Math.min(from.y(), to.y()) < bottom
                && Math.max(from.y(), to.y()) > top
                && Math.abs(centre().minus(from).dot(normal))
                        <= (Math.abs(normal.x()) * width() + Math.abs(normal.y()) * height()) / 2;
    }

    /** The distance from the outline of this box with rounded corners: negative inside. */
    public double distance(Vec point, double radius) {
        double dx = Math.abs(point.x() - (left + right) / 2) - width() / 2 + radius;
        double dy = Math.abs(point.y() - (top + bottom) / 2) - height() / 2 + radius;
        return new Vec(Math.max(dx, 0), Math.max(dy, 0)).length() + Math.min(Math.max(dx, dy), 0) - radius;
    }
}
