package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;

/** A fault tree is drawn with the keys and the mouse, and solved. */
@Tag("slow")
class TreeTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private final Screen screen = workbench.screen;
    private final UserInput user = workbench.user;

    @Test
    void aTreeWithASharedEventIsDrawnAndSolved() {
        StudyBuilder builder = new StudyBuilder();
        builder.tree("Trains");
        workbench.open(workbench.write("trains.sojourn", StudyFiles.toBytes(builder.study())));
        user.doubleClick(screen.canvas(200, 150));
        user.enter("Loss");
        type("a", "Both");
        type("e", "A = 0.1");
        type("e", "B = 0.2");
        workbench.awaitDrawn("Top event probability", "0.02");
        user.click(screen.tool("AND"));
        user.click(screen.on("gate Loss"));
        user.enter("Other");
        type("e", "C = 0.5");
        workbench.awaitDrawn("0.51");
        user.drag(screen.rimOf("gate Other"), screen.on("event A"));
        workbench.awaitDrawn("0.06", "×2");
        type("e", "B");
        workbench.awaitDrawn("0.02", "0.01");
        user.keys("ctrl+z", "ctrl+z");
        workbench.awaitDrawn("0.06");

        user.click(screen.tab("Likeliest cut sets"));
        user.click(screen.row("A, C"));
        assertEquals(5, workbench.<Integer>ask(pane -> pane.canvas()
                .editing()
                .highlight(pane.session().selection())
                .size()));

        user.contextOnly(screen.on("gate Both"), "f");
        workbench.await("the fold", () -> !screen.drawn().contains("B"));
        user.doubleClick(screen.on("gate Both"));
        workbench.awaitDrawn("B");
        user.drag(screen.on("event C"), screen.on("gate Loss"));
        workbench.awaitDrawn("0.55");
        user.contextOnly(screen.on("gate Loss"), "v");
        workbench.awaitDrawn("Reliability", "0.45");
    }

    private void type(String letter, String text) {
        user.keys(letter);
        user.enter(text);
    }
}
