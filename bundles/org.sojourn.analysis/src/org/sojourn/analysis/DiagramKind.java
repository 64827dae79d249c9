package org.sojourn.analysis;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.analysis.problems.IdleInputs;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.Measure;
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;

/** What the analyses need to know about one kind of diagram. */
public interface DiagramKind {
    /** The other methods are given only diagrams of this class. */
    EClass eClass();

    SolvableDiagram parse(Diagram diagram);

    /** The rules that tell which of its inputs no method can use. */
    default IdleInputs idleInputs() {
        return IdleInputs.OF_PARTS;
    }

    /** How the card names a figure. */
    default String title(Measure measure, Diagram diagram) {
        return measure.title();
    }

    /** The measures to offer for a study of such a diagram, as they are typed. */
    List<String> suggestedMeasures(Analysis study);

    /** Whether the menu is to offer a kind of study that any diagram could hold. */
    default boolean offers(EClass study) {
        return true;
    }

    /** Makes exactly the named states down, and planned. An empty list leaves the other states of its kind as they are. */
    default void markStates(Diagram diagram, List<String> down, List<String> planned) {
        throw new SojournException("only a state graph has " + (down.isEmpty() ? "planned" : "down") + " states");
    }

    /** Makes the named gate the top event. */
    default void setTop(Diagram diagram, String gate) {
        throw new SojournException("only a fault tree has a top gate");
    }

    /** Sets the number of repairers, which may be an expression. */
    default void setCrews(Diagram diagram, String crews) {
        throw new SojournException("--crews applies to block structures");
    }

    /** Sets how near the limits of its simulated figures must come. */
    default void setPrecision(Diagram diagram, String precision) {
        throw new SojournException("--precision applies to block structures");
    }
}
