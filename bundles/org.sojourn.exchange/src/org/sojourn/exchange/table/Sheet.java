package org.sojourn.exchange.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;

/**
 * A table with its header found.
 *
 * @param headings as written; empty texts if the table has no header
 * @param delimiter what separated the cells, which is a clue to the decimal mark
 * @param units by column, the unit that its cells' formats show, whatever its heading says
 */
public record Sheet(
        String file,
        List<String> headings,
        List<Row> rows,
        char delimiter,
        ReadOptions options,
        Map<Integer, HeadingUnit> units) {
    /** The delimiter of a workbook's sheet, whose numbers arrive with a decimal point. */
    static final char WORKBOOK = '\uFFFF';

    /** A heading without its letter case and without a unit: "Rate (1/h)" is "rate". */
    public static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceFirst("\\s*([(\\[]|, |\\s(per|in)\\s|\\s1?/).*", "")
                .replaceFirst("(?<=\\p{L}{2})[ _](h|hrs?|hours|days|years)$", "")
                .replaceFirst("^#", "")
                .replace('_', ' ')
                .strip();
    }

    /** The column with one of these headings, or −1. Two such columns are an error. */
    public int column(String... keys) {
        int[] found = IntStream.range(0, headings.size())
                .filter(i -> Arrays.asList(keys).contains(key(headings.get(i))))
                .toArray();
        if (found.length > 1) {
            throw new SojournException(file + ": the columns '" + headings.get(found[0]) + "' and '"
                    + headings.get(found[1]) + "' say the same thing; remove one");
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** The column with one of these headings, without which the table cannot be read. */
    public int needed(String... keys) {
        return Arrays.stream(keys)
                .mapToInt(this::column)
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow(() ->
                        new SojournException(file + ": the table cannot be read without its column '" + keys[0] + "'"));
    }

    /** The column that a user names, by its heading or its number. */
    public int named(String name, TableQuestion.Option option) {
        return IntStream.concat(
                        IntStream.range(0, headings.size())
                                .filter(column -> heading(column).equalsIgnoreCase(name)),
                        IntStream.range(0, headings.size())
                                .filter(column -> key(heading(column)).equalsIgnoreCase(name)
                                        || name.equals(String.valueOf(column + 1))))
                .findFirst()
                .orElseThrow(() -> new TableQuestion(
                        file + ": there is no column '" + name + "'; it has "
                                + Texts.some(IntStream.range(0, headings.size())
                                        .mapToObj(this::heading)
                                        .toList()),
                        option));
    }

    /** The roles that the user has given. */
    public Map<Integer, ColumnRole> givenRoles() {
        Map<Integer, ColumnRole> roles = new HashMap<>();
        options.roles().forEach((name, role) -> roles.put(named(name, TableQuestion.Option.ROLE), role));
        return roles;
    }

    /** Names the roles that the user has given, other than those that such an input has. */
    public void warnOfRoles(Consumer<String> warnings, String input, ColumnRole... known) {
        options.roles().keySet().stream()
                .filter(name -> !List.of(known).contains(options.roles().get(name)))
                .forEach(name -> warnings.accept(options.roleFlag(name) + " is not used for " + input));
    }

    /** The table with the columns that the user leaves out emptied, so that the others keep their numbers. */
    public Sheet withoutIgnored() {
        Map<Integer, ColumnRole> given = givenRoles();
        if (!given.containsValue(ColumnRole.IGNORE)) {
            return this;
        }
        UnaryOperator<List<String>> emptied = cells -> IntStream.range(0, cells.size())
                .mapToObj(i -> given.get(i) == ColumnRole.IGNORE ? "" : cells.get(i))
                .toList();
        Map<String, ColumnRole> others = new LinkedHashMap<>(options.roles());
        others.values().removeIf(role -> role == ColumnRole.IGNORE);
        return new Sheet(
                file,
                emptied.apply(headings),
                rows.stream()
                        .map(row -> new Row(row.line(), emptied.apply(row.cells())))
                        .filter(row -> !String.join("", row.cells()).isEmpty())
                        .toList(),
                delimiter,
                options.withRoles(others),
                units);
    }

    public Sheet withRows(List<Row> others) {
        return new Sheet(file, headings, others, delimiter, options, units);
    }

    /** Every column with one of these headings. */
    public int[] columns(Collection<String> keys) {
        return IntStream.range(0, headings.size())
                .filter(i -> keys.contains(key(headings.get(i))))
                .toArray();
    }

    /** The columns that start with a number or a date, other than those given. */
    public List<Integer> dataColumns(int... except) {
        return IntStream.range(0, headings.size())
                .filter(column -> Arrays.stream(except).noneMatch(other -> other == column)
                        && rows.stream().limit(5).anyMatch(row -> DataHeader.isDatum(row.cell(column))))
                .boxed()
                .toList();
    }

    /** A column's heading, or its number if it has none. */
    public String heading(int column) {
        return headings.get(column).isEmpty() ? String.valueOf(column + 1) : headings.get(column);
    }

    /** What the column's heading, or its cells' format, says of its unit. */
    public HeadingUnit unit(int column) {
        if (column < 0) {
            return HeadingUnit.NONE;
        }
        return units.containsKey(column) ? units.get(column) : HeadingUnit.of(headings.get(column));
    }

    /** Whether the cell's number is in per cent by its heading alone. One that shows the sign is a share of 1 once it is read. */
    public boolean isPerCentByHeading(Row row, int column) {
        return heading(column).contains("%") && !row.cell(column).contains("%");
    }

    /** The unit of one cell. A per cent sign in both the cell and the heading counts once. */
    public HeadingUnit unit(Row row, int column) {
        return row.cell(column).contains("%") && !units.containsKey(column)
                ? HeadingUnit.of(headings.get(column).replace("%", ""))
                : unit(column);
    }

    public String place(Row row) {
        return file + (delimiter == WORKBOOK ? ", row " : ", line ") + row.line();
    }

    public SojournException fault(Row row, String message) {
        return new SojournException(place(row) + ": " + message);
    }

    /** The cell's text, which must not be empty. */
    public String required(Row row, int column) {
        if (row.cell(column).isEmpty()) {
            throw fault(row, "the column '" + heading(column) + "' is empty");
        }
        return row.cell(column);
    }

    /** Tells the user of columns that the import does not know, so that a misspelt one is not lost in silence. */
    public void warnOfOthers(Consumer<String> warnings, int... known) {
        List<String> others = IntStream.range(0, headings.size())
                .filter(i -> !headings.get(i).isEmpty() && Arrays.stream(known).noneMatch(column -> column == i))
                .mapToObj(headings::get)
                .toList();
        if (!others.isEmpty()) {
            warnings.accept("these columns are not used: " + Texts.some(others));
        }
    }
}
