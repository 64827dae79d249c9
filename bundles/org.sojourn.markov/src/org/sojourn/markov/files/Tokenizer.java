package org.sojourn.markov.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.sojourn.core.AtomicFiles;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;

/** Reads a large text file line by line and word by word, without making a string of every number. */
final class Tokenizer implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 24;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");

    private final Path file;
    private final InputStream stream;
    private byte[] buffer = new byte[1 << 16];
    private int filled;
    private int position;
    private int lineEnd = -1;
    private long line;

    /** Takes an arc's target and its rate or reward. */
    interface ArcVisitor {
        void visit(int to, double value);
    }

    /** A file whose name ends in .gz or .xz is unpacked. */
    Tokenizer(Path file) {
        this.file = file;
        stream = Unpacking.open(file);
    }

    /** Moves to the next line that is not blank. */
    boolean nextLine() {
        do {
            position = lineEnd + 1;
            lineEnd = position;
            while (lineEnd < filled ? buffer[lineEnd] != '\n' : refill()) {
                while (lineEnd < filled && buffer[lineEnd] != '\n') {
                    lineEnd++;
                }
            }
            if (position >= filled) {
                return false;
            }
            if (line++ == 0) {
                checkFirstLine();
            }
        } while (!hasMore());
        return true;
    }

    /** Moves to the next line that is not a comment. */
    boolean nextData() {
        while (nextLine()) {
            if (!isComment()) {
                return true;
            }
        }
        return false;
    }

    boolean isComment() {
        return peek() == '#' || peek() == '/' && position + 1 < lineEnd && buffer[position + 1] == '/';
    }

    boolean hasMore() {
        while (position < lineEnd
                && (buffer[position] == ' ' || buffer[position] == '\t' || buffer[position] == '\r')) {
            position++;
        }
        return position < lineEnd;
    }

    /** The next character on the line, or 0. */
    int peek() {
        return hasMore() ? buffer[position] : 0;
    }

    boolean skip(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    /** Up to a space, a colon, a comma or a bracket. */
    String word() {
        int end = wordEnd();
        String word = new String(buffer, position, end - position, StandardCharsets.UTF_8);
        position = Math.min(lineEnd, end > position ? end : end + 1);
        return word;
    }

    /** Whether the next word is followed at once by a colon. */
    private boolean colonFollows() {
        return wordEnd() < lineEnd && buffer[wordEnd()] == ':';
    }

    /** The rest of the line, which stays unread. */
    String rest() {
        return hasMore() ? new String(buffer, position, lineEnd - position, StandardCharsets.UTF_8).strip() : "";
    }

    long count(String what) {
        int end = wordEnd();
        long value = end > position && end - position < 19 ? 0 : -1;
        for (int i = position; i < end && value >= 0; i++) {
            value = buffer[i] >= '0' && buffer[i] <= '9' ? 10 * value + buffer[i] - '0' : -1;
        }
        if (value < 0) {
            throw expected(what);
        }
        position = end;
        return value;
    }

    /** A state's number, which must be below the limit. */
    int state(long states) {
        long state = count("the number of a state");
        if (state >= states) {
            throw fault("there is no state " + state + ": the states are numbered from 0 to " + (states - 1));
        }
        return (int) state;
    }

    /** A decimal number or a fraction. */
    double number(String what) {
        int end = wordEnd();
        long digits = 0;
        int point = end - 1;
        boolean plain = end > position && end - position <= 15 && (end - position > 1 || buffer[position] != '.');
        for (int i = position; i < end && plain; i++) {
            plain = buffer[i] >= '0' && buffer[i] <= '9' || buffer[i] == '.' && point == end - 1;
            if (buffer[i] == '.') {
                point = i;
            } else {
                digits = 10 * digits + buffer[i] - '0';
            }
        }
        // Both are exact doubles, so the quotient is correctly rounded.
        double value = plain
                ? digits / POWERS[end - 1 - point]
                : parse(new String(buffer, position, end - position, StandardCharsets.UTF_8));
        if (!Double.isFinite(value)) {
            throw expected(what);
        }
        position = end;
        return value;
    }

    double rate() {
        int start = position;
        double rate = number("a rate");
        // A decimal comma.
        if (position + 1 < lineEnd && buffer[position] == ',' && Character.isDigit(buffer[position + 1])) {
            position = start;
            throw expected("a rate");
        }
        if (rate < 0) {
            throw fault("the rate is negative (" + Numbers.rounded(rate, 6) + ")");
        }
        return rate;
    }

    /**
     * Reads the rest of a state's line: "to value", or a row of "value:to", each of which may end in an action's name.
     *
     * @return how many arcs there were
     */
    int eachArc(long states, DoubleSupplier value, ArcVisitor visitor) {
        boolean row = colonFollows();
        int count = 0;
        for (boolean more = hasMore(); more; more = row && hasMore()) {
            int to = row ? 0 : state(states);
            double number = value.getAsDouble();
            if (row && !skip(':')) {
                throw expected("':'");
            }
            to = row ? state(states) : to;
            if (row && skip(':')) {
                word();
            }
            if (!row && hasMore() && "0123456789.-".indexOf(peek()) >= 0) {
                throw expected("the name of an action, or nothing more,");
            }
            visitor.visit(to, number);
            count++;
        }
        return count;
    }

    long line() {
        return line;
    }

    SojournException fault(String message) {
        return fault(line, message);
    }

    SojournException fault(long at, String message) {
        return new SojournException(file + (at > 0 ? ", line " + at : "") + ": " + message);
    }

    SojournException expected(String what) {
        return fault("expected " + what + " but found "
                + (hasMore() ? "'" + Texts.shortened(Texts.oneLine(rest()), 40) + "'" : "the end of the line"));
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw AtomicFiles.unreadable(file, e);
        }
    }

    private static double parse(String text) {
        int slash = text.indexOf('/');
        if (slash > 0) {
            return parse(text.substring(0, slash))
                    / (text.indexOf('/', slash + 1) > 0 ? Double.NaN : parse(text.substring(slash + 1)));
        }
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    private void checkFirstLine() {
        if (lineEnd >= 2
                && (buffer[0] == (byte) 0xFF || buffer[0] == (byte) 0xFE || buffer[0] == 0 || buffer[1] == 0)) {
            throw fault(0, "this is not plain text; if it is UTF-16, save it as UTF-8");
        }
        position += lineEnd >= 3 && buffer[0] == (byte) 0xEF ? 3 : 0;
        if (rest().indexOf('\r') >= 0) {
            throw fault(0, "its lines end in a bare carriage return; save it with Unix or Windows line ends");
        }
    }

    private int wordEnd() {
        hasMore();
        int end = position;
        while (end < lineEnd
                && (buffer[end] > ' ' || buffer[end] < 0)
                && buffer[end] != ':'
                && buffer[end] != ','
                && buffer[end] != ']') {
            end++;
        }
        return end;
    }

    /** Keeps the line so far and reads on; false at the end of the file. */
    private boolean refill() {
        if (position > filled) {
            return false;
        }
        System.arraycopy(buffer, position, buffer, 0, filled - position);
        filled -= position;
        lineEnd -= position;
        position = 0;
        if (filled == LONGEST_LINE) {
            throw fault(line + 1, "the line is longer than " + LONGEST_LINE + " bytes");
        }
        buffer = filled == buffer.length ? Arrays.copyOf(buffer, 2 * filled) : buffer;
        try {
            int read = stream.read(buffer, filled, buffer.length - filled);
            filled += Math.max(0, read);
            return read > 0;
        } catch (IOException e) {
            throw AtomicFiles.unreadable(file, e);
        }
    }
}
