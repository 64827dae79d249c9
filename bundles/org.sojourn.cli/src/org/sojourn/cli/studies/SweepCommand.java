package org.sojourn.cli.studies;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.studies.StudyDefaults;
import org.sojourn.cli.base.MeasureOptions;
import org.sojourn.cli.base.PrecisionOption;
import org.sojourn.cli.base.SamplingOptions;
import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.Diagram;
import org.sojourn.model.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sojourn sweep}. */
@Command(name = "sweep", description = "Tabulate the figures over one or two parameters, or over time.")
public final class SweepCommand extends StudyCommand<Sweep> {
    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            description =
                    "a,b,c or FROM:TO:COUNT or FROM:TO:COUNT:log or FROM:TO:step=S; may be given twice. The name t is time, unless a parameter has it.")
    List<String> varied = new ArrayList<>();

    @Mixin
    MeasureOptions figure = new MeasureOptions();

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Mixin
    PrecisionOption precision = new PrecisionOption();

    SweepCommand() {
        super(Sweep.class);
    }

    @Override
    protected boolean standsAlone() {
        return !varied.isEmpty();
    }

    @Override
    protected void configure(Sweep study) {
        setRanges(study.getRanges(), varied);
        study.setMeasure(figure.measure(study.getMeasure(), study, this));
        study.setGoal(figure.goal(study.getGoal()));
        precision.apply((Diagram) study.eContainer());
        sampling.configure(study, StudyDefaults.impliedStrategy(study, study.getMeasure()));
    }
}
