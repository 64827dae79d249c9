package org.sojourn.analysis.result;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Numbers;
import org.sojourn.core.simulation.Estimate;

/**
 * A table's cell: a text or a number.
 *
 * @param text null for a number
 * @param complement one minus the value, where that is known more exactly than the value shows; else NaN
 * @param margin half the width of its 95% interval; NaN unless it was simulated
 */
public record Cell(@Nullable String text, double value, double complement, double margin) {
    public static Cell of(String text) {
        return new Cell(text, Double.NaN, Double.NaN, Double.NaN);
    }

    public static Cell of(double value) {
        return probability(value, Double.NaN);
    }

    public static Cell probability(double value, double complement) {
        return new Cell(null, value, complement, Double.NaN);
    }

    public Cell within(Estimate limits) {
        return new Cell(text, value, complement, (limits.high() - limits.low()) / 2);
    }

    public boolean isNumber() {
        return text == null;
    }

    /** In ASCII, for a terminal. */
    public String plain(int digits) {
        return Objects.requireNonNullElseGet(
                text,
                () -> Numbers.rounded(
                        value,
                        value < 1 && value > 0.99
                                ? Math.min(16, Math.max(digits, 3 - (int) Math.log10(1 - value)))
                                : digits));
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
