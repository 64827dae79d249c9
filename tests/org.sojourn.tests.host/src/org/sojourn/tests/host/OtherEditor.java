package org.sojourn.tests.host;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.ui.parts.GraphicalEditor;
import org.eclipse.ui.actions.ActionFactory;

/** Somebody else's GEF editor, with one figure and one edit that can be undone. */
public final class OtherEditor extends GraphicalEditor {
    private int edits;

    public OtherEditor() {
        setEditDomain(new DefaultEditDomain(this));
    }

    int edits() {
        return edits;
    }

    void edit() {
        getCommandStack().execute(new Command() {
            @Override
            public void execute() {
                edits++;
            }

            @Override
            public void undo() {
                edits--;
            }
        });
    }

    @Override
    protected void initializeGraphicalViewer() {
        getGraphicalViewer().setContents(new AbstractGraphicalEditPart() {
            @Override
            protected IFigure createFigure() {
                return new Label("other");
            }

            @Override
            protected void createEditPolicies() {
                // It only shows its label.
            }
        });
        String undo = ActionFactory.UNDO.getId();
        getEditorSite()
                .getActionBars()
                .setGlobalActionHandler(undo, getActionRegistry().getAction(undo));
        getEditorSite().getActionBars().updateActionBars();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        getCommandStack().markSaveLocation();
    }
}
