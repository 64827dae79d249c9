package org.sojourn.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.sojourn.ui.Ui;

/** Asks which file to read. */
public final class OpenDialog {
    private OpenDialog() {}

    public static Optional<Path> askForTable(String title) {
        return ask(title, "*.csv;*.tsv;*.txt;*.xlsx");
    }

    public static Optional<Path> ask(String title, String patterns) {
        FileDialog dialog = new FileDialog(Ui.shell(), SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterNames(new String[] {"Files that Sojourn reads", "All files"});
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        String chosen = dialog.open();
        return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
    }
}
