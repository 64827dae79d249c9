package org.sojourn.tests.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.blocks.SolvableStructure;
import org.sojourn.blocks.Expansion;
import org.sojourn.cli.Main;
import org.sojourn.core.Progress;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.method.Budget;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Target;
import org.sojourn.exchange.files.Imports;
import org.sojourn.exchange.table.ReadOptions;
import org.sojourn.model.BlockStructure;
import org.sojourn.plant.model.DependencyGroups;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.solving.PlantFigures;

/** The time to an unavailability within 1% for plants with shared repairers, against a plain simulation in C. */
final class PlantBench {
    private static final Path CASES = Bench.SHARED.resolve("cases/open/plants");
    private static final double FAILURES_IN_C = 3e7;

    private PlantBench() {}

    static void run() {
        if (Files.exists(CASES)) {
            Path program = Bench.SCRATCH.resolve("plant");
            Bench.execute("cc", "-O2", "-o", program, Bench.SHARED.resolve("reference/plant.c"), "-lm");
            Stream.of("busy.csv", "unlike.csv", "ageing.csv", "two-thousand.csv", "triple.sojourn")
                    .forEach(name -> againstC(CASES.resolve(name), program));
            Stream.of(
                            "busy.csv",
                            "unlike.csv",
                            "ageing.csv",
                            "two-thousand.csv",
                            "triple.sojourn",
                            "lead-time.csv",
                            "frequent-trips.sojourn",
                            "slow-cold-pair.sojourn",
                            "slow-tested.sojourn",
                            "graph-in-standby.sojourn",
                            "common-failure-stock.sojourn")
                    .map(CASES::resolve)
                    .forEach(file -> Bench.row(
                            "%-28s later %.2f s; from Java's start in 1 GB %.1f s, and with every figure %.1f s",
                            file.getFileName(),
                            Bench.typical(() -> unavailability(file)),
                            Bench.seconds(() ->
                                    Bench.java("-Xmx1g", Main.class, "solve", file, "--measure", "unavailability")),
                            Bench.seconds(() -> Bench.java("-Xmx1g", Main.class, "solve", file))));
        }
        double small = Bench.typical(() -> unavailability(pairs(100)));
        Bench.row(
                "2,000 unlike parts take %.1f times as long as 200",
                Bench.typical(() -> unavailability(pairs(1000))) / small);
    }

    /** Both in processor time, and without reading the file. */
    private static void againstC(Path file, Path program) {
        SolvableStructure structure =
                new SolvableStructure((BlockStructure) Imports.open(file, ReadOptions.AUTOMATIC, warning -> {})
                        .getDiagrams()
                        .get(0));
        Supplier<PlantFigures> figures = () -> new PlantFigures(structure.problem(), 0, Budget.usual(Progress.NONE));
        double[] ours = DoubleStream.generate(
                        () -> Bench.processorSeconds(() -> figures.get().result(Target.of(Measure.UNAVAILABILITY))))
                .limit(7)
                .skip(4)
                .sorted()
                .toArray();
        Path input = Bench.file("plant.txt", "", inputOfC(figures.get().model().plant()));
        String[] printed = new String[1];
        double seconds = Bench.seconds(() -> printed[0] = Bench.execute("sh", "-c", "\"$0\" < \"$1\"", program, input));
        double width = Bench.number("^\\S+ (\\S+)", printed[0]) / Bench.number("^(\\S+)", printed[0]);
        double theirs = seconds * Math.pow(width / 0.01, 2);
        Bench.row(
                "%-28s processor time to 1%%: %.3f s; C %.1f s, which is %.0f times that",
                file.getFileName(), ours[1], theirs, theirs / ours[1]);
    }

    private static Stream<String> inputOfC(Plant plant) {
        List<Expansion.Element> votes = DependencyGroups.inSeries(plant.drawn()).toList();
        return Stream.concat(
                Stream.of(plant.crews().get(0).size() + " " + votes.size() + " " + FAILURES_IN_C),
                votes.stream()
                        .flatMap(vote -> Stream.concat(
                                Stream.of(vote.need() + " " + vote.children().size()),
                                vote.units().mapToObj(plant::behaviour).map(PlantBench::lawsOfC))));
    }

    /** The mean life and its Weibull shape, and the mean repair and its lognormal sigma. */
    private static String lawsOfC(FailureBehaviour part) {
        TimeLaw life = part.lives().get(0);
        TimeLaw repair = part.repairs().get(0);
        double shape = life.isMemoryless()
                ? 1
                : Math.log(life.cumulativeHazard(Math.E * life.mean()) / life.cumulativeHazard(life.mean()));
        double sigma = repair.isMemoryless() ? 0 : Math.sqrt(2 * Math.log(repair.mean() / repair.quantile(0.5)));
        return life.mean() + " " + shape + " " + repair.mean() + " " + sigma;
    }

    private static void unavailability(Path file) {
        Bench.sojourn("solve", file, "--measure", "unavailability");
    }

    /** Weibull lives and lognormal repairs, which keep their two repairers equally busy at any size. */
    private static Path pairs(int count) {
        return Bench.file(
                "pairs.csv",
                "name,parent,kind,law,repair,crews",
                IntStream.range(0, count)
                        .boxed()
                        .flatMap(pair -> Stream.concat(
                                Stream.of("g" + pair + ",,parallel"),
                                Stream.of("a", "b")
                                        .map(side -> side + pair + ",g" + pair + ",,\"weibull(1.5, "
                                                + count * (200 + pair % 97 * 5) + ")\",\"lognormal(" + (1 + pair % 4)
                                                + ", 0.6)\",2"))));
    }
}
