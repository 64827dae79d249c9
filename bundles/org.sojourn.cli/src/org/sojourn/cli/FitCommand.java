package org.sojourn.cli;

import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn fit}. */
@Command(name = "fit", description = "Fit life laws to times to failure, with survivors.")
final class FitCommand extends DataCommand {
    @Option(
            names = "--law",
            paramLabel = "LAW",
            description = "exponential, weibull, dn, dm, lognormal or gamma (default: the best by AIC).")
    String law = "";

    FitCommand() {
        super(DataMethod.FIT);
    }

    @Override
    void configure(DataStudy study) {
        study.setLaw(law);
    }
}
