package org.sojourn.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A chain of cubic Bézier curves. A place on it is a number from 0 to {@link #segments}.
 *
 * @param points the start, then two control points and an end for each segment
 */
public record Curve(List<Vec> points, boolean closed) {
    /** The length of a control arm that makes a quarter of the unit circle. */
    private static final double QUARTER = 0.5523;

    /** A smooth curve through the points. Through three it is close to a circular arc. */
    public static Curve through(List<Vec> knots) {
        int last = knots.size() - 1;
        if (last == 1) {
            return lines(knots, false);
        }
        List<Vec> points = new ArrayList<>(List.of(knots.get(0), knots.get(0)));
        for (int i = 1; i < last; i++) {
            Vec knot = knots.get(i);
            Vec before = knot.minus(knots.get(i - 1));
            Vec after = knots.get(i + 1).minus(knot);
            Vec tangent = before.unit().plus(after.unit()).unit();
            points.addAll(
                    List.of(knot.plus(tangent, -before.length() / 3), knot, knot.plus(tangent, after.length() / 3)));
        }
        points.set(1, knots.get(0).towards(knots.get(1).towards(points.get(2), 1.5), 2.0 / 3));
        points.add(knots.get(last).towards(knots.get(last - 1).towards(points.get(points.size() - 1), 1.5), 2.0 / 3));
        points.add(knots.get(last));
        return new Curve(points, false);
    }

    public static Curve lines(List<Vec> corners, boolean closed) {
        List<Vec> points = new ArrayList<>(List.of(corners.get(0)));
        corners.stream().skip(1).forEach(corner -> addLine(points, corner));
        return new Curve(points, closed);
    }

    public static Curve line(Vec from, Vec to) {
        return lines(List.of(from, to), false);
    }

    /** A circle, drawn clockwise from the given direction. */
    public static Curve circle(Vec centre, double radius, Vec start) {
        List<Vec> points = new ArrayList<>(List.of(centre.plus(start, radius)));
        Vec direction = start;
        for (int i = 0; i < 4; i++) {
            direction = addQuarter(points, centre, radius, direction);
        }
        return new Curve(points, true);
    }

    public static Curve rounded(Box box, double radius) {
        Box inner = box.grown(-radius);
        List<Vec> points = new ArrayList<>(List.of(new Vec(inner.left(), box.top())));
        Vec direction = new Vec(0, -1);
        for (Vec corner : List.of(
                new Vec(inner.right(), inner.top()),
                new Vec(inner.right(), inner.bottom()),
                new Vec(inner.left(), inner.bottom()),
                new Vec(inner.left(), inner.top()))) {
            addLine(points, corner.plus(direction, radius));
            direction = addQuarter(points, corner, radius, direction);
        }
        return new Curve(points, true);
    }

    public int segments() {
        return points.size() / 3;
    }

    public boolean isStraight(int segment) {
        Vec from = points.get(3 * segment);
        Vec to = points.get(3 * segment + 3);
        return points.get(3 * segment + 1).distanceToSegment(from, to)
                        + points.get(3 * segment + 2).distanceToSegment(from, to)
                < 1e-3;
    }

    /** With one end moved, and the stretch next to it following. */
    public Curve withEndMoved(boolean last, Vec shift) {
        List<Vec> moved = new ArrayList<>(points);
        for (int i = 0; i < 2; i++) {
            int index = last ? moved.size() - 1 - i : i;
            moved.set(index, moved.get(index).plus(shift, i == 0 ? 1 : 2.0 / 3));
        }
        return new Curve(moved, closed);
    }

    /** Points about so far apart. */
    public List<Vec> sampled(double step) {
        List<Vec> samples = new ArrayList<>();
        for (int segment = 0; segment < segments(); segment++) {
            int count = (int) Math.min(
                    400,
                    1
                            + (at(segment).minus(at(segment + 0.5)).length()
                                            + at(segment + 0.5)
                                                    .minus(at(segment + 1))
                                                    .length())
                                    / step);
            for (int i = 0; i < count; i++) {
                samples.add(at(segment + i / (double) count));
            }
        }
        samples.add(at(segments()));
        return samples;
    }

    public Vec at(double place) {
        return blossom(segmentOf(place), place, place, place);
    }

    public Vec direction(double place) {
        int segment = segmentOf(place);
        return blossom(segment, place, place, segment + 1)
                .minus(blossom(segment, place, place, segment))
                .unit();
    }

    /** The stretch between two places. */
    public Curve part(double from, double to) {
        List<Vec> part = new ArrayList<>(List.of(at(from)));
        for (int segment = segmentOf(from); segment <= segmentOf(to); segment++) {
            double a = Math.max(from, segment);
            double b = Math.min(to, segment + 1);
            if (b > a || part.size() == 1) {
                part.addAll(List.of(blossom(segment, a, a, b), blossom(segment, a, b, b), blossom(segment, b, b, b)));
            }
        }
        return new Curve(part, false);
    }

    /** Walking from one place to another, the first place where the test fails; the end of the walk if none. */
    public double leaves(Predicate<Vec> inside, double from, double to) {
        int steps = 8 * segments();
        double in = from;
        for (int step = 1; step <= steps; step++) {
            double out = from + (to - from) * step / steps;
            if (!inside.test(at(out))) {
                for (int i = 0; i < 12; i++) {
                    double middle = (in + out) / 2;
                    if (inside.test(at(middle))) {
                        in = middle;
                    } else {
                        out = middle;
                    }
                }
                return out;
            }
            in = out;
        }
        return to;
    }

    /** Points close enough together to stand for the curve in tests of contact. */
    public List<Vec> flattened() {
        return IntStream.rangeClosed(0, 6 * segments())
                .mapToObj(i -> at(i / 6.0))
                .toList();
    }

    public Box bounds() {
        return flattened().stream()
                .map(point -> Box.spanning(point, point))
                .reduce(Box::union)
                .orElseThrow();
    }

    private int segmentOf(double place) {
        return Math.max(0, Math.min(segments() - 1, (int) place));
    }

    /** De Casteljau's construction with a different place at each level, which yields the control points of a part. */
    private Vec blossom(int segment, double a, double b, double c) {
        int i = 3 * segment;
        Vec first = points.get(i).towards(points.get(i + 1), a - segment);
        Vec second = points.get(i + 1).towards(points.get(i + 2), a - segment);
        Vec third = points.get(i + 2).towards(points.get(i + 3), a - segment);
        return first.towards(second, b - segment).towards(second.towards(third, b - segment), c - segment);
    }

    private static void addLine(List<Vec> points, Vec to) {
        Vec from = points.get(points.size() - 1);
        points.addAll(List.of(from.towards(to, 1.0 / 3), from.towards(to, 2.0 / 3), to));
    }

    private static Vec addQuarter(List<Vec> points, Vec centre, double radius, Vec from) {
        Vec to = new Vec(-from.y(), from.x());
        points.addAll(List.of(
                centre.plus(from, radius).plus(to, QUARTER * radius),
                centre.plus(to, radius).plus(from, QUARTER * radius),
                centre.plus(to, radius)));
        return to;
    }
}
