package org.sojourn.cli;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.model.Goal;
import org.sojourn.model.Optimisation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sojourn optimise}. */
@Command(name = "optimise", aliases = "optimize", description = "Find the best values of bounded parameters.")
final class OptimiseCommand extends StudyCommand<Optimisation> {
    @Option(names = "--vary", paramLabel = "NAME=FROM:TO", description = "A parameter and its bounds; may be repeated.")
    List<String> varied = new ArrayList<>();

    @Option(names = "--subject-to", paramLabel = "LIMIT", description = "A constraint, such as 'availability>=0.99'.")
    String constraint = "";

    @Mixin
    MeasureOptions figure = new MeasureOptions();

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    OptimiseCommand() {
        super(Optimisation.class);
    }

    @Override
    boolean standsAlone() {
        return !varied.isEmpty();
    }

    @Override
    void configure(Optimisation study) {
        setRanges(study.getRanges(), varied);
        study.setMeasure(figure.measure(study.getMeasure(), this));
        study.setGoal(figure.goal(study.getGoal()));
        sampling.configure(study);
        ifGiven(constraint, study::setConstraint);
        if (study.getGoal() == Goal.NONE) {
            throw misuse("give --maximise or --minimise");
        }
    }
}
