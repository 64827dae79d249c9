package org.sojourn.tests.benchmarks;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.cli.Main;
import org.sojourn.core.AtomicFiles;

/** The Aralia trees beside SCRAM. Each pass is the first in a Java process of its own, with a heap of 4 GB. */
public final class TreeBench {
    private static final Path TREES = Bench.SHARED.resolve("fault-trees/aralia");
    private static final int SCRAM_SECONDS = 30;

    private TreeBench() {}

    /** Prints the seconds for each tree, from reading its file to the answer. */
    public static void main(String[] measures) {
        // Loading the classes belongs to Java's start.
        Bench.sojourn("solve", Bench.SHARED.resolve("fault-trees/examples/theatre.xml"), "--json");
        for (String tree : names()) {
            Bench.row(
                    "%s %.4f",
                    tree,
                    Bench.seconds(() ->
                            Bench.sojourn("solve", TREES.resolve(tree + ".xml"), "--measure", measures[0], "--json")));
        }
    }

    static void run() {
        if (!Files.exists(TREES)) {
            Bench.row("trees: the outside test data is absent");
            return;
        }
        compare("probability", "1");
        compare("probability,cutSetCount", "100");
        Bench.row(
                "nus9601: %.1f s",
                Bench.seconds(() -> {
                    String bounds =
                            Bench.sojourn("solve", TREES.resolve("nus9601.xml"), "--measure", "probability", "--json");
                    Bench.row(
                            "nus9601 lies between %.4g and %.4g",
                            Bench.number("lowerBound\": ([^,]+)", bounds),
                            Bench.number("upperBound\": ([^,]+)", bounds));
                }));
    }

    /** As a script would run them: a new process for each tree, for both programs. */
    static void commands() {
        if (!Files.exists(TREES)) {
            Bench.row("commands: the outside test data is absent");
            return;
        }
        double[] totals = new double[2];
        int finished = 0;
        for (String tree : names()) {
            Path file = TREES.resolve(tree + ".xml");
            try {
                totals[1] += processorSeconds(
                        "prlimit",
                        "--as=4000000000",
                        "--cpu=" + SCRAM_SECONDS,
                        "scram",
                        "--bdd",
                        "--probability",
                        "true",
                        "-l",
                        1,
                        "-o",
                        "/dev/null",
                        file);
            } catch (IllegalStateException e) {
                Bench.row("  %s: SCRAM does not finish", tree);
                continue;
            }
            totals[0] += processorSeconds(
                    "java",
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName(),
                    "solve",
                    file,
                    "--measure",
                    "probability",
                    "--json");
            finished++;
        }
        Bench.row(
                "a command for each of %d trees: %.1f s of processor time against %.1f s, ratio %.1f",
                finished, totals[0], totals[1], totals[0] / totals[1]);
    }

    private static double processorSeconds(Object... command) {
        String times = Bench.execute(Stream.concat(
                        Stream.of("bash", "-c", "TIMEFORMAT='user %U system %S'; time \"$@\" >/dev/null 2>&1", "time"),
                        Arrays.stream(command))
                .toArray());
        return Bench.number("user (\\S+)", times) + Bench.number("system (\\S+)", times);
    }

    private static List<String> names() {
        return new String(AtomicFiles.read(TREES.resolve("expected.csv")), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(",")[0])
                .toList();
    }

    /** @param order up to which SCRAM finds cut sets; it cannot count them without listing them */
    private static void compare(String measures, String order) {
        String ours = Bench.java("-Xmx4g", TreeBench.class, measures);
        double[] totals = new double[2];
        double slowest = 0;
        int finished = 0;
        for (String tree : names()) {
            double own = Bench.number(tree + " ([0-9.]+)", ours);
            slowest = Math.max(slowest, own);
            try {
                totals[1] += Bench.seconds(() -> Bench.execute(
                        "prlimit",
                        "--as=4000000000",
                        "timeout",
                        SCRAM_SECONDS,
                        "scram",
                        "--bdd",
                        "--probability",
                        "true",
                        "-l",
                        order,
                        "-o",
                        "/dev/null",
                        TREES.resolve(tree + ".xml")));
                totals[0] += own;
                finished++;
            } catch (IllegalStateException e) {
                Bench.row("  %s: %.2f s, and SCRAM does not finish", tree, own);
            }
        }
        Bench.row(
                "%s: %.1f s against %.1f s on the %d trees that SCRAM finishes, ratio %.3f; slowest of all %.1f s",
                measures, totals[0], totals[1], finished, totals[0] / totals[1], slowest);
    }
}
