package org.sojourn.tests.benchmarks;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/** Life laws on 100,000 distinct rows, beside R's survreg. */
final class FitBench {
    private FitBench() {}

    static void run() {
        Random random = new Random(1);
        Path file = Bench.file(
                "lives.csv", "hours,failed", IntStream.range(0, 100_000).mapToObj(i -> {
                    double life = 1000 * Math.pow(random.nextExponential(), 1 / 1.7);
                    double end = random.nextDouble(200, 2500);
                    return Math.min(life, end) + (life < end ? ",1" : ",0");
                }));
        AnalysisBench.time("Weibull with limits, and the ranking", 2, "fit", file, "--law", "weibull", "--json");
        AnalysisBench.time("the best of six laws", 6, "fit", file, "--json");
        String own = Bench.sojourn("fit", file, "--law", "weibull", "--json");
        String peer = Bench.execute("Rscript", Bench.PROJECT.resolve("tests/baselines/survreg.R"), file);
        Bench.row(
                "survreg, one law: %.2f s; its shape differs by %.0e and its scale by %.0e",
                Bench.number("seconds (\\S+)", peer),
                Math.abs(Bench.number("\"shape\": ([0-9.]+)", own) / Bench.number("shape (\\S+)", peer) - 1),
                Math.abs(Bench.number("\"scale\": ([0-9.]+)", own) / Bench.number("scale (\\S+)", peer) - 1));
    }
}
