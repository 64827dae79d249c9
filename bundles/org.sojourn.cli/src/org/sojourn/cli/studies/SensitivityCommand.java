package org.sojourn.cli.studies;

import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.Sensitivity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn sensitivity}. */
@Command(name = "sensitivity", description = "Rank the parameters by their effect on a figure.")
public final class SensitivityCommand extends StudyCommand<Sensitivity> {
    @Option(
            names = "--measure",
            paramLabel = "KEY",
            description = "The figure, such as mttf, reliability@1000 or p(STATE); default: availability.")
    String measure = "";

    SensitivityCommand() {
        super(Sensitivity.class);
    }

    @Override
    protected boolean standsAlone() {
        return true;
    }

    @Override
    protected void configure(Sensitivity study) {
        ifGiven(measure, study::setMeasure);
    }
}
