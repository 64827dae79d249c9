package org.sojourn.exchange.picture;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.sojourn.analysis.problems.Problem;
import org.sojourn.analysis.result.WriteBack;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.LawExpression;
import org.sojourn.diagram.Card;
import org.sojourn.diagram.Drawing;
import org.sojourn.diagram.Lettering;
import org.sojourn.diagram.Typeface;
import org.sojourn.diagram.blocks.BlockDrawing;
import org.sojourn.diagram.graph.GraphDrawing;
import org.sojourn.diagram.graph.GraphLayout;
import org.sojourn.equations.Formula;
import org.sojourn.equations.print.LabelPrinter;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.StateGraph;
import org.sojourn.model.support.Fingerprint;

/** Draws a diagram with its stored results. */
public final class Drawings {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private Drawings() {}

    /** The drawing as it is exported. */
    public static Drawing of(Diagram diagram, Map<String, String> captions) {
        return of(diagram, lettering(diagram, Drawings::width, captions, List.of()));
    }

    public static Drawing of(Diagram diagram, Lettering lettering) {
        return Card.complete(
                diagram instanceof StateGraph graph
                        ? GraphDrawing.items(graph, lettering)
                        : diagram instanceof BlockStructure structure
                                ? BlockDrawing.items(structure, lettering)
                                : List.of(Card.notice(
                                        List.of(
                                                diagram.getName(),
                                                "This chain is too large to draw,",
                                                "so it stays in its own file."),
                                        lettering)),
                diagram,
                lettering);
    }

    public static Lettering lettering(
            Diagram diagram,
            ToDoubleBiFunction<String, Typeface> metrics,
            Map<String, String> captions,
            List<Problem> problems) {
        Map<String, Boolean> badges = new HashMap<>();
        problems.forEach(problem -> badges.merge(problem.place().elementId(), problem.isError(), Boolean::logicalOr));
        return new Lettering(
                metrics,
                Drawings::lawLabel,
                WriteBack.card(diagram).stream()
                        .map(line -> Map.entry(
                                diagram instanceof BlockStructure
                                        ? line.measure().titleForStructure()
                                        : line.measure().title(),
                                line.value()))
                        .toList(),
                !Fingerprint.isCurrent(diagram),
                captions,
                badges);
    }

    public static void layOut(StateGraph graph, Progress progress) {
        GraphLayout.apply(graph, lettering(graph, Drawings::width, Map.of(), List.of()), progress);
    }

    /** Lays out a graph whose states all lie at one point, as after an import. */
    public static void layOutIfNeeded(Diagram diagram, Progress progress) {
        if (diagram instanceof StateGraph graph
                && graph.getStates().size() > 1
                && graph.getStates().stream().allMatch(state -> state.getX() == 0 && state.getY() == 0)) {
            layOut(graph, progress);
        }
    }

    static Font font(Typeface face) {
        return new Font(Font.SANS_SERIF, face.bold() ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) face.size());
    }

    static double width(String text, Typeface face) {
        return font(face).getStringBounds(text, UNHINTED).getWidth();
    }

    private static String lawLabel(String law) {
        try {
            return new LabelPrinter().print(Formula.of(LawExpression.parse(law)));
        } catch (SojournException e) {
            return law;
        }
    }
}
