package org.sojourn.tests.benchmarks;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
