package org.sojourn.cli.studies;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.studies.StudyDefaults;
import org.sojourn.analysis.uncertainty.ParameterDistribution;
import org.sojourn.cli.base.MeasureOptions;
import org.sojourn.cli.base.PrecisionOption;
import org.sojourn.cli.base.SamplingOptions;
import org.sojourn.cli.base.StudyCommand;
import org.sojourn.core.Numbers;
import org.sojourn.model.Diagram;
import org.sojourn.model.Range;
import org.sojourn.model.Uncertainty;
import org.sojourn.model.support.Ids;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sojourn uncertainty}. */
@Command(name = "uncertainty", description = "Carry the uncertainty of parameters and of fitted laws to the figures.")
public final class UncertaintyCommand extends StudyCommand<Uncertainty> {
    @Option(
            names = "--vary",
            paramLabel = "NAME=LAW",
            description = "A parameter's distribution, such as 'lambda=gamma(4, 2.5e-4)'; may be repeated.")
    List<String> varied = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "N", description = "How many samples to solve (default: 1000).")
    String samples = "";

    @Mixin
    MeasureOptions figure = new MeasureOptions();

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Mixin
    PrecisionOption precision = new PrecisionOption();

    UncertaintyCommand() {
        super(Uncertainty.class);
    }

    @Override
    protected boolean standsAlone() {
        return !varied.isEmpty();
    }

    @Override
    protected void configure(Uncertainty study) {
        if (!varied.isEmpty()) {
            setRanges(study.getRanges(), varied);
        }
        study.setMeasure(figure.measure(study.getMeasure(), study, this));
        ifGiven(samples, study::setSamples);
        precision.apply((Diagram) study.eContainer());
        sampling.configure(study, StudyDefaults.impliedStrategy(study, study.getMeasure()));
        // A parameter that a table only names needs no value of its own beside its distribution.
        for (Range range : study.getRanges()) {
            Ids.studyOf(study).getParameters().stream()
                    .filter(parameter -> parameter.getName().equals(range.getParameter())
                            && parameter.getValue().isBlank())
                    .forEach(parameter -> parameter.setValue(
                            Numbers.exact(ParameterDistribution.of(range.getValues(), Parameters.of(Ids.studyOf(study)))
                                    .atScore()
                                    .applyAsDouble(0))));
        }
    }
}
