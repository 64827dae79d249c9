package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.ui.open.Opener;

/** The editor's speed on 500 states and 2,000 transitions. It is no test, and runs only when named with -Dtest. */
class EditorBench {
    private static final int COLUMNS = 25;
    private static final int STATES = 500;
    private static final int STEPS = 40;

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private final Screen screen = workbench.screen;
    private final UserInput user = workbench.user;

    @Test
    void openAndDrag() {
        StudyBuilder builder = new StudyBuilder();
        StateGraph graph = builder.graph("Grid");
        for (int i = 0; i < STATES; i++) {
            State state = builder.state(graph, "s" + i, i % 7 == 6 ? StateKind.DOWN : StateKind.UP);
            state.setX(220 * (i % COLUMNS));
            state.setY(170 * (i / COLUMNS));
        }
        for (int i = 0; i < STATES; i++) {
            for (int step : new int[] {1, COLUMNS, STATES - 1, STATES - COLUMNS}) {
                builder.transition(
                        graph.getStates().get(i), graph.getStates().get((i + step) % STATES), "0." + (1 + i % 9));
            }
        }
        Path file = workbench.write("grid.sojourn", StudyFiles.toBytes(builder.study()));
        workbench.openExample("radar");
        double opening = milliseconds(() -> workbench.act(() -> Opener.open(file)));
        workbench.settle();
        user.keys("ctrl+equal", "ctrl+equal", "ctrl+equal", "ctrl+equal");
        Point from = screen.on("state s262");
        UserInput.xdotool("mousemove", from.x, from.y, "sleep", 0.3, "mousedown", 1, "sleep", 1);
        double[] steps = IntStream.rangeClosed(1, STEPS)
                .mapToDouble(i -> milliseconds(() -> UserInput.xdotool("mousemove", from.x + i, from.y + i)))
                .sorted()
                .toArray();
        double dropping = milliseconds(() -> UserInput.xdotool("mouseup", 1));
        workbench.settle();
        assertTrue(workbench.<Boolean>ask(pane -> pane.session().commands().canUndo()), "the state has moved");
        System.out.printf(
                Locale.ROOT,
                "editor: opens in %.0f ms; a drag's median step %.0f ms, the drop %.0f ms%n",
                opening,
                steps[STEPS / 2],
                dropping);
    }

    /** Until the work's events are handled and the canvas is painted. */
    private double milliseconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        workbench.act(() -> {
            Display display = Display.getCurrent();
            do {
                display.update();
            } while (display.readAndDispatch());
        });
        return (System.nanoTime() - start) / 1e6;
    }
}
