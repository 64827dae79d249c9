package org.sojourn.tests.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Life laws on 100,000 distinct rows, beside R's survreg. */
final class FitBench {
    private FitBench() {}

    /** The same lives, known exactly and known only to lie between two inspections. */
    static void intervals() {
        Random random = new Random(1);
        double[] lives = DoubleStream.generate(() -> 1000 * Math.sqrt(random.nextExponential()))
                .limit(100_000)
                .toArray();
        Path exact = Bench.file("exact.csv", "hours", Arrays.stream(lives).mapToObj(String::valueOf));
        Path bounded =
                Bench.file("intervals.csv", "lower,upper", Arrays.stream(lives).mapToObj(life -> {
                    double step = random.nextDouble(20, 400);
                    double from = life - step * random.nextDouble();
                    return Math.max(0, from) + "," + (from + step);
                }));
        double[][] seconds = new double[2][5];
        for (int round = 0; round < 5; round++) {
            seconds[0][round] = Bench.processorSeconds(() -> Bench.sojourn("fit", exact, "--json"));
            seconds[1][round] = Bench.processorSeconds(() -> Bench.sojourn("fit", bounded, "--json"));
        }
        double[] later = Arrays.stream(seconds)
                .mapToDouble(own -> Arrays.stream(own).skip(2).sorted().toArray()[1])
                .toArray();
        Bench.row(
                "100,000 intervals: %.2f s of processor time against %.2f s for exact lives, ratio %.2f (goal 3)",
                later[1], later[0], later[1] / later[0]);
    }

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
