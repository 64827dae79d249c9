package org.sojourn.cli.base;

import java.nio.file.Path;
import org.sojourn.exchange.table.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that reads a file, which may be a table. */
public abstract class FileCommand extends BaseCommand {
    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The input.")
    public Path file = Path.of("");

    @Option(names = "--encoding", paramLabel = "NAME", description = "A table's encoding, such as windows-1251.")
    String encoding = "";

    @Option(names = "--decimal", paramLabel = "point|comma", description = "A table's decimal mark.")
    String decimal = "";

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            description = "Whether a table's dates have the day or the month first.")
    String dateOrder = "";

    @Option(names = "--column", paramLabel = "NAME", description = "The column of data, where several would do.")
    String column = "";

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet.")
    String sheet = "";

    @Option(
            names = "--times",
            paramLabel = "between|cumulative",
            description = "Whether a log's times are between failures or since a start.")
    String timeKind = "";

    @Override
    protected String subject() {
        return file.toString();
    }

    protected ReadOptions readOptions() {
        return new ReadOptions(encoding, decimal, dateOrder, column, sheet, timeKind);
    }
}
