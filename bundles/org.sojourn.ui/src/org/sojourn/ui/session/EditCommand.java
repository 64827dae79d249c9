package org.sojourn.ui.session;

import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Recording;

/** The one command: it records whatever an edit does to the model. */
public final class EditCommand extends Command {
    private final Study study;
    private final Runnable edit;
    private @Nullable Recording recording;

    EditCommand(String label, Study study, Runnable edit) {
        super(label);
        this.study = study;
        this.edit = edit;
    }

    /** Makes the edit if it has not been made, and tells whether it changed anything. */
    boolean perform() {
        Recording made = recording;
        if (made == null) {
            made = new Recording(study, edit);
            recording = made;
        }
        return !made.isEmpty();
    }

    @Override
    public void execute() {
        perform();
    }

    @Override
    public void undo() {
        Recording made = recording;
        if (made != null) {
            made.toggle();
        }
    }

    @Override
    public void redo() {
        undo();
    }
}
