package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.FrameworkUtil;
import org.sojourn.ui.Ui;
import org.sojourn.ui.help.ManualView;
import org.sojourn.ui.open.Gallery;

/** The gallery, the manual, and figures for print. */
class FirstMinuteTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private final Screen screen = workbench.screen;
    private final UserInput user = workbench.user;

    private boolean shows(String start) {
        return screen.controls(StyledText.class).stream()
                .anyMatch(text -> text.getText().startsWith(start));
    }

    @Test
    void anExampleIsATemplate() {
        Display.getDefault().asyncExec(Gallery::show);
        workbench.awaitDialog("Examples");
        user.keys("Right");
        user.click(screen.button("New Model from It"));
        workbench.await(
                "the copy",
                () -> Ui.page().getActiveEditor() != null
                        && Ui.page().getActiveEditor().getTitle().startsWith("my-inspection-interval"));
        workbench.awaitDrawn("e₀");
    }

    @Tag("slow")
    @Test
    void helpOpensThePageOfTheDiagramAndEveryPageShows() throws IOException {
        workbench.openExample("tank");
        user.click(screen.on("gate Trip"));
        user.keys("F1");
        workbench.await("the page", () -> shows("A fault tree says"));
        for (URL page :
                Collections.list(FrameworkUtil.getBundle(ManualView.class).findEntries("manual", "*.md", false))) {
            workbench.act(() -> ManualView.show(page.getPath().substring("/manual/".length())));
            try (InputStream stream = page.openStream()) {
                String title = new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .substring(2);
                workbench.await(title, () -> shows(title));
            }
        }
    }

    @Test
    void aLabelIsDraggedByItselfAndThePictureIsCopied() {
        workbench.openExample("radar");
        Point label = screen.on("transition x1 → x3");
        Point arc = screen.on("transition x1 → x3", item -> item.handles().get(0));
        user.drag(label, new Point(label.x + 40, label.y + 20));
        assertEquals(label.x + 40, screen.on("transition x1 → x3").x, 3);
        assertEquals(label.y + 20, screen.on("transition x1 → x3").y, 3);
        assertEquals(arc, screen.on("transition x1 → x3", item -> item.handles().get(0)));

        user.choose("E&xport", "Copy as a Picture");
        workbench.await("the picture", () -> {
            Clipboard clipboard = new Clipboard(Display.getDefault());
            boolean copied = clipboard.getContents(ImageTransfer.getInstance()) instanceof ImageData picture
                    && picture.width > 1000;
            clipboard.dispose();
            return copied;
        });
    }
}
