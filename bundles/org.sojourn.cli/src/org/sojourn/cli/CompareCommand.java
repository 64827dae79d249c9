package org.sojourn.cli;

import org.sojourn.model.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sojourn compare}. */
@Command(name = "compare", description = "Simulate every maintenance strategy on the same random numbers.")
final class CompareCommand extends StudyCommand<Comparison> {
    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    CompareCommand() {
        super(Comparison.class);
    }

    @Override
    boolean standsAlone() {
        return true;
    }

    @Override
    void configure(Comparison study) {
        sampling.configure(study);
    }
}
