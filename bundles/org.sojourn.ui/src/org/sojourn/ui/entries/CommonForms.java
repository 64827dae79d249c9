package org.sojourn.ui.entries;

import java.util.List;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Note;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Renaming;
import org.sojourn.model.edit.TimeUnitChange;
import org.sojourn.model.support.Ids;

/** The forms of what every kind of diagram has. */
public final class CommonForms {
    public static final List<Form> ALL = List.of(
            Form.of(
                    NamedElement.class,
                    (named, entries) ->
                            entries.add(Entry.text("Name", "", named.getName(), name -> Renaming.rename(named, name)))),
            Form.of(Note.class, (note, entries) -> entries.add(Entry.text("Text", "", note.getText(), note::setText))),
            Form.of(Parameter.class, CommonForms::addParameter),
            Form.of(Diagram.class, CommonForms::addDiagram));

    /** Where an element's figures came from, and what was doubtful in reading them. */
    public static final Form PROVENANCE = Form.of(Element.class, CommonForms::addProvenance);

    private CommonForms() {}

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
    }

    private static void addProvenance(Element element, List<Entry> entries) {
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
    }

    private static void addParameter(Parameter parameter, List<Entry> entries) {
        entries.add(Entry.number(
                "Value",
                "A number, or an expression over other parameters",
                parameter.getValue(),
                parameter::setValue));
        entries.add(new Entry(
                Entry.Kind.LAW,
                "Distribution",
                "If its value is uncertain, a law such as gamma(4, 2.5e-4); only a study of uncertainty uses it",
                List.of(),
                parameter.getDistribution(),
                parameter::setDistribution));
    }
}
