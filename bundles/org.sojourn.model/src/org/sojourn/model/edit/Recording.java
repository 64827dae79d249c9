package org.sojourn.model.edit;

import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.sojourn.model.Study;

/** One edit of a study, recorded so that it can be undone and redone exactly, whatever it changed. */
public final class Recording {
    private final ChangeDescription changes;

    /** Makes the edit. If it throws, the study is put back as it was. */
    public Recording(Study study, Runnable edit) {
        ChangeRecorder recorder = new ChangeRecorder(study);
        try {
            edit.run();
            changes = recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
    }

    public boolean isEmpty() {
        return changes.getObjectChanges().isEmpty();
    }

    /** Undoes the edit, or redoes it if it was undone. */
    public void toggle() {
        changes.applyAndReverse();
    }
}
