package org.sojourn.cli.models;

import java.nio.file.Path;
import java.util.Map;
import org.sojourn.analysis.result.Data;
import org.sojourn.cli.base.ModelCommand;
import org.sojourn.exchange.exports.Exports;
import org.sojourn.exchange.text.JsonText;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code sojourn convert}. */
@Command(
        name = "convert",
        description = "Write a model, its picture or its equations in the format that OUT's extension names.")
public final class ConvertCommand extends ModelCommand {
    @CommandLine.Parameters(
            index = "1",
            paramLabel = "OUT",
            description = ".sojourn .csv .tra .storm.tra .drn .sm; .svg .png .tikz; .txt .tex .mml .py .m; .html")
    Path target = Path.of("");

    @Override
    protected int execute() {
        Map<Path, byte[]> files = Exports.of(diagram(), target, Map.of(), this::warn, progress());
        files.forEach(this::write);
        return json
                ? print(JsonText.of(new Data()
                        .put(
                                "files",
                                files.keySet().stream().map(Path::toString).toList())))
                : 0;
    }
}
