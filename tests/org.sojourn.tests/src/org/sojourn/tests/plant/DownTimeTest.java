package org.sojourn.tests.plant;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.result.Measure.UNAVAILABILITY;
import static org.sojourn.tests.Accuracy.assertClose;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.model.blocks.Resources;
import org.sojourn.plant.solving.AvailabilityMethod;
import org.sojourn.plant.solving.AvailabilitySolver;
import org.sojourn.plant.solving.DownTimeShares;
import org.sojourn.tests.Answer;
import org.sojourn.tests.Json;
import org.sojourn.tests.Model;

/** What causes the down time, by each method. */
class DownTimeTest {
    private static final String[] MIXED = {
        "T kind=type law=0.004 mttr=10",
        "S kind=series",
        "V parent=S kind=k-of-n k=2 beta=0.1",
        "A parent=V copies=3 law=0.003 mttr=10 repair_cost=3",
        "P parent=S kind=parallel",
        "B parent=P part_type=T repair_cost=1",
        "C parent=P law=0.002 mttr=10",
        "D part_type=T"
    };

    @Test
    void aShorterRepairLowersThePartsShareOfTheDownTimeAndNotOfTheOutages() {
        Json json = Model.of(Plants.of("Valve law=0.001 mttr=1", "Heater law=0.001 mttr=100"))
                .solve()
                .json();
        double valve = 1 / 1001.0;
        double heater = 100 / 1100.0;
        double down = 1 - (1 - valve) * (1 - heater);
        assertArrayEquals(
                new double[] {valve * (1 - heater) / down, heater * (1 - valve) / down},
                json.numbers("blocks", "downTimeShare"),
                1e-12);
        assertArrayEquals(new double[] {0.5, 0.5}, json.numbers("blocks", "outageShare"), 1e-12);
        assertClose(8766 * down, json.number("downHoursPerYear"), 1e-12);
        assertClose(8766 * (down - valve), json.number("blocks.1.gainHoursPerYear"), 1e-12);
    }

    /** What goes if a set never fails is just what its repair alone would have restored. */
    @Test
    void groupsAndTypesOfIndependentPartsHaveTheShareThatWouldGoWithThem() {
        Answer all = Model.of(Plants.of(MIXED)).solve();
        ToDoubleFunction<String> without = pattern -> 1
                - Model.of(Plants.of(Arrays.stream(MIXED)
                                        .map(row ->
                                                row.matches(pattern) ? row.replaceFirst("law=\\S+", "law=1e-30") : row)
                                        .toArray(String[]::new)))
                                .figure("unavailability")
                                .value()
                        / all.value(UNAVAILABILITY);
        assertArrayEquals(
                new double[] {
                    without.applyAsDouble("[AC] .*"), without.applyAsDouble("A .*"), without.applyAsDouble("C .*")
                },
                all.json().numbers("groups", "downTimeShare"),
                1e-12);
        assertEquals(without.applyAsDouble("T .*"), all.json().number("types.0.downTimeShare"), 1e-12);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "1, PRODUCT_FORM",
        "2, PRODUCT_FORM",
        "1, TRUNCATED_CHAIN",
        "2, TRUNCATED_CHAIN",
        "1, SIMULATION",
        "2, SIMULATION"
    })
    void everyMethodHasTheSharesOfTheWholeGraph(int repairers, AvailabilityMethod method) {
        String[] rows = Arrays.stream(MIXED)
                .map(row -> row.replace("law=0.00", "law=0.000"))
                .map(row -> method == AvailabilityMethod.PRODUCT_FORM
                        ? row
                        : row.replace("0002 mttr=10", "0002 mttr=40 priority=1"))
                .toArray(String[]::new);
        Path table = Plants.edited(Plants.of(rows), structure -> Resources.setCrews(structure, "" + repairers));
        List<Result> exact = figures(
                RarePlants.by(AvailabilityMethod.STATE_GRAPHS, table), method != AvailabilityMethod.PRODUCT_FORM);
        List<Result> found = figures(RarePlants.by(method, table), method != AvailabilityMethod.PRODUCT_FORM);
        assertEquals(exact.size(), found.size());
        for (int i = 0; i < exact.size(); i++) {
            double allowed = (method.isSimulation() ? 2 : 1) * found.get(i).margin()
                    + 1e-8 * exact.get(i).value();
            assertEquals(exact.get(i).value(), found.get(i).value(), allowed, "figure " + i);
        }
    }

    @Tag("slow")
    @Test
    void aGraphWithTestsGivesItsSharesOverASpanToo() {
        Path table = Plants.of(
                "G kind=parallel",
                "A parent=G law=0.002 mttr=10 test=100 crews=1",
                "B parent=G law=0.001 mttr=20 crews=1",
                "C law=0.0001 mttr=30 crews=1");
        for (Horizon span : List.of(Horizon.at(250), Horizon.LONG_RUN)) {
            List<Result> exact = RarePlants.by(AvailabilityMethod.STATE_GRAPHS, table)
                    .downTimeShares(span)
                    .owners();
            List<Result> simulated = RarePlants.by(AvailabilityMethod.SIMULATION, table)
                    .downTimeShares(span)
                    .owners();
            IntStream.range(0, 3)
                    .forEach(part -> Plants.assertCovers(exact.get(part).value(), simulated.get(part)));
        }
    }

    @Test
    void withTheProductFormAGainIsWhatGoesWithThePart() {
        String[] rows = IntStream.range(0, 70)
                .mapToObj(part -> "P" + part + " law=weibull(2," + (2000 + 100 * part) + ") mttr=20 crews=1")
                .toArray(String[]::new);
        Model all = Model.of(Plants.of(rows));
        double gain = all.figure("unavailability").value()
                - Model.of(Plants.of(Arrays.copyOfRange(rows, 1, rows.length)))
                        .figure("unavailability")
                        .value();
        Result share = RarePlants.by(AvailabilityMethod.PRODUCT_FORM, Plants.of(rows))
                .downTimeShares(Horizon.LONG_RUN)
                .gains()
                .get(0);
        assertClose(gain, share.value() * all.figure("unavailability").value(), 1e-9);
    }

    /** The pump is seldom to blame itself, but keeps the repairer from the valve. */
    @ParameterizedTest
    @ValueSource(strings = {"queue", "shared"})
    void withAQueueAGainIsThatToFirstOrder(String discipline) {
        Function<String, Model> plant = rate -> Model.of(Plants.of(
                "G kind=parallel",
                "P parent=G law=" + rate + " mttr=100 crews=1 crew_discipline=" + discipline,
                "Q parent=G law=1e-6 mttr=10 crews=1",
                "V law=1e-4 mttr=1 crews=1",
                "H law=1e-6 mttr=70 crews=1"));
        Json all = plant.apply("1e-4").solve().json();
        double gain = all.number("downHoursPerYear")
                - 8766 * plant.apply("1e-30").figure("unavailability").value();
        assertTrue(all.number("blocks.0.downHoursPerYear") < gain / 2);
        assertClose(gain, all.number("blocks.0.gainHoursPerYear"), 0.03);
    }

    @Test
    void waitingCostsWhatWouldGoWithoutIt() {
        String part = "law=0.001 mttr=20";
        String crew = " crews=1 call-out=exponential(0.5)";
        String stock = " stock=s spares=1 lead_time=exponential(0.01)";
        ToDoubleFunction<String> hours = needs -> 8766
                * Model.of(Plants.pair("", part + needs))
                        .figure("unavailability")
                        .value();
        Json both = Model.of(Plants.pair("", part + crew + stock)).solve().json();
        double all = both.number("downHoursPerYear");
        assertClose(all - hours.applyAsDouble(stock), both.number("waiting.crews.downHoursPerYear"), 1e-9);
        assertClose(1 - hours.applyAsDouble(crew) / all, both.number("waiting.spares.downTimeShare"), 1e-9);
    }

    private static List<Result> figures(AvailabilitySolver solver, boolean withGains) {
        AvailabilitySolver.Performance mean = solver.over(Horizon.LONG_RUN);
        DownTimeShares shares = solver.downTimeShares(Horizon.LONG_RUN);
        return Stream.of(
                        List.of(mean.down(), mean.frequency(), solver.costRate()),
                        solver.shares(Horizon.LONG_RUN),
                        shares.owners(),
                        shares.sets(),
                        withGains ? shares.gains() : List.<Result>of())
                .flatMap(List::stream)
                .toList();
    }
}
