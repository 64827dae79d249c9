package org.sojourn.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.result.Measure.FAILURE_FREQUENCY;
import static org.sojourn.core.result.Measure.MTTF_WITH_REPAIR;
import static org.sojourn.core.result.Measure.UNAVAILABILITY;
import static org.sojourn.tests.Accuracy.assertClose;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.method.Budget;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.plant.events.ReliabilitySolver;
import org.sojourn.plant.solving.AvailabilityMethod;
import org.sojourn.plant.solving.AvailabilitySolver;
import org.sojourn.plant.solving.RepairedReliabilityMethod;
import org.sojourn.tests.Answer;
import org.sojourn.tests.Json;
import org.sojourn.tests.Model;
import org.sojourn.tests.Scratch;

/** Plants with shared repairers, however seldom they fail, against answers that were found in other ways. */
@Tag("slow")
class RareFailuresTest {
    private static final String AGEING = "law=weibull(2,20000) repair=lognormal(2,0.8) crews=1";

    /** The reference's own relative error is given with it. */
    @ParameterizedTest
    @CsvSource({
        "plants/unlike.csv, 0, 7.46804e-8, 1e-6, the chain",
        "plants/ageing.csv, 0, 9.336090e-6, 1e-7, the product form",
        "plants/two-thousand.csv, 0, 7.614194e-6, 1e-7, the product form",
        "plants/busy.csv, 0, 1.7853e-3, 0.0025, event simulation",
        "plants/lead-time.csv, 0, 4.4e-8, 0.02, event simulation",
        "plants/frequent-trips.sojourn, 0, 0.026, 0.03, event simulation",
        "plants/common-failure-stock.sojourn, 0, 0.02573, 0.002, event simulation",
        "project/gas-plant.xlsx, 2, 6.836e-3, 0.002, event simulation",
        "project/gas-plant.xlsx, 1, 7.747e-3, 0.002, event simulation"
    })
    void theCasesReachOnePerCent(String file, int crews, double truth, double error, String method) {
        Model model = Model.of(Scratch.shared("cases/open/" + file));
        Result found = (crews > 0 ? model.crews(crews) : model).figure("unavailability");
        assertEquals(truth, found.value(), 1.5 * found.margin() + error * truth);
        assertTrue(found.relativeHalfWidth() <= 0.01 && found.method().name().startsWith(method), found::toString);
    }

    @ParameterizedTest
    @CsvSource({"2, 9.290e-5, 0.149", "1, 9.391e-5, 0.143"})
    void theHeatersOfTheGasPlantKeepTheirShare(int crews, double frequency, double share) {
        Answer answer = Model.of(Scratch.shared("cases/open/project/gas-plant.xlsx"))
                .crews(crews)
                .solve();
        assertClose(frequency, answer.value(FAILURE_FREQUENCY), 0.005);
        List<Json> heaters = answer.json().list("blocks").stream()
                .filter(part -> part.text("name").startsWith("H-"))
                .toList();
        assertEquals(2, heaters.size());
        heaters.forEach(heater -> assertEquals(share, heater.number("downTimeShare"), 0.002));
    }

    /** With one repairer and rare failures, n like parts are down for E[Rⁿ]/mⁿ of the time, and fail n E[Rⁿ⁻¹]/mⁿ often. */
    @Test
    void aTripleGroupWithAnyLawsHasItsLimit() {
        Answer answer = Model.of(Plants.of("G kind=parallel", "A parent=G copies=3 " + AGEING))
                .solve();
        double lives = Math.pow(20000 * Math.sqrt(Math.PI) / 2, 3);
        assertClose(Math.exp(6 + 4.5 * 0.64) / lives, answer.value(UNAVAILABILITY), 0.02);
        assertClose(lives / 3 / Math.exp(4 + 2 * 0.64), answer.value(MTTF_WITH_REPAIR), 0.03);
        assertTrue(answer.limits(UNAVAILABILITY).relativeHalfWidth() <= 0.01);
    }

    /** Gnedenko's m(1 + 1/q), where q is the chance that a new life is shorter than a repair: here five standard deviations. */
    @Test
    void aColdPairFailsOnlyByTheEarlyFailureOfItsSpare() {
        Path pair = Plants.pair("standby=cold", "law=lognormal(8,0.8) repair=lognormal(3,0.6) crews=1");
        Plants.assertCovers(
                Math.exp(8.32) * (1 + 1 / 2.866515719e-7), Model.of(pair).figure("mttfWithRepair"));
    }

    @Test
    void theLimitsCoverTheTruthInAbout95Of100() {
        int covered = 0;
        List<Double> truths = new ArrayList<>();
        for (int seed = 0; seed < 100; seed++) {
            RarePlants.Sample sample =
                    seed % 2 == 0 ? RarePlants.withProductForm(seed) : RarePlants.withRules(seed / 2);
            Path table = Plants.edited(sample.table(), structure -> structure.setPrecision("0.03"));
            Result found = RarePlants.unavailability(AvailabilityMethod.SIMULATION, table);
            assertEquals(sample.unavailability(), found.value(), 2.5 * found.margin(), "plant " + seed);
            assertTrue(found.relativeHalfWidth() <= 0.03, "plant " + seed);
            covered += found.covers(sample.unavailability()) ? 1 : 0;
            truths.add(sample.unavailability());
        }
        assertTrue(Collections.min(truths) < 3e-12 && Collections.max(truths) > 1e-2, truths::toString);
        assertTrue(covered >= 90, "covered: " + covered);
    }

    @Test
    void theProductFormIsTheSumOverTheNumbersOfFailedParts() {
        for (int seed = 0; seed < 40; seed++) {
            RarePlants.Sample sample = RarePlants.withProductForm(seed);
            if (AvailabilityMethod.PRODUCT_FORM.appliesTo(RarePlants.problem(sample.table()))) {
                assertClose(
                        sample.unavailability(),
                        RarePlants.unavailability(AvailabilityMethod.PRODUCT_FORM, sample.table())
                                .value(),
                        1e-10);
            }
        }
    }

    /** With every part in series, the plant works only while the repairer is idle, as in Erlang's loss formula. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.95, 1.1})
    void theProductFormTakesACrewThatIsNearlyOverwhelmed(double load) {
        int parts = 1000;
        double idle = 1;
        for (int count = 1; count <= parts; count++) {
            idle = idle / (idle + count * load / parts);
        }
        Path table = Plants.of(IntStream.range(0, parts)
                .mapToObj(part -> "P" + part + " law=" + load / parts + " mttr=1 crews=1")
                .toArray(String[]::new));
        assertClose(idle, Model.of(table).figure("availability").value(), 1e-9);
    }

    @Test
    void theBoundsReachHundredsOfUnlikeParts() {
        Path table = Plants.of(IntStream.range(0, 150)
                .mapToObj(pair -> Stream.of(
                        "G" + pair + " kind=parallel",
                        "P" + pair + " parent=G" + pair + " copies=2 crews=1 mtbf=" + (600_000 + 9000 * pair) + " mttr="
                                + (4 + pair % 5 * 6)))
                .flatMap(rows -> rows)
                .toArray(String[]::new));
        Result bounds = Model.of(table).figure("unavailability");
        Result simulated = RarePlants.unavailability(AvailabilityMethod.SIMULATION, table);
        assertTrue(
                bounds.accuracy() instanceof Accuracy.Bounds && bounds.relativeHalfWidth() < 0.005, bounds::toString);
        assertEquals(simulated.value(), bounds.value(), bounds.margin() + 2 * simulated.margin());
    }

    /** The plant has a whole state graph, so the steered figures in time have exact ones to meet. */
    @Test
    void rareFiguresInTimeAreSteeredToo() {
        Path table = Plants.of(
                "G kind=parallel standby=warm dormancy=0.5",
                "A parent=G copies=3 law=1e-5 mttr=20 crews=1",
                "H kind=parallel",
                "B parent=H copies=2 law=1e-7 mttr=8 crews=1");
        AvailabilitySolver exact = RarePlants.by(AvailabilityMethod.STATE_GRAPHS, table);
        AvailabilitySolver steered = RarePlants.by(AvailabilityMethod.SIMULATION, table);
        for (double time : new double[] {10, 50_000}) {
            Plants.assertCovers(exact.at(time).fails().value(), steered.at(time).fails());
            Plants.assertCovers(
                    exact.over(Horizon.at(time)).down().value(),
                    steered.over(Horizon.at(time)).down());
        }
        Budget budget = Budget.usual(Progress.NONE);
        ReliabilitySolver first = RepairedReliabilityMethod.STATE_GRAPHS.solve(RarePlants.problem(table), budget);
        ReliabilitySolver forced = RepairedReliabilityMethod.SIMULATION.solve(RarePlants.problem(table), budget);
        Plants.assertCovers(first.at(8760).fails().value(), forced.at(8760).fails());
        Plants.assertCovers(first.mean().value(), forced.mean());
    }

    @Test
    void thePrecisionIsTheUsersToSet() {
        Path table = Plants.of("G kind=parallel", "A parent=G copies=3 " + AGEING);
        ToDoubleFunction<String> width =
                precision -> Model.of(Plants.edited(table, structure -> structure.setPrecision(precision)))
                        .figure("unavailability")
                        .relativeHalfWidth();
        assertTrue(width.applyAsDouble("0.005") <= 0.005 && width.applyAsDouble("10%") > 0.01);
        assertThrows(SojournException.class, () -> width.applyAsDouble("0"));
    }

    /** With numbers of their own, the two would differ by chance by more than they truly do. */
    @Test
    void plantsThatDifferALittleMeetTheSameNumbers() {
        double[] found = DoubleStream.of(2, 2.001)
                .map(mu -> Model.of(Plants.of(
                                "G kind=parallel",
                                "A parent=G copies=3 law=5e-5 crews=1 repair=lognormal(" + mu + ",0.8)"))
                        .figure("unavailability")
                        .value())
                .toArray();
        assertEquals(0.003, found[1] / found[0] - 1, 0.0015);
    }
}
