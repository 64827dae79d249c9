package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.sojourn.analysis.Place;
import org.sojourn.core.AtomicFiles;
import org.sojourn.core.Instances;
import org.sojourn.diagram.Item;
import org.sojourn.diagram.Mark;
import org.sojourn.diagram.Vec;
import org.sojourn.examples.Example;
import org.sojourn.model.Element;
import org.sojourn.model.support.Ids;
import org.sojourn.ui.Background;
import org.sojourn.ui.Ui;
import org.sojourn.ui.editor.EditorPane;
import org.sojourn.ui.editor.StudyEditor;
import org.sojourn.ui.files.Opener;

/** A user at the workbench: real mouse and key events through xdotool, and a look at what is on the screen. */
final class Desk implements BeforeEachCallback, AfterEachCallback {
    private static final long PATIENCE_MILLISECONDS = 40_000;

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        Platform.addLogListener(listener);
        act(() -> Ui.page().getWorkbenchWindow().getShell().forceActive());
        settle();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        act(() -> Arrays.stream(Ui.page().getWorkbenchWindow().getShell().getShells())
                .forEach(Shell::close));
        act(() -> Ui.page().closeAllEditors(false));
        settle();
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged, "the error log");
    }

    <T> T read(Supplier<T> query) {
        return display.syncCall(query::get);
    }

    void act(Runnable action) {
        display.syncExec(action);
    }

    /** Asks about the open model. */
    <T> T ask(Function<EditorPane, T> query) {
        return read(() -> query.apply(StudyEditor.activePane(Ui.page()).orElseThrow()));
    }

    /** Opens a private copy of an example. */
    Path openExample(String name) {
        return open(write(
                name + ".sojourn",
                Example.all().stream()
                        .filter(example -> example.fileName().startsWith(name))
                        .findFirst()
                        .orElseThrow()
                        .content()));
    }

    Path write(String name, byte[] content) {
        Path file = assertDoesNotThrow(() -> Files.createTempDirectory(
                        Platform.getLocation().toPath().getParent(), "files"))
                .resolve(name);
        AtomicFiles.write(file, content);
        return file;
    }

    Path open(Path file) {
        display.asyncExec(() -> Opener.open(file));
        settle();
        return file;
    }

    /** Waits until the events are handled and no job of Sojourn's is left. */
    void settle() {
        for (int quiet = 0; quiet < 4; ) {
            pause(40);
            quiet = read(() -> Job.getJobManager().find(Background.FAMILY).length == 0
                            || Arrays.stream(Job.getJobManager().find(Background.FAMILY))
                                    .allMatch(job -> job.getName().contains("recovery")))
                    ? quiet + 1
                    : 0;
        }
    }

    void await(String what, Supplier<Boolean> condition) {
        for (long waited = 0; !read(condition); waited += 50) {
            assertTrue(waited < PATIENCE_MILLISECONDS, () -> "waited in vain for " + what + "; the log has " + logged);
            pause(50);
        }
    }

    /** The texts on the drawing. */
    List<String> drawn() {
        return ask(pane -> Instances.of(
                        Mark.Text.class, pane.canvas().drawing().marks().toList())
                .stream()
                .map(Mark.Text::text)
                .toList());
    }

    void awaitDrawn(String... texts) {
        await(List.of(texts) + " on the drawing", () -> drawn().containsAll(List.of(texts)));
    }

    /** A point of the canvas, in its pixels. */
    Point canvas(int x, int y) {
        return ask(pane -> pane.canvas().control().toDisplay(x, y));
    }

    /** A place on the item of the element that messages call so, such as "state x0". */
    Point on(String label, Function<Item, Vec> place) {
        return ask(pane -> {
            Element element = Ids.elements(pane.session().diagram()).stream()
                    .filter(each -> Place.of(each).label().equals(label))
                    .findFirst()
                    .orElseThrow();
            org.eclipse.draw2d.geometry.Point point =
                    pane.canvas().toScreen(place.apply(pane.canvas().item(element)));
            return pane.canvas().control().toDisplay(point.x, point.y);
        });
    }

    Point on(String label) {
        return on(label, item -> item.body().centre());
    }

    Point rimOf(String label) {
        return on(label, item -> new Vec(item.body().centre().x(), item.body().bottom() - 1));
    }

    Point tool(String label) {
        return ask(pane -> {
            Rectangle bounds = Arrays.stream(pane.palette().bar().getItems())
                    .filter(item -> item.getText().strip().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .getBounds();
            return pane.palette().bar().toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
        });
    }

    /** The visible controls of a kind in the active window. */
    <T extends Control> List<T> controls(Class<T> kind) {
        return read(() -> Instances.of(
                kind,
                descendants(display.getActiveShell() == null ? Ui.shell() : display.getActiveShell())
                        .filter(Control::isVisible)
                        .toList()));
    }

    /** The control that follows a label. */
    Point field(String label) {
        return read(() -> {
            Label found = controls(Label.class).stream()
                    .filter(each -> each.getText().replace("&", "").strip().equals(label))
                    .findFirst()
                    .orElseThrow();
            List<Control> siblings = List.of(found.getParent().getChildren());
            Control control = siblings.get(siblings.indexOf(found) + 1);
            if (found.getParent().getParent() instanceof ScrolledComposite scroller) {
                scroller.showControl(control);
            }
            return centre(control);
        });
    }

    Point button(String label) {
        Supplier<Optional<Button>> found = () -> controls(Button.class).stream()
                .filter(each ->
                        each.isEnabled() && each.getText().replace("&", "").equals(label))
                .findFirst();
        await("the button " + label, () -> found.get().isPresent());
        return read(() -> centre(found.get().orElseThrow()));
    }

    /** A row of whichever table has it. */
    Point row(String text) {
        return read(() -> controls(org.eclipse.swt.widgets.Table.class).stream()
                .flatMap(table -> Arrays.stream(table.getItems()))
                .filter(item -> item.getText(0).equals(text))
                .findFirst()
                .map(item -> {
                    item.getParent().showItem(item);
                    return item.getParent()
                            .toDisplay(
                                    item.getBounds().x + 30,
                                    item.getBounds().y
                                            + item.getBounds().height / 2
                                            + (item.getBounds().y
                                                            < item.getParent().getHeaderHeight()
                                                    ? item.getParent().getHeaderHeight()
                                                    : 0));
                })
                .orElseThrow());
    }

    void awaitDialog(String title) {
        await(
                "the dialog " + title,
                () -> display.getActiveShell() != null
                        && display.getActiveShell().getText().equals(title));
        pause(200);
    }

    void click(Point at) {
        clickOnly(at);
        settle();
    }

    /** Without waiting for the jobs that it starts. */
    void clickOnly(Point at) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", 1, "sleep", 0.45);
    }

    void doubleClick(Point at) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", "--repeat", 2, "--delay", 50, 1, "sleep", 0.3);
        settle();
    }

    void drag(Point from, Point to) {
        xdotool(
                "mousemove",
                from.x,
                from.y,
                "sleep",
                0.15,
                "mousedown",
                1,
                "sleep",
                0.1,
                "mousemove",
                (from.x + to.x) / 2 + 12,
                (from.y + to.y) / 2 + 12,
                "sleep",
                0.15,
                "mousemove",
                to.x,
                to.y,
                "sleep",
                0.2,
                "mouseup",
                1,
                "sleep",
                0.3);
        settle();
    }

    void keys(String... strokes) {
        keysOnly(strokes);
        settle();
    }

    void keysOnly(String... strokes) {
        Arrays.stream(strokes).forEach(stroke -> xdotool("key", stroke, "sleep", 0.25));
    }

    /** Replaces the text of the field that has the focus, and presses Enter. */
    void enter(String text) {
        enterOnly(text);
        settle();
    }

    void enterOnly(String text) {
        await("a text field", () -> display.getFocusControl() instanceof Text);
        xdotool("key", "ctrl+a", "type", "--delay", 15, text);
        keysOnly("Return");
    }

    /** Opens a menu by its first letter, and walks down to an item. */
    void choose(String menu, String item) {
        keysOnly("alt+" + Character.toLowerCase(menu.charAt(0)));
        int index = read(() -> Arrays.stream(
                        Ui.page().getWorkbenchWindow().getShell().getMenuBar().getItems())
                .filter(each -> each.getText().endsWith(menu))
                .flatMap(each -> Arrays.stream(each.getMenu().getItems()))
                .filter(each -> each.isEnabled() && !each.getText().isEmpty())
                .map(each -> each.getText().replace("&", "").split("\t")[0])
                .toList()
                .indexOf(item));
        assertTrue(index >= 0, item);
        keysOnly(Collections.nCopies(index, "Down").toArray(String[]::new));
        keys("Return");
    }

    /** Whether the screen really shows this colour there, and not merely the model. */
    int colourAt(Point at) {
        return read(() -> {
            Image image = new Image(display, 1, 1);
            GC screen = new GC(display);
            screen.copyArea(image, at.x, at.y);
            screen.dispose();
            ImageData data = image.getImageData();
            image.dispose();
            RGB colour = data.palette.getRGB(data.getPixel(0, 0));
            return colour.red << 16 | colour.green << 8 | colour.blue;
        });
    }

    private static Point centre(Control control) {
        return control.toDisplay(control.getSize().x / 2, control.getSize().y / 2);
    }

    private static Stream<Control> descendants(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Desk::descendants)
                        : Stream.empty());
    }

    static void xdotool(Object... arguments) {
        assertEquals(0, assertDoesNotThrow(() -> new ProcessBuilder(Stream.concat(
                                Stream.of("xdotool"), Arrays.stream(arguments).map(String::valueOf))
                        .toList())
                .start()
                .waitFor()));
    }

    private static void pause(long milliseconds) {
        assertDoesNotThrow(() -> Thread.sleep(milliseconds));
    }
}
