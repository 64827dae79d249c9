package org.sojourn.exchange.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;

/** Reads the sheets of an xlsx file as rows of text. */
final class Workbook {
    /** A small zip file can unpack to anything, so the cells are counted. */
    private static final int MAX_CELLS = 20_000_000;

    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[([hms])+]");
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    private final Path path;
    private final boolean from1904;
    private long cells;

    /**
     * One sheet.
     *
     * @param remarks what its reader should know, if its table is the one that is used
     */
    record Page(List<Row> rows, Collection<String> remarks) {}

    private Workbook(Path path, boolean from1904) {
        this.path = path;
        this.from1904 = from1904;
    }

    static boolean isWorkbook(byte[] bytes, String file) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("d0cf11e0")) {
            throw new SojournException(file + ": this is an old or protected Excel file; save it as xlsx or CSV");
        }
        return start.equals("504b0304");
    }

    /** Each sheet that has any rows, by its name. */
    static Map<String, Page> read(Path path) {
        Map<String, Page> pages = new LinkedHashMap<>();
        try (ReadableWorkbook source = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
            Workbook workbook = new Workbook(path, source.isDate1904());
            for (org.dhatim.fastexcel.reader.Sheet sheet : source.getSheets().toList()) {
                Page page = workbook.page(sheet);
                if (!page.rows().isEmpty()) {
                    pages.put(sheet.getName(), page);
                }
            }
        } catch (SojournException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new SojournException(path + ": this is not a readable xlsx file", e);
        }
        return pages;
    }

    private Page page(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        SheetMarkup markup = SheetMarkup.of(path, sheet.getId());
        NavigableMap<Integer, List<String>> texts = new TreeMap<>();
        // The first remark of each kind stands for the rest.
        Map<String, String> remarks = new LinkedHashMap<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                count(row.getCellCount());
                List<String> line = new ArrayList<>();
                row.forEach(cell -> line.add(text(cell, markup, remarks)));
                texts.put(row.getRowNum() - 1, line);
                if (row.isHidden() && !String.join("", line).isBlank()) {
                    remarks.putIfAbsent(
                            "hidden", "hidden rows, such as row " + row.getRowNum() + ", are read like the others");
                }
            });
        }
        for (SheetMarkup.Merge range : markup.merges()) {
            if (fill(range, texts)) {
                remarks.putIfAbsent(
                        "merged", "merged cells, such as " + range.name() + ", count in each of their rows");
            }
        }
        List<Row> rows = new ArrayList<>();
        texts.forEach((index, line) -> Row.add(rows, index + 1, line));
        return new Page(rows, remarks.values());
    }

    /** Repeats a merged cell in those of its rows that hold anything else, and tells whether there were any. */
    private boolean fill(SheetMarkup.Merge range, NavigableMap<Integer, List<String>> texts) {
        List<String> top = texts.getOrDefault(range.top(), List.of());
        String value = range.column() < top.size() ? top.get(range.column()) : "";
        boolean filled = false;
        for (List<String> line :
                texts.subMap(range.top(), false, range.bottom(), true).values()) {
            count(range.column() + 1);
            if (!value.isBlank() && !String.join("", line).isBlank()) {
                line.addAll(Collections.nCopies(Math.max(0, range.column() + 1 - line.size()), ""));
                line.set(range.column(), value);
                filled = true;
            }
        }
        return filled;
    }

    private void count(int more) {
        cells += more;
        if (cells > MAX_CELLS) {
            throw new SojournException(path + ": a workbook may have at most " + MAX_CELLS + " cells");
        }
    }

    private String text(@Nullable Cell cell, SheetMarkup markup, Map<String, String> remarks) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA
                && cell.getValue() == null
                && !markup.textFormulas().contains(cell.getAddress().toString())) {
            remarks.putIfAbsent(
                    "formula",
                    "formulas, such as that in " + cell.getAddress()
                            + ", were saved without their values; open the workbook in a spreadsheet program and save it");
            return "a formula without a value";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
        }
        int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String code = Objects.toString(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|[\\\\_*].", "")
                .toLowerCase(Locale.ROOT);
        // Whatever a cell shows of a duration, it is stored in days.
        Matcher elapsed = ELAPSED.matcher(format == 46 ? "[h]" : code);
        if (elapsed.find()) {
            int unit = "hms".indexOf(elapsed.group(1));
            remarks.putIfAbsent(
                    "elapsed" + unit,
                    "durations, such as that in " + cell.getAddress() + ", are read in "
                            + List.of("hours", "minutes", "seconds").get(unit));
            return Numbers.write(
                    number.multiply(BigDecimal.valueOf(24 * Math.round(Math.pow(60, unit))), new MathContext(13)));
        }
        String pattern = code.replaceAll("\\[[^]]*]|general", "");
        if (isBuiltInDate(format) || pattern.contains("y") || pattern.contains("d")) {
            return Dates.SPREADSHEET_EPOCH
                    .plusDays(from1904 ? DAYS_FROM_1900_TO_1904 : 0)
                    .atStartOfDay()
                    .plus(Duration.ofMillis(Math.round(86_400_000 * number.doubleValue())))
                    .toString();
        }
        if (isBuiltInClock(format) || pattern.matches(".*[:hms].*")) {
            remarks.putIfAbsent(
                    "clock",
                    "times of day, such as that in " + cell.getAddress()
                            + ", are not read as numbers; format a duration as [h]:mm");
            return "a time of " + Numbers.rounded(24 * number.doubleValue(), 6) + " h, formatted as a clock";
        }
        return Numbers.write(number.round(new MathContext(15)));
    }

    /** Built-in formats carry no code in the file. Those from 27 up are East Asian, and those from 71 up Thai. */
    private static boolean isBuiltInDate(int format) {
        return format >= 14 && format <= 17
                || format == 22
                || format >= 27 && format <= 31
                || format == 36
                || format >= 50 && format <= 58
                || format >= 71 && format <= 74
                || format == 77
                || format == 81;
    }

    private static boolean isBuiltInClock(int format) {
        return format >= 18 && format <= 21
                || format >= 32 && format <= 35
                || format == 45
                || format == 47
                || format >= 75 && format <= 80;
    }
}
