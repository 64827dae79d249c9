package org.sojourn.model.blocks;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Instances;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.ComponentDiagram;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Clippings;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyFiles;

/** What goes along with copied parts: their parameters, state graphs, common causes, crews and stocks. */
public final class PartClippings {
    private PartClippings() {}

    /** The text of a clipping, from a new diagram in a copy of the study. */
    public static String write(ComponentDiagram copy) {
        Study clipping = Ids.studyOf(copy);
        List<StateGraph> used = Structures.parts(copy).stream()
                .map(Part::getBehaviour)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        clipping.getDiagrams().clear();
        clipping.getDiagrams().add(copy);
        clipping.getDiagrams().addAll(used);
        used.forEach(graph -> {
            graph.setShown(null);
            graph.getAnalyses().clear();
        });
        return new String(StudyFiles.toBytes(clipping), StandardCharsets.UTF_8);
    }

    /** Points the clipping's parts at the target's own things of the same names, and brings what it lacks. */
    public static void bring(ComponentDiagram clipping, ComponentDiagram target) {
        Study study = Ids.studyOf(target);
        Clippings.bringParameters(clipping, study, new Ids(study));
        for (Part part : Structures.parts(clipping)) {
            StateGraph graph = part.getBehaviour();
            if (graph != null && graph.eContainer() != study) {
                Optional<StateGraph> own = Instances.of(StateGraph.class, study.getDiagrams()).stream()
                        .filter(each -> each.getName().equals(graph.getName()))
                        .findFirst();
                own.ifPresentOrElse(part::setBehaviour, () -> {
                    Clippings.bringParameters(graph, study, new Ids(study));
                    study.getDiagrams().add(new Ids(study).assign(graph));
                });
            }
            part.setCommonCause(adopted(part.getCommonCause(), target.getCommonCauses(), study));
            if (target instanceof BlockStructure structure) {
                part.setCrew(adopted(part.getCrew(), structure.getCrews(), study));
                part.setStock(adopted(part.getStock(), structure.getStocks(), study));
            }
        }
    }

    /** The diagram's own of that name; one that it lacks comes along. */
    private static <T extends NamedElement> @Nullable T adopted(@Nullable T element, List<T> known, Study study) {
        if (element == null) {
            return null;
        }
        for (T own : known) {
            if (own.getName().equals(element.getName())) {
                return own;
            }
        }
        known.add(new Ids(study).assign(element));
        return element;
    }
}
