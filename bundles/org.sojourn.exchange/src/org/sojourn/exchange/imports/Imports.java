package org.sojourn.exchange.imports;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sojourn.core.ChainPaths;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.exchange.blocks.PartsTable;
import org.sojourn.exchange.chain.ChainImport;
import org.sojourn.exchange.graph.GeneratorTable;
import org.sojourn.exchange.graph.TransitionTable;
import org.sojourn.exchange.openpsa.OpenPsaImport;
import org.sojourn.exchange.table.ColumnRole;
import org.sojourn.exchange.table.ReadOptions;
import org.sojourn.exchange.table.Sheet;
import org.sojourn.exchange.table.TableFile;
import org.sojourn.exchange.table.TableQuestion;
import org.sojourn.model.Study;
import org.sojourn.model.support.StudyFiles;

/** Opens a model, or anything that can be imported as one. */
public final class Imports {
    private static final Set<String> TABLES = Set.of("csv", "tsv", "txt", "tab", "xlsx", "xls");

    private Imports() {}

    public static boolean isImported(Path file) {
        return isChain(file) || isTree(file) || TABLES.contains(Texts.extension(file));
    }

    public static boolean isChain(Path file) {
        return ChainPaths.isChain(file);
    }

    public static boolean isTree(Path file) {
        return Texts.extension(file).equals("xml") || Texts.extension(file).equals("opsa");
    }

    /** @param down the label of the down states; empty for "down" */
    public static Study chain(Path file, String down, Consumer<String> warnings, Progress progress) {
        ReadingLog log = new ReadingLog(file, warnings);
        return log.keepWith(ChainImport.read(file, down, log, progress));
    }

    /** An imported state graph is not laid out yet, since solving does not need that. */
    public static Study open(Path file, ReadOptions options, Consumer<String> warnings) {
        if (isChain(file)) {
            options.warnOfUnused(warnings, "a chain", TableQuestion.Option.values());
            return chain(file, "", warnings, Progress.NONE);
        }
        if (isTree(file)) {
            options.warnOfUnused(
                    warnings,
                    "an Open-PSA file",
                    EnumSet.complementOf(EnumSet.of(TableQuestion.Option.HISTOGRAM))
                            .toArray(TableQuestion.Option[]::new));
            ReadingLog log = new ReadingLog(file, warnings);
            return log.keepWith(OpenPsaImport.read(file, options.histogram(), log));
        }
        if (!isImported(file)) {
            options.warnOfUnused(warnings, "a model file", TableQuestion.Option.values());
            return StudyFiles.load(file);
        }
        return table(file, options, warnings)
                .orElseThrow(
                        () -> new SojournException(
                                file
                                        + ": no header was found; transitions need the columns from, to and law or rate, and parts need name, parent and reliability or law"));
    }

    /** Empty if the table is neither of transitions nor of parts, and so may be field data. */
    public static Optional<Study> table(Path file, ReadOptions options, Consumer<String> warnings) {
        ReadingLog log = new ReadingLog(file, warnings);
        return model(new TableFile(file, options, log), Texts.stem(file), log).map(log::keepWith);
    }

    /** Whether a table has the header of a model, whatever is wrong or doubtful in its cells. */
    public static boolean hasModelHeader(Path file) {
        TableFile table = new TableFile(file, ReadOptions.AUTOMATIC, warning -> {});
        return table.withColumns("from", "to")
                .or(() -> table.withHeader(GeneratorTable::isHeader))
                .or(() -> table.withHeader(rows -> PartsTable.isHeader(rows.get(0))))
                .isPresent();
    }

    /** The model in a table that is open already. */
    public static Optional<Study> model(TableFile table, String name, Consumer<String> warnings) {
        return table.withColumns("from", "to")
                .map(sheet -> TransitionTable.read(chosen(sheet, "a table of transitions", warnings), name, warnings))
                .or(() -> table.withHeader(GeneratorTable::isHeader)
                        .map(sheet -> GeneratorTable.read(chosen(sheet, "a matrix", warnings), name, warnings)))
                .or(() -> table.withHeader(rows -> PartsTable.isHeader(rows.get(0)))
                        .map(sheet -> PartsTable.read(chosen(sheet, "a table of parts", warnings), name, warnings)));
    }

    /** A model's table has no dates, and the only role that a user can give one of its columns is to be left out. */
    private static Sheet chosen(Sheet sheet, String input, Consumer<String> warnings) {
        sheet.options()
                .warnOfUnused(
                        warnings,
                        input,
                        TableQuestion.Option.COLUMN,
                        TableQuestion.Option.DATE_ORDER,
                        TableQuestion.Option.TIMES,
                        TableQuestion.Option.UNTIL);
        sheet.warnOfRoles(warnings, input, ColumnRole.IGNORE);
        return sheet.withoutIgnored();
    }
}
