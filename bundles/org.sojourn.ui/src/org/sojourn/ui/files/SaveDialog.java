package org.sojourn.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.sojourn.core.Texts;
import org.sojourn.ui.Messages;
import org.sojourn.ui.Ui;

/** Asks where to write a file. */
public final class SaveDialog {
    private SaveDialog() {}

    /**
     * @param beside the file whose folder and name are suggested
     * @param types the title of each extension on offer, the default first
     */
    public static Optional<Path> ask(String title, Path beside, Map<String, String> types) {
        List<String> extensions = List.copyOf(types.keySet());
        FileDialog dialog = new FileDialog(Ui.shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(
                extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
        dialog.setFilterNames(extensions.stream()
                .map(extension -> types.get(extension) + " (*." + extension + ")")
                .toArray(String[]::new));
        dialog.setFilterPath(String.valueOf(beside.getParent()));
        dialog.setFileName(Texts.stem(beside) + "." + extensions.get(0));
        String chosen = dialog.open();
        if (chosen == null || extensions.contains(Texts.extension(Path.of(chosen)))) {
            return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
        }
        // The dialog has confirmed overwriting only the name as it was typed.
        Path file = Path.of(chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
        return !Files.exists(file)
                        || MessageDialog.openConfirm(Ui.shell(), title, Messages.literal(file + " exists. Replace it?"))
                ? Optional.of(file)
                : Optional.empty();
    }
}
