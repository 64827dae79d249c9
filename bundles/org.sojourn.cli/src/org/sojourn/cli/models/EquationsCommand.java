package org.sojourn.cli.models;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.studies.UsedParameters;
import org.sojourn.cli.base.ModelCommand;
import org.sojourn.exchange.exports.Exports;
import org.sojourn.exchange.picture.Letters;
import org.sojourn.exchange.text.EquationFormat;
import org.sojourn.exchange.text.JsonText;
import org.sojourn.model.Diagram;
import org.sojourn.model.StateModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn equations}. */
@Command(name = "equations", description = "Print a diagram's equations and their solution.")
public final class EquationsCommand extends ModelCommand {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, latex, mathml, python or octave (default: by the extension of -o, or text).")
    @Nullable
    EquationFormat format;

    @Option(names = "--fragment", description = "Leave out LaTeX's preamble.")
    boolean fragment;

    @Option(
            names = "--state",
            paramLabel = "NAME",
            description = "The state whose single equation is derived (default: the first).")
    String state = "";

    @Override
    protected String outputFormat(Path target) {
        return json ? "json" : chosen().extension();
    }

    @Override
    protected UsedParameters usedIn(Diagram diagram) {
        return UsedParameters.byFigures(diagram);
    }

    private EquationFormat chosen() {
        EquationFormat given = format;
        Path target = output;
        if (given != null) {
            return given;
        }
        return target == null ? EquationFormat.TEXT : EquationFormat.of(target).orElse(EquationFormat.TEXT);
    }

    @Override
    protected int execute() {
        EquationFormat chosen = chosen();
        if (chosen != EquationFormat.LATEX) {
            unused("--fragment", "only LaTeX has a preamble");
        }
        Diagram diagram = diagram();
        if (!(diagram instanceof StateModel)) {
            unused("--state", "only a state graph has states");
        }
        String text = Exports.equations(diagram, chosen, state, fragment, progress());
        if (chosen == EquationFormat.LATEX) {
            Letters.warnOfCodes(text, this::warn);
        }
        return print(
                json
                        ? JsonText.of(new Data()
                                .put("format", chosen.name().toLowerCase(Locale.ROOT))
                                .put("equations", text))
                        : text);
    }
}
