package org.sojourn.tests.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.cli.Main;

/** Runs the benchmarks that are named, or all, and prints one row per figure. */
public final class Bench {
    static final Path PROJECT = Path.of(System.getProperty("sojourn.root"));
    static final Path SHARED = PROJECT.resolveSibling("shared");
    static final Path SCRATCH = Path.of(System.getProperty("sojourn.scratch"));

    private Bench() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> all = new LinkedHashMap<>();
        all.put("analyses", AnalysisBench::run);
        all.put("equations", EquationsBench::run);
        all.put("tables", TableBench::run);
        all.put("fits", FitBench::run);
        all.put("intervals", FitBench::intervals);
        all.put("sweeps", SweepBench::run);
        all.put("clocks", ClockBench::run);
        all.put("maintenance", MaintenanceBench::run);
        all.put("plants", PlantBench::run);
        all.put("trees", TreeBench::run);
        all.put("commands", TreeBench::commands);
        all.put("chains", ChainBench::run);
        all.put("prism", PrismBench::run);
        all.put("generated", ChainBench::generated);
        all.put("scale", ChainBench::scale);
        if (!all.keySet().containsAll(List.of(arguments))) {
            throw new IllegalArgumentException("the benchmarks are " + all.keySet());
        }
        sojourn("examples", SCRATCH, "--force");
        (arguments.length == 0 ? all.keySet() : List.of(arguments))
                .forEach(name -> all.get(name).run());
    }

    static void row(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The processor time of all threads, which depends less on what else the machine does. */
    static double processorSeconds(Runnable work) {
        Duration before = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        work.run();
        return ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .minus(before)
                        .toMillis()
                / 1e3;
    }

    /** The median of three runs. */
    static double typical(Runnable work) {
        return DoubleStream.generate(() -> seconds(work)).limit(3).sorted().toArray()[1];
    }

    /** Runs a command in this process. */
    static String sojourn(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        if (Main.run(strings(arguments).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err)) != 0) {
            throw new IllegalStateException(err.toString());
        }
        return out.toString();
    }

    /** Runs a class in a new Java process with one more option. */
    static String java(String option, Class<?> main, Object... arguments) {
        return execute(Stream.concat(
                        Stream.of(
                                "java",
                                option,
                                "-XX:+UseSerialGC",
                                "-XX:+UseTransparentHugePages",
                                "-Dsojourn.root=" + PROJECT,
                                "-Dsojourn.scratch=" + SCRATCH,
                                "-cp",
                                System.getProperty("java.class.path"),
                                main.getName()),
                        Arrays.stream(arguments))
                .toArray());
    }

    static String python(String script, Object... arguments) {
        return execute(Stream.concat(
                        Stream.of(
                                "/usr/bin/python3",
                                PROJECT.resolve("tests/baselines").resolve(script)),
                        Arrays.stream(arguments))
                .toArray());
    }

    /** What a program prints, on either stream. */
    static String execute(Object... command) {
        try {
            Process process = new ProcessBuilder(strings(command))
                    .redirectErrorStream(true)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(command[0] + " failed: " + printed);
            }
            return printed;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The number that the pattern's group finds first. */
    static double number(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no " + pattern + " in " + text));
    }

    static Path file(String name, String header, Stream<String> lines) {
        try {
            return Files.write(
                    SCRATCH.resolve(name), (Iterable<String>) Stream.concat(Stream.of(header), lines)::iterator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> strings(Object... values) {
        return Arrays.stream(values).map(String::valueOf).toList();
    }
}
