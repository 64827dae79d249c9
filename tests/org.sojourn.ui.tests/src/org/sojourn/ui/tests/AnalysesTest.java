package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.run.Overrides;
import org.sojourn.diagram.Vec;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;

/** Each kind of analysis, from the workbench. */
class AnalysesTest {
    @RegisterExtension
    final Desk desk = new Desk();

    private final Screen screen = desk.screen;
    private final Hands hands = desk.hands;

    private String parameter(String name) {
        return desk.ask(pane -> Overrides.choose(pane.session().study().getParameters(), name, "parameter")
                .getValue());
    }

    @Test
    void buildAStructureAndAllocate() {
        StudyBuilder builder = new StudyBuilder();
        builder.structure("S");
        desk.open(desk.write("blocks.sojourn", StudyFiles.toBytes(builder.study())));
        hands.doubleClick(screen.canvas(200, 200));
        hands.enter("A");
        for (String[] step : new String[][] {{"In series", "B"}, {"In parallel", "C"}}) {
            hands.click(screen.tool(step[0]));
            hands.click(screen.on("part A"));
            hands.enter(step[1]);
        }
        desk.awaitDrawn("0.891");
        hands.drag(
                screen.on("part C"),
                screen.on(
                        "part B",
                        item -> new Vec(
                                item.body().right() - 4, item.body().centre().y())));
        desk.awaitDrawn("0.729");
        hands.keys("ctrl+z");
        hands.click(screen.on("part B"));
        hands.click(screen.field("Price A"));
        hands.enter("10");
        hands.choose("Analysis", "New Allocation");
        hands.click(screen.field("Target"));
        hands.enter("0.9405");
        desk.awaitDrawn("x → 0.95", "cost 10");
        hands.click(screen.button("Apply"));
        desk.awaitDrawn("0.9405");
    }

    @Test
    void runAndCancelASimulation() {
        desk.openExample("condition");
        hands.click(screen.row("Periodic in detail"));
        assertTrue(screen.drawn().stream().anyMatch(text -> text.endsWith(" failures")));
        byte[] before = desk.ask(pane -> StudyFiles.toBytes(pane.session().study()));
        hands.click(screen.field("Histories"));
        hands.enterOnly("1e9");
        desk.await(
                "the run",
                () -> desk.ask(
                        pane -> pane.session().evaluator().view().status().startsWith("Working")));
        hands.choose("Analysis", "Cancel");
        assertTrue(desk.ask(pane -> pane.session().evaluator().view()).status().startsWith("Cancelled"));
        hands.keys("ctrl+z");
        assertArrayEquals(
                before, desk.ask(pane -> StudyFiles.toBytes(pane.session().study())));
    }

    @Test
    void fromACsvFileToAChangedTransition() {
        desk.openExample("radar");
        hands.click(screen.on("transition x0 → x3"));
        desk.open(desk.write(
                "log.csv",
                ("Наробіток, год\r\n" + "1000,5\r\n".repeat(15) + "125\r\n".repeat(15))
                        .getBytes(Charset.forName("windows-1251"))));
        desk.awaitDialog("Field Data");
        hands.click(screen.button("Finish"));
        hands.click(screen.button("Apply"));
        desk.awaitDrawn("0.008");
        hands.keys("ctrl+z");
        desk.awaitDrawn("λ₂");
    }

    @Test
    void changeALawOptimiseAndApply() {
        desk.openExample("inspection");
        assertEquals(6, desk.<Integer>ask(pane -> ((Chart.Plot)
                        pane.session().evaluator().view().outcome().charts().get(0))
                .series()
                .size()));
        hands.click(screen.on("transition e0 → e2"));
        hands.click(screen.field("shape"));
        hands.enter("0.5");
        desk.awaitDrawn("weibull(0.5, θ)", "0.8987");
        hands.click(screen.row("Best interval"));
        hands.click(screen.button("Apply"));
        assertEquals("373.7522", parameter("tau"));
        desk.awaitDrawn("0.9148");
        hands.keys("ctrl+z");
        assertEquals("1000", parameter("tau"));
    }
}
