package org.sojourn.cli.data;

import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn changepoint}. */
@Command(name = "changepoint", description = "Look for a jump in the failure rate of a log.")
public final class ChangePointCommand extends DataCommand {
    @Option(names = "--rate", paramLabel = "L", description = "The rate before the change, if known.")
    String rate = "";

    @Option(names = "--after", paramLabel = "K", description = "The number of failures before the change, if known.")
    String after = "";

    @Option(names = "--factor", paramLabel = "A", description = "The factor by which the rate changes, if known.")
    String factor = "";

    ChangePointCommand() {
        super(DataMethod.CHANGEPOINT);
    }

    @Override
    protected void configure(DataStudy study) {
        study.setRate(rate);
        study.setAfter(after);
        study.setFactor(factor);
    }
}
