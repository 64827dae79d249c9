package org.sojourn.exchange.table;

/**
 * What the user says about a table where it is ambiguous. An empty text leaves the choice to the reader.
 *
 * @param decimal "point" or "comma"
 * @param dateOrder "dmy" or "mdy"
 * @param column the heading of the column to use, where several would do
 * @param sheet the name of a workbook's sheet
 * @param times "between" failures, or "cumulative"
 */
public record ReadOptions(
        String encoding, String decimal, String dateOrder, String column, String sheet, String times) {
    public static final ReadOptions AUTOMATIC = new ReadOptions("", "", "", "", "", "");
}
