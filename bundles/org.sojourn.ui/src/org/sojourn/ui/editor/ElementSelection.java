package org.sojourn.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.sojourn.core.Instances;
import org.sojourn.model.Element;
import org.sojourn.ui.session.Session;

/** Shows an editor's selection to the workbench as model elements, and lets others set it. It outlives a reload. */
final class ElementSelection implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private @Nullable Session session;

    void follow(Session followed) {
        session = followed;
        followed.addListener(event -> {
            if (event == Session.Event.SELECTION || event == Session.Event.DIAGRAM) {
                announce();
            }
        });
        announce();
    }

    @Override
    public ISelection getSelection() {
        Session current = session;
        return new StructuredSelection(current == null ? List.of() : current.selection());
    }

    @Override
    public void setSelection(ISelection selection) {
        Session current = session;
        if (current != null && selection instanceof IStructuredSelection elements) {
            current.select(Instances.of(Element.class, Arrays.asList(elements.toArray())).stream()
                    .filter(element -> EcoreUtil.isAncestor(current.study(), element))
                    .toList());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }

    private void announce() {
        SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
        listeners.forEach(listener -> listener.selectionChanged(event));
    }
}
