package org.sojourn.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.AtomicFiles;
import org.sojourn.core.SojournException;

/** A CSV, TSV or xlsx file, ready for its header to be looked for. */
public final class TableFile {
    private static final int MAX_MEGABYTES = 200;
    /** How far down a header is looked for, past titles and remarks. */
    private static final int HEAD = 40;

    private final String file;
    private final ReadOptions options;
    private final List<Reading> readings;

    /** One way to read the file: a delimiter, or a sheet of a workbook. */
    record Reading(char delimiter, String name, IntFunction<List<Row>> rows) {
        List<Row> head() {
            try {
                return rows.apply(HEAD);
            } catch (SojournException e) {
                // A stray quotation mark further down must not hide the header; reading it all will report the line.
                return IntStream.of(5, 2, 1)
                        .mapToObj(this::first)
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
            }
        }

        private List<Row> first(int count) {
            try {
                return rows.apply(count);
            } catch (SojournException e) {
                return List.of();
            }
        }
    }

    public TableFile(Path path, ReadOptions options, Consumer<String> warnings) {
        file = path.toString();
        this.options = options;
        if (path.toFile().length() > MAX_MEGABYTES * 1_000_000L) {
            throw new SojournException(file + ": a table may have at most " + MAX_MEGABYTES + " MB");
        }
        byte[] bytes = AtomicFiles.read(path);
        String text = Decoder.decode(bytes, file, options.encoding(), warnings);
        if (text.isBlank()) {
            throw new SojournException(file + ": the file is empty");
        }
        readings = Delimited.candidates(text).stream()
                .map(delimiter -> new Reading(delimiter, "", limit -> Delimited.rows(text, delimiter, limit, file)))
                .toList();
    }

    /** The table under the first row that has all these headings, if there is one. */
    public Optional<Sheet> withColumns(String... keys) {
        List<Sheet> found = new ArrayList<>();
        for (Reading reading : readings) {
            List<Row> head = reading.head();
            IntStream.range(0, head.size())
                    .filter(i -> head.get(i).cells().stream()
                            .map(Sheet::key)
                            .toList()
                            .containsAll(List.of(keys)))
                    .findFirst()
                    .ifPresent(
                            header -> found.add(sheet(reading, head.get(header).cells(), header + 1)));
        }
        return found.stream().findFirst();
    }

    private Sheet sheet(Reading reading, List<String> headings, int firstRow) {
        List<Row> all = reading.rows.apply(Integer.MAX_VALUE);
        // Files that were joined end to end repeat their header.
        Sheet sheet = new Sheet(
                file,
                headings,
                all.stream()
                        .skip(firstRow)
                        .filter(row -> !row.cells().equals(headings))
                        .toList(),
                reading.delimiter,
                options);
        if (sheet.rows().isEmpty()) {
            throw new SojournException(file + ": there are no rows under the header");
        }
        for (Row row : sheet.rows()) {
            if (row.cells().size() > headings.size()) {
                throw sheet.fault(
                        row,
                        "the row has " + row.cells().size() + " cells but the header has " + headings.size()
                                + (reading.delimiter == ','
                                        ? "; a number or a text with a comma in it needs quotation marks"
                                        : ""));
            }
        }
        return sheet;
    }
}
