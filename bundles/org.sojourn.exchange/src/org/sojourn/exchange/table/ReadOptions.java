package org.sojourn.exchange.table;

import java.util.Map;

/**
 * What the user says about a table where it is ambiguous. An empty text leaves the choice to the reader.
 *
 * @param decimal "point" or "comma"
 * @param dateOrder "dmy", "mdy" or "ymd"
 * @param column the heading of the column to use, where several would do
 * @param sheet the name of a workbook's sheet
 * @param times "between" failures, "cumulative" since time 0, or "moments" of which the first starts the clock
 * @param roles by a column's heading or number
 * @param until the date or age at which observation ended
 */
public record ReadOptions(
        String encoding,
        String decimal,
        String dateOrder,
        String column,
        String sheet,
        String times,
        Map<String, ColumnRole> roles,
        String until) {
    public static final ReadOptions AUTOMATIC = new ReadOptions("", "", "", "", "", "", Map.of(), "");
}
