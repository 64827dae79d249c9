package org.sojourn.exchange.table;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Texts;

/** Columns of yes and no, however they are spelt, and the one that tells a log's failures from its survivors. */
public final class Flags {
    private static final Set<String> YES = Set.of("1", "1.0", "1,0", "yes", "y", "true", "так");
    private static final Set<String> NO = Set.of("0", "0.0", "0,0", "no", "n", "false", "ні");

    /** Headings, and words under them, that tell how a life ended. */
    private static final Set<String> STATUS = Set.of("status", "state", "event", "outcome", "result", "стан");

    private static final Set<String> FAILED = Set.of("failed", "failure", "fail", "відмова");
    private static final Set<String> SURVIVED = Set.of(
            "survived",
            "survivor",
            "suspended",
            "suspension",
            "censored",
            "running",
            "working",
            "operating",
            "in service",
            "працює");

    /**
     * How a log's lives ended.
     *
     * @param column −1 if the log does not say, and every row is a failure
     * @param yesIsFailure false for a column that marks the survivors
     */
    public record Endings(Sheet sheet, int column, boolean yesIsFailure) {
        public boolean hasFailed(Row row) {
            if (column < 0) {
                return true;
            }
            String word = known(
                    sheet,
                    row,
                    column,
                    ", or words such as failed, running and suspended",
                    List.of(YES, NO, FAILED, SURVIVED));
            return FAILED.contains(word) || !SURVIVED.contains(word) && YES.contains(word) == yesIsFailure;
        }
    }

    private Flags() {}

    public static boolean isYes(Sheet sheet, Row row, int column) {
        return YES.contains(known(sheet, row, column, "", List.of(YES, NO)));
    }

    public static Endings endings(Sheet sheet, Consumer<String> warnings) {
        int failed = sheet.column("failed", "відмова");
        int censored = failed >= 0 ? -1 : sheet.column("censored", "suspended", "survived");
        if (failed >= 0 || censored >= 0) {
            return new Endings(sheet, Math.max(failed, censored), failed >= 0);
        }
        OptionalInt status = IntStream.range(0, sheet.headings().size())
                .filter(column -> STATUS.contains(Sheet.key(sheet.heading(column))))
                .filter(column -> Stream.of(FAILED, SURVIVED).allMatch(words -> sheet.rows().stream()
                        .anyMatch(row -> words.contains(row.cell(column).toLowerCase(Locale.ROOT)))))
                .findFirst();
        status.ifPresent(column -> warnings.accept(
                "the column '" + sheet.heading(column) + "' is taken to tell the failures from the survivors"));
        return new Endings(sheet, status.orElse(-1), true);
    }

    /** The cell in lower case, which must be one of the words. */
    private static String known(Sheet sheet, Row row, int column, String hint, List<Set<String>> words) {
        String word = sheet.required(row, column).toLowerCase(Locale.ROOT);
        if (words.stream().noneMatch(set -> set.contains(word))) {
            throw sheet.fault(
                    row,
                    "the column '" + sheet.heading(column) + "' takes 1 or 0" + hint + ", not '"
                            + Texts.shortened(word, 40) + "'");
        }
        return word;
    }
}
