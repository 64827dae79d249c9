package org.sojourn.analysis.measures;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;

/**
 * One number that a study asks of a model: {@code mttf}, {@code reliability@1000}, {@code p(x0)}, {@code p(x0)@10}.
 *
 * @param measure null for the probability of a state
 * @param time NaN for the long run
 */
public record Target(@Nullable Measure measure, String state, double time) {
    private static final Pattern SYNTAX = Pattern.compile("\\s*(?:p\\((.+?)\\)|([^@]*?))\\s*(?:@(.*))?");

    public static Target of(Measure measure) {
        return at(measure, Double.NaN);
    }

    public static Target at(Measure measure, double time) {
        return new Target(measure, "", time);
    }

    public static Target parse(String text, Parameters parameters) {
        return parse(text, parameters, time -> at(Measure.named(""), time));
    }

    /** @param unnamed the figure that is meant by a time alone, or by nothing; it is given NaN then */
    public static Target parse(String text, Parameters parameters, DoubleFunction<Target> unnamed) {
        Matcher parts = SYNTAX.matcher(Texts.oneLine(text));
        if (!parts.matches()) {
            throw new SojournException("'" + text + "' is not a measure");
        }
        double time = parts.group(3) == null ? Double.NaN : parameters.evaluate("the time", parts.group(3));
        if (time < 0) {
            throw new SojournException("the time in '" + text + "' is negative");
        }
        if (parts.group(1) != null) {
            return new Target(null, parts.group(1).strip(), time);
        }
        return parts.group(2).isEmpty() ? unnamed.apply(time) : at(Measure.named(parts.group(2)), time);
    }

    public boolean isTimed() {
        return !Double.isNaN(time);
    }

    public Optional<Target> complement() {
        Measure known = measure;
        return known == null ? Optional.empty() : known.complement().map(other -> at(other, time));
    }

    /** As it is typed, and as JSON names it. */
    public String key() {
        Measure known = measure;
        return (known == null ? "p(" + state + ")" : known.key()) + (isTimed() ? "@" + Numbers.exact(time) : "");
    }

    public String heading(String timeUnit) {
        Measure known = measure;
        return (known == null ? "Probability of " + state : known.heading(timeUnit))
                + (isTimed() ? " at " + Numbers.rounded(time, 6) + " " + timeUnit : "");
    }
}
