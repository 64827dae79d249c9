package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.analysis.input.Names;
import org.sojourn.analysis.result.Chart;
import org.sojourn.diagram.Vec;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;

/** Each kind of analysis, from the workbench. */
class AnalysesTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private final Screen screen = workbench.screen;
    private final UserInput user = workbench.user;

    private String parameter(String name) {
        return workbench.ask(pane -> Names.choose(pane.session().study().getParameters(), name, "parameter")
                .getValue());
    }

    @Tag("slow")
    @Test
    void buildAStructureAndAllocate() {
        StudyBuilder builder = new StudyBuilder();
        builder.structure("S");
        workbench.open(workbench.write("blocks.sojourn", StudyFiles.toBytes(builder.study())));
        user.doubleClick(screen.canvas(200, 200));
        user.enter("A");
        for (String[] step : new String[][] {{"In series", "B"}, {"In parallel", "C"}}) {
            user.click(screen.tool(step[0]));
            user.click(screen.on("part A"));
            user.enter(step[1]);
        }
        workbench.awaitDrawn("0.891");
        user.drag(
                screen.on("part C"),
                screen.on(
                        "part B",
                        item -> new Vec(
                                item.body().right() - 4, item.body().centre().y())));
        workbench.awaitDrawn("0.729");
        user.keys("ctrl+z");
        user.click(screen.on("part B"));
        user.click(screen.field("Price A"));
        user.enter("10");
        user.choose("Analysis", "New Allocation");
        user.click(screen.field("Target"));
        user.enter("0.9405");
        workbench.awaitDrawn("x → 0.95", "cost 10");
        user.click(screen.button("Apply"));
        workbench.awaitDrawn("0.9405");
    }

    @Test
    void runAndCancelASimulation() {
        workbench.openExample("condition");
        user.click(screen.row("Periodic in detail"));
        assertTrue(screen.drawn().stream().anyMatch(text -> text.endsWith(" failures")));
        byte[] before = workbench.ask(pane -> StudyFiles.toBytes(pane.session().study()));
        user.click(screen.field("Histories"));
        user.enterOnly("1e9");
        workbench.await(
                "the run",
                () -> workbench.ask(
                        pane -> pane.session().evaluator().view().status().startsWith("Working")));
        user.choose("Analysis", "Cancel");
        assertTrue(workbench
                .ask(pane -> pane.session().evaluator().view())
                .status()
                .startsWith("Cancelled"));
        user.keys("ctrl+z");
        assertArrayEquals(
                before, workbench.ask(pane -> StudyFiles.toBytes(pane.session().study())));
    }

    @Test
    void fromACsvFileToAChangedTransition() {
        workbench.openExample("radar");
        user.click(screen.on("transition x0 → x3"));
        workbench.open(workbench.write(
                "log.csv",
                ("Наробіток, год\r\n" + "1000,5\r\n".repeat(15) + "125\r\n".repeat(15))
                        .getBytes(Charset.forName("windows-1251"))));
        workbench.awaitDialog("Field Data");
        user.click(screen.button("Finish"));
        user.click(screen.button("Apply"));
        workbench.awaitDrawn("0.008");
        user.keys("ctrl+z");
        workbench.awaitDrawn("λ₂");
    }

    @Test
    void changeALawOptimiseAndApply() {
        workbench.openExample("inspection");
        assertEquals(6, workbench.<Integer>ask(pane -> ((Chart.Plot)
                        pane.session().evaluator().view().outcome().charts().get(0))
                .series()
                .size()));
        user.click(screen.on("transition e0 → e2"));
        user.click(screen.field("shape"));
        user.enter("0.5");
        workbench.awaitDrawn("weibull(0.5, θ)", "0.8987");
        user.click(screen.row("Best interval"));
        user.click(screen.button("Apply"));
        assertEquals("373.7522", parameter("tau"));
        workbench.awaitDrawn("0.9148");
        user.keys("ctrl+z");
        assertEquals("1000", parameter("tau"));
    }
}
