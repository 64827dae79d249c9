package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sojourn.analysis.Parameters;
import org.sojourn.analysis.run.Overrides;
import org.sojourn.examples.Example;
import org.sojourn.model.Study;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.ui.Ui;
import org.sojourn.ui.editor.EditorPane;
import org.sojourn.ui.editor.Recovery;
import org.sojourn.ui.files.Document;

/** The workbench shows the command line's warnings, and asks before anything would be lost or changed in silence. */
class NothingHiddenTest {
    @RegisterExtension
    final Desk desk = new Desk();

    private final Screen screen = desk.screen;
    private final Hands hands = desk.hands;

    private void awaitLabel(String text) {
        desk.await(text, () -> screen.controls(Label.class).stream()
                .anyMatch(label -> label.getText().contains(text)));
    }

    @Test
    void aTablesWarningsStayWithItsModel() {
        desk.open(desk.write(
                "pair.csv",
                "from,to,law,wieght\nboth,one,0.002,\none,both,fixed(24),\none,down,0.001,\ndown,one,fixed(24),"
                        .getBytes(StandardCharsets.UTF_8)));
        desk.awaitDialog("Imported, with warnings");
        hands.keys("Return");
        Path file = desk.ask(EditorPane::file);
        hands.keys("ctrl+w");
        desk.open(file);
        awaitLabel("Warning: pair.csv: these columns are not used: wieght");
        hands.click(screen.button("Checked: drop these warnings"));
        awaitLabel("Warning: transition down → one: its delay fixed(24) starts again");
        desk.awaitDrawn("!");
    }

    @Test
    void pastingAsksAboutAParameterWithAnotherValue() {
        Path other = desk.example("radar");
        Study study = StudyFiles.load(other);
        Overrides.set(study, "lambda1", "0.5");
        StudyFiles.save(study, other);
        desk.open(other);
        hands.click(screen.on("state x0"));
        hands.controlClick(screen.on("state x1"));
        hands.keys("ctrl+c");
        desk.openExample("radar");
        hands.click(screen.on("state x0"));
        hands.keysOnly("ctrl+v");
        desk.awaitDialog("Paste");
        awaitLabel("lambda1 is 0.5 in what you paste, and 0.00323 here.");
        hands.click(screen.button("Keep Both"));
        assertEquals(0.5, desk.<Double>ask(pane -> Parameters.of(pane.session().study())
                .value("lambda1_pasted1")));
    }

    @Test
    void everyModelThatACrashLeftIsOffered() throws IOException {
        for (String name : List.of("closed", "deleted")) {
            Path file = desk.write(name + ".sojourn", Example.all().get(0).content());
            Document document = new Document(file);
            desk.act(() -> document.keepForRecovery(StudyFiles.load(file)));
            desk.await("the recovery copy", () -> document.recovered().isPresent());
            if (name.equals("deleted")) {
                Files.delete(file);
            }
        }
        Display.getDefault().asyncExec(Recovery::offerAll);
        for (int i = 0; i < 2; i++) {
            desk.awaitDialog("Unsaved work");
            hands.click(screen.button("Recover"));
        }
        assertEquals(List.of("closed.sojourn", "deleted.sojourn"), desk.read(() -> Arrays.stream(
                        Ui.page().getDirtyEditors())
                .map(IEditorPart::getTitle)
                .sorted()
                .toList()));
    }
}
