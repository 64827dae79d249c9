package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.sojourn.ui.Clipboards;
import org.sojourn.ui.Ui;

/** Real mouse and key events, sent through xdotool. */
final class UserInput {
    private final WorkbenchFixture workbench;

    UserInput(WorkbenchFixture workbench) {
        this.workbench = workbench;
    }

    void click(Point at) {
        clickOnly(at);
        workbench.settle();
    }

    /** Without waiting for the jobs that it starts. */
    void clickOnly(Point at) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", 1, "sleep", 0.45);
    }

    /** Chooses from a drop-down list, so many items below the present one. */
    void pick(Point list, int steps) {
        clickOnly(list);
        keysOnly(Collections.nCopies(steps, "Down").toArray(String[]::new));
        keys("Return");
    }

    /** Adds to the selection. */
    void controlClick(Point at) {
        xdotool("keydown", "ctrl", "mousemove", at.x, at.y, "sleep", 0.1, "click", 1, "sleep", 0.45, "keyup", "ctrl");
        workbench.settle();
    }

    /** Opens the context menu there, and chooses an item by its underlined letter. */
    void contextOnly(Point at, String letter) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", 3, "sleep", 0.6, "key", letter);
    }

    /**
     * Answers the system's file dialog. The path is pasted, since completion would garble it as it is typed. The workbench
     * cannot be asked anything while the dialog is open, so one that refuses the path is closed.
     */
    void pickFile(Runnable open, String title, Path file) {
        workbench.act(() -> Clipboards.copy(file.toString()));
        open.run();
        xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowactivate", "--sync", "sleep", 1.5);
        xdotool("key", "ctrl+l", "sleep", 0.5, "key", "ctrl+a", "ctrl+v", "sleep", 1, "key", "Return", "sleep", 2);
        keys("Escape", "Escape", "Escape");
    }

    void doubleClick(Point at) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", "--repeat", 2, "--delay", 50, 1, "sleep", 0.3);
        workbench.settle();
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
        workbench.settle();
    }

    void keys(String... strokes) {
        keysOnly(strokes);
        workbench.settle();
    }

    void keysOnly(String... strokes) {
        Arrays.stream(strokes).forEach(stroke -> xdotool("key", stroke, "sleep", 0.25));
    }

    /** Replaces the text of the field that has the focus, and presses Enter. */
    void enter(String text) {
        enterOnly(text);
        workbench.settle();
    }

    void enterOnly(String text) {
        workbench.await("a text field", () -> Display.getDefault().getFocusControl() instanceof Text);
        xdotool("key", "ctrl+a", "type", "--delay", 15, text);
        keysOnly("Return");
    }

    /** Opens a menu by its first letter, or the one after an ampersand, and walks down to an item. */
    void choose(String menu, String item) {
        chooseOnly(menu, item);
        workbench.settle();
    }

    void chooseOnly(String menu, String item) {
        keysOnly("alt+" + Character.toLowerCase(menu.charAt(menu.indexOf('&') + 1)));
        int index = workbench.read(() -> Arrays.stream(
                        Ui.page().getWorkbenchWindow().getShell().getMenuBar().getItems())
                .filter(each -> each.getText().endsWith(menu))
                .flatMap(each -> Arrays.stream(each.getMenu().getItems()))
                .filter(each -> each.isEnabled() && !each.getText().isEmpty())
                .map(each -> each.getText().replace("&", "").split("\t")[0])
                .toList()
                .indexOf(item));
        assertTrue(index >= 0, item);
        keysOnly(Collections.nCopies(index, "Down").toArray(String[]::new));
        keysOnly("Return");
    }

    static void xdotool(Object... arguments) {
        assertEquals(0, assertDoesNotThrow(() -> new ProcessBuilder(Stream.concat(
                                Stream.of("timeout", "40", "xdotool"),
                                Arrays.stream(arguments).map(String::valueOf))
                        .toList())
                .start()
                .waitFor()));
    }
}
