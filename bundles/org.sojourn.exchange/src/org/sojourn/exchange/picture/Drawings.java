package org.sojourn.exchange.picture;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.analysis.problems.Problem;
import org.sojourn.analysis.result.WriteBack;
import org.sojourn.analysis.run.Kinds;
import org.sojourn.core.Instances;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.LawExpression;
import org.sojourn.diagram.Card;
import org.sojourn.diagram.DiagramRenderer;
import org.sojourn.diagram.Drawing;
import org.sojourn.diagram.Lettering;
import org.sojourn.diagram.Typeface;
import org.sojourn.diagram.blocks.BlockRenderer;
import org.sojourn.diagram.chain.ChainRenderer;
import org.sojourn.diagram.graph.GraphRenderer;
import org.sojourn.diagram.tree.TreeRenderer;
import org.sojourn.equations.Formula;
import org.sojourn.equations.print.LabelPrinter;
import org.sojourn.model.Diagram;
import org.sojourn.model.NamedElement;
import org.sojourn.model.support.Fingerprint;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Registry;

/** Draws a diagram with its stored results. */
public final class Drawings {
    public static final Registry<DiagramRenderer> RENDERERS = new Registry<>(
            DiagramRenderer::eClass,
            List.of(new GraphRenderer(), new BlockRenderer(), new TreeRenderer(), new ChainRenderer()));

    static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private Drawings() {}

    /** The drawing as it is exported. */
    public static Drawing of(Diagram diagram, Map<String, String> captions) {
        return of(diagram, lettering(diagram, Drawings::width, captions, List.of()));
    }

    /** The same for print. What is to be left out is taken from a copy. */
    public static Drawing of(Diagram diagram, Map<String, String> captions, Look look) {
        Lettering all = lettering(diagram, Drawings::width, look.results() ? captions : Map.of(), List.of());
        Diagram copy = EcoreUtil.copy(Ids.studyOf(diagram))
                .getDiagrams()
                .get(Ids.studyOf(diagram).getDiagrams().indexOf(diagram));
        if (!look.results()) {
            WriteBack.clear(copy);
        }
        if (!look.descriptions()) {
            Instances.of(NamedElement.class, Ids.elements(copy)).forEach(element -> element.setDescription(""));
        }
        Drawing drawing = of(
                copy,
                new Lettering(
                        all.metrics(),
                        all.lawLabel(),
                        look.results() && look.card() ? all.card() : List.of(),
                        all.stale(),
                        all.captions(),
                        all.badges()));
        return look.grey() ? drawing.inGrey() : drawing;
    }

    public static Drawing of(Diagram diagram, Lettering lettering) {
        return Card.complete(
                renderer(diagram).items(diagram, lettering),
                diagram,
                renderer(diagram).key(diagram),
                lettering);
    }

    public static Stream<Drawing> furtherSheets(Diagram diagram) {
        return renderer(diagram)
                .furtherSheets(diagram, lettering(diagram, Drawings::width, Map.of(), List.of()))
                .map(Drawing::new);
    }

    public static DiagramRenderer renderer(Diagram diagram) {
        return RENDERERS.of(diagram);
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
                Stream.concat(
                                WriteBack.card(diagram, measure -> Kinds.of(diagram)
                                                .title(measure, diagram))
                                        .stream()
                                        .map(line -> Map.entry(line.title(), line.value())),
                                // A study may add rows to the card, as the caption of the diagram itself.
                                captions.getOrDefault(diagram.getId(), "")
                                        .lines()
                                        .map(line -> Map.entry(
                                                line.substring(0, line.indexOf('\t')),
                                                line.substring(line.indexOf('\t') + 1))))
                        .toList(),
                !Fingerprint.isCurrent(diagram),
                captions,
                badges);
    }

    public static void layOut(Diagram diagram, Progress progress) {
        renderer(diagram).layOut(diagram, lettering(diagram, Drawings::width, Map.of(), List.of()), progress);
    }

    /** Lays out a diagram that has no layout yet, as after an import. */
    public static void layOutIfNeeded(Diagram diagram, Progress progress) {
        if (renderer(diagram).lacksLayout(diagram)) {
            layOut(diagram, progress);
        }
    }

    static Font font(Typeface face) {
        return new Font(Font.SANS_SERIF, face.bold() ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) face.size());
    }

    static double width(String text, Typeface face) {
        return font(face).getStringBounds(text, UNHINTED).getWidth();
    }

    /** A law or an expression, typeset; any other text as it is. */
    public static String lawLabel(String law) {
        try {
            return new LabelPrinter().print(Formula.of(LawExpression.parse(law)));
        } catch (SojournException e) {
            return law;
        }
    }
}
