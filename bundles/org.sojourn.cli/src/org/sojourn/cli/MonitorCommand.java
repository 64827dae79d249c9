package org.sojourn.cli;

import org.sojourn.model.DataMethod;
import org.sojourn.model.DataStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn monitor}. */
@Command(name = "monitor", description = "Find a step or a drift in readings, and forecast when it crosses a limit.")
final class MonitorCommand extends DataCommand {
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
    void configure(DataStudy study) {
        study.setLimit(limit);
        StudyCommand.ifGiven(runLength, study::setRunLength);
    }
}
