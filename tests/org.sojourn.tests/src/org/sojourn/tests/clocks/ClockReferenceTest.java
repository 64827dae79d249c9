package org.sojourn.tests.clocks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.Accuracy.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.tests.Cli;
import org.sojourn.tests.Json;
import org.sojourn.tests.Scratch;

/** Graphs with clocks against closed forms and Sirio 2.0.3. */
class ClockReferenceTest {
    @Test
    void aRepairGoesOnWhenTheSecondUnitFails() {
        Json fixed = Cli.json("solve", Graphs.oneCrew("fixed(10)"));
        assertClose(0.00875679617108, fixed.number("unavailability"));
        assertClose(625.416597239, fixed.number("mttf"));
        assertTrue(fixed.text("method").contains("regenerative"));
        assertEquals(List.of(), fixed.list("warnings"));
        assertClose(
                0.0158271778311,
                Cli.json("solve", Graphs.oneCrew("lognormal(2,0.8)")).number("unavailability"));
        assertClose(
                0.0170818525596,
                Cli.json(
                                "solve",
                                Graphs.of(
                                        "both one 0.02",
                                        "one down 0.01 resets=r",
                                        "one both fixed(10) clock=r",
                                        "down one fixed(10) clock=r"))
                        .number("unavailability"));
    }

    /** A gamma law of almost whole shape is cut into stages like any other. */
    @ParameterizedTest
    @CsvSource({"'erlang(3,0.3)', 1e-9", "'gamma(3+1e-11,1/0.3)', 1e-6"})
    void oneClockInTime(String law, double tolerance) {
        double[] found = Cli.json("solve", Graphs.oneCrew(law), "--time", 5, "--time", 20, "--time", 100)
                .numbers("times", "unavailability");
        double[] expected = {0.00215982987787, 0.0103349456984, 0.0114144567145};
        IntStream.range(0, 3).forEach(i -> assertClose(expected[i], found[i], tolerance));
    }

    @Test
    void aFixedClockInTime() {
        // Until the first repair can end, both units simply fail.
        Json solved = Cli.json("solve", Graphs.oneCrew("fixed(10)"), "--time", 10, "--time", 3000);
        assertClose(Math.pow(-Math.expm1(-0.1), 2), solved.number("times.0.unavailability"));
        assertClose(0.00875679617108, solved.number("times.1.unavailability"), 1e-8);
    }

    @Test
    void smallProbabilitiesKeepTheirDigits() {
        Json solved = Cli.json(
                "solve",
                Graphs.of(
                        "both one 2e-9",
                        "one down 1e-9",
                        "one both weibull(0.5,5) clock=r",
                        "down one weibull(0.5,5) clock=r"));
        // To first order in the rate: 2λ·λ·E[R²]/2, where E[R] = 10 and E[R²] = 600.
        assertClose(6e-16, solved.number("unavailability"), 1e-6);
        assertClose(1 / (2e-18 * 10), solved.number("mttf"), 1e-6);
    }

    @Test
    void aQueueWithFixedService() {
        double[] found = Cli.json(
                        "solve",
                        Graphs.of(
                                "0 1 0.8",
                                "1 2 0.8",
                                "2 down 0.8",
                                "1 0 fixed(1) clock=s",
                                "2 1 fixed(1) clock=s",
                                "down 2 fixed(1) clock=s"))
                .numbers("states", "probability");
        assertArrayEquals(new double[] {0.282639191876, 0.346385897640, 0.267675920638, 0.103298989845}, found, 1e-11);
    }

    @Test
    void rejuvenation() {
        Json solved = Cli.json(
                "solve",
                Graphs.of(
                        "up prone 0.00416667",
                        "prone down 0.000462963",
                        "down up 2",
                        "up restart fixed(300) clock=c",
                        "prone restart fixed(300) clock=c",
                        "restart up 6"));
        assertClose(9.6460418e-5, solved.number("unavailability"), 1e-8);
        assertClose(5.3494900e-4, solved.number("states.3.probability"), 1e-7);
    }

    @Test
    void theSurvivorOfAPairKeepsItsAge() {
        Json solved = Cli.json("solve", Graphs.parallel(2, "weibull(2,1000)", ""), "--time", 1000);
        assertClose(1145.79678225, solved.number("mttf"), 1e-6);
        assertClose(0.600423599106, solved.number("times.0.reliability"), 1e-5);
        assertEquals(0.600423599106, solved.number("times.0.reliability"), solved.number("times.0.errorEstimate"));
        assertClose(
                0.00285218541356,
                Cli.json("solve", Graphs.parallel(2, "weibull(2,1000)", "fixed(50)"))
                        .number("unavailability"),
                1e-6);
    }

    @Test
    void threeClocksAtOnce() {
        Json solved =
                Cli.json("solve", Graphs.parallel(3, "weibull(2,1000)", ""), "--measure", "mttf,unreliability@300");
        assertClose(500 * Math.sqrt(Math.PI) * (3 - 3 / Math.sqrt(2) + 1 / Math.sqrt(3)), solved.number("mttf"), 1e-4);
        assertClose(Math.pow(-Math.expm1(-0.09), 3), solved.number("unreliability@300"), 1e-4);
        assertFalse(solved.has("limits"));
    }

    /** Two independent units are down together as often as the square of one, which is semi-Markov. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "'weibull(8,1000)', 0.05, 3000",
        "'weibull(3.5,1000)', fixed(8), 900",
        "'weibull(1.3,1e5)', fixed(8), 87600",
        "0.001, 'lognormal(3,0.5)', 100"
    })
    void twoClocksInTime(String life, String repair, double time) {
        double one = Cli.json("solve", Graphs.of("up down " + life, "down up " + repair), "--time", time)
                .number("times.0.unavailability");
        Json pair = Cli.json("solve", Graphs.parallel(2, life, repair), "--time", time, "--measure", "unavailability");
        assertClose(one * one, pair.number("times.0.unavailability"), 1e-4);
    }

    @Test
    void aCheckThatDoesNotRenewTheUnit() {
        Path model = Scratch.example("inspection-without-renewal");
        assertClose(1 - 0.978740369346, Cli.json("solve", model).number("unavailability"), 1e-4);
        assertClose(
                1 - 0.972762514699,
                Cli.json("solve", model, "--set", "tau=2022.505404").number("unavailability"),
                1e-4);
        Json best = Cli.json("optimise", model, "--vary", "tau=500:2000", "--maximise", "availability");
        assertClose(949.9695, best.number("parameters.tau"), 1e-4);
        assertClose(1 - 0.978766946784, 1 - best.number("value"), 1e-4);
    }

    @Test
    void aClockThatPausesWhileAnotherRunsIsExact() {
        Json solved = Cli.json(
                "solve",
                Graphs.of(
                        "up down weibull(2,1000) clock=life pauses=yes",
                        "up service 0.01",
                        "service up lognormal(1,0.5)",
                        "down up fixed(30)"));
        double life = 500 * Math.sqrt(Math.PI);
        double service = 0.01 * life * Math.exp(1.125);
        assertClose(30 / (life + service + 30), solved.number("unavailability"));
        assertClose(life + service, solved.number("mttf"));
    }

    @Test
    void aClockBesideACalendar() {
        // The test renews only what has failed, so a cycle lasts a whole number of periods.
        double tests = IntStream.range(0, 200)
                .mapToDouble(k -> Math.exp(-Math.pow(k * 0.2, 2)))
                .sum();
        assertClose(
                1 - 500 * Math.sqrt(Math.PI) / (200 * tests),
                Cli.json("solve", Graphs.of("up down weibull(2,1000) clock=life", "down up every(200)"))
                        .number("unavailability"),
                1e-4);
    }

    @Test
    void aFixedRepairAfterADateEndsSharply() {
        Json solved = Cli.json(
                "solve",
                Graphs.of("up hidden 1e-4", "hidden down every(1000)", "down up fixed(72)"),
                "--time",
                1071.999,
                "--time",
                1072);
        assertClose(-Math.expm1(-0.1), solved.number("times.0.unavailability"), 1e-8);
        assertEquals(0, solved.number("times.1.unavailability"), 1e-12);
    }

    @Test
    void twoFixedDelaysThatLieCloseAreToldApart() {
        Json solved = Cli.json(
                "solve",
                Graphs.of("up wait 0.01", "wait up fixed(100) clock=a", "wait down fixed(100.01) clock=b", "down up 1"),
                "--measure",
                "p(down)");
        assertTrue(solved.isNull("p(down)") || solved.number("p(down)") == 0, solved.text("method"));
    }

    @Test
    void aSemiMarkovGraphHasIntervalReliabilityAndAHazardInTime() {
        Path graph = Graphs.of("up down weibull(2,1000)", "down up fixed(5000)");
        Json solved = Cli.json("solve", graph, "--mission", 100, "--measure", "intervalReliability@500,hazardRate@500");
        assertClose(Math.exp(-0.36), solved.number("intervalReliability@500"), 1e-6);
        assertClose(1e-3, solved.number("hazardRate@500"), 1e-5);
    }
}
