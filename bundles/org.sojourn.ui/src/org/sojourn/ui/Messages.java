package org.sojourn.ui;

import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;

/** Tells the user what was refused, in words that widgets show as they are. */
public final class Messages {
    /** As much of a line as fits, up to a space; or else a piece of a word that is longer than that. */
    private static final Pattern LINE = Pattern.compile(".{1,80}(?:\\s+|$)|.{1,80}");

    private Messages() {}

    /** In lines, for a tooltip, which does not break them itself. */
    public static String wrapped(String text) {
        return text.lines()
                .flatMap(line -> LINE.matcher(line).results())
                .map(line -> line.group().strip())
                .collect(Collectors.joining("\n"));
    }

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
