package org.sojourn.tests.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;

/** The memory of a sweep that is written to a file, against its rows. Each sweep has a Java process of its own. */
public final class SweepBench {
    private SweepBench() {}

    /** Prints the most heap that was still in use after a full collection, which is asked for again and again. */
    public static void main(String[] sides) throws InterruptedException {
        Thread sweep = new Thread(() -> Bench.sojourn(
                "sweep",
                Bench.SCRATCH.resolve("radar-drift.sojourn"),
                "--vary",
                "lambda1=0.001:0.1:" + sides[0],
                "--vary",
                "mu1=0.1:10:" + sides[0],
                "-o",
                Bench.SCRATCH.resolve("sweep.csv")));
        sweep.setUncaughtExceptionHandler(
                (thread, fault) -> Runtime.getRuntime().halt(1));
        long most = 0;
        for (sweep.start(); sweep.isAlive(); sweep.join(250)) {
            System.gc();
            most = Math.max(
                    most,
                    ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getType() == MemoryType.HEAP)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum());
        }
        Bench.row("megabytes %.1f", most / 1e6);
    }

    static void run() {
        double small = Bench.number("megabytes (\\S+)", Bench.java("-Xmx128m", SweepBench.class, 200));
        double large = Bench.number("megabytes (\\S+)", Bench.java("-Xmx128m", SweepBench.class, 1000));
        Bench.row(
                "sweep to a CSV: %.1f MB of heap for 1,000,000 rows and %.1f MB for 40,000, ratio %.2f",
                large, small, large / small);
    }
}
