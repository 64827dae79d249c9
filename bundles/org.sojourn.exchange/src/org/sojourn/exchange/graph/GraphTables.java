package org.sojourn.exchange.graph;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.analysis.result.Table;
import org.sojourn.exchange.table.DiagramTables;
import org.sojourn.model.Diagram;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.StateGraph;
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
        Table transitions = Table.of("Transitions", "from", "to", "law", "weight", "cost");
        // On import, the first row's source is the initial state.
        graph.getTransitions().stream()
                .sorted(Comparator.comparing(
                        transition -> transition.getSource().getInitial().isBlank()))
                .forEach(transition -> transitions.row(
                        transition.getSource().getName(),
                        transition.getTarget().getName(),
                        Laws.text(transition.getLaw()),
                        transition.getWeight(),
                        transition.getCost()));
        Table states = Table.of("States", "name", "kind", "initial probability", "reward rate", "description");
        graph.getStates()
                .forEach(state -> states.row(
                        state.getName(),
                        state.getKind().getLiteral(),
                        state.getInitial(),
                        state.getReward(),
                        state.getDescription()));
        return List.of(transitions, states);
    }
}
