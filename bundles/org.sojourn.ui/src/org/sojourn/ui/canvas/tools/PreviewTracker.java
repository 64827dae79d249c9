package org.sojourn.ui.canvas.tools;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.sojourn.diagram.Mark;
import org.sojourn.diagram.Vec;
import org.sojourn.ui.Messages;
import org.sojourn.ui.canvas.DiagramCanvas;

/** Selects on a click, and on a drag shows what letting go would do. Escape abandons the drag. */
public abstract class PreviewTracker extends SelectEditPartTracker {
    private final DiagramCanvas canvas;
    private Vec start = new Vec(0, 0);

    protected PreviewTracker(DiagramCanvas canvas, EditPart part) {
        super(part);
        this.canvas = canvas;
    }

    /** Both points are in the diagram's coordinates. */
    protected abstract List<Mark> preview(Vec from, Vec to);

    protected abstract void finish(Vec from, Vec to);

    @Override
    protected boolean handleButtonDown(int button) {
        start = canvas.toDiagram(getLocation());
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragInProgress() {
        // GEF misses the start of a drag if a hover event is the first to report that the pointer has moved.
        stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            canvas.preview(preview(start, canvas.toDiagram(getLocation())));
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (!stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            return super.handleButtonUp(button);
        }
        canvas.preview(List.of());
        Messages.guarded(() -> finish(start, canvas.toDiagram(getLocation())));
        return true;
    }

    @Override
    public void deactivate() {
        canvas.preview(List.of());
        super.deactivate();
    }
}
