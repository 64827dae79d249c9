package org.sojourn.analysis.input;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.expression.Scope;
import org.sojourn.model.Diagram;

/** The times that are saved with a diagram. */
public record Timing(List<Field> times, Field horizon) {
    public static Timing of(Diagram diagram, Problems problems) {
        Place place = Place.of(diagram);
        return new Timing(
                Field.parseList(place, "time", diagram.getTimes(), problems),
                Field.parse(place, "horizon", diagram.getHorizon(), problems));
    }

    /** The request's times, or else the saved ones. */
    public List<Double> times(Request request, Scope scope, Problems problems) {
        return request.times().isEmpty()
                ? times.stream()
                        .map(time -> time.value(scope, 0, Domain.NOT_NEGATIVE, problems))
                        .toList()
                : request.times();
    }

    /** NaN if it is to be chosen automatically. */
    public double horizon(Scope scope, Problems problems) {
        return horizon.value(scope, Double.NaN, Domain.POSITIVE, problems);
    }

    /** The next of 1, 1.5, 2, 3, 5, 8 times a power of ten. */
    public static double roundUp(double time) {
        double power = Math.pow(10, Math.floor(Math.log10(time)));
        return power
                * DoubleStream.of(1, 1.5, 2, 3, 5, 8)
                        .filter(factor -> factor * power >= time)
                        .findFirst()
                        .orElse(10);
    }

    /** Equally spaced times from 0 to the horizon. */
    public static double[] grid(double horizon, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> horizon * i / steps)
                .toArray();
    }
}
