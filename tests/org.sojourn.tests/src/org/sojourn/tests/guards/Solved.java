package org.sojourn.tests.guards;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.tests.Cli;

/**
 * What a command says of a model.
 *
 * @param figures every number of its JSON, by its path; none if it was refused
 * @param said its warnings, notes and errors
 */
record Solved(boolean refused, Map<String, Double> figures, String said) {
    static Solved by(String command, Path file, Object... options) {
        Cli run = Cli.run(Stream.concat(Stream.of(command, file, "--json"), Arrays.stream(options))
                .toArray());
        assertFalse(run.err().contains("Exception") || run.err().contains("has a fault"), run.err());
        Map<String, Double> figures = new TreeMap<>();
        if (run.code() == 0) {
            collect("", JsonParser.parseString(run.out()), figures);
        }
        return new Solved(run.code() != 0, figures, run.err());
    }

    private static void collect(String path, JsonElement json, Map<String, Double> figures) {
        if (json.isJsonObject()) {
            json.getAsJsonObject()
                    .entrySet()
                    .forEach(entry -> collect(path + "." + entry.getKey(), entry.getValue(), figures));
        } else if (json.isJsonArray()) {
            IntStream.range(0, json.getAsJsonArray().size())
                    .forEach(i -> collect(path + "." + i, json.getAsJsonArray().get(i), figures));
        } else if (json.isJsonPrimitive() && json.getAsJsonPrimitive().isNumber()) {
            figures.put(path, json.getAsDouble());
        }
    }

    /** Only the figures of the whole system, since a format may rename or reorder the elements. */
    Solved overall() {
        return only(path -> path.matches("(\\.times\\.[0-9]+)?\\.\\w+"));
    }

    Solved only(Predicate<String> paths) {
        Map<String, Double> kept = new TreeMap<>(figures);
        kept.keySet().removeIf(paths.negate());
        return new Solved(refused, kept, said);
    }

    boolean agrees(Solved other) {
        return figures.keySet().equals(other.figures.keySet())
                && figures.keySet().stream().allMatch(path -> isClose(figures.get(path), other.figures.get(path)));
    }

    private static boolean isClose(double first, double second) {
        return Math.abs(first - second) <= 1e-8 * Math.abs(first);
    }
}
