package org.sojourn.ui.forms;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.analysis.run.NewStudies;
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;
import org.sojourn.model.Goal;
import org.sojourn.model.Optimisation;
import org.sojourn.model.Parameter;
import org.sojourn.model.Range;
import org.sojourn.model.Sensitivity;
import org.sojourn.model.Simulation;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.Study;
import org.sojourn.model.Sweep;
import org.sojourn.model.support.Ids;

/** The forms of saved studies. */
final class StudyForms {
    private static final String NO_PARAMETER = "(none)";

    private StudyForms() {}

    static void add(Analysis study, List<Entry> entries) {
        if (study instanceof Sweep sweep) {
            entries.add(measure(study, sweep.getMeasure(), sweep::setMeasure));
            addRanges(sweep.getRanges(), study, entries);
            entries.add(Entry.choice(
                    "Mark",
                    "Find and mark each curve's optimum",
                    Goal.VALUES,
                    goal -> goal == Goal.NONE ? "Nothing" : goal == Goal.MAXIMISE ? "The maximum" : "The minimum",
                    sweep.getGoal(),
                    sweep::setGoal));
        } else if (study instanceof Optimisation optimisation) {
            entries.add(Entry.choice(
                    "Goal",
                    "",
                    List.of(Goal.MAXIMISE, Goal.MINIMISE),
                    goal -> goal == Goal.MINIMISE ? "Minimise" : "Maximise",
                    optimisation.getGoal(),
                    optimisation::setGoal));
            entries.add(measure(study, optimisation.getMeasure(), optimisation::setMeasure));
            addRanges(optimisation.getRanges(), study, entries);
            entries.add(Entry.text(
                    "Subject to",
                    "An optional limit, such as availability >= 0.99",
                    optimisation.getConstraint(),
                    optimisation::setConstraint));
        } else if (study instanceof Sensitivity sensitivity) {
            entries.add(measure(study, sensitivity.getMeasure(), sensitivity::setMeasure));
        } else if (study instanceof Simulation simulation) {
            entries.add(Entry.number(
                    "Histories",
                    "How many independent histories to simulate",
                    simulation.getHistories(),
                    simulation::setHistories));
            entries.add(Entry.text(
                    "Seed", "The same seed gives the same figures", simulation.getSeed(), simulation::setSeed));
            entries.add(Entry.number(
                    "Length", "Of each history; automatic if empty", simulation.getHorizon(), simulation::setHorizon));
        }
        Diagram diagram = (Diagram) study.eContainer();
        entries.add(Entry.check(
                "Show on opening",
                "Run this study and show its result when the diagram opens",
                diagram.getShown() == study,
                shown -> diagram.setShown(shown ? study : null)));
    }

    private static Entry measure(Analysis study, String value, Consumer<String> setter) {
        List<String> keys = List.of(
                "availability",
                "unavailability",
                "correctFunctioning",
                "mttf",
                "mtbf",
                "failureFrequency",
                "meanDownTime",
                "costRate",
                "reliability@1000",
                "cost@1000");
        return new Entry(
                Entry.Kind.SUGGESTIONS,
                "Measure",
                "Add @ and a time for a figure in time; p(name) is a state's probability",
                keys,
                value,
                setter);
    }

    /** A pair of fields for each range, and one more to add a range by. */
    private static void addRanges(List<Range> ranges, Analysis study, List<Entry> entries) {
        Study model = Ids.studyOf(study);
        boolean sweep = study instanceof Sweep;
        List<String> names = Stream.concat(
                        Stream.of(NO_PARAMETER), model.getParameters().stream().map(Parameter::getName))
                .toList();
        for (int i = 0; i <= ranges.size() && (i < 2 || !sweep); i++) {
            Range range = i < ranges.size() ? ranges.get(i) : SojournFactory.eINSTANCE.createRange();
            boolean curves = sweep && i == 1;
            entries.add(Entry.choice(
                    i == 0 ? "Vary" : curves ? "A curve for each" : "Also vary",
                    "",
                    names,
                    name -> name,
                    i < ranges.size() ? range.getParameter() : NO_PARAMETER,
                    name -> {
                        if (name.equals(NO_PARAMETER)) {
                            ranges.remove(range);
                            return;
                        }
                        range.setParameter(name);
                        range.setValues(
                                curves
                                        ? NewStudies.around(model, name, false).replace(":", ", ")
                                        : NewStudies.around(model, name, sweep));
                        if (!ranges.contains(range)) {
                            ranges.add(range);
                        }
                    }));
            if (i < ranges.size()) {
                entries.add(Entry.text(
                        sweep ? "   values" : "   from:to",
                        sweep
                                ? "A list a, b, c; or from:to:count; or from:to:count:log; or from:to:step=s"
                                : "The bounds, such as 10:50000",
                        range.getValues(),
                        range::setValues));
            }
        }
    }
}
