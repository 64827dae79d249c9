package org.sojourn.exchange.table;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What the code of a workbook's number format makes a number mean.
 *
 * @param pattern the code without its literal text, in lower case
 * @param perCent what turns the stored number into the one that is shown before a per cent sign; 0 if there is no such sign
 * @param unit of the stored number, if the format writes one after it
 */
record CellFormat(String pattern, int perCent, HeadingUnit unit) {
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].");
    private static final Pattern TOKEN = Pattern.compile(LITERAL + "|\\[[^]]*]|(?i:general)|.");

    static CellFormat of(WorkbookFile.Format format) {
        String code = Objects.requireNonNullElse(format.code(), format.id() == 9 || format.id() == 10 ? "0%" : "");
        StringBuilder suffix = new StringBuilder();
        boolean scaled = false;
        double thousands = 1;
        // The first section is that of positive numbers.
        for (MatchResult token : TOKEN.matcher(code)
                .results()
                .takeWhile(each -> !each.group().equals(";"))
                .toList()) {
            if (token.group().matches("[0#?]|(?i:general)")) {

                suffix.setLength(0);
                thousands = 1;
            } else if (token.group().equals(",") && suffix.isEmpty()) {
                thousands *= 1000;
            } else if (!token.group().matches("[\\[_*].+")) {
                scaled |= token.group().equals("%");
                suffix.append(Objects.requireNonNullElse(
                        token.group(1), Objects.requireNonNullElse(token.group(2), token.group())));
            }
        }
        HeadingUnit shown = HeadingUnit.of("(" + suffix.toString().strip() + ")");
        String pattern = LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        int shownPerStored = scaled ? 100 : 1;
        if (shown.unit().isEmpty()) {
            return new CellFormat(pattern, suffix.indexOf("%") >= 0 ? shownPerStored : 0, HeadingUnit.NONE);
        }
        return new CellFormat(
                pattern,
                0,
                new HeadingUnit(shown.unit(), shown.perTime(), shown.factor() * shownPerStored / thousands));
    }
}
