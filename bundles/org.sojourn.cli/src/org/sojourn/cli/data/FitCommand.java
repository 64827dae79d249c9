package org.sojourn.cli.data;

import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn fit}. */
@Command(name = "fit", description = "Fit life laws to times to failure, with survivors.")
public final class FitCommand extends DataCommand {
    @Option(
            names = "--law",
            paramLabel = "LAW",
            description = "exponential, weibull, dn, dm, lognormal or gamma (default: the best by AIC).")
    String law = "";

    @Option(names = "--shape", paramLabel = "B", description = "The shape of a Weibull law, if it is known.")
    String shape = "";

    FitCommand() {
        super(DataMethod.FIT);
    }

    @Override
    protected void configure(DataStudy study) {
        study.setLaw(law);
        study.setShape(shape);
    }
}
