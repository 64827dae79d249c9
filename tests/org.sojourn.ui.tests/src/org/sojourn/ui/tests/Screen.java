package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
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
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.core.Instances;
import org.sojourn.core.Scripts;
import org.sojourn.diagram.Item;
import org.sojourn.diagram.Mark;
import org.sojourn.diagram.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.support.Ids;
import org.sojourn.ui.Ui;
import org.sojourn.ui.session.Evaluator;

/** Where things are on the screen, and what it shows. */
final class Screen {
    private final WorkbenchFixture workbench;

    Screen(WorkbenchFixture workbench) {
        this.workbench = workbench;
    }

    /** The texts on the drawing. */
    List<String> drawn() {
        return workbench.ask(pane -> Instances.of(
                        Mark.Text.class, pane.canvas().drawing().marks().toList())
                .stream()
                .map(text -> Scripts.plain(text.text()))
                .toList());
    }

    /** The result on show, which must be current. */
    Outcome result() {
        Evaluator.View view = workbench.ask(pane -> pane.session().evaluator().view());
        assertTrue(view.outcome() != null && !view.stale(), view.status());
        return view.outcome();
    }

    /** A point of a view, from its top left corner. */
    Point inView(String title, int x, int y) {
        return workbench.read(() -> controls(CTabFolder.class).stream()
                .map(CTabFolder::getSelection)
                .filter(tab -> tab != null && tab.getText().equals(title) && tab.getControl() != null)
                .findFirst()
                .orElseThrow()
                .getControl()
                .toDisplay(x, y));
    }

    /** A point of the canvas, in its pixels. */
    Point canvas(int x, int y) {
        return workbench.ask(pane -> pane.canvas().control().toDisplay(x, y));
    }

    /** A place on the item of the element that messages call so, such as "state x0". */
    Point on(String label, Function<Item, Vec> place) {
        return workbench.ask(pane -> {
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

    /** A button in a view's tool bar. */
    Point viewTool(String tip) {
        List<ToolBar> bars = controls(ToolBar.class);
        return workbench.ask(pane -> {
            ToolItem item = bars.stream()
                    .flatMap(bar -> Arrays.stream(bar.getItems()))
                    .filter(each -> tip.equals(each.getToolTipText()))
                    .findFirst()
                    .orElseThrow();
            return item.getParent()
                    .toDisplay(
                            item.getBounds().x + item.getBounds().width / 2,
                            item.getBounds().y + item.getBounds().height / 2);
        });
    }

    Point tool(String label) {
        return workbench.ask(pane -> {
            Rectangle bounds = Arrays.stream(pane.palette().bar().getItems())
                    .filter(item -> item.getToolTipText().startsWith(label + ". "))
                    .findFirst()
                    .orElseThrow()
                    .getBounds();
            return pane.palette().bar().toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
        });
    }

    /** The visible controls of a kind in the active window. */
    <T extends Control> List<T> controls(Class<T> kind) {
        return workbench.read(() -> Instances.of(
                kind,
                descendants(
                                Display.getDefault().getActiveShell() == null
                                        ? Ui.shell()
                                        : Display.getDefault().getActiveShell())
                        .filter(Control::isVisible)
                        .toList()));
    }

    /** The control that follows a label. */
    Point field(String label) {
        return workbench.read(() -> {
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
        workbench.await("the button " + label, () -> found.get().isPresent());
        return workbench.read(() -> centre(found.get().orElseThrow()));
    }

    Point tab(String title) {
        return workbench.read(() -> controls(CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(tab -> tab.getText().strip().startsWith(title))
                .findFirst()
                .map(tab -> tab.getParent()
                        .toDisplay(tab.getBounds().x + 20, tab.getBounds().y + tab.getBounds().height / 2))
                .orElseThrow());
    }

    /** A row of whichever table has it. */
    Point row(String text) {
        return workbench.read(() -> controls(org.eclipse.swt.widgets.Table.class).stream()
                .flatMap(table -> Arrays.stream(table.getItems()))
                .filter(item -> item.getText(0).equals(text))
                .findFirst()
                .map(item -> {
                    item.getParent().showItem(item);
                    return item.getParent()
                            .toDisplay(item.getBounds().x + 30, item.getBounds().y + item.getBounds().height / 2);
                })
                .orElseThrow());
    }

    /** Whether the screen really shows this colour there, and not merely the model. */
    int colourAt(Point at) {
        return workbench.read(() -> {
            Image image = new Image(Display.getDefault(), 1, 1);
            GC screen = new GC(Display.getDefault());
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
                        ? Arrays.stream(parent.getChildren()).flatMap(Screen::descendants)
                        : Stream.empty());
    }
}
