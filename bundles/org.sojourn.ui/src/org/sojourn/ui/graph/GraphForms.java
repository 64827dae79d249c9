package org.sojourn.ui.graph;

import java.util.List;
import org.sojourn.core.Texts;
import org.sojourn.core.law.LawKind;
import org.sojourn.model.State;
import org.sojourn.model.StateKind;
import org.sojourn.model.StateModel;
import org.sojourn.model.Transition;
import org.sojourn.model.support.Laws;
import org.sojourn.ui.entries.Entry;
import org.sojourn.ui.entries.Form;
import org.sojourn.ui.entries.LawEntries;

/** The forms of state graphs, their states and their transitions. */
public final class GraphForms {
    public static final List<Form> ALL = List.of(
            Form.of(StateModel.class, GraphForms::addModel),
            Form.of(State.class, GraphForms::addState),
            Form.of(Transition.class, GraphForms::addTransition));

    private GraphForms() {}

    private static void addModel(StateModel model, List<Entry> entries) {
        entries.add(Entry.number(
                "Mission length",
                "For interval reliability: the chance of working throughout a mission this long",
                model.getMission(),
                model::setMission));
    }

    private static void addState(State state, List<Entry> entries) {
        entries.add(Entry.choice(
                "Kind",
                "A degraded state works, but a defining parameter is out of tolerance",
                StateKind.VALUES,
                kind -> Texts.capitalised(kind.getLiteral()),
                state.getKind(),
                state::setKind));
        entries.add(Entry.number(
                "Initial probability",
                "The probability of starting here; they add up to 1 over the states",
                state.getInitial(),
                state::setInitial));
        entries.add(Entry.number(
                "Cost rate",
                "Per unit of time in this state; it adds to the transitions' costs, and an income is negative",
                state.getReward(),
                state::setReward));
    }

    private static void addTransition(Transition transition, List<Entry> entries) {
        LawEntries.add("Law", transition.getLaw(), transition::setLaw, entries);
        boolean fixed = Laws.kind(transition.getLaw()) == LawKind.FIXED;
        if (fixed || !transition.getWeight().isEmpty()) {
            entries.add(Entry.number(
                    "Weight", "Its share when equal fixed delays tie", transition.getWeight(), transition::setWeight));
        }
        entries.add(Entry.number(
                "Cost", "Incurred each time the transition fires", transition.getCost(), transition::setCost));
        if (!fixed) {
            entries.add(LawEntries.plot(transition.getLaw()));
        }
    }
}
