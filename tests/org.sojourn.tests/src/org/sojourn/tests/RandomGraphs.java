package org.sojourn.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Seeded random tables of transitions over the states s0, s1, … */
public final class RandomGraphs {
    private RandomGraphs() {}

    /** @param irreducible whether to add a ring through all the states */
    public static Path of(Random random, int states, int extraArcs, boolean irreducible, Supplier<String> law) {
        List<String> rows = new ArrayList<>();
        for (int i = 1; i < states; i++) {
            rows.add("s" + (irreducible ? i - 1 : random.nextInt(i)) + ",s" + i + "," + law.get());
        }
        if (irreducible) {
            rows.add("s" + (states - 1) + ",s0," + law.get());
        }
        IntStream.range(0, extraArcs)
                .forEach(i -> rows.add("s" + random.nextInt(states) + ",s" + random.nextInt(states) + "," + law.get()));
        return Scratch.graph(rows.toArray(String[]::new));
    }

    /** Any of the ten laws, on a time scale of about 1. */
    public static String anyLaw(Random random) {
        double a = 0.5 + 2 * random.nextDouble();
        double b = 0.2 + random.nextDouble();
        return List.of(
                        "" + a,
                        "weibull(" + a + ", " + b + ")",
                        "fixed(" + a + ")",
                        "dn(" + a + ", " + b + ")",
                        "dm(" + a + ", " + b + ")",
                        "lognormal(" + (a - 1.5) + ", " + b + ")",
                        "gamma(" + a + ", " + b + ")",
                        "erlang(3, " + a + ")",
                        "normal(" + a + ", " + b + ")",
                        "uniform(" + b + ", " + (a + b) + ")")
                .get(random.nextInt(10));
    }
}
