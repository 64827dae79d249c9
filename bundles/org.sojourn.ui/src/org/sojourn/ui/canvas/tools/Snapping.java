package org.sojourn.ui.canvas.tools;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.diagram.Vec;
import org.sojourn.model.Placed;

/** Pulls a point into line with the things around it. */
public final class Snapping {
    private Snapping() {}

    public static Vec snapped(Vec point, List<? extends Placed> others, double reach) {
        return new Vec(
                nearest(point.x(), others.stream().mapToInt(Placed::getX), reach),
                nearest(point.y(), others.stream().mapToInt(Placed::getY), reach));
    }

    private static double nearest(double value, IntStream lines, double reach) {
        return lines.asDoubleStream()
                .filter(line -> Math.abs(line - value) <= reach)
                .reduce((a, b) -> Math.abs(a - value) <= Math.abs(b - value) ? a : b)
                .orElse(Math.rint(value));
    }
}
