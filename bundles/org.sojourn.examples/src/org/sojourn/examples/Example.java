package org.sojourn.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A file that ships with Sojourn. */
public record Example(String fileName, String summary) {
    /** Every example; the first is shown at the first start. */
    public static List<Example> all() {
        return new String(read("index.txt"), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\\s+", 2))
                .map(parts -> new Example(parts[0], parts[1]))
                .toList();
    }

    public byte[] content() {
        return read(fileName);
    }

    private static byte[] read(String name) {
        try (InputStream stream = Example.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(stream, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
