package org.sojourn.exchange.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Texts;

/** Tables for a terminal, a spreadsheet or the clipboard. */
public final class TableText {

    private TableText() {}

    /** The tables in aligned columns, then the method. */
    public static String aligned(Outcome outcome) {
        StringBuilder text = new StringBuilder(Texts.oneLine(outcome.title())).append("\n\n");
        outcome.tables().forEach(table -> text.append(aligned(table)).append('\n'));
        return text + Texts.oneLine(outcome.method()).replaceAll("(.{1,100})(?: |$)", "$1\n");
    }

    /** The tables one after another, with an empty line between them. */
    public static String csv(List<Table> tables) {
        return tables.stream().map(table -> delimited(table, CSVFormat.DEFAULT)).collect(Collectors.joining("\r\n"));
    }

    /** As spreadsheets paste it. */
    public static String tabbed(Table table) {
        return delimited(
                table,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter('\t')
                        .setRecordSeparator(System.lineSeparator())
                        .get());
    }

    private static String delimited(Table table, CSVFormat format) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            printer.printRecord(table.columns().stream().map(TableText::inert));
            for (List<Cell> row : table.rows()) {
                printer.printRecord(row.stream().map(cell -> cell.isNumber() ? cell.exact() : inert(cell.exact())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A spreadsheet would run a text that starts like a formula; an apostrophe keeps it text. */
    private static String inert(String text) {
        return text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
    }

    private static String aligned(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(Texts::oneLine).toList());
        IntStream.range(0, table.rows().size())
                .forEach(row ->
                        lines.add(IntStream.range(0, table.rows().get(row).size())
                                .mapToObj(column -> Texts.oneLine(
                                        table.rows().get(row).get(column).plain(table.digits(row, column))))
                                .toList()));
        int[] widths = IntStream.range(0, table.columns().size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        StringBuilder text = new StringBuilder(Texts.oneLine(table.title())).append('\n');
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                row.append("  ")
                        .append(line.get(column))
                        .append(" ".repeat(widths[column] - line.get(column).length()));
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
