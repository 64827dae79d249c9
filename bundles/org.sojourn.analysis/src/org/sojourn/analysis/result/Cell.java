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
    private static final double ROUNDING = 1e-14;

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

    /** In ASCII, for a terminal. A figure just short of 1 keeps its nines, unless it is short only by rounding. */
    public String plain(int digits) {
        double lack = 1 - value;
        boolean nines = lack < 0.01 && lack > (complement > 0 ? 0 : ROUNDING);
        return Objects.requireNonNullElseGet(
                text,
                () -> Numbers.rounded(
                        value, nines ? Math.min(16, Math.max(digits, 3 - (int) Math.log10(lack))) : digits));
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
