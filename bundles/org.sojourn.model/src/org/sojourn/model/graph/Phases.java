package org.sojourn.model.graph;

import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.sojourn.model.Phase;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;

/** Edits of phases. */
public final class Phases {
    private static final String NONE = "(none)";

    private Phases() {}

    public static Phase add(StateGraph graph) {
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
}
