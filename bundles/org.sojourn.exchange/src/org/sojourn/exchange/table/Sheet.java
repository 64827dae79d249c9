package org.sojourn.exchange.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;

/**
 * A table with its header found.
 *
 * @param headings as written; empty texts if the table has no header
 * @param delimiter what separated the cells, which is a clue to the decimal mark
 * @param inHours the columns whose cells are durations, whatever their headings say
 */
public record Sheet(
        String file, List<String> headings, List<Row> rows, char delimiter, ReadOptions options, Set<Integer> inHours) {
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

    public Sheet withRows(List<Row> others) {
        return new Sheet(file, headings, others, delimiter, options, inHours);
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
        return inHours.contains(column) ? new HeadingUnit("h", false, 1) : HeadingUnit.of(headings.get(column));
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
