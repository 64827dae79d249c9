package org.sojourn.ui.data;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.data.DataStudies;
import org.sojourn.analysis.data.LifeFits;
import org.sojourn.analysis.problems.Place;
import org.sojourn.core.Texts;
import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;
import org.sojourn.model.Diagram;
import org.sojourn.model.EstimatorTrial;
import org.sojourn.model.PathModel;
import org.sojourn.model.SamplePath;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.ui.entries.Entry;
import org.sojourn.ui.entries.Form;

/** The forms of studies on field data, real or simulated. */
public final class DataForms {
    public static final List<Form> ALL = List.of(
            Form.of(DataStudy.class, DataForms::addData),
            Form.of(SamplePath.class, DataForms::addPath),
            Form.of(EstimatorTrial.class, DataForms::addTrial));

    private static final String BEST = "(the best)";

    private DataForms() {}

    private static void addPath(SamplePath study, List<Entry> entries) {
        entries.add(Entry.choice(
                "Model",
                "",
                PathModel.VALUES,
                model -> Texts.capitalised(model.getLiteral()),
                study.getModel(),
                study::setModel));
        entries.add(Entry.number("Readings", "", study, Literals.SAMPLE_PATH__COUNT));
        entries.add(Entry.number("Time step", "Between readings", study, Literals.SAMPLE_PATH__STEP));
        entries.add(Entry.number("Level", "The mean before the onset", study, Literals.SAMPLE_PATH__LEVEL));
        entries.add(
                Entry.number("Scatter", "The standard deviation before the onset", study, Literals.SAMPLE_PATH__SD));
        entries.add(Entry.number("Onset", "", study, Literals.SAMPLE_PATH__ONSET));
        entries.add(
                Entry.number("Size", "The step x, or the drift's coefficient a", study, Literals.SAMPLE_PATH__SIZE));
        entries.add(Entry.number(
                "Scaling b",
                "A drift scales the level and the scatter by 1 + b",
                study,
                Literals.SAMPLE_PATH__SCALING));
        entries.add(Entry.number("Seed", "", study, Literals.SAMPLE_PATH__SEED));
    }

    private static void addTrial(EstimatorTrial study, List<Entry> entries) {
        entries.add(Entry.number(
                "Times n", "Between failures, in each simulated log", study, Literals.ESTIMATOR_TRIAL__COUNT));
        entries.add(
                Entry.number("Before k", "How many come before the change", study, Literals.ESTIMATOR_TRIAL__AFTER));
        entries.add(Entry.number("Factor α", "", study, Literals.ESTIMATOR_TRIAL__FACTOR));
        entries.add(Entry.number("Rate λ", "", study, Literals.ESTIMATOR_TRIAL__RATE));
        entries.add(Entry.number("Runs", "", study, Literals.ESTIMATOR_TRIAL__RUNS));
        entries.add(Entry.number("Seed", "", study, Literals.ESTIMATOR_TRIAL__SEED));
    }

    private static void addData(DataStudy study, List<Entry> entries) {
        entries.add(Entry.remark("The data of " + study.getSource() + " are kept in the model."));
        if (study.getMethod() == DataMethod.MONITOR) {
            entries.add(Entry.number(
                    "Limit", "The tolerance whose crossing is forecast", study, Literals.DATA_STUDY__LIMIT));
            entries.add(Entry.number(
                    "Run length",
                    "The mean number of readings between false sequential alarms",
                    study,
                    Literals.DATA_STUDY__RUN_LENGTH));
            return;
        }
        entries.add(Entry.choice(
                "Analysis",
                "",
                List.of(DataMethod.CHANGEPOINT, DataMethod.FIT, DataMethod.TREND),
                DataForms::title,
                study.getMethod(),
                study::setMethod));
        if (study.getMethod() == DataMethod.TREND) {
            return;
        }
        if (!study.getMoreTargets().isEmpty()) {
            entries.add(Entry.check(
                    "Also to " + Texts.count(study.getMoreTargets().size(), "other"),
                    Texts.some(study.getMoreTargets().stream()
                            .map(target -> Place.of(target).label())
                            .toList()),
                    true,
                    kept -> study.getMoreTargets().clear()));
        }
        entries.add(Entry.optional(
                "Apply to",
                "(nothing)",
                DataStudies.targets((Diagram) study.eContainer()),
                target -> Place.of(target).label(),
                study,
                Literals.DATA_STUDY__TARGET));
        if (study.getMethod() == DataMethod.FIT) {
            entries.add(Entry.choice(
                    "Law",
                    "",
                    Stream.concat(Stream.of(""), LifeFits.keywords().stream()).toList(),
                    keyword -> keyword.isEmpty() ? BEST : keyword,
                    study.getLaw(),
                    study::setLaw));
            if (study.getLaw().equals("weibull") || !study.getShape().isBlank()) {
                entries.add(Entry.number("Known shape", "Estimated if empty", study, Literals.DATA_STUDY__SHAPE));
            }
        } else {
            entries.add(Entry.number(
                    "Known rate", "Before the change; estimated if empty", study, Literals.DATA_STUDY__RATE));
            entries.add(Entry.number(
                    "Known place",
                    "The number of failures before the change; estimated if empty",
                    study,
                    Literals.DATA_STUDY__AFTER));
            entries.add(Entry.number("Known factor", "Estimated if empty", study, Literals.DATA_STUDY__FACTOR));
        }
    }

    static String title(DataMethod method) {
        return switch (method) {
            case CHANGEPOINT -> "Find a change in the failure rate";
            case FIT -> "Fit a life law";
            case MONITOR -> "Follow a monitored parameter";
            case TREND -> "Follow the trend of repaired assets";
        };
    }
}
