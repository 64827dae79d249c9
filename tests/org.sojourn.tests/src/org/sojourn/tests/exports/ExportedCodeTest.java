package org.sojourn.tests.exports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.tests.ExportedCode.octave;
import static org.sojourn.tests.ExportedCode.python;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.tests.Cli;
import org.sojourn.tests.Json;
import org.sojourn.tests.RandomGraphs;
import org.sojourn.tests.Scratch;

/** Runs the exported Python and Octave, and compares what they print with the solver. */
class ExportedCodeTest {
    private static void assertAll(double[] expected, double[] actual) {
        assertEquals(expected.length, actual.length);
        IntStream.range(0, actual.length)
                .forEach(i -> assertEquals(expected[i], actual[i], 1e-9 * expected[i] + 1e-40));
    }

    @Test
    void parametersDefaultToTheModelsAndCanBeChanged() {
        Path radar = Scratch.example("radar");
        Json solved = Cli.json("solve", radar, "--set", "mu1=0.5", "--time", 30);
        assertAll(
                solved.numbers("states", "probability"),
                python(radar, "[steady_state(mu1=0.5)['x%d' % i] for i in range(4)]"));
        assertAll(solved.numbers("times.0.states", "probability"), python(radar, "transient(t=30, mu1=0.5).values()"));
        assertAll(solved.numbers("states", "probability"), octave(radar, "steady_state('mu1', 0.5)"));
        assertAll(solved.numbers("times.0.states", "probability"), octave(radar, "transient(30, 'mu1', 0.5)"));
        assertAll(new double[] {solved.number("mttf")}, python(radar, "[closed_form()['MTTF']]"));
    }

    @Test
    void aStiffChainKeepsItsSmallProbabilities() {
        Path pair = Scratch.graph("two,one,2e-9", "one,two,1", "one,down,1e-9");
        double[] expected = Cli.json("solve", pair, "--time", 1e17).numbers("times.0.states", "probability");
        assertAll(expected, python(pair, "transient(1e17).values()"));
        assertAll(expected, octave(pair, "transient(1e17)"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void semiMarkovGraphsWithEveryLaw(int seed) {
        Random random = new Random(seed * 7919L);
        Path file = seed == 0
                ? Scratch.example("inspection")
                : RandomGraphs.of(random, 4, 6, seed % 2 == 0, () -> RandomGraphs.anyLaw(random));
        double[] expected = Cli.json("solve", file).numbers("states", "probability");
        assertAll(expected, python(file, "steady_state().values()"));
        assertAll(expected, octave(file, "steady_state()"));
        if (seed % 2 == 0) {
            assertAll(
                    expected, python(file, "[value for key, value in closed_form().items() if key.startswith('p[')]"));
        }
    }

    @Test
    void usersNamesStayText() {
        Path file = Scratch.model(AwkwardNames.study());
        double[] expected =
                Cli.json("solve", file, "--set", "lambda=3", "--set", "µ=7").numbers("states", "probability");
        assertAll(expected, python(file, "steady_state(lambda_=3, µ=7).values()"));
        assertAll(expected, python(file, "transient(1e4, **{'lambda': 3, 'µ': 7}).values()"));
        assertAll(expected, octave(file, "steady_state('lambda', 3, 'µ', 7)"));
        assertAll(
                AwkwardNames.STATES.stream()
                        .mapToDouble(name -> name.codePoints().sum())
                        .toArray(),
                python(file, "[sum(map(ord, name)) for name in steady_state()]"));
    }
}
