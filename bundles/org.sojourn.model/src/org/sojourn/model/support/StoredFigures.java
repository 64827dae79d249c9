package org.sojourn.model.support;

import java.util.stream.DoubleStream;
import org.sojourn.core.result.Measure;
import org.sojourn.model.Diagram;

/** The figures of the last solve, which a diagram keeps for its card. */
public final class StoredFigures {
    private StoredFigures() {}

    public static boolean has(Diagram diagram, Measure measure) {
        return of(diagram, measure).findAny().isPresent();
    }

    public static boolean isZero(Diagram diagram, Measure measure) {
        return of(diagram, measure).anyMatch(value -> value == 0);
    }

    private static DoubleStream of(Diagram diagram, Measure measure) {
        return diagram.getResults() == null
                ? DoubleStream.empty()
                : diagram.getResults().getFigures().stream()
                        .filter(figure -> figure.getMeasure().equals(measure.key()))
                        .mapToDouble(figure -> figure.getValue());
    }
}
