package org.sojourn.cli.blocks;

import org.sojourn.analysis.studies.StudyDefaults;
import org.sojourn.cli.base.SamplingOptions;
import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sojourn compare}. */
@Command(name = "compare", description = "Simulate every maintenance strategy on the same random numbers.")
public final class CompareCommand extends StudyCommand<Comparison> {
    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    CompareCommand() {
        super(Comparison.class);
    }

    @Override
    protected boolean standsAlone() {
        return true;
    }

    @Override
    protected void configure(Comparison study) {
        sampling.configure(study, StudyDefaults.firstStrategy(study));
    }
}
