package org.sojourn.ui.editor;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.part.FileEditorInput;
import org.sojourn.analysis.graph.QuickFixes;
import org.sojourn.core.Instances;
import org.sojourn.model.support.Ids;
import org.sojourn.ui.Messages;
import org.sojourn.ui.Ui;
import org.sojourn.ui.files.Markers;
import org.sojourn.ui.session.Session;

/** The quick fixes of the Problems view. They act on the model that is open. */
public final class Resolutions implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXABLE, false);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        IEditorPart editor = marker.getResource() instanceof IFile file
                ? Ui.page().findEditor(new FileEditorInput(file))
                : Ui.page().getActiveEditor();
        return Instances.of(StudyEditor.class, Stream.ofNullable(editor).toList()).stream()
                .flatMap(own -> own.pane().stream())
                .map(EditorPane::session)
                .flatMap(session -> Ids.find(session.study(), marker.getAttribute(Markers.ELEMENT, "")).stream()
                        .flatMap(element ->
                                QuickFixes.of(element, session.evaluator().problems()).entrySet().stream())
                        .map(fix -> new Resolution(session, fix.getKey(), fix.getValue())))
                .toArray(IMarkerResolution[]::new);
    }

    private record Resolution(Session session, String label, Runnable fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return label;
        }

        @Override
        public void run(IMarker marker) {
            Messages.guarded(() -> session.edit(label, fix));
        }
    }
}
