package org.sojourn.cli;

import java.util.Locale;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.exchange.text.EquationFormat;
import org.sojourn.exchange.text.JsonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn equations}. */
@Command(name = "equations", description = "Print a diagram's equations and their solution.")
final class EquationsCommand extends ModelCommand {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or latex.")
    EquationFormat format = EquationFormat.TEXT;

    @Override
    int execute() {
        String text = format.write(Analyses.subject(diagram()).derive(true, "", progress()));
        return print(
                json
                        ? JsonText.of(new Data()
                                .put("format", format.name().toLowerCase(Locale.ROOT))
                                .put("equations", text))
                        : text);
    }
}
