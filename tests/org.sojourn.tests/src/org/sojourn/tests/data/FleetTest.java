package org.sojourn.tests.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.sojourn.tests.Accuracy.assertClose;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sojourn.tests.Cli;
import org.sojourn.tests.Json;

/** Repairable assets, against sums that are short enough to write out. */
class FleetTest {
    private static final Path FLEET =
            LifeTableTest.table("asset,cumulative hours,failed|a,10,1|a,30,1|a,40,0|b,20,1|b,25,0|c,35,1|c,40,0");

    @Test
    void theMeanCumulativeFunctionCountsOnlyAssetsStillWatched() {
        assertArrayEquals(
                new double[] {1 / 3.0, 2 / 3.0, 7 / 6.0, 5 / 3.0},
                Cli.json("trend", FLEET).list("mcf").stream()
                        .mapToDouble(point -> point.number("value"))
                        .toArray(),
                1e-12);
    }

    @Test
    void laplacesStatisticAddsOverAssets() {
        assertClose(
                (95 - 3 * 20 - 12.5) / Math.sqrt((3 * 1600 + 625) / 12.0),
                Cli.json("trend", FLEET).number("statistic"));
    }

    @Test
    void thePowerLawSolvesItsLikelihoodEquations() {
        Json trend = Cli.json("trend", FLEET);
        double beta = trend.number("beta");
        double lambda = trend.number("lambda");
        assertClose(4, lambda * (2 * Math.pow(40, beta) + Math.pow(25, beta)), 1e-8);
        assertClose(
                4 / beta + Math.log(10 * 30 * 20 * 35),
                lambda * (2 * Math.pow(40, beta) * Math.log(40) + Math.pow(25, beta) * Math.log(25)),
                1e-8);
    }

    @Test
    void countedLivesAreNoHistory() {
        Cli.refused("one by one", "trend", LifeTableTest.table("hours,failed,qty|310,1,2|480,1,1|1500,0,40"));
    }
}
