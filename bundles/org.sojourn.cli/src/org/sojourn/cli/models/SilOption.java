package org.sojourn.cli.models;

import java.util.Optional;
import org.sojourn.cli.base.BaseCommand;
import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.Demand;
import org.sojourn.model.Diagram;
import picocli.CommandLine.Option;

/** The option {@code --sil}. */
final class SilOption {
    @Option(
            names = "--sil",
            paramLabel = "low|high",
            description = "Also give the numeric SIL band for that mode of demand.")
    String demand = "";

    void apply(Diagram diagram, BaseCommand command) {
        StudyCommand.ifGiven(
                demand,
                text -> diagram.setDemand(Optional.ofNullable(Demand.get(text))
                        .orElseThrow(() -> command.misuse("--sil takes low or high, not '" + text + "'"))));
    }
}
