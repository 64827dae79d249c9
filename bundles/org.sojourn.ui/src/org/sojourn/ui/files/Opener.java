package org.sojourn.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.sojourn.core.AtomicFiles;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.examples.Example;
import org.sojourn.exchange.imports.Imports;
import org.sojourn.exchange.picture.Drawings;
import org.sojourn.exchange.table.ReadOptions;
import org.sojourn.model.Study;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.ui.Background;
import org.sojourn.ui.Ui;

/** Opens models and examples, and imports other files as new models in the workspace. */
public final class Opener {
    public static final String EDITOR_ID = "org.sojourn.ui.editor";

    private Opener() {}

    /** Asks for a file and opens it. */
    public static void choose() {
        FileDialog dialog = new FileDialog(Ui.shell(), SWT.OPEN);
        dialog.setText("Open a model, or import a table");
        dialog.setFilterNames(new String[] {"Models and tables", "All files"});
        dialog.setFilterExtensions(new String[] {"*.sojourn;*.csv;*.tsv;*.xlsx;*.tra;*.drn;*.gz", "*"});
        String chosen = dialog.open();
        if (chosen != null) {
            open(Path.of(chosen));
        }
    }

    public static void open(Path file) {
        if (Imports.isImported(file)) {
            importFile(file);
        } else {
            openEditor(file, EDITOR_ID);
        }
    }

    /** Puts the examples that are missing into the workspace. */
    public static void installExamples() {
        for (Example example : Example.all()) {
            Path file = Locations.folder(Locations.EXAMPLES).resolve(example.fileName());
            if (!Files.exists(file)) {
                AtomicFiles.write(file, example.content());
            }
            Locations.fileFor(file);
        }
    }

    public static void openFirstExample() {
        openExample(Example.all().get(0));
    }

    public static void fillExampleMenu(IMenuManager menu) {
        Example.all().forEach(example -> menu.add(Ui.action(example.summary(), () -> openExample(example))));
    }

    /** Saves a study as a new model in the workspace, and opens it. */
    public static void openAsNew(Study study, String stem) {
        Path file = Locations.freeFile(Locations.folder(Locations.MODELS), stem);
        StudyFiles.save(study, file);
        open(file);
    }

    private static void openExample(Example example) {
        installExamples();
        open(Locations.folder(Locations.EXAMPLES).resolve(example.fileName()));
    }

    private static void openEditor(Path file, String editorId) {
        try {
            Ui.page().openEditor(new FileEditorInput(Locations.fileFor(file)), editorId);
        } catch (PartInitException e) {
            throw new SojournException(file + ": " + e.getStatus().getMessage(), e);
        }
    }

    private static void importFile(Path file) {
        List<String> warnings = new ArrayList<>();
        Background.run(
                "Importing " + file.getFileName(),
                progress -> {
                    Study study = Imports.open(file, ReadOptions.AUTOMATIC, warnings::add);
                    Drawings.layOutIfNeeded(study.getDiagrams().get(0), progress);
                    return study;
                },
                study -> {
                    openAsNew(study, Texts.stem(file));
                    if (!warnings.isEmpty()) {
                        MessageDialog.openWarning(
                                Ui.shell(), "Imported, with remarks", Ui.literal(String.join("\n\n", warnings)));
                    }
                });
    }
}
