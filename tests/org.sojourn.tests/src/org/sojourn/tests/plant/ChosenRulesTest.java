package org.sojourn.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.result.Measure.MTTF;
import static org.sojourn.core.result.Measure.MTTF_WITH_REPAIR;
import static org.sojourn.core.result.Measure.UNAVAILABILITY;
import static org.sojourn.tests.Accuracy.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.Measure;
import org.sojourn.model.Part;
import org.sojourn.model.SpareRule;
import org.sojourn.model.StateGraph;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Ids;
import org.sojourn.tests.Answer;
import org.sojourn.tests.Model;
import org.sojourn.tests.Scratch;
import org.sojourn.tests.clocks.Graphs;

/** A crew's discipline, whom a shared spare serves, and graphs that stand by. */
class ChosenRulesTest {
    private static final String RATES = " law=0.01 mttr=10";

    /** The urgent part never notices the other, so it is down for r/(m + r) of the time. */
    @Tag("slow")
    @Test
    void anUrgentJobDoesNotWaitIfItMayInterrupt() {
        Function<String, Path> plant = rule -> Plants.of(
                "A law=0.001 repair=lognormal(2,0.5) priority=1 crews=1 crew_discipline=" + rule,
                "G kind=parallel",
                "B parent=G law=0.01 repair=fixed(50) priority=2 crews=1",
                "C parent=G law=1e-12 mttr=1");
        double alone = Math.exp(2.125) / (1000 + Math.exp(2.125));
        Plants.assertCovers(alone, Model.of(plant.apply("Pre-emptive")).figure("unavailability"));
        assertTrue(Model.of(plant.apply("queue")).figure("unavailability").value() > 1.5 * alone);
        Plants.assertCovers(
                alone, Model.of(plant.apply("preemptive")).simulate(200, 1e6).estimate(UNAVAILABILITY));
    }

    /** The states none, A, B and both have the odds 1, a, b and 2ab. */
    @Test
    void aCrewThatSharesItsEffortDoesSoOnEveryRoute() {
        Path pair = Plants.of(
                "G kind=parallel",
                "A parent=G law=0.01 mttr=10 crews=1 crew_discipline=shared",
                "B parent=G law=0.01 mttr=40 crews=1");
        double down = 0.08 / 1.58;
        Answer solved = Model.of(pair).solve();
        assertClose(down, solved.value(UNAVAILABILITY), 1e-12);
        assertEquals("shared", solved.json().text("crewRule"));
        assertTrue(solved.method().contains("share their effort"), solved.method());
        assertClose(down, Model.of(pair).generate().value(UNAVAILABILITY), 1e-12);
        Plants.assertCovers(down, Model.of(pair).simulate(50, 1e5).estimate(UNAVAILABILITY));
    }

    @Test
    void aDisciplineThatIsUnknownOrIdleIsNamed() {
        SojournException refusal = assertThrows(
                SojournException.class, () -> Model.of(Plants.pair("", RATES + " crews=1 crew_discipline=fastest"))
                        .solve());
        assertTrue(
                refusal.getMessage().contains("'fastest' is none of queue, preemptive, shared"), refusal.getMessage());
        String notes = Model.of(Plants.pair("", RATES + " crews=1 crew_discipline=shared priority=1"))
                .solve()
                .notes();
        assertTrue(notes.contains("the priority of a part has no effect"), notes);
    }

    /** Two groups in series with one spare between them need two of three. */
    @Test
    void aSpareThatServesOneGroupAtATimeIsThatOfOneVote() {
        Path two = Plants.of(
                "G kind=parallel standby=cold",
                "A parent=G" + RATES,
                "S parent=G" + RATES,
                "H kind=parallel standby=cold",
                "B parent=H" + RATES,
                "S parent=H" + RATES);
        Answer vote = Model.of(Plants.of("G kind=k-of-n k=2 standby=cold", "A parent=G copies=3" + RATES))
                .solve();
        Model one = Model.of(Plants.edited(two, structure -> structure.setSpareRule(SpareRule.ONE)));
        Answer solved = one.solve();
        for (Measure measure : List.of(UNAVAILABILITY, MTTF, MTTF_WITH_REPAIR)) {
            assertClose(vote.value(measure), solved.value(measure), 1e-9);
        }
        Plants.assertCovers(vote.value(UNAVAILABILITY), one.simulate(50, 1e5).estimate(UNAVAILABILITY));
        assertEquals(List.of(), solved.warnings());

        Answer unchosen = Model.of(two).solve();
        Answer all = Model.of(Plants.edited(two, structure -> structure.setSpareRule(SpareRule.ALL)))
                .solve();
        assertTrue(
                unchosen.notes().contains("choose whom a shared spare serves")
                        && all.warnings().isEmpty(),
                unchosen.notes());
        assertEquals(unchosen.value(UNAVAILABILITY), all.value(UNAVAILABILITY));
        assertTrue(all.value(UNAVAILABILITY) < 0.8 * solved.value(UNAVAILABILITY));
    }

    /** A graph of two states is a plain part, however rarely the pair fails. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"standby=cold", "standby=warm dormancy=0.3"})
    void aGraphMayStandBy(String standby) {
        Path plain =
                Plants.of("G kind=parallel " + standby, "A parent=G law=1e-5 mttr=30", "B parent=G law=2e-5 mttr=20");
        Answer exact = Model.of(plain).solve();
        Answer found = Model.of(withGraphAsSpare(plain, "up down 2e-5", "down up 0.05"))
                .solve();
        for (Measure measure : List.of(UNAVAILABILITY, MTTF, MTTF_WITH_REPAIR)) {
            Plants.assertCovers(exact.value(measure), found.limits(measure));
        }
    }

    @Test
    void aGraphWithDatesMayNot() {
        Path dated = withGraphAsSpare(Plants.pair("standby=cold", RATES), "up down 0.01", "down up every(100)");
        SojournException refusal =
                assertThrows(SojournException.class, () -> Model.of(dated).solve());
        assertTrue(refusal.getMessage().contains("part B: a state graph with dates"), refusal.getMessage());
    }

    private static Path withGraphAsSpare(Path table, String... arcs) {
        return Plants.edited(table, structure -> {
            StateGraph graph =
                    (StateGraph) Scratch.open(Graphs.of(arcs)).getDiagrams().get(0);
            graph.setName("Spare");
            Ids.elements(graph).forEach(element -> element.setId("g" + element.getId()));
            Ids.studyOf(structure).getDiagrams().add(graph);
            Part spare = Structures.parts(structure).get(1);
            spare.setLife(null);
            spare.setRepair(null);
            spare.setBehaviour(graph);
        });
    }
}
