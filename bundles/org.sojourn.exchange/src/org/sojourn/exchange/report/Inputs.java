package org.sojourn.exchange.report;

import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.result.Table;
import org.sojourn.model.Diagram;
import org.sojourn.model.StateGraph;
import org.sojourn.model.support.Laws;

/** What the user put into a diagram, as tables. The first is the one that Sojourn imports. */
public final class Inputs {
    private Inputs() {}

    public static List<Table> tables(Diagram diagram) {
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
