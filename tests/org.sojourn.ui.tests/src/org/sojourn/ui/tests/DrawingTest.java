package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.core.AtomicFiles;
import org.sojourn.diagram.Ink;
import org.sojourn.diagram.Vec;
import org.sojourn.examples.Example;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.Study;
import org.sojourn.model.support.Fingerprint;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.ui.Ui;
import org.sojourn.ui.editor.EditorPane;
import org.sojourn.ui.files.Document;
import org.sojourn.ui.files.Locations;
import org.sojourn.ui.files.Markers;

/** Drawing and editing a state graph with the mouse and the keyboard. */
class DrawingTest {
    @RegisterExtension
    final Desk desk = new Desk();

    private final Screen screen = desk.screen;
    private final Hands hands = desk.hands;

    @Test
    void drawSolveUndoSaveAndReopen() {
        hands.keys("ctrl+n");
        desk.awaitDialog("New Model");
        hands.enter("pump");
        desk.await(
                "the editor",
                () -> Ui.page().getActiveEditor() != null
                        && Ui.page().getActiveEditor().getTitle().startsWith("pump"));
        hands.doubleClick(screen.canvas(130, 120));
        hands.enter("Working");
        hands.click(screen.tool("Down"));
        hands.click(screen.canvas(420, 120));
        hands.enter("Failed");
        hands.drag(screen.rimOf("state Working"), screen.on("state Failed"));
        hands.enter("lambda");
        desk.awaitDialog("New parameter");
        hands.enter("0,01");
        hands.click(screen.tool("Transition"));
        hands.click(screen.on("state Failed"));
        hands.click(screen.on("state Working"));
        hands.enter("0.09");
        desk.awaitDrawn("λ", "0.9", "0.1", "100 h");
        assertEquals(
                Ink.fill(StateKind.DOWN),
                screen.colourAt(screen.on(
                        "state Failed",
                        item -> new Vec(
                                item.body().left() + 9, item.body().centre().y()))));

        hands.doubleClick(screen.on("transition Failed → Working"));
        hands.enter("0.03");
        desk.awaitDrawn("0.75", "0.25");
        hands.keys("ctrl+z");
        desk.awaitDrawn("0.9", "0.1");

        Path file = desk.ask(EditorPane::file);
        List<String> before = screen.drawn();
        hands.keys("ctrl+s", "ctrl+w");
        assertTrue(Fingerprint.isCurrent(StudyFiles.load(file).getDiagrams().get(0)));
        desk.open(file);
        assertEquals(before, screen.drawn());
    }

    @Test
    void everyEditIsUndone() {
        Path file = desk.openExample("radar");
        Supplier<StateGraph> graph =
                () -> desk.ask(pane -> (StateGraph) pane.session().snapshot());
        Point x2 = screen.on("state x2");
        hands.drag(x2, new Point(x2.x + 40, x2.y + 30));
        assertEquals(170, graph.get().getStates().get(2).getX(), 2);
        Point arc = screen.on("transition x1 → x3", item -> item.handles().get(0));
        hands.drag(arc, new Point(arc.x + 40, arc.y));
        assertEquals(-40, graph.get().getTransitions().get(2).getBends().get(0).getAcross(), 3);
        hands.drag(
                screen.on("transition x1 → x3", item -> item.route()
                        .get(item.route().size() - 1)),
                screen.on("state x0"));
        assertEquals("x0", graph.get().getTransitions().get(2).getTarget().getName());
        hands.drag(screen.rimOf("state x1"), screen.on("state x1"));
        hands.enter("mu1");
        hands.click(screen.on("state x3"));
        hands.keys("ctrl+c", "ctrl+v");
        desk.awaitDrawn("x₄", "!");
        hands.click(screen.on("state x2"));
        hands.keys("Delete", "ctrl+l");
        assertEquals(
                List.of(4, 5),
                List.of(
                        graph.get().getStates().size(),
                        graph.get().getTransitions().size()));
        while (desk.ask(pane -> pane.session().commands().canUndo())) {
            hands.keys("ctrl+z");
        }
        assertArrayEquals(
                AtomicFiles.read(file),
                desk.ask(pane -> StudyFiles.toBytes(pane.session().study())));
    }

    @Test
    void escapeClosesTheCompletionAndThenAbandonsTheEdit() {
        desk.openExample("radar");
        hands.doubleClick(screen.on("transition x0 → x1"));
        hands.keys("m", "ctrl+space", "Escape");
        assertEquals(
                "m", desk.ask(pane -> pane.canvas().openField().orElseThrow().getText()));
        hands.keys("Escape");
        assertTrue(desk.<Boolean>ask(
                pane -> pane.canvas().openField().isEmpty() && !pane.session().isDirty()));
    }

    @Test
    void aBadLawIsMarkedAndGreysTheFigures() {
        Path file = desk.openExample("radar");
        hands.doubleClick(screen.on("transition x0 → x1"));
        hands.enter("lambda1 +");
        desk.awaitDrawn("!", "Out of date");
        IMarker[] markers = assertDoesNotThrow(() -> Locations.fileFor(file).findMarkers(Markers.TYPE, false, 0));
        assertTrue(markers[0].getAttribute(IMarker.MESSAGE, "").endsWith("found the end at column 10"));
    }

    @Test
    void aDamagedFileGetsAMessageAndAChangedOneIsReloaded() {
        byte[] whole = Example.all().get(0).content();
        Path file = desk.open(desk.write("cut.sojourn", Arrays.copyOf(whole, 700)));
        assertTrue(desk.read(() -> screen.controls(Label.class).stream()
                .anyMatch(label -> label.getText().contains("cut short or damaged"))));
        AtomicFiles.write(file, whole);
        desk.act(() -> Ui.page().getActiveEditor().setFocus());
        desk.settle();
        desk.awaitDrawn("0.8961");
    }

    @Test
    void workLeftByACrashIsRecovered() {
        Path file = desk.write("crashed.sojourn", Example.all().get(0).content());
        Study unsaved = StudyFiles.load(file);
        ((StateGraph) unsaved.getDiagrams().get(0)).getStates().get(0).setName("Kept");
        Document document = new Document(file);
        desk.act(() -> document.keepForRecovery(unsaved));
        desk.await("the recovery copy", () -> document.recovered().isPresent());
        desk.open(file);
        desk.awaitDialog("Unsaved work");
        hands.click(screen.button("Recover"));
        desk.awaitDrawn("Kept");
        assertTrue(desk.read(() -> Ui.page().getActiveEditor().isDirty()));
    }
}
