package org.sojourn.cli.data;

import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn monitor}. */
@Command(name = "monitor", description = "Find a step or a drift in readings, and forecast when it crosses a limit.")
public final class MonitorCommand extends DataCommand {
    @Option(names = "--limit", paramLabel = "X", description = "The tolerance.")
    String limit = "";

    @Option(
            names = "--run-length",
            paramLabel = "N",
            description = "Mean readings between false sequential alarms (default: 1000).")
    String runLength = "";

    MonitorCommand() {
        super(DataMethod.MONITOR);
    }

    @Override
    protected void configure(DataStudy study) {
        study.setLimit(limit);
        StudyCommand.ifGiven(runLength, study::setRunLength);
    }
}
