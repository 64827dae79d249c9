package org.sojourn.core.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A recursive-descent parser. {@code ^}, also written {@code **}, binds tightest and to the right, so {@code -2^2} is −4. */
public final class ExpressionParser {
    /** Bounds the height of the tree, so that no walk over it can exhaust the stack. */
    private static final int MAX_DEPTH = 400;

    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+−]?[0-9]+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\h*[-+−]?[0-9]+,[0-9]+([eE][-+−]?[0-9]+)?\\h*");

    private final String text;
    private int position;
    private int depth;

    public ExpressionParser(String text) {
        this.text = DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
    }

    /**
     * A call that makes up a whole text, such as a law.
     *
     * @param sources the arguments as typed
     */
    public record Call(List<Expression> arguments, List<String> sources) {}

    /** The name that opens the text, if a parenthesis follows it; otherwise empty. */
    public String leadingCallName() {
        position = 0;
        String name = startsName(peek()) ? name() : "";
        String result = peek() == '(' ? name : "";
        position = 0;
        return result;
    }

    /** Reads the text as one call. Empty if more follows the call, as in {@code gamma(2) / 3}. */
    public Optional<Call> wholeCall() {
        peek();
        name();
        Call call = arguments();
        Optional<Call> result = peek() < 0 ? Optional.of(call) : Optional.empty();
        position = 0;
        return result;
    }

    /** Reads the text as one expression. */
    public Expression whole() {
        Expression expression = sum();
        if (peek() >= 0) {
            throw unexpected(peek() == ',' ? "a point as the decimal mark" : "an operator");
        }
        return expression;
    }

    static boolean startsName(int c) {
        return Character.isLetter(c) || c == '_';
    }

    static boolean continuesName(int c) {
        int type = Character.getType(c);
        return startsName(c)
                || Character.isDigit(c)
                || c >= '₀' && c <= '₉'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private Expression sum() {
        return chain(this::product, '+', Operation.ADD, '-', Operation.SUBTRACT);
    }

    private Expression product() {
        return chain(this::signed, '*', Operation.MULTIPLY, '/', Operation.DIVIDE);
    }

    private Expression chain(
            Supplier<Expression> operand, char first, Operation onFirst, char second, Operation onSecond) {
        int outer = depth;
        Expression left = operand.get();
        for (int c = peek(); c == first || c == second; c = peek()) {
            int column = ++position;
            descend();
            left = new Expression.Apply(c == first ? onFirst : onSecond, List.of(left, operand.get()), column);
        }
        depth = outer;
        return left;
    }

    private Expression signed() {
        descend();
        Expression result;
        if (accept('-')) {
            int column = position;
            result = new Expression.Apply(Operation.NEGATE, List.of(signed()), column);
        } else if (accept('+')) {
            result = signed();
        } else {
            result = primary();
            if (accept('^') || acceptStars()) {
                int column = position;
                result = new Expression.Apply(Operation.POWER, List.of(result, signed()), column);
            }
        }
        depth--;
        return result;
    }

    private Expression primary() {
        if (accept('(')) {
            Expression inner = sum();
            expect(')');
            return inner;
        }
        int column = position + 1;
        if (startsName(peek())) {
            String name = name();
            return peek() == '(' ? call(name, column) : new Expression.Name(name, column);
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        if (!number.lookingAt()) {
            throw unexpected("a number, a name or '('");
        }
        position = number.end();
        double value = Double.parseDouble(number.group().replace('−', '-'));
        if (Double.isInfinite(value)
                || value < Double.MIN_NORMAL && number.group(1).matches(".*[1-9].*")) {
            throw new ExpressionException("the number " + number.group() + " is out of range", column);
        }
        return new Expression.Literal(value);
    }

    private Expression call(String name, int column) {
        if (name.equals("time")) {
            expect('(');
            expect(')');
            return new Expression.Time(column);
        }
        if (name.equals("meanTime")) {
            expect('(');
            String from = stateName();
            expect(',');
            String to = stateName();
            expect(')');
            return new Expression.MeanTime(from, to, column);
        }
        Operation function = Operation.function(name)
                .orElseThrow(() -> new ExpressionException("unknown function '" + name + "'", column));
        List<Expression> arguments = arguments().arguments();
        if (function.takesSeveral() ? arguments.size() < 2 : arguments.size() != 1) {
            throw new ExpressionException(
                    "'" + name + "' takes " + (function.takesSeveral() ? "two or more arguments" : "one argument"),
                    column);
        }
        return new Expression.Apply(function, arguments, column);
    }

    private Call arguments() {
        List<Expression> arguments = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        expect('(');
        do {
            int start = position;
            arguments.add(sum());
            sources.add(text.substring(start, position).strip());
        } while (accept(','));
        expect(')');
        return new Call(List.copyOf(arguments), List.copyOf(sources));
    }

    /** A state's name is any text: bare up to the next comma or parenthesis, or else in double quotes. */
    private String stateName() {
        boolean quoted = accept('"');
        int start = position;
        while (position < text.length() && (quoted ? "\"" : ",)").indexOf(text.charAt(position)) < 0) {
            position++;
        }
        String name = text.substring(start, position).strip();
        if (name.isEmpty()) {
            throw unexpected("the name of a state");
        }
        if (quoted) {
            expect('"');
        }
        return name;
    }

    private String name() {
        int start = position;
        while (position < text.length() && continuesName(text.codePointAt(position))) {
            position = text.offsetByCodePoints(position, 1);
        }
        return text.substring(start, position);
    }

    /** The next character that is not a space, or −1. Signs pasted from a paper count as their ASCII twins. */
    private int peek() {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
        int c = position < text.length() ? text.codePointAt(position) : -1;
        if (c == '−') {
            return '-';
        }
        return c == '×' || c == '·' ? '*' : c;
    }

    private boolean accept(char c) {
        boolean found = peek() == c;
        if (found) {
            position++;
        }
        return found;
    }

    /** The other sign for a power, which cmd.exe does not swallow. */
    private boolean acceptStars() {
        boolean found = text.startsWith("**", position);
        position += found ? 2 : 0;
        return found;
    }

    private void expect(char c) {
        if (!accept(c)) {
            throw unexpected("'" + c + "'");
        }
    }

    private void descend() {
        if (++depth > MAX_DEPTH) {
            throw new ExpressionException(
                    "the expression is more than " + MAX_DEPTH + " operations deep", position + 1);
        }
    }

    private ExpressionException unexpected(String expected) {
        String found = peek() < 0 ? "the end" : "'" + Character.toString(text.codePointAt(position)) + "'";
        return new ExpressionException("expected " + expected + " but found " + found, position + 1);
    }
}
