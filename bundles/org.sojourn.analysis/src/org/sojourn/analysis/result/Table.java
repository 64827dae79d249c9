package org.sojourn.analysis.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Rows of cells under a title and column headings. */
public record Table(String title, List<String> columns, List<List<Cell>> rows) {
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
