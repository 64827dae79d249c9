package org.sojourn.tests.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Events per second on the maintenance example, against a C program and SimPy. */
public final class MaintenanceBench {
    private static final double EVENTS_PER_RUN = 2e7;

    private MaintenanceBench() {}

    /** Prints this process's rate for a strategy and a setting, or for a plant's table. */
    public static void main(String[] arguments) {
        if (arguments.length == 1) {
            System.out.println(plantRate(Path.of(arguments[0])) + " events/s");
            return;
        }
        System.out.println(rate(
                        Bench.SCRATCH.resolve("condition-maintenance.sojourn"),
                        "--strategy",
                        arguments[0],
                        "--set",
                        arguments[1])
                + " events/s");
    }

    static void run() {
        Path source = Bench.SHARED.resolve("reference/maintenance.c");
        Path program = Bench.SCRATCH.resolve("maintenance");
        if (Files.exists(source)) {
            Bench.execute("cc", "-O2", "-o", program, source, "-lm");
        }
        for (String[] each : new String[][] {
            {"none", "age", "1"}, {"age", "age", "3000"}, {"periodic", "period", "1000"}, {"adaptive", "lead", "0.5"}
        }) {
            double c = Files.exists(program)
                    ? rateIn(Bench.execute(program, each[0], each[2], 3, 0.5, 1, 50_000))
                    : Double.NaN;
            double one = rateIn(
                    Bench.java("-XX:ActiveProcessorCount=1", MaintenanceBench.class, each[0], each[1] + "=" + each[2]));
            double two = rateIn(
                    Bench.java("-XX:ActiveProcessorCount=2", MaintenanceBench.class, each[0], each[1] + "=" + each[2]));
            Bench.row(
                    "%-9s million events/s: C %.1f, one core %.1f (%.2f of C), two cores %.1f (%.2f of one)",
                    each[0], c / 1e6, one / 1e6, one / c, two / 1e6, two / one);
            if (each[0].equals("periodic")) {
                double simpy = rateIn(Bench.python("maintenance.py", each[2], 400));
                Bench.row(
                        "%-9s million events/s: SimPy %.3f; one core is %.0f times that",
                        each[0], simpy / 1e6, one / simpy);
            }
        }
        plant();
        double ten = 0;
        for (int parts = 10; parts <= 10_000; parts *= 10) {
            double rate = rate(
                    Bench.file(
                            "series.csv",
                            "name,law",
                            IntStream.range(0, parts).mapToObj(i -> "p" + i + ",\"dn(" + (1000 + i % 100) + ", 1)\"")),
                    "--horizon",
                    1e8 / parts);
            ten = parts == 10 ? rate : ten;
            Bench.row("%,6d parts: time per event is %.2f times that of 10 parts", parts, ten / rate);
        }
    }

    /** Pairs of parts that each take a spare from one of 50 stocks, and then one of 12 repairers. */
    private static void plant() {
        Path table = Bench.file(
                "plant.csv",
                "name,parent,kind,law,repair,crews,call-out,priority,stock,spares,lead time",
                IntStream.range(0, 500)
                        .boxed()
                        .flatMap(pair -> Stream.concat(
                                Stream.of("g" + pair + ",,parallel"),
                                Stream.of("a", "b")
                                        .map(side -> side + pair + ",g" + pair + ",,\"weibull(1.5, " + (1000 + pair)
                                                + ")\",\"lognormal(2, 0.5)\",12,1," + pair % 3 + ",s" + pair % 50
                                                + ",3,100"))));
        Bench.row(
                "1,000 parts with crews and spares: %.1f million events/s on one core",
                rateIn(Bench.java("-XX:ActiveProcessorCount=1", MaintenanceBench.class, table)) / 1e6);
    }

    /** An event is a failure, the end of a repair, or the arrival of a spare. */
    private static double plantRate(Path table) {
        Supplier<String> simulate =
                () -> Bench.sojourn("simulate", table, "--json", "--histories", 100, "--time", 100_000);
        double repairs = JsonParser.parseString(simulate.get())
                .getAsJsonObject()
                .getAsJsonArray("crews")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("demands")
                .get("mean")
                .getAsDouble();
        return 100 * 3 * repairs / Bench.typical(simulate::get);
    }

    private static double rateIn(String printed) {
        return Bench.number("([0-9.eE+]+) events/s", printed);
    }

    private static double rate(Path model, Object... options) {
        IntFunction<String> simulate = histories -> Bench.sojourn(
                Stream.concat(Stream.of("simulate", model, "--json", "--histories", histories), Arrays.stream(options))
                        .toArray());
        JsonObject pilot = JsonParser.parseString(simulate.apply(100)).getAsJsonObject();
        double events = Stream.of("failures", "replacements", "inspections")
                .mapToDouble(key -> pilot.getAsJsonObject(key).get("mean").getAsDouble())
                .sum();
        int histories = (int) (EVENTS_PER_RUN / events);
        return histories * events / Bench.typical(() -> simulate.apply(histories));
    }
}
