package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.sojourn.diagram.Typeface;
import org.sojourn.ui.canvas.figures.Painter;

/** The canvas sets its texts at their size in pixels. The build runs this once more with the system's fonts enlarged. */
class LetteringTest {
    @Test
    void anEmIsTheSizeOfTheTypeface() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        double em = display.syncCall(() -> {
            Shell owner = new Shell(display);
            Painter painter = new Painter(owner);
            double width = painter.width("—".repeat(10), Typeface.LABEL) / 10;
            owner.dispose();
            return width;
        });
        assertEquals(Typeface.LABEL.size(), em, 0.03 * em);
    }
}
