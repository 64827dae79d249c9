package org.sojourn.ui.canvas.editparts;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.tools.MarqueeDragTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.diagram.Vec;
import org.sojourn.model.Element;
import org.sojourn.ui.canvas.DiagramCanvas;
import org.sojourn.ui.canvas.DiagramEditing;

/** The canvas itself, on which things are created and moved. */
public final class DiagramPart extends AbstractGraphicalEditPart {
    private final DiagramCanvas canvas;

    public DiagramPart(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    @Override
    protected IFigure createFigure() {
        return new FreeformLayer();
    }

    @Override
    protected List<Element> getModelChildren() {
        return canvas.nodes();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeDragTracker();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new LayoutEditPolicy() {
            @Override
            protected @Nullable EditPolicy createChildEditPolicy(EditPart child) {
                return null;
            }

            @Override
            protected Command getCreateCommand(CreateRequest request) {
                DiagramEditing.Tool tool = (DiagramEditing.Tool) request.getNewObjectType();
                Vec place = canvas.toDiagram(request.getLocation());
                return canvas.creation(
                        "Add " + tool.label().toLowerCase(Locale.ROOT), () -> Objects.requireNonNull(tool.create())
                                .apply(place, canvas.scene().nodeAt(place, List.of())));
            }

            @Override
            protected @Nullable Command getMoveChildrenCommand(Request request) {
                return null;
            }

            @Override
            protected @Nullable Command getDeleteDependantCommand(Request request) {
                return null;
            }
        });
    }
}
