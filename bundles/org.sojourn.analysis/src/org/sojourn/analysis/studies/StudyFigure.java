package org.sojourn.analysis.studies;

import org.sojourn.analysis.Figures;
import org.sojourn.analysis.measures.Target;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Data;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.core.simulation.Estimate;

/**
 * One figure at one point of a study. If it cannot be had, it says why, and the point keeps its other figures.
 *
 * @param complement one minus the value, where that is known more exactly; else NaN
 * @param low with {@code high}, its 95% limits; NaN unless it is simulated
 * @param fault empty if there is none
 */
public record StudyFigure(double value, double complement, double low, double high, String fault) {
    /** A figure that a point does not have. */
    public static final StudyFigure ABSENT = missing("");

    public static StudyFigure of(Figures figures, Target target) {
        try {
            double value = figures.value(target);
            Estimate limits = figures.limits(target).orElse(Estimate.UNDEFINED);
            return new StudyFigure(value, complement(figures, target), limits.low(), limits.high(), "");
        } catch (SojournException e) {
            return missing(String.valueOf(e.getMessage()));
        }
    }

    public static StudyFigure missing(String fault) {
        return new StudyFigure(Double.NaN, Double.NaN, Double.NaN, Double.NaN, fault);
    }

    public boolean isSimulated() {
        return !Double.isNaN(low);
    }

    /** Its lower limit, or else itself. */
    public double least() {
        return isSimulated() ? low : value;
    }

    /** Its upper limit, or else itself. */
    public double most() {
        return isSimulated() ? high : value;
    }

    public Estimate estimate() {
        return new Estimate(value, low, high);
    }

    public Cell cell() {
        return Cell.probability(value, complement).within(estimate());
    }

    /** The distance to the farther limit, for a column of margins; an empty cell if it is not simulated. */
    public Cell margin() {
        return isSimulated()
                ? Cell.of(Double.isFinite(value) ? Math.max(high - value, value - low) : high - low)
                : Cell.of("");
    }

    /** Adds the keys low and high, if it is simulated. */
    public Data limitsInto(Data data) {
        return isSimulated() ? data.put("low", low).put("high", high) : data;
    }

    /** A remark, followed by the limits if it is simulated. */
    String remark(String words) {
        int digits = cell().margin() > 0 && Double.isFinite(value + cell().margin()) && value != 0
                ? Numbers.digitsWithin(value, cell().margin())
                : 6;
        return isSimulated()
                ? (words.isEmpty() ? "" : words + "; ") + Numbers.rounded(low, digits) + " to "
                        + Numbers.rounded(high, digits) + " at 95%"
                : words;
    }

    private static double complement(Figures figures, Target target) {
        try {
            return target.complement().map(figures::value).orElse(Double.NaN);
        } catch (SojournException e) {
            return Double.NaN;
        }
    }
}
