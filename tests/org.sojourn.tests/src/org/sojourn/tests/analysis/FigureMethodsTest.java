package org.sojourn.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.clocks.LimitMethod;
import org.sojourn.core.result.Diagnostic;
import org.sojourn.core.result.Measure;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.blocks.Resources;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.plant.solving.AvailabilityMethod;
import org.sojourn.tests.Cli;
import org.sojourn.tests.Json;
import org.sojourn.tests.Scratch;
import org.sojourn.tests.clocks.Graphs;
import org.sojourn.tests.plant.Plants;

/** Each figure names its own method, its accuracy, and why a more exact method was passed over. */
class FigureMethodsTest {
    private static Path oneCrew(String life) {
        return Plants.edited(
                Plants.of(
                        "G kind=parallel",
                        "A parent=G law=" + life + " repair=lognormal(2,0.8) ",
                        "B parent=G law=" + life + " repair=lognormal(2,0.8) ",
                        "C parent=G law=" + life + " repair=lognormal(2,0.8)"),
                structure -> Resources.setCrews(structure, "1"));
    }

    private static List<String> codes(Json entry) {
        return entry.has("diagnostics")
                ? entry.list("diagnostics").stream()
                        .map(note -> note.text("code"))
                        .toList()
                : List.of();
    }

    @Test
    void figuresOfOnePlantHaveMethodsOfTheirOwn() {
        Json json = Cli.json("solve", oneCrew("weibull(2,50)"), "--measure", "unavailability,mttf");
        Json simulated = json.at("methods.unavailability");
        assertEquals(AvailabilityMethod.SIMULATION.title(), simulated.text("method"));
        assertEquals("confidenceInterval", simulated.text("accuracy"));
        assertEquals(json.number("limits.unavailability.high"), simulated.number("high"));
        assertEquals(
                Arrays.stream(AvailabilityMethod.values())
                        .filter(method -> !method.isSimulation())
                        .map(AvailabilityMethod::title)
                        .toList(),
                simulated.list("passedOver").stream()
                        .map(each -> each.text("method"))
                        .toList());
        assertEquals("parts wait for a crew", simulated.text("passedOver.0.reason"));
        assertTrue(codes(simulated).contains("simulated"));
        Json integrated = json.at("methods.mttf");
        assertEquals("errorEstimate", integrated.text("accuracy"));
        assertFalse(integrated.has("passedOver"));
        assertFalse(codes(integrated).contains("simulated"));
    }

    @Test
    void theReportSaysTheSame() {
        Path report = Scratch.path("html");
        Cli.text("report", Scratch.example("cooling-plant"), "-o", report);
        assertTrue(
                Scratch.read(report)
                        .contains(
                                "by generated state graphs. Not by the structure function of independent parts, since some parts stand by"));
    }

    @Test
    void aNoteReachesEveryFigureThatRestsOnItsSolve() {
        Json methods = Cli.json("solve", Scratch.graph("s,up,1", "s,down,3"), "--time", 1)
                .at("methods");
        assertEquals(List.of("closedClasses"), codes(methods.at("availability")));
        assertEquals(List.of("closedClasses"), codes(methods.at("unavailability")));
        assertEquals(List.of("infinite"), codes(methods.at("mttf")));
        assertEquals(List.of(), codes(methods.at("availability@1")));
    }

    @Test
    void aGraphWithTwoClocksSaysWhyItIsNotRegenerative() {
        Json entry = Cli.json("solve", Graphs.parallel(2, "weibull(2,1000)", ""), "--measure", "mttf")
                .at("methods.mttf");
        assertEquals(LimitMethod.REGENERATION.title(), entry.text("passedOver.0.method"));
        assertEquals("errorEstimate", entry.text("accuracy"));
        assertTrue(entry.number("error") < 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "radar-drift",
                "inspection-interval",
                "safety-function",
                "bridge",
                "pressure-protection",
                "tank-overfill"
            })
    void everyFigureOfASolutionHasAMethod(String example) {
        Json json = Cli.json("solve", Scratch.example(example), "--time", 100);
        int figures = 0;
        for (Measure measure : Measure.values()) {
            for (String place : List.of("", "times.0.")) {
                Json holder = place.isEmpty() ? json : json.at("times.0");
                if (holder.has(measure.key()) && !holder.isNull(measure.key())) {
                    Json entry = json.at("methods." + measure.key() + (place.isEmpty() ? "" : "@100"));
                    assertFalse(entry.text("method").isBlank(), measure.key());
                    assertFalse(entry.text("accuracy").isBlank(), measure.key());
                    figures++;
                }
            }
        }
        assertTrue(figures >= 4);
    }

    @Test
    void studiesAndSimulationsNameTheirsToo() {
        Path radar = Scratch.example("radar-drift");
        for (Json json : List.of(
                Cli.json("sweep", radar, "--vary", "mu1=0.1:1:3", "--measure", "availability"),
                Cli.json("optimise", radar, "--vary", "mu1=0.1:1", "--maximise", "availability"),
                Cli.json("sensitivity", radar, "--measure", "availability"),
                Cli.json(
                        "uncertainty",
                        radar,
                        "--vary",
                        "mu1=gamma(4, 0.05)",
                        "--measure",
                        "availability",
                        "--samples",
                        50))) {
            assertEquals("exact", json.text("methods.availability.accuracy"));
        }
        for (Path model : List.of(radar, Scratch.example("condition-maintenance"))) {
            assertEquals(
                    "confidenceInterval",
                    Cli.json("simulate", model, "--histories", 20).text("methods.mtbf.accuracy"));
        }
    }

    /** The part is failed longest just before its repair ends. Renewals at the tests give that chance. */
    @Tag("slow")
    @Test
    void aPeakHasTheErrorOfTheCurveWhereItLies() {
        DoubleUnaryOperator survival = age -> Math.exp(-Math.pow(age / 1000, 2));
        double works = IntStream.range(1, 200)
                .mapToDouble(k -> survival.applyAsDouble(100 * k))
                .sum();
        double cycles = 1
                + IntStream.range(1, 200)
                        .mapToDouble(k -> survival.applyAsDouble(100 * k - 5))
                        .sum();
        Json json = Cli.json(
                "solve",
                Plants.of("A law=weibull(2,1000) repair=fixed(5) test=100"),
                "--measure",
                "peakUnavailability");
        assertEquals(
                1 - works / cycles, json.number("peakUnavailability"), json.number("methods.peakUnavailability.error"));
        assertTrue(json.notes().contains("A peak unavailability of"), json.notes());
    }

    @Test
    void aRenewalFunctionIsNotCalledExact() {
        Json json = Cli.json("solve", Plants.of("A law=gamma(2.5,100) repair=fixed(0)"), "--measure", "failures@300");
        assertEquals("errorEstimate", json.text("methods.failures@300.accuracy"));
    }

    @Test
    void aSimulationThatSawNoFailureSaysSoOfEachFigure() {
        for (Path model : List.of(Scratch.graph("up,down,1e-9", "down,up,1"), Plants.pair("", "law=1e-6 repair=1"))) {
            Json json = Cli.json("simulate", model, "--histories", 10, "--time", 10);
            assertTrue(codes(json.at("methods.availability")).contains("fewFailures"));
        }
    }

    @Test
    void aSweepKeepsTheCodesOfAllItsPoints() {
        Json json = Cli.json(
                "sweep",
                Scratch.graph("up,down,l", "down,up,1"),
                "--set",
                "l=1",
                "--vary",
                "l=-1,0,1",
                "--measure",
                "mttf");
        assertEquals(Set.of("invalidModel", "infinite"), Set.copyOf(codes(json.at("methods.mttf"))));
    }

    @Test
    void aPartsGraphPassesItsNotesOn() {
        Study study = Scratch.open(Scratch.graph("s,up,1", "s,down,3"));
        StudyBuilder builder = new StudyBuilder(study);
        builder.part(builder.structure("Plant").getRoot(), "A")
                .setBehaviour((StateGraph) study.getDiagrams().get(0));
        Json methods = Cli.json("solve", Scratch.model(study), "--diagram", "Plant", "--time", 1)
                .at("methods");
        assertTrue(codes(methods.at("availability")).contains("closedClasses"));
        assertFalse(codes(methods.at("availability@1")).contains("closedClasses"));
    }

    @Test
    void anAllocationAndAComparisonHaveMethods() {
        assertEquals(
                "exact",
                Cli.json("allocate", Scratch.example("trajectory-upgrade"), "--target", 0.93)
                        .text("methods.reliability.accuracy"));
        assertEquals(
                "confidenceInterval",
                Cli.json("compare", Scratch.example("condition-maintenance"), "--histories", 10)
                        .text("methods.mtbf.accuracy"));
    }

    @Test
    void theManualListsEveryCode() {
        String manual = Scratch.read(Scratch.PROJECT.resolve("docs/json.md"));
        for (Diagnostic.Code code : Diagnostic.Code.values()) {
            assertTrue(manual.contains("`" + code.key() + "`"), code.key());
        }
    }
}
