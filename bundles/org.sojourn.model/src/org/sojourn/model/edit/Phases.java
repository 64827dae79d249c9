package org.sojourn.model.edit;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.SojournException;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.Phase;
import org.sojourn.model.PhasedDiagram;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.graph.Clocks;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;

/** Edits of phases. */
public final class Phases {
    private static final String NONE = "(none)";

    private Phases() {}

    public static Phase add(PhasedDiagram graph) {
        Phase phase = new StudyBuilder(Ids.studyOf(graph))
                .add(
                        graph.getPhases(),
                        SojournFactory.eINSTANCE.createPhase(),
                        Ids.freeName("Phase ", graph.getPhases()));
        phase.setDuration("100");
        return phase;
    }

    /** The down states as they are typed: empty for those of the graph. */
    public static String downText(Phase phase) {
        return phase.isOwnDown() && phase.getDown().isEmpty() ? NONE : Clocks.list(phase.getDown());
    }

    public static void setDown(Phase phase, String text) {
        List<State> known = ((StateGraph) phase.eContainer()).getStates();
        boolean none = List.of(NONE, "none").contains(text.strip())
                && known.stream().noneMatch(state -> state.getName().equals(text.strip()));
        ECollections.setEList(phase.getDown(), none ? List.of() : Clocks.find(text, known, "state"));
        phase.setOwnDown(!text.isBlank());
    }

    /** What must work in the phase, as it is typed: a graph's down states, or the name of a structure. */
    public static String needsText(Phase phase) {
        if (phase.eContainer() instanceof StateGraph) {
            return downText(phase);
        }
        return phase.getStructure() == null ? "" : phase.getStructure().getName();
    }

    /** A structure that the model lacks is made, as a copy of the mission's drawing to rearrange. */
    public static void setNeeds(Phase phase, String text) {
        if (!(phase.eContainer() instanceof BlockStructure mission)) {
            setDown(phase, text);
            return;
        }
        Study study = Ids.studyOf(phase);
        Diagram named = text.isBlank()
                ? mission
                : study.getDiagrams().stream()
                        .filter(diagram -> diagram.getName().equals(text.strip()))
                        .findFirst()
                        .orElseGet(() -> {
                            BlockStructure copy = EcoreUtil.copy(mission);
                            Stream.of(copy.getPhases(), copy.getAnalyses(), copy.getStrategies(), copy.getNotes())
                                    .forEach(List::clear);
                            copy.setShown(null);
                            return new StudyBuilder(study).add(study.getDiagrams(), copy, text.strip());
                        });
        if (!(named instanceof BlockStructure structure)) {
            throw new SojournException(named.getName() + " is not a block structure");
        }
        phase.setStructure(structure == mission ? null : structure);
    }
}
