package org.sojourn.analysis.data;

import java.util.List;
import java.util.function.Function;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.StudyKind;
import org.sojourn.model.DataStudy;
import org.sojourn.model.Diagram;
import org.sojourn.model.EstimatorTrial;
import org.sojourn.model.SamplePath;

/** The studies of field data, real or simulated. Any diagram can hold them. */
public final class DataKinds {
    private DataKinds() {}

    /** @param parser parses a diagram, so that its figures with a result applied can be shown */
    public static List<StudyKind> all(Function<Diagram, SolvableDiagram> parser) {
        return List.of(
                StudyKind.of(
                        DataStudy.class,
                        Diagram.class,
                        "",
                        "Field data",
                        false,
                        (solvable, study) -> {},
                        (solvable, study, progress) -> DataStudies.run(study, parser, progress)),
                StudyKind.of(
                        SamplePath.class,
                        Diagram.class,
                        "Simulate a Monitored Parameter",
                        "Sample path",
                        false,
                        (solvable, study) -> {},
                        (solvable, study, progress) -> Experiments.path(study, solvable.parameters())),
                StudyKind.of(
                        EstimatorTrial.class,
                        Diagram.class,
                        "Study the Estimator of a Jump",
                        "Estimator",
                        false,
                        (solvable, study) -> {},
                        (solvable, study, progress) -> Experiments.estimator(study, solvable.parameters(), progress)));
    }
}
