package org.sojourn.analysis.studies;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.analysis.input.Objective;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.Figures;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;

/** A limit on a figure, such as {@code availability >= 0.99}. */
record Constraint(Target target, boolean atLeast, Target limit) {
    private static final Pattern SYNTAX = Pattern.compile("(.+?)(>=|<=|≥|≤|>|<)([^<>]+)");

    static Constraint parse(String text, Parameters parameters) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw new SojournException("the constraint \"" + text + "\" must read like availability >= 0.99");
        }
        return new Constraint(
                Objective.parse(parts.group(1), parameters, time -> Objective.single(parts.group(1), parameters)),
                ">=≥".contains(parts.group(2)),
                Objective.limit(
                        parts.group(3).replaceFirst("^\\s*([0-9]+)(?:[.,]([0-9]+))?\\s*%\\s*$", "$1.$2e-2"),
                        parameters));
    }

    /** By how much the figures may break the limit, relative to it; zero or less if their limits say that they keep it. */
    double violation(Figures figures) {
        return violation(figures, true);
    }

    /** Whether the figures' limits lie on both sides of it. */
    boolean isUndecided(Figures figures) {
        return violation(figures, true) > 0 && violation(figures, false) <= 0;
    }

    private double violation(Figures figures, boolean atWorst) {
        boolean low = atLeast == atWorst;
        double bound = end(figures.result(limit), !low);
        boolean nearOne = bound > 0.5 && bound < 1 && target.complement().isPresent();
        double scale = bound == 0 ? 1 : Math.abs(bound);
        double shortfall = nearOne
                ? end(figures.result(target.complement().orElseThrow()), !low) / (1 - bound) - 1
                : (bound - end(figures.result(target), low)) / scale;
        return atLeast ? shortfall : -shortfall;
    }

    private static double end(Result figure, boolean low) {
        return low ? new StudyFigure(figure).least() : new StudyFigure(figure).most();
    }
}
