package org.sojourn.exchange.table;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.sojourn.core.SojournException;

/** A table cannot be read until the user has settled one of the {@link ReadOptions}. The message is the command line's. */
public final class TableQuestion extends SojournException {
    /** What can be settled, with its flag and with its field in the workbench. */
    public enum Option {
        COLUMN("--column", "Column"),
        SHEET("--sheet", "Sheet"),
        DECIMAL("--decimal", "Decimal mark"),
        DATE_ORDER("--date-order", "Date order"),
        TIMES("--times", "Times are");

        private final String flag;
        private final String field;

        Option(String flag, String field) {
            this.flag = flag;
            this.field = field;
        }

        public String field() {
            return field;
        }
    }

    private final String forFields;

    /** @param answers the values to choose between; none if the doubt lists them */
    public TableQuestion(String doubt, Option option, String... answers) {
        super(worded(doubt, option.flag, option.flag + " ", answers));
        forFields = worded(doubt, "the field " + option.field, option.field + ": ", answers);
    }

    /** The question for a user who has the fields before them. */
    public String forFields() {
        return forFields;
    }

    private static String worded(String doubt, String name, String prefix, String... answers) {
        return doubt
                + (answers.length == 0
                        ? "; choose one with " + name
                        : Arrays.stream(answers)
                                .map(answer -> prefix + answer)
                                .collect(Collectors.joining(" or ", "; settle it with ", "")));
    }
}
