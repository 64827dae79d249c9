package org.sojourn.cli;

import java.nio.file.Path;
import org.sojourn.exchange.table.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that reads a file, which may be a table. */
abstract class FileCommand extends BaseCommand {
    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The input.")
    Path file = Path.of("");

    @Option(names = "--encoding", paramLabel = "NAME", description = "A table's encoding, such as windows-1251.")
    String encoding = "";

    @Option(names = "--decimal", paramLabel = "point|comma", description = "A table's decimal mark.")
    String decimal = "";

    @Override
    String subject() {
        return file.toString();
    }

    ReadOptions readOptions() {
        return new ReadOptions(encoding, decimal, "", "", "");
    }
}
