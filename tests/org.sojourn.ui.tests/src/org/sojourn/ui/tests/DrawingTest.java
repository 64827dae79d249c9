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

    @Test
    void drawSolveUndoSaveAndReopen() {
        desk.keys("ctrl+n");
        desk.awaitDialog("New Model");
        desk.enter("pump");
        desk.await(
                "the editor",
                () -> Ui.page().getActiveEditor() != null
                        && Ui.page().getActiveEditor().getTitle().startsWith("pump"));
        desk.doubleClick(desk.canvas(130, 120));
        desk.enter("Working");
        desk.click(desk.tool("Down"));
        desk.click(desk.canvas(420, 120));
        desk.enter("Failed");
        desk.drag(desk.rimOf("state Working"), desk.on("state Failed"));
        desk.enter("lambda");
        desk.awaitDialog("New parameter");
        desk.enter("0,01");
        desk.click(desk.tool("Transition"));
        desk.click(desk.on("state Failed"));
        desk.click(desk.on("state Working"));
        desk.enter("0.09");
        desk.awaitDrawn("λ", "0.9", "0.1", "100 h");
        assertEquals(
                Ink.fill(StateKind.DOWN),
                desk.colourAt(desk.on(
                        "state Failed",
                        item -> new Vec(
                                item.body().left() + 9, item.body().centre().y()))));

        desk.doubleClick(desk.on("transition Failed → Working"));
        desk.enter("0.03");
        desk.awaitDrawn("0.75", "0.25");
        desk.keys("ctrl+z");
        desk.awaitDrawn("0.9", "0.1");

        Path file = desk.ask(EditorPane::file);
        List<String> before = desk.drawn();
        desk.keys("ctrl+s", "ctrl+w");
        assertTrue(Fingerprint.isCurrent(StudyFiles.load(file).getDiagrams().get(0)));
        desk.open(file);
        assertEquals(before, desk.drawn());
    }

    @Test
    void everyEditIsUndone() {
        Path file = desk.openExample("radar");
        Supplier<StateGraph> graph =
                () -> desk.ask(pane -> (StateGraph) pane.session().snapshot());
        Point x2 = desk.on("state x2");
        desk.drag(x2, new Point(x2.x + 40, x2.y + 30));
        assertEquals(170, graph.get().getStates().get(2).getX(), 2);
        Point arc = desk.on("transition x1 → x3", item -> item.handles().get(0));
        desk.drag(arc, new Point(arc.x + 40, arc.y));
        assertEquals(-40, graph.get().getTransitions().get(2).getBends().get(0).getAcross(), 3);
        desk.drag(
                desk.on("transition x1 → x3", item -> item.route()
                        .get(item.route().size() - 1)),
                desk.on("state x0"));
        assertEquals("x0", graph.get().getTransitions().get(2).getTarget().getName());
        desk.drag(desk.rimOf("state x1"), desk.on("state x1"));
        desk.enter("mu1");
        desk.click(desk.on("state x3"));
        desk.keys("ctrl+c", "ctrl+v");
        desk.awaitDrawn("x₄", "!");
        desk.click(desk.on("state x2"));
        desk.keys("Delete", "ctrl+l");
        assertEquals(
                List.of(4, 5),
                List.of(
                        graph.get().getStates().size(),
                        graph.get().getTransitions().size()));
        while (desk.ask(pane -> pane.session().commands().canUndo())) {
            desk.keys("ctrl+z");
        }
        assertArrayEquals(
                AtomicFiles.read(file),
                desk.ask(pane -> StudyFiles.toBytes(pane.session().study())));
    }

    @Test
    void aBadLawIsMarkedAndGreysTheFigures() {
        Path file = desk.openExample("radar");
        desk.doubleClick(desk.on("transition x0 → x1"));
        desk.enter("lambda1 +");
        desk.awaitDrawn("!", "Out of date");
        IMarker[] markers = assertDoesNotThrow(() -> Locations.fileFor(file).findMarkers(Markers.TYPE, false, 0));
        assertTrue(markers[0].getAttribute(IMarker.MESSAGE, "").endsWith("found the end at column 10"));
    }

    @Test
    void aDamagedFileGetsAMessageAndAChangedOneIsReloaded() {
        byte[] whole = Example.all().get(0).content();
        Path file = desk.open(desk.write("cut.sojourn", Arrays.copyOf(whole, 700)));
        assertTrue(desk.read(() -> desk.controls(Label.class).stream()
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
        desk.click(desk.button("Recover"));
        desk.awaitDrawn("Kept");
        assertTrue(desk.read(() -> Ui.page().getActiveEditor().isDirty()));
    }
}
