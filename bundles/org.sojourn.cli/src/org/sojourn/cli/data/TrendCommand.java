package org.sojourn.cli.data;

import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;
import picocli.CommandLine.Command;

/** {@code sojourn trend}. */
@Command(
        name = "trend",
        description = "Follow the repeated failures of assets: mean cumulative function, trend test and power law.")
public final class TrendCommand extends DataCommand {
    TrendCommand() {
        super(DataMethod.TREND);
    }

    @Override
    protected void configure(DataStudy study) {}
}
