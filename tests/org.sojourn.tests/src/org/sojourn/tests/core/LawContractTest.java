package org.sojourn.tests.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.Accuracy.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.SojournException;
import org.sojourn.core.expression.Scope;
import org.sojourn.core.law.LawExpression;
import org.sojourn.core.law.LawKind;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.semimarkov.Race;
import org.sojourn.tests.Scratch;

/** What every law must satisfy. The values marked SciPy are computed by scipy.stats when the test runs. */
class LawContractTest {
    private static final Map<String, String> SCIPY = new TreeMap<>(Map.ofEntries(
            Map.entry("0.02", "expon(scale=50)"),
            Map.entry("weibull(0.5, 100)", "weibull_min(0.5, scale=100)"),
            Map.entry("weibull(7, 3)", "weibull_min(7, scale=3)"),
            Map.entry("dn(100, 1)", "invgauss(1, scale=100)"),
            Map.entry("dn(100, 0.2)", "invgauss(0.04, scale=2500)"),
            Map.entry("dm(10, 0.7)", "fatiguelife(0.7, scale=10)"),
            Map.entry("lognormal(-1, 1.2)", "lognorm(1.2, scale=exp(-1))"),
            Map.entry("gamma(0.4, 5)", "gamma(0.4, scale=5)"),
            Map.entry("erlang(30, 2)", "gamma(30, scale=0.5)"),
            Map.entry("normal(10, 0.5)", "truncnorm(-20, inf, 10, 0.5)"),
            Map.entry("uniform(2, 5)", "uniform(2, 3)")));

    static Stream<String> laws() {
        return Stream.concat(SCIPY.keySet().stream(), Stream.of("normal(1, 2)", "dn(100, sqrt(0.002))", "dn(1e-6, 5)"));
    }

    private static TimeLaw law(String text) {
        return LawExpression.parse(text).evaluate(Scope.EMPTY);
    }

    @Test
    void agreesWithSciPyFarIntoBothTails() {
        StringBuilder script = new StringBuilder("from scipy.stats import *\nfrom numpy import exp, inf\n");
        List<Double> ours = new ArrayList<>();
        SCIPY.forEach((text, twin) -> {
            TimeLaw law = law(text);
            for (double p : text.startsWith("uniform") ? new double[] {0.01, 0.3} : new double[] {1e-40, 1e-9, 0.3}) {
                script.append("print(%1$s.cdf(%2$s), %1$s.pdf(%2$s), %1$s.sf(%3$s), %1$s.pdf(%3$s))\n"
                        .formatted(twin, law.quantile(p), law.upperQuantile(p)));
                ours.addAll(List.of(
                        p,
                        law.density(law.quantile(p)),
                        law.survival(law.upperQuantile(p)),
                        law.density(law.upperQuantile(p))));
            }
        });
        String[] theirs = Scratch.python(script.toString()).strip().split("\\s+");
        assertEquals(ours.size(), theirs.length);
        IntStream.range(0, theirs.length).forEach(i -> assertClose(Double.parseDouble(theirs[i]), ours.get(i)));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void isAProperDistributionAtEveryScale(String text) {
        TimeLaw law = law(text);
        assertEquals(0, law.cdf(0));
        double previous = 0;
        for (double t = 1e-200; t < 1e300; t *= 3) {
            assertEquals(1, law.cdf(t) + law.survival(t), 1e-13);
            assertTrue(
                    law.cdf(t) >= previous - 1e-15 && law.density(t) >= 0 && Double.isFinite(law.density(t)),
                    "at " + t);
            previous = law.cdf(t);
        }
        assertEquals(1, previous, 1e-15);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void hasTheMeanThatItsSurvivalIntegratesTo(String text) {
        Race alone = new Race(List.of(new Race.Exit(0, law(text), Double.NaN, 0)));
        assertClose(law(text).mean(), alone.meanSojourn(), 1e-10);
        assertClose(law(text).mean(), alone.moment(0), 1e-10);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void samplesFollowTheLaw(String text) {
        TimeLaw law = law(text);
        Randomness random = new Randomness(7);
        double[] uniforms = DoubleStream.generate(() -> law.cdf(law.sample(random)))
                .limit(50_000)
                .sorted()
                .toArray();
        double distance = IntStream.range(0, uniforms.length)
                .mapToDouble(i -> Math.abs(uniforms[i] - (i + 0.5) / uniforms.length))
                .max()
                .orElseThrow();
        assertTrue(distance * Math.sqrt(uniforms.length) < 1.95, "Kolmogorov's test at 0.1%");
    }

    @Test
    void knownTraps() {
        assertClose(0.508916166944, law("dn(100, sqrt(0.002))").cdf(100));
        assertClose(200, law("weibull(0.5, 100)").mean());
        assertClose(
                1e-20 * 0.4839414490382867 / 2 / 0.8413447460685429,
                law("normal(1, 1)").cdf(1e-20));
        TimeLaw fixed = law("fixed(2)");
        assertArrayEquals(new double[] {0, 1, 1, 0, 2, 2}, new double[] {
            fixed.cdf(1.999),
            fixed.cdf(2),
            fixed.survival(1.999),
            fixed.survival(2),
            fixed.mean(),
            fixed.sample(new Randomness(1))
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1",
                "weibull(0, 1)",
                "fixed(-1)",
                "erlang(1.5, 1)",
                "uniform(2, 2)",
                "dn(1, 0)",
                "lognormal(1, -1)"
            })
    void refusesArgumentsOutOfRange(String text) {
        assertThrows(SojournException.class, () -> law(text));
    }

    @Test
    void theNormalTailIsThatOfTheErrorFunction() {
        TimeLaw law = TimeLaw.of(LawKind.LOGNORMAL, 0, 1);
        for (double z = -8; z < 8; z += 0.0173) {
            assertClose(Erf.erfc(z / Math.sqrt(2)) / 2, law.survival(Math.exp(z)), 1e-12);
        }
    }
}
