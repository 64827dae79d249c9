package org.sojourn.ui.studies;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.analysis.measures.Measure;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.analysis.run.NewStudies;
import org.sojourn.core.Instances;
import org.sojourn.core.Texts;
import org.sojourn.model.Allocation;
import org.sojourn.model.Analysis;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Comparison;
import org.sojourn.model.Diagram;
import org.sojourn.model.Goal;
import org.sojourn.model.GraphGeneration;
import org.sojourn.model.Optimisation;
import org.sojourn.model.Parameter;
import org.sojourn.model.Range;
import org.sojourn.model.SampledAnalysis;
import org.sojourn.model.Sensitivity;
import org.sojourn.model.Simulation;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Standby;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Strategy;
import org.sojourn.model.Study;
import org.sojourn.model.Sweep;
import org.sojourn.model.support.Ids;
import org.sojourn.ui.data.DataForms;
import org.sojourn.ui.forms.Entry;

/** The forms of saved studies. */
public final class StudyForms {
    private static final String NO_PARAMETER = "(none)";

    private StudyForms() {}

    public static void add(Analysis study, List<Entry> entries) {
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
            entries.add(measure(study, optimisation.getMeasure(), text -> {
                // The goal follows when the measure changes from a good to a loss, or back.
                if (isLoss(text) != isLoss(optimisation.getMeasure())) {
                    optimisation.setGoal(isLoss(text) ? Goal.MINIMISE : Goal.MAXIMISE);
                }
                optimisation.setMeasure(text);
            }));
            addRanges(optimisation.getRanges(), study, entries);
            entries.add(Entry.text(
                    "Subject to",
                    "An optional limit, such as availability >= 0.99",
                    optimisation.getConstraint(),
                    optimisation::setConstraint));
        } else if (study instanceof Sensitivity sensitivity) {
            entries.add(measure(study, sensitivity.getMeasure(), sensitivity::setMeasure));
        } else if (study instanceof Simulation) {
            entries.add(Entry.number(
                    study.eContainer() instanceof BlockStructure ? "Service life" : "Length",
                    "Of each history; if empty, the diagram's service life, or chosen to suit a graph",
                    study,
                    Literals.SIMULATION__HORIZON));
            entries.add(Entry.number(
                    "Precision",
                    "Stop early once the limits are within this share of the means, such as 0.01",
                    study,
                    Literals.SIMULATION__PRECISION));
        } else if (study instanceof Allocation allocation) {
            entries.add(Entry.number(
                            "Target", "The reliability to reach at least cost", study, Literals.ALLOCATION__TARGET)
                    .then(() -> allocation.setBudget(allocation.getTarget().isBlank() ? allocation.getBudget() : "")));
            entries.add(Entry.number("or Budget", "The most to spend", study, Literals.ALLOCATION__BUDGET)
                    .then(() -> allocation.setTarget(allocation.getBudget().isBlank() ? allocation.getTarget() : "")));
            entries.add(Entry.number(
                    "Time",
                    "The mission's length, for parts that have a life law; the diagram's first time if empty",
                    study,
                    Literals.ALLOCATION__TIME));
        } else if (study instanceof GraphGeneration generation) {
            entries.add(Entry.number(
                    "Repair crews", "As many as needed if empty", study, Literals.GRAPH_GENERATION__CREWS));
            entries.add(Entry.choice(
                    "Standby",
                    "",
                    Standby.VALUES,
                    standby -> Texts.capitalised(standby.getLiteral()),
                    generation.getStandby(),
                    generation::setStandby));
            if (generation.getStandby() == Standby.WARM) {
                entries.add(Entry.number(
                        "Dormancy",
                        "The share of its failure rate that a spare keeps",
                        study,
                        Literals.GRAPH_GENERATION__DORMANCY));
            }
        } else if (!Analyses.needsDiagram(study)) {
            DataForms.add(study, entries);
        }
        if (study instanceof SampledAnalysis sampled) {
            addSampling(sampled, entries);
        }
        Diagram diagram = (Diagram) study.eContainer();
        entries.add(Entry.check(
                "Show on opening",
                "Run this study and show its result when the diagram opens",
                diagram.getShown() == study,
                shown -> diagram.setShown(shown ? study : null)));
    }

    private static boolean isLoss(String measure) {
        return Measure.find(measure.replaceFirst("@.*", "").strip())
                .filter(Measure::isLoss)
                .isPresent();
    }

    private static void addSampling(SampledAnalysis study, List<Entry> entries) {
        boolean alwaysSimulated = study instanceof Simulation || study instanceof Comparison;
        List<Strategy> strategies =
                Instances.of(Strategy.class, study.eContainer().eContents());
        if (!strategies.isEmpty()) {
            entries.add(Entry.optional(
                    study instanceof Comparison ? "Compared with" : "Strategy",
                    study instanceof Comparison ? "(the first)" : alwaysSimulated ? "(repairs only)" : "(analytic)",
                    strategies,
                    Strategy::getName,
                    study,
                    Literals.SAMPLED_ANALYSIS__STRATEGY));
        }
        if (alwaysSimulated || study.getStrategy() != null) {
            entries.add(Entry.number(
                    "Histories",
                    "How many independent histories to simulate",
                    study,
                    Literals.SAMPLED_ANALYSIS__HISTORIES));
            entries.add(Entry.text("Seed", "The same seed gives the same figures", study.getSeed(), study::setSeed));
        }
    }

    private static Entry measure(Analysis study, String value, Consumer<String> setter) {
        String keys = study.eContainer() instanceof StateGraph
                ? "availability unavailability correctFunctioning mttf mtbf failureFrequency meanDownTime costRate reliability@1000 cost@1000"
                : study instanceof SampledAnalysis sampled && sampled.getStrategy() != null
                        ? "mtbf availability failures cost costRate replacements inspections"
                        : "reliability reliability@1000 mttf availability";
        return new Entry(
                Entry.Kind.SUGGESTIONS,
                "Measure",
                "The headline figure if empty. Add @ and a time for a figure in time; p(name) is a state's probability",
                List.of(keys.split(" ")),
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
