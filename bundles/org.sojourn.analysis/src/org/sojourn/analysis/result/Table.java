package org.sojourn.analysis.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Rows of cells under a title and column headings.
 *
 * @param subjects per row, the ids of the elements that choosing it selects
 */
public record Table(String title, List<String> columns, List<List<Cell>> rows, Map<Integer, List<String>> subjects) {
    public Table(String title, List<String> columns, List<List<Cell>> rows) {
        this(title, columns, rows, new HashMap<>());
    }

    /** Says which elements the last row is about. */
    public void about(List<String> ids) {
        subjects.put(rows.size() - 1, ids);
    }

    public static Table of(String title, String... columns) {
        return of(title, List.of(columns));
    }

    public static Table of(String title, List<String> columns) {
        return new Table(title, columns, new ArrayList<>());
    }

    /** Appends a row of strings, numbers and cells. */
    public Table row(Object... cells) {
        return row(Arrays.asList(cells));
    }

    public Table row(List<?> cells) {
        rows.add(cells.stream().map(cell -> cellOf(cell)).toList());
        return this;
    }

    private static Cell cellOf(@Nullable Object cell) {
        if (cell instanceof Cell ready) {
            return ready;
        }
        return cell instanceof Number number ? Cell.of(number.doubleValue()) : Cell.of(String.valueOf(cell));
    }
}
