package org.sojourn.ui;

import java.util.Collection;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;

/** Tells the user what was refused, in words that widgets show as they are. */
public final class Messages {
    private Messages() {}

    /** Runs something that the user asked for, and shows its message if it is refused. */
    public static void guarded(Runnable body) {
        try {
            body.run();
        } catch (SojournException e) {
            complain(e.getMessage());
        }
    }

    public static void complain(String message) {
        MessageDialog.openError(Ui.shell(), "Sojourn", literal(sentence(message)));
    }

    /** Shows the warnings of something that has succeeded, if there are any. */
    public static void remark(String title, Collection<String> warnings) {
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(
                    Ui.shell(),
                    title,
                    literal(warnings.stream().map(Messages::sentence).collect(Collectors.joining("\n\n"))));
        }
    }

    /** A message as a sentence; one that starts with a file's name keeps its case. */
    public static String sentence(String message) {
        return (message.matches("(?s)\\p{Ll}+[ ,].*") ? Texts.capitalised(message) : message)
                + (message.endsWith(".") ? "" : ".");
    }

    /** For a label or a menu, which would take an ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }
}
