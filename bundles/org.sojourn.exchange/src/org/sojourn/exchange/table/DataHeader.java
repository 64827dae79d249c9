package org.sojourn.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.Texts;
import org.sojourn.core.TimeUnits;

/** Finds the header of a table of numbers or dates, whatever it says. */
final class DataHeader {
    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)|n/?a|nan|null|none|[-+]?(inf|infinity|∞)|[-–—?]+|#.*[!?]|#n/a");
    private static final Pattern UNIT = Pattern.compile("|[-–%]|\\(.*\\)|\\[.*]");

    private DataHeader() {}

    static boolean isDatum(String cell) {
        return NumberStyle.isNumber(cell) || Dates.isDate(cell);
    }

    static boolean hasDatum(Row row) {
        return row.cells().stream().anyMatch(DataHeader::isDatum);
    }

    /** It is the last row of words before the data, unless that row holds their units, or is a row of faulty data. */
    static Optional<TableFile.Header> find(List<Row> head) {
        return IntStream.range(0, head.size() - 1)
                .takeWhile(i -> !head.get(i).cells().stream().allMatch(DataHeader::isDatum))
                .filter(i -> precedesData(head, i))
                .mapToObj(i -> settle(head, i))
                .findFirst();
    }

    private static boolean precedesData(List<Row> head, int index) {
        List<String> cells = head.get(index).cells();
        boolean narrow = head.stream()
                .skip(index + 1L)
                .filter(DataHeader::hasDatum)
                .anyMatch(row -> row.cells().size() > cells.size());
        return !hasDatum(head.get(index))
                && hasDatum(head.get(index + 1))
                && (isWords(head, index)
                                && (cells.size() > 1 || !narrow)
                                && cells.size() >= head.get(index + 1).cells().size()
                        || hasWideRowAbove(head, index) && (isUnits(head.get(index)) || isFaultyData(head, index)));
    }

    private static TableFile.Header settle(List<Row> head, int index) {
        Row row = head.get(index);
        if (!hasWideRowAbove(head, index)) {
            return new TableFile.Header(row.cells(), index + 1, "");
        }
        List<String> above = head.get(index - 1).cells();
        if (isFaultyData(head, index) && !isUnits(row)) {
            return new TableFile.Header(above, index, "");
        }
        // Over one column, a title and a heading such as "hours" look the same as a heading and its unit.
        if (isUnits(row) && above.size() > 1) {
            return new TableFile.Header(
                    IntStream.range(0, above.size())
                            .mapToObj(i -> above.get(i) + (row.cell(i).isEmpty() ? "" : " (" + row.cell(i) + ")"))
                            .toList(),
                    index + 1,
                    "");
        }
        return new TableFile.Header(
                row.cells(),
                index + 1,
                "'" + Texts.shortened(String.join(", ", row.cells()), 60)
                        + "' is taken as the header, and what is above it as a title");
    }

    private static boolean isWords(List<Row> head, int index) {
        return String.join("", head.get(index).cells()).chars().anyMatch(Character::isLetter);
    }

    /** Whether the row just above could head the table as well. */
    private static boolean hasWideRowAbove(List<Row> head, int index) {
        return index > 0
                && head.get(index - 1).line() == head.get(index).line() - 1
                && !hasDatum(head.get(index - 1))
                && isWords(head, index - 1)
                && head.get(index - 1).cells().size()
                        >= Math.max(
                                head.get(index).cells().size(),
                                head.get(index + 1).cells().size());
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream()
                .allMatch(cell -> UNIT.matcher(cell).matches()
                        || TimeUnits.ratio(cell, "s").isPresent());
    }

    /** It has a gap where the data have numbers, or a word that the rows below have in the same column. */
    private static boolean isFaultyData(List<Row> head, int index) {
        Row row = head.get(index);
        List<Row> below = head.subList(index + 1, head.size()).stream()
                .filter(DataHeader::hasDatum)
                .toList();
        return IntStream.range(0, head.get(index - 1).cells().size()).anyMatch(column -> below.stream()
                .map(other -> other.cell(column))
                .anyMatch(cell -> isDatum(cell)
                        ? NO_VALUE.matcher(row.cell(column)).matches()
                        : !cell.isEmpty() && cell.equals(row.cell(column))));
    }
}
