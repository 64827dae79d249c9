package org.sojourn.exchange.graph;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.SojournException;
import org.sojourn.exchange.table.DiagramTables;
import org.sojourn.model.Diagram;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.StateGraph;
import org.sojourn.model.edit.Phases;
import org.sojourn.model.graph.Clocks;
import org.sojourn.model.support.Laws;

/** A state graph as tables. */
public final class GraphTables implements DiagramTables {
    @Override
    public EClass eClass() {
        return Literals.STATE_GRAPH;
    }

    @Override
    public List<Table> tables(Diagram diagram) {
        StateGraph graph = (StateGraph) diagram;
        Table transitions = Table.of("Transitions", "from", "to", "law", "weight", "cost", "clock", "pauses", "resets");
        // On import, the first row's source is the initial state.
        graph.getTransitions().stream()
                .sorted(Comparator.comparing(
                        transition -> transition.getSource().getInitial().isBlank()))
                .forEach(transition -> transitions.row(
                        transition.getSource().getName(),
                        transition.getTarget().getName(),
                        Laws.text(transition.getLaw()),
                        transition.getWeight(),
                        transition.getCost(),
                        transition.getClock() == null
                                ? ""
                                : transition.getClock().getName(),
                        transition.getClock() != null && transition.getClock().isPauses() ? "yes" : "",
                        Clocks.list(transition.getResets())));
        Table states = Table.of("States", "name", "kind", "initial probability", "reward rate", "description");
        graph.getStates()
                .forEach(state -> states.row(
                        state.getName(),
                        state.getKind().getLiteral(),
                        state.getInitial(),
                        state.getReward(),
                        state.getDescription()));
        Table phases = Table.of("Phases", "name", "duration", "values", "down states");
        graph.getPhases()
                .forEach(phase ->
                        phases.row(phase.getName(), phase.getDuration(), phase.getValues(), Phases.downText(phase)));
        return graph.getPhases().isEmpty() ? List.of(transitions, states) : List.of(transitions, states, phases);
    }

    @Override
    public void requireImportable(Diagram diagram) {
        if (!((StateGraph) diagram).getPhases().isEmpty()) {
            throw new SojournException("a table of transitions cannot hold phases");
        }
    }
}
