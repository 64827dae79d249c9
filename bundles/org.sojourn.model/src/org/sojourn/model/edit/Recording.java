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
            release();
        } catch (RuntimeException e) {
            ChangeDescription partial = recorder.endRecording();
            partial.getObjectsToAttach().clear();
            partial.apply();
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
        release();
    }

    /** A change description adopts whatever has no container, the study included, so that it could be saved. */
    private void release() {
        changes.getObjectsToAttach().clear();
    }
}
