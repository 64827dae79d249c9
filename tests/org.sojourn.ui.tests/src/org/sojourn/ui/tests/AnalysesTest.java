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

    private String parameter(String name) {
        return desk.ask(pane -> Overrides.choose(pane.session().study().getParameters(), name, "parameter")
                .getValue());
    }

    @Test
    void buildAStructureAndAllocate() {
        StudyBuilder builder = new StudyBuilder();
        builder.structure("S");
        desk.open(desk.write("blocks.sojourn", StudyFiles.toBytes(builder.study())));
        desk.doubleClick(desk.canvas(200, 200));
        desk.enter("A");
        for (String[] step : new String[][] {{"In series", "B"}, {"In parallel", "C"}}) {
            desk.click(desk.tool(step[0]));
            desk.click(desk.on("part A"));
            desk.enter(step[1]);
        }
        desk.awaitDrawn("0.891");
        desk.drag(
                desk.on("part C"),
                desk.on(
                        "part B",
                        item -> new Vec(
                                item.body().right() - 4, item.body().centre().y())));
        desk.awaitDrawn("0.729");
        desk.keys("ctrl+z");
        desk.click(desk.on("part B"));
        desk.click(desk.field("Price A"));
        desk.enter("10");
        desk.choose("Analysis", "New Allocation");
        desk.click(desk.field("Target"));
        desk.enter("0.9405");
        desk.awaitDrawn("x → 0.95", "cost 10");
        desk.click(desk.button("Apply"));
        desk.awaitDrawn("0.9405");
    }

    @Test
    void runAndCancelASimulation() {
        desk.openExample("condition");
        desk.click(desk.row("Periodic in detail"));
        assertTrue(desk.drawn().stream().anyMatch(text -> text.endsWith(" failures")));
        byte[] before = desk.ask(pane -> StudyFiles.toBytes(pane.session().study()));
        desk.click(desk.field("Histories"));
        desk.enterOnly("1e9");
        desk.await(
                "the run",
                () -> desk.ask(
                        pane -> pane.session().evaluator().view().status().startsWith("Working")));
        desk.choose("Analysis", "Cancel");
        assertTrue(desk.ask(pane -> pane.session().evaluator().view()).status().startsWith("Cancelled"));
        desk.keys("ctrl+z");
        assertArrayEquals(
                before, desk.ask(pane -> StudyFiles.toBytes(pane.session().study())));
    }

    @Test
    void fromACsvFileToAChangedTransition() {
        desk.openExample("radar");
        desk.click(desk.on("transition x0 → x3"));
        desk.open(desk.write(
                "log.csv",
                ("Наробіток, год\r\n" + "1000,5\r\n".repeat(15) + "125\r\n".repeat(15))
                        .getBytes(Charset.forName("windows-1251"))));
        desk.awaitDialog("Field Data");
        desk.click(desk.button("Finish"));
        desk.click(desk.button("Apply"));
        desk.awaitDrawn("0.008");
        desk.keys("ctrl+z");
        desk.awaitDrawn("λ₂");
    }

    @Test
    void changeALawOptimiseAndApply() {
        desk.openExample("inspection");
        assertEquals(6, desk.<Integer>ask(pane -> ((Chart.Plot)
                        pane.session().evaluator().view().outcome().charts().get(0))
                .series()
                .size()));
        desk.click(desk.on("transition e0 → e2"));
        desk.click(desk.field("shape"));
        desk.enter("0.5");
        desk.awaitDrawn("weibull(0.5, θ)", "0.8987");
        desk.click(desk.row("Best interval"));
        desk.click(desk.button("Apply"));
        assertEquals("373.7522", parameter("tau"));
        desk.awaitDrawn("0.9148");
        desk.keys("ctrl+z");
        assertEquals("1000", parameter("tau"));
    }
}
