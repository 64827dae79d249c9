package org.sojourn.tests.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Events per second on the maintenance example, against a C program and SimPy. */
public final class MaintenanceBench {
    private static final double EVENTS_PER_RUN = 2e7;

    private MaintenanceBench() {}

    /** Prints this process's rate for a strategy and a setting. */
    public static void main(String[] arguments) {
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
