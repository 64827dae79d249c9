package org.sojourn.cli.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.analysis.studies.StudyDefaults;
import org.sojourn.cli.base.MeasureOptions;
import org.sojourn.cli.base.PrecisionOption;
import org.sojourn.cli.base.SamplingOptions;
import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.Diagram;
import org.sojourn.model.Goal;
import org.sojourn.model.Optimisation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sojourn optimise}. */
@Command(name = "optimise", aliases = "optimize", description = "Find the best values of bounded parameters.")
public final class OptimiseCommand extends StudyCommand<Optimisation> {
    @Option(names = "--vary", paramLabel = "NAME=FROM:TO", description = "A parameter and its bounds; may be repeated.")
    List<String> varied = new ArrayList<>();

    @Option(names = "--subject-to", paramLabel = "LIMIT", description = "A constraint, such as 'availability>=0.99'.")
    String constraint = "";

    @Option(
            names = "--at-least",
            paramLabel = "KEY=VALUE",
            description = "The same as --subject-to 'KEY>=VALUE', with no need of quotes.")
    String least = "";

    @Option(names = "--at-most", paramLabel = "KEY=VALUE", description = "Likewise for 'KEY<=VALUE'.")
    String most = "";

    @Mixin
    MeasureOptions figure = new MeasureOptions();

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Mixin
    PrecisionOption precision = new PrecisionOption();

    OptimiseCommand() {
        super(Optimisation.class);
    }

    @Override
    protected boolean standsAlone() {
        return !varied.isEmpty();
    }

    @Override
    protected void configure(Optimisation study) {
        setRanges(study.getRanges(), varied);
        study.setMeasure(figure.measure(study.getMeasure(), study, this));
        study.setGoal(figure.goal(study.getGoal()));
        precision.apply((Diagram) study.eContainer());
        sampling.configure(study, StudyDefaults.impliedStrategy(study, study.getMeasure()));
        if (Stream.of(constraint, least, most).filter(text -> !text.isEmpty()).count() > 1) {
            throw misuse("give only one of --subject-to, --at-least and --at-most");
        }
        ifGiven(constraint, study::setConstraint);
        ifGiven(least, text -> study.setConstraint(limit("--at-least", text, " >= ")));
        ifGiven(most, text -> study.setConstraint(limit("--at-most", text, " <= ")));
        if (study.getGoal() == Goal.NONE) {
            throw misuse("give --maximise or --minimise");
        }
    }

    private String limit(String option, String text, String relation) {
        Map.Entry<String, String> sides = assignment(option, text);
        return sides.getKey() + relation + sides.getValue();
    }
}
