package org.sojourn.exchange.table;

import java.util.Locale;
import java.util.Set;
import org.sojourn.core.Texts;

/**
 * Columns of yes and no, however they are spelt.
 */
public final class Flags {
    private static final Set<String> YES = Set.of("1", "1.0", "1,0", "yes", "y", "true", "так");
    private static final Set<String> NO = Set.of("0", "0.0", "0,0", "no", "n", "false", "ні");

    private Flags() {}

    public static boolean isYes(Sheet sheet, Row row, int column) {
        return YES.contains(known(sheet, row, column));
    }

    /** The cell in lower case, which must be a yes or a no. */
    private static String known(Sheet sheet, Row row, int column) {
        String word = sheet.required(row, column).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw sheet.fault(
                    row,
                    "the column '" + sheet.heading(column) + "' takes 1 or 0, not '" + Texts.shortened(word, 40) + "'");
        }
        return word;
    }
}
