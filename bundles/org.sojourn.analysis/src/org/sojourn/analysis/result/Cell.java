package org.sojourn.analysis.result;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Numbers;

/**
 * A table's cell: a text or a number.
 *
 * @param text null for a number
 * @param complement one minus the value, where that is known more exactly than the value shows; else NaN
 */
public record Cell(@Nullable String text, double value, double complement) {
    public static Cell of(String text) {
        return new Cell(text, Double.NaN, Double.NaN);
    }

    public static Cell of(double value) {
        return probability(value, Double.NaN);
    }

    public static Cell probability(double value, double complement) {
        return new Cell(null, value, complement);
    }

    public boolean isNumber() {
        return text == null;
    }

    /** In ASCII, for a terminal. */
    public String plain(int digits) {
        return Objects.requireNonNullElseGet(text, () -> Numbers.rounded(value, digits));
    }

    /** For the screen and for print. */
    public String typeset(int digits) {
        return Objects.requireNonNullElseGet(text, () -> Numbers.probability(value, complement, digits));
    }

    /** With every digit, for a spreadsheet. */
    public String exact() {
        return Objects.requireNonNullElseGet(text, () -> Numbers.exact(value));
    }
}
