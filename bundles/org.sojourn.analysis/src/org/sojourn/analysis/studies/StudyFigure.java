package org.sojourn.analysis.studies;

import java.util.List;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Data;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Diagnostic;
import org.sojourn.core.result.Figures;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;

/**
 * One figure at one point of a study. If it cannot be had, it says why, and the point keeps its other figures.
 *
 * @param complement one minus the value, where that is known more exactly; else NaN
 */
public record StudyFigure(Result result, double complement) {
    /** A figure that a point does not have. */
    public static final StudyFigure ABSENT = new StudyFigure(Result.UNDEFINED);

    public StudyFigure(Result result) {
        this(result, Double.NaN);
    }

    public static StudyFigure of(Figures figures, Target target) {
        try {
            return new StudyFigure(figures.result(target), complement(figures, target));
        } catch (SojournException e) {
            return invalid(e.getMessage());
        }
    }

    /** The figure of a point at which the model has an error, or no such figure. */
    static StudyFigure invalid(String fault) {
        return new StudyFigure(Result.UNDEFINED.noting(List.of(new Diagnostic(Diagnostic.Code.INVALID_MODEL, fault))));
    }

    public double value() {
        return result.value();
    }

    /** Why the model has no such figure here; empty if it has. */
    public String fault() {
        return result.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code() == Diagnostic.Code.INVALID_MODEL)
                .map(Diagnostic::message)
                .findFirst()
                .orElse("");
    }

    public boolean isSimulated() {
        return result.hasLimits();
    }

    /** Its lower limit, or else itself. */
    public double least() {
        return isSimulated() ? result.low() : value();
    }

    /** Its upper limit, or else itself. */
    public double most() {
        return isSimulated() ? result.high() : value();
    }

    public Cell cell() {
        return Cell.probability(result, complement);
    }

    /** The distance to the farther limit, for a column of margins; an empty cell if it is not simulated. */
    public Cell margin() {
        return isSimulated() ? Cell.of(Double.isFinite(value()) ? result.margin() : most() - least()) : Cell.of("");
    }

    /** Adds the keys low and high, if it is simulated. */
    public Data limitsInto(Data data) {
        return isSimulated() ? data.put("low", least()).put("high", most()) : data;
    }

    /** A remark, followed by the limits if it is simulated. */
    String remark(String words) {
        double margin = cell().halfWidth();
        int digits = margin > 0 && Double.isFinite(value() + margin) && value() != 0
                ? Numbers.digitsWithin(value(), margin)
                : 6;
        return isSimulated()
                ? (words.isEmpty() ? "" : words + "; ") + Numbers.rounded(least(), digits) + " to "
                        + Numbers.rounded(most(), digits)
                        + (result.accuracy() instanceof Accuracy.Bounds ? ", proved" : " at 95%")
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
