package org.sojourn.exchange.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;

/** Reads a table's dates in the usual spellings. Whether the day or the month comes first is settled for the whole table. */
public final class Dates {
    /** Spreadsheets count days from here. */
    static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:,? +|T)([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:[.,][0-9]+)?))? *([ap]m)? *(z|utc|[-+][0-9]{2}:?[0-9]{2})?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("([0-9]{4})([-/.])([0-9]{1,2})\\2([0-9]{1,2})");
    private static final Pattern YEAR_LAST =
            Pattern.compile("([0-9]{1,2})([-/.]) ?([0-9]{1,2})\\2 ?([0-9]{4}|[0-9]{2})");
    private static final Pattern WITH_NAME = Pattern.compile(
            "(?:\\p{L}+,? )??(?:([0-9]{1,2})(?:st|nd|rd|th)?[- .]+(\\p{L}{3,})|(\\p{L}{3,})\\.? ([0-9]{1,2})(?:st|nd|rd|th)?)[- .,]+([0-9]{4}|[0-9]{2})(?: ?р\\.?)?");
    private static final List<String> MONTHS = List.of(
            "jan січ", "feb лют", "mar бер", "apr кві", "may тра", "jun чер", "jul лип", "aug сер", "sep вер",
            "oct жов", "nov лис", "dec гру");
    private static final Pattern SHORT = Pattern.compile("([0-9]{2})[-/]([0-9]{2})[-/]([0-9]{2})(?![0-9])");

    /** Two-digit years below this are in the 2000s. */
    private static final int PIVOT = 60;

    private final Sheet sheet;
    private final boolean dayFirst;
    private final boolean monthFirst;
    private final boolean yearFirst;

    public Dates(Sheet sheet, int... columns) {
        this.sheet = sheet;
        String option = sheet.options().dateOrder();
        if (!List.of("", "dmy", "mdy", "ymd").contains(option)) {
            throw new SojournException("the date order is 'dmy', 'mdy' or 'ymd', not '" + option + "'");
        }
        IntPredicate exceeds = group -> sheet.rows().stream().anyMatch(row -> Arrays.stream(columns)
                .mapToObj(column -> YEAR_LAST.matcher(row.cell(column)))
                .anyMatch(date -> date.lookingAt() && Integer.parseInt(date.group(group)) > 12));

        dayFirst = option.isEmpty() ? exceeds.test(1) : option.equals("dmy");
        monthFirst = option.isEmpty() ? !dayFirst && exceeds.test(3) : option.equals("mdy");
        yearFirst = option.equals("ymd");
        if (option.isEmpty() && columns.length > 0 && columns[0] >= 0) {
            askAboutYears(columns[0]);
        }
    }

    /** In 24-01-05 the year may come first. It is taken to come last only if it cannot, or if the rows are in order that way alone. */
    private void askAboutYears(int column) {
        if (!sheet.rows().stream()
                .allMatch(row -> row.cell(column).isEmpty()
                        || SHORT.matcher(row.cell(column)).lookingAt())) {
            return;
        }
        List<int[]> dates = sheet.rows().stream()
                .flatMap(row -> SHORT.matcher(row.cell(column)).results().limit(1))
                .map(date -> IntStream.of(1, 2, 3)
                        .map(group -> Integer.parseInt(date.group(group)))
                        .toArray())
                .toList();
        Predicate<ToIntFunction<int[]>> ordered =
                key -> IntStream.of(1, -1).anyMatch(sign -> IntStream.range(1, dates.size())
                        .allMatch(i -> sign * (key.applyAsInt(dates.get(i)) - key.applyAsInt(dates.get(i - 1))) >= 0));
        boolean possible =
                !dates.isEmpty() && dates.stream().allMatch(date -> date[1] <= 12 && date[2] >= 1 && date[2] <= 31);
        boolean oneYear = dates.size() > 2
                && dates.stream().map(date -> date[2]).distinct().count() == 1;
        if (possible
                && !oneYear
                && (ordered.test(date -> date[0] * 10_000 + date[1] * 100 + date[2])
                        || !ordered.test(date -> date[2] * 10_000 + date[1] * 100 + date[0]))) {
            throw new TableQuestion(
                    sheet.file() + ": in '" + sheet.rows().get(0).cell(column) + "' the year may come first or last",
                    TableQuestion.Option.DATE_ORDER,
                    "ymd",
                    "dmy",
                    "mdy");
        }
    }

    public static boolean isDate(String text) {
        String day = CLOCK.matcher(text).replaceFirst("");
        Matcher named = WITH_NAME.matcher(day);
        return YEAR_FIRST.matcher(day).matches()
                || YEAR_LAST.matcher(day).matches()
                || named.matches() && month(named) > 0;
    }

    /** A time with an offset is converted to UTC. */
    public LocalDateTime parse(Row row, int column) {
        String text = sheet.required(row, column);
        Matcher clock = CLOCK.matcher(text);
        boolean timed = text.indexOf(':') >= 0 && clock.find();
        try {
            LocalDateTime midnight =
                    day(timed ? text.substring(0, clock.start()) : text, row).atStartOfDay();
            if (!timed) {
                return midnight;
            }
            int hour = Integer.parseInt(clock.group(1));
            int afternoon = "pm".equalsIgnoreCase(clock.group(4)) ? 12 : 0;
            LocalDateTime time = midnight.withHour(clock.group(4) == null ? hour : hour % 12 + afternoon)
                    .withMinute(Integer.parseInt(clock.group(2)))
                    .plusNanos(
                            clock.group(3) == null
                                    ? 0
                                    : Math.round(1e9
                                            * Double.parseDouble(clock.group(3).replace(',', '.'))));
            return clock.group(5) == null || Character.isLetter(clock.group(5).charAt(0))
                    ? time
                    : time.minusSeconds(ZoneOffset.of(clock.group(5)).getTotalSeconds());
        } catch (DateTimeException e) {
            throw sheet.fault(
                    row,
                    "'" + Texts.shortened(text, 60) + "' in the column '" + sheet.heading(column) + "' is not a date");
        }
    }

    public static double daysBetween(LocalDateTime from, LocalDateTime to) {
        return Duration.between(from, to).toMillis() / 86_400_000.0;
    }

    private LocalDate day(String text, Row row) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            return LocalDate.of(number(date, 1), number(date, 3), number(date, 4));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            if (yearFirst) {
                return LocalDate.of(year(date, 1), number(date, 3), number(date, 4));
            }
            // Dates with points are day first wherever they are used.
            if (!dayFirst && !monthFirst && !date.group(2).equals(".") && number(date, 1) != number(date, 3)) {
                throw new TableQuestion(
                        sheet.place(row) + ": in '" + text + "' either the day or the month may come first",
                        TableQuestion.Option.DATE_ORDER,
                        "dmy",
                        "mdy");
            }
            return LocalDate.of(year(date, 4), number(date, monthFirst ? 1 : 3), number(date, monthFirst ? 3 : 1));
        }
        if (date.usePattern(WITH_NAME).matches()) {
            return LocalDate.of(year(date, 5), month(date), number(date, date.group(1) != null ? 1 : 4));
        }
        // A date that has lost its format: 20240131, or a spreadsheet's count of days.
        if (text.matches("[0-9]{5}")) {
            return SPREADSHEET_EPOCH.plusDays(Integer.parseInt(text));
        }
        return LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static int year(Matcher date, int group) {
        int century = number(date, group) < PIVOT ? 2000 : 1900;
        return number(date, group) + (date.group(group).length() == 4 ? 0 : century);
    }

    private static int month(Matcher date) {
        String start = (date.group(2) != null ? date.group(2) : date.group(3))
                .toLowerCase(Locale.ROOT)
                .substring(0, 3);
        return 1
                + IntStream.range(0, 12)
                        .filter(month -> MONTHS.get(month).contains(start))
                        .findFirst()
                        .orElse(-1);
    }
}
