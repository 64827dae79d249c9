package org.sojourn.ui.editor;

import org.eclipse.jface.dialogs.MessageDialog;
import org.sojourn.ui.Messages;
import org.sojourn.ui.Ui;

/** What the editor asks when the file, the model and the recovery copy disagree. Closing a dialog never loses work. */
public final class FileQuestions {
    private FileQuestions() {}

    static boolean overwritesOthersChanges(String name) {
        return MessageDialog.openQuestion(
                Ui.shell(),
                "File changed",
                Messages.literal(name + " has been changed by another program. Overwrite those changes?"));
    }

    public static boolean discardsRecoveredWork(String name) {
        return choosesSecond(
                "Unsaved work",
                "Sojourn stopped while " + name + " had unsaved changes. They have been kept.",
                "&Recover",
                "&Discard");
    }

    static boolean loadsOverOwnChanges(String name) {
        return choosesSecond(
                "File changed",
                name + " has been changed by another program, and has unsaved changes here.",
                "&Keep Mine",
                "&Load Theirs");
    }

    private static boolean choosesSecond(String title, String question, String safe, String second) {
        return new MessageDialog(
                                Ui.shell(),
                                title,
                                null,
                                Messages.literal(question),
                                MessageDialog.QUESTION,
                                0,
                                safe,
                                second)
                        .open()
                == 1;
    }
}
