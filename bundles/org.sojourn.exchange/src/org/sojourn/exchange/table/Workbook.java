package org.sojourn.exchange.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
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

    private Workbook() {}

    static boolean isWorkbook(byte[] bytes, String file) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("d0cf11e0")) {
            throw new SojournException(file + ": this is an old or protected Excel file; save it as xlsx or CSV");
        }
        return start.equals("504b0304");
    }

    /** The rows of each sheet that has any, by its name. */
    static Map<String, List<Row>> read(Path path) {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        AtomicLong cells = new AtomicLong();
        try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
                List<Row> rows = new ArrayList<>();
                try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
                    stream.forEach(row -> {
                        if (cells.addAndGet(row.getCellCount()) > MAX_CELLS) {
                            throw new SojournException(path + ": a workbook may have at most " + MAX_CELLS + " cells");
                        }
                        Row.add(
                                rows,
                                row.getRowNum(),
                                IntStream.range(0, row.getCellCount())
                                        .mapToObj(column -> text(row.getCell(column)))
                                        .toList());
                    });
                }
                if (!rows.isEmpty()) {
                    sheets.put(sheet.getName(), rows);
                }
            }
        } catch (SojournException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new SojournException(path + ": this is not a readable xlsx file", e);
        }
        return sheets;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null
                    ? Objects.toString(cell.getRawValue(), "")
                    : cell.getValue().toString();
        }
        int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String pattern = Objects.toString(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                .toLowerCase(Locale.ROOT);
        boolean date = format >= 14 && format <= 17 || format == 22 || pattern.contains("y") || pattern.contains("d");
        if (date) {
            return cell.getType() == CellType.NUMBER
                    ? cell.asDate().toString()
                    : LocalDate.of(1899, 12, 30)
                            .atStartOfDay()
                            .plusSeconds(Math.round(86_400 * number.doubleValue()))
                            .toString();
        }
        // A duration shown as 12:30 is stored in days; passed on as a number it would be misread.
        return pattern.contains(":") || format >= 18 && format <= 21 || format >= 45 && format <= 47
                ? "a time of " + Numbers.rounded(24 * number.doubleValue(), 6) + " h, formatted as a clock"
                : Numbers.write(number.round(new MathContext(15)));
    }
}
