package org.sojourn.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Texts;
import org.sojourn.core.law.LawKind;
import org.sojourn.model.Analysis;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;
import org.sojourn.model.Group;
import org.sojourn.model.ImportedChain;
import org.sojourn.model.Law;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Note;
import org.sojourn.model.Parameter;
import org.sojourn.model.Part;
import org.sojourn.model.State;
import org.sojourn.model.StateKind;
import org.sojourn.model.StateModel;
import org.sojourn.model.Strategy;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.Wire;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.edit.ParameterUses;
import org.sojourn.model.edit.TimeUnitChange;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Laws;
import org.sojourn.ui.blocks.BlockForms;
import org.sojourn.ui.studies.StudyForms;

/** The form of each kind of element. */
public final class Forms {
    private Forms() {}

    /** Renames an element, and what refers to it by name. */
    public static void rename(NamedElement element, String name) {
        if (element instanceof Parameter parameter) {
            ParameterUses.rename(parameter, name);
        } else if (element instanceof State state) {
            ParameterUses.rename(state, name);
        } else if (element instanceof Part part) {
            Structures.rename(part, name);
        } else {
            element.setName(name);
        }
    }

    static List<Entry> of(Element element) {
        List<Entry> entries = new ArrayList<>();
        if (element instanceof NamedElement named) {
            entries.add(Entry.text("Name", "", named.getName(), name -> rename(named, name)));
        }
        if (element instanceof Note note) {
            entries.add(Entry.text("Text", "", note.getText(), note::setText));
        }
        if (element instanceof Parameter parameter) {
            entries.add(Entry.number(
                    "Value",
                    "A number, or an expression over other parameters",
                    parameter.getValue(),
                    parameter::setValue));
        }
        if (element instanceof State state) {
            addState(state, entries);
        }
        if (element instanceof Transition transition) {
            addTransition(transition, entries);
        }
        if (element instanceof Diagram diagram) {
            addDiagram(diagram, entries);
        }
        if (element instanceof BlockStructure structure) {
            BlockForms.addStructure(structure, entries);
        }
        if (element instanceof Group group) {
            BlockForms.addGroup(group, entries);
        }
        if (element instanceof Part part) {
            BlockForms.addPart(part, entries);
        }
        if (element instanceof Strategy strategy) {
            BlockForms.addStrategy(strategy, entries);
        }
        if (element instanceof Wire) {
            entries.add(Entry.remark("A one-way connection. Drag one of its ends to move it."));
        }
        if (!element.getOrigin().isBlank()) {
            entries.add(Entry.text("Source", "Where its figure came from", element.getOrigin(), element::setOrigin));
        }
        if (!element.getWarnings().isEmpty()) {
            entries.add(Entry.heading("Warnings on reading"));
            element.getWarnings()
                    .forEach(
                            warning -> entries.add(Entry.remark(warning.getSource() + ": " + warning.getText() + ".")));
            entries.add(Entry.check(
                    "Checked: drop these warnings",
                    "They are part of every result until then",
                    false,
                    checked -> element.getWarnings().clear()));
        }
        if (element instanceof Analysis study) {
            StudyForms.add(study, entries);
        }
        if (element instanceof NamedElement named) {
            entries.add(Entry.text("Description", "", named.getDescription(), named::setDescription));
        }
        return entries;
    }

    /** The kind of a law, and a field for each of its arguments. */
    public static void addLaw(String label, @Nullable Law law, Consumer<@Nullable Law> setter, List<Entry> entries) {
        LawKind kind = Laws.kind(law);
        List<String> arguments = Laws.arguments(law);
        entries.add(Entry.choice(
                label,
                "The distribution of the time",
                List.of(LawKind.values()),
                LawKind::title,
                kind,
                other ->
                        setter.accept(Laws.create(other, other == kind ? arguments : kind.convert(arguments, other)))));
        for (int i = 0; i < arguments.size(); i++) {
            int index = i;
            entries.add(new Entry(
                    kind == LawKind.EXPONENTIAL ? Entry.Kind.LAW : Entry.Kind.EXPRESSION,
                    "   " + kind.argumentNames().get(i),
                    "A number, or an expression over parameters",
                    List.of(),
                    arguments.get(i),
                    text -> {
                        List<String> changed = new ArrayList<>(arguments);
                        changed.set(index, text);
                        setter.accept(
                                kind != LawKind.EXPONENTIAL
                                        ? Laws.create(kind, changed)
                                        : text.isEmpty() ? null : Laws.parse(text));
                    }));
        }
    }

    static Entry plot(@Nullable Law law) {
        return new Entry(Entry.Kind.PLOT, "", "", List.of(), Laws.text(law), unused -> {});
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
        addLaw("Law", transition.getLaw(), transition::setLaw, entries);
        boolean fixed = Laws.kind(transition.getLaw()) == LawKind.FIXED;
        if (fixed || !transition.getWeight().isEmpty()) {
            entries.add(Entry.number(
                    "Weight", "Its share when equal fixed delays tie", transition.getWeight(), transition::setWeight));
        }
        entries.add(Entry.number(
                "Cost", "Incurred each time the transition fires", transition.getCost(), transition::setCost));
        if (!fixed) {
            entries.add(plot(transition.getLaw()));
        }
    }

    private static void addDiagram(Diagram diagram, List<Entry> entries) {
        Study study = Ids.studyOf(diagram);
        entries.add(Entry.text(
                "Time unit",
                "Of the whole model. It labels figures, and converts only field data whose unit is known",
                study.getTimeUnit(),
                unit -> TimeUnitChange.apply(study, unit)));
        entries.add(Entry.number(
                "Results at times",
                "Times at which to give figures, such as 10; 100; 1000",
                diagram.getTimes(),
                diagram::setTimes));
        entries.add(Entry.number(
                "Charts up to",
                "The end of the charts' time axis; automatic if empty",
                diagram.getHorizon(),
                diagram::setHorizon));
        if (diagram instanceof ImportedChain chain) {
            entries.add(Entry.text("File", "The chain's .tra or .drn file", chain.getFile(), chain::setFile));
            entries.add(Entry.text(
                    "Down label",
                    "The label of the down states; !label means every other state",
                    chain.getDown(),
                    chain::setDown));
        }
        if (diagram instanceof StateModel graph) {
            entries.add(Entry.number(
                    "Mission length",
                    "For interval reliability: the chance of working throughout a mission this long",
                    graph.getMission(),
                    graph::setMission));
        }
    }
}
