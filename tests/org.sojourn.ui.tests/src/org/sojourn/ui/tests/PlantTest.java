package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.diagram.Vec;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;

/** Tests, common causes, standby and crews with the mouse and the keyboard. */
class PlantTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private final Screen screen = workbench.screen;
    private final UserInput user = workbench.user;

    @Tag("slow")
    @Test
    void aTestedVoteWithACommonCauseIsBuilt() {
        StudyBuilder builder = new StudyBuilder();
        builder.structure("Sensors");
        workbench.open(workbench.write("vote.sojourn", StudyFiles.toBytes(builder.study())));
        user.doubleClick(screen.canvas(200, 150));
        user.enter("A");
        type("Reliability", "exponential(2e-6)");
        type("Test interval", "8760");
        for (String name : List.of("B", "C")) {
            user.click(screen.tool("In parallel"));
            user.click(screen.on("part A"));
            user.enter(name);
            type("rate", "2e-6");
            type("Test interval", "8760");
        }
        user.contextOnly(screen.on("part A"), "e");
        workbench.settle();
        user.pick(screen.field("Kind"), 1);
        workbench.awaitDrawn("2/3");
        user.contextOnly(
                screen.on(
                        "k-of-n group from A",
                        item -> new Vec(
                                item.body().right() - 15, item.body().centre().y())),
                "m");
        workbench.awaitDrawn(
                "CCF 1: common cause, β = 0.05", "Mean unavailability (PFDavg)", "0.000709026", "0.00168328");
        assertEquals(3, workbench.<Integer>ask(pane -> pane.canvas()
                .editing()
                .highlight(pane.session().selection())
                .size()));
        type("β", "0");
        workbench.awaitDrawn("0.000300317");
    }

    @Test
    void aPairIsGivenStandbyAndACrew() {
        workbench.open(workbench.write(
                "pair.csv",
                "name,parent,kind,law,repair\nG,,parallel\nA,G,,0.01,fixed(10)\nB,G,,0.01,fixed(10)"
                        .getBytes(StandardCharsets.UTF_8)));
        workbench.awaitDrawn("MTBF", "600 h", "100% of down time");
        user.contextOnly(screen.on("part A"), "w");
        workbench.awaitDrawn("Crew 1: crew of 1", "0.0087568");
        user.contextOnly(screen.on("part A"), "e");
        workbench.settle();
        user.pick(screen.field("Standby"), 2);
        workbench.awaitDrawn("0.00481413");
    }

    private void type(String field, String text) {
        user.click(screen.field(field));
        user.enter(text);
    }
}
