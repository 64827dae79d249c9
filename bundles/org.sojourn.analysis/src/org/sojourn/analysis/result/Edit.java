package org.sojourn.analysis.result;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Instances;
import org.sojourn.model.Diagram;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;

/** Something that "Apply" does to a model. */
public sealed interface Edit permits Change, Edit.NewDiagram {
    /** A diagram to add, which is not laid out yet. */
    record NewDiagram(Diagram diagram) implements Edit {}

    /** Makes those edits whose elements still exist, and returns the diagrams that were added. */
    static List<Diagram> apply(List<? extends Edit> edits, Study study) {
        Change.apply(Instances.of(Change.class, edits), study);
        return Instances.of(NewDiagram.class, edits).stream()
                .map(edit -> {
                    Diagram copy = EcoreUtil.copy(edit.diagram);
                    return new StudyBuilder(study)
                            .add(study.getDiagrams(), copy, Ids.unusedName(copy.getName(), study.getDiagrams()));
                })
                .toList();
    }
}
