package org.sojourn.analysis.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.measures.Measure;
import org.sojourn.core.Numbers;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;
import org.sojourn.model.Figure;
import org.sojourn.model.Results;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Role;

/** Keeps the latest figures in the model, where they are drawn from and saved. */
public final class WriteBack {

    private WriteBack() {}

    /** One line of the card on the canvas. */
    public record Line(Measure measure, String value) {}

    /** @param fingerprint of the diagram as it was when the solve began */
    public static void store(Outcome solution, String fingerprint, Diagram diagram) {
        clear(diagram);
        Change.apply(solution.marks(), diagram);
        Results results = SojournFactory.eINSTANCE.createResults();
        results.setFingerprint(fingerprint);
        results.setMethod(solution.title());
        solution.headline().forEach((measure, value) -> {
            Figure figure = SojournFactory.eINSTANCE.createFigure();
            figure.setMeasure(measure.key());
            figure.setValue(value);
            results.getFigures().add(figure);
        });
        diagram.setResults(results);
    }

    /** Removes the figures from an element and all inside it. */
    public static void clear(Element root) {
        for (Element element : Ids.elements(root)) {
            Role.RESULT.attributesOf(element).forEach(element::eUnset);
        }
    }

    /** The stored headline figures, as people read them. */
    public static List<Line> card(Diagram diagram) {
        Map<Measure, Double> values = new LinkedHashMap<>();
        if (diagram.getResults() != null) {
            diagram.getResults().getFigures().forEach(figure -> Measure.find(figure.getMeasure())
                    .ifPresent(measure -> values.put(measure, figure.getValue())));
        }
        List<Line> lines = new ArrayList<>();
        values.forEach((measure, value) -> {
            String unit = Double.isFinite(value)
                    ? measure.unitText(Ids.studyOf(diagram).getTimeUnit()).replaceFirst("^1/", "/")
                    : "";
            String number = Numbers.probability(
                    value, measure.complement().map(values::get).orElse(Double.NaN), 6);
            lines.add(new Line(measure, (number + " " + unit).strip()));
        });
        return lines;
    }
}
