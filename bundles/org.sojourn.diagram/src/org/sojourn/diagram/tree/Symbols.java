package org.sojourn.diagram.tree;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.diagram.Curve;
import org.sojourn.diagram.Ink;
import org.sojourn.diagram.Mark;
import org.sojourn.diagram.Vec;
import org.sojourn.model.HouseEvent;
import org.sojourn.model.TreeGate;

/** The outlines of gates and events. Each fits a square of {@link #SIZE}, whose top middle is given. */
final class Symbols {
    static final double SIZE = 32;
    private static final double WIDTH = 1.3;
    private static final int GATE_FILL = 0xE3EEFB;

    private Symbols() {}

    static List<Mark> of(Occurrence place, Vec top) {
        Function<double[], List<Vec>> points = xy -> IntStream.range(0, xy.length / 2)
                .mapToObj(i -> top.plus(new Vec(xy[2 * i], xy[2 * i + 1])))
                .toList();
        Function<double[], Curve> curve = xy -> new Curve(points.apply(xy), true);
        if (place.isTransfer()) {
            return List.of(shape(
                    Curve.lines(points.apply(new double[] {0, 0, 16, 28, -16, 28}), true),
                    ((TreeGate) place.node).isFolded() ? GATE_FILL : Ink.PAPER));
        }
        if (!(place.node instanceof TreeGate gate)) {
            return List.of(shape(
                    place.node instanceof HouseEvent
                            ? Curve.lines(points.apply(new double[] {0, 0, 14, 11, 14, 29, -14, 29, -14, 11}), true)
                            : Curve.circle(top.plus(new Vec(0, 15)), 15, new Vec(1, 0)),
                    Ink.PAPER));
        }
        Curve or =
                curve.apply(new double[] {0, 0, 11, 5, 16, 14, 16, 32, 8, 24, -8, 24, -16, 32, -16, 14, -11, 5, 0, 0});
        return switch (gate.getKind()) {
            case AND -> List.of(shape(
                    curve.apply(new double[] {
                        0, 0, 9, 0, 15, 7, 15, 15, 15, 20, 15, 25, 15, 30, 5, 30, -5, 30, -15, 30, -15, 25, -15, 20,
                        -15, 15, -15, 7, -9, 0, 0, 0
                    }),
                    GATE_FILL));
            case OR, VOTE -> List.of(shape(or, GATE_FILL));
            case XOR -> List.of(
                    shape(or, GATE_FILL),
                    Mark.Shape.stroked(
                            new Curve(points.apply(new double[] {-16, 37, -8, 29, 8, 29, 16, 37}), false),
                            Ink.LINE,
                            WIDTH));
            case NOT -> List.of(
                    shape(Curve.lines(points.apply(new double[] {0, 8, 14, 30, -14, 30}), true), GATE_FILL),
                    shape(Curve.circle(top.plus(new Vec(0, 4)), 4, new Vec(1, 0)), Ink.PAPER));
        };
    }

    static Mark line(Vec... corners) {
        return Mark.Shape.stroked(Curve.lines(List.of(corners), false), Ink.LINE, WIDTH);
    }

    private static Mark shape(Curve outline, int fill) {
        return new Mark.Shape(outline, fill, Ink.LINE, WIDTH, false);
    }
}
