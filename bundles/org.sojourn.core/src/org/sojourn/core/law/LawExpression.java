package org.sojourn.core.law;

import java.util.List;
import org.sojourn.core.expression.Expression;
import org.sojourn.core.expression.ExpressionException;
import org.sojourn.core.expression.ExpressionParser;
import org.sojourn.core.expression.Scope;

/**
 * A law whose arguments are still expressions.
 *
 * @param sources the arguments as typed
 */
public record LawExpression(LawKind kind, List<Expression> arguments, List<String> sources) {
    /**
     * Reads {@code weibull(beta, 1000)} and its like. A bare expression is an exponential rate.
     *
     * @throws ExpressionException if the text is neither
     */
    public static LawExpression parse(String text) {
        ExpressionParser parser = new ExpressionParser(text);
        LawKind kind = LawKind.named(parser.leadingCallName()).orElse(null);
        if (kind != null) {
            ExpressionParser.Call call = parser.wholeCall().orElse(null);
            if (call != null
                    && (call.arguments().size() == kind.argumentNames().size()
                            || kind == LawKind.EVERY && call.arguments().size() == 1)) {
                return new LawExpression(kind, call.arguments(), call.sources());
            }
            // With one argument, or inside a longer expression, gamma is the function and not the law.
            if (kind != LawKind.GAMMA) {
                throw new ExpressionException(
                        "expected just " + kind.keyword() + "(" + String.join(", ", kind.argumentNames()) + ")",
                        text.length() - text.stripLeading().length() + 1);
            }
        }
        return new LawExpression(LawKind.EXPONENTIAL, List.of(parser.whole()), List.of(text.strip()));
    }

    /** Whether it is a rate that depends on {@code time()}. */
    public boolean varies() {
        return kind == LawKind.EXPONENTIAL && arguments.get(0).uses(Expression.Time.class);
    }

    /** The distribution for these values of the parameters. */
    public TimeLaw evaluate(Scope scope) {
        double[] values = new double[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments.get(i).evaluate(scope);
        }
        return TimeLaw.of(kind, values);
    }
}
