package org.sojourn.tests.blocks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.Accuracy.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.model.StateGraph;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.tests.Cli;
import org.sojourn.tests.ExportedCode;
import org.sojourn.tests.Json;
import org.sojourn.tests.Scratch;

/** Structures whose figures are published, or known in closed form. */
class BlockReferenceTest {
    private static double reliability(Path file) {
        return Cli.json("solve", file).number("reliability");
    }

    @Test
    void trajectoryPredictor() {
        Json result = Cli.json("solve", Scratch.example("trajectory-upgrade"));
        assertClose(0.869022, result.number("reliability"));
        assertClose(0.7194825, result.number("classicalReliability"));
        assertClose(
                0.8780743125, reliability(Parts.predictor(parts -> parts.get(1).setGain("0.01"))));
        assertClose(
                0.935067672, reliability(Parts.predictor(parts -> Structures.group(List.of(parts.get(1), parts.get(2)))
                        .setCopies("2"))));
        Cli.refused(
                "the gain of Speed predictor makes its reliability 1.01", "solve", Parts.predictor(parts -> parts.get(1)
                        .setGain("0.05")));
    }

    @Test
    void bridge() {
        Json result = Cli.json("solve", Scratch.example("bridge"));
        assertClose(0.97848, result.number("reliability"));
        assertEquals(
                Set.of("AB", "DE", "ACE", "BCD"),
                result.list("cutSets").stream()
                        .map(cut -> cut.root()
                                .toString()
                                .replaceAll("\\W", "")
                                .chars()
                                .sorted()
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining()))
                        .collect(Collectors.toSet()));
    }

    @Test
    void aSharedPartCountsOnce() {
        assertClose(
                0.891,
                reliability(Parts.table(
                        "top,,parallel",
                        "g,top,series",
                        "h,top,series",
                        "A,g,,,0.9",
                        "B,g,,,0.9",
                        "A,h",
                        "C,h,,,0.9")));
        Cli.refused(
                "line 3: A is one physical part, but its reliability differs",
                "solve",
                Parts.table("A,,,,0.9", "A,,,,0.8"));
    }

    @Test
    void voting() {
        assertClose(0.972, reliability(Parts.table("g,,k-of-n,2", "a,g,,,0.9", "b,g,,,0.9", "c,g,,,0.9")));
        assertClose(
                0.90112,
                reliability(Parts.table(
                        "g,,k-of-n,4",
                        IntStream.range(0, 6)
                                .mapToObj(i -> "p" + i + ",g,,,0.8")
                                .collect(Collectors.joining("\n")))));
        Cli.refused("k is 3, but it has only 1 block", "solve", Parts.table("g,,k-of-n,3", "a,g,,,0.9"));
    }

    @Test
    void aTinyUnreliabilityKeepsItsDigits() {
        assertClose(
                3e-20,
                Cli.json(
                                "solve",
                                Parts.table(
                                        "g,,k-of-n,2",
                                        "a,g,,,0.9999999999",
                                        "b,g,,,0.9999999999",
                                        "c,g,,,0.9999999999"))
                        .number("unreliability"));
    }

    @Test
    void meanLivesAndAvailability() {
        Json pair = Cli.json("solve", Parts.table("a,,,,,,,2,,0.01,fixed(25)"), "--time", 100);
        assertClose(150, pair.number("mttf"), 1e-11);
        assertClose(0.96, pair.number("availability"));
        assertClose(1 - Math.pow(1 - 1 / Math.E, 2), pair.number("times.0.reliability"));
        assertClose(
                1000 * (1 - Math.exp(-0.777)),
                Cli.json("solve", Parts.table("a,,,,,,,,,0.001", "b,,,,,,,,,fixed(777)"))
                        .number("mttf"),
                1e-10);
        assertClose(
                24e3,
                Cli.json("solve", Parts.table("a,,,,,,,,,weibull(0.25, 1000)")).number("mttf"),
                1e-10);
        Json unused = Cli.json("solve", Parts.table("a,,,,,0.5,,,,0.01"));
        assertTrue(unused.isNull("mttf") && unused.notes().contains("may go unused"));
    }

    @Test
    void aPartThatIsAStateGraph() {
        for (String example : List.of("radar", "age")) {
            StudyBuilder builder = new StudyBuilder(Scratch.open(Scratch.example(example)));
            builder.part(builder.structure("S").getRoot(), "unit")
                    .setBehaviour((StateGraph) builder.study().getDiagrams().get(0));
            Path file = Scratch.model(builder.study());
            Json graph = Cli.json("solve", file, "--time", 80);
            Json block = Cli.json("solve", file, "--time", 80, "--diagram", "S");
            Stream.of("mttf", "availability", "times.0.reliability")
                    .forEach(key ->
                            assertClose(graph.number(key), block.number(key), example.equals("age") ? 2e-6 : 1e-9));
        }
    }

    @Test
    void theExportedFormulaGivesTheSameFigure() {
        Path timed = Parts.table(
                "top,,k-of-n,2,,0.9",
                "g,top,series,,,0.7,,2",
                "A,g,,,,,,,,0.001",
                "B,g,,,0.8,0.5,0.01,2",
                "A,top",
                "C,top,,,,,,,,dn(900, 0.5)");
        assertClose(
                Cli.json("solve", timed, "--time", 500).number("times.0.reliability"),
                ExportedCode.python(timed, "[closed_form(500.0)['R(t)']]")[0]);
        assertClose(0.97848, ExportedCode.octave(Scratch.example("bridge"), "closed_form()(end)")[0]);
    }

    @Test
    void generatedGraphsHaveTheTextbookFigures() {
        Path pair = Parts.table("a,,,,,,,2,,0.01,0.5");
        Map.of("hot", 0.02, "warm", 0.011, "cold", 0.01).forEach((standby, first) -> {
            Json graph = Cli.json("generate", pair, "--crews", 1, "--standby", standby);
            assertEquals(3, graph.number("stateCount"));
            assertClose((first + 0.01 + 0.5) / (first * 0.01), graph.number("mttf"));
            assertClose(first * 0.01 / (0.25 + 0.5 * first + first * 0.01), graph.number("unavailability"));
        });
    }

    @Test
    void aGeneratedGraphAgreesWithItsStructureAndItsDiagram() {
        Path file = Parts.table("g,,series,,,,,3", "a,g,,,,,,2,,0.1,1", "b,g,,,,,,,,0.05,0.7", "c,,,,,,,,,0.01,2");
        Json generated = Cli.json("generate", file);
        assertEquals(2 * 56, generated.number("stateCount"), "multisets of three from the six states of a branch");
        assertClose(Cli.json("solve", file).number("unavailability"), generated.number("unavailability"));

        Path saved = Scratch.path("sojourn");
        Json limited = Cli.json(
                "generate",
                Scratch.example("pump"),
                "--diagram",
                "Pumps with one crew",
                "--crews",
                2,
                "--standby",
                "warm",
                "--apply",
                saved);
        assertClose(
                limited.number("unavailability"),
                Cli.json("solve", saved, "--diagram", "Pumps with one crew states")
                        .number("unavailability"));
    }

    /** The reference is a separate solution of all 64 states with NumPy. */
    @Test
    void sparesWithRedundancyOfTheirOwnKeepTheirOrder() {
        Path trains = Scratch.csv(
                "name,parent,kind,law,repair,copies",
                "train,,series,,,2",
                "A,train,,0.001,0.05,",
                "pair,train,parallel,,,",
                "B,pair,,0.01,0.05,",
                "C,pair,,0.1,0.05,");
        Json graph = Cli.json("generate", trains, "--standby", "cold", "--crews", 1);
        assertClose(856.499452225205, graph.number("mttf"), 1e-10);
        assertClose(0.04376913122203213, graph.number("unavailability"), 1e-10);
    }

    @Test
    void useFromALog() {
        Json periods = Cli.json(
                "usage",
                Scratch.csv(
                        "Part;Start;End",
                        "a;01.03.2024;03.03.2024",
                        "a;02.03.2024;04.03.2024 12:00",
                        "b;10.03.2024;11.03.2024"));
        assertArrayEquals(new double[] {0.35, 0.1}, periods.numbers("parts", "use"), 1e-12);
        assertClose(
                0.25,
                Cli.json("usage", Scratch.csv("time,used", "0,0", "6,1", "8,0")).number("parts.0.use"));
    }
}
