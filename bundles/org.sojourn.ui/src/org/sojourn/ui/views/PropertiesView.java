package org.sojourn.ui.views;

import org.eclipse.swt.widgets.Composite;
import org.sojourn.analysis.Place;
import org.sojourn.core.Texts;
import org.sojourn.model.Element;
import org.sojourn.ui.forms.FormPane;
import org.sojourn.ui.session.Session;

/** The form of the selected element, or of the diagram if nothing is selected. */
public final class PropertiesView extends SessionView {
    @Override
    Content createContent(Composite parent) {
        FormPane form = new FormPane(parent);
        return new Content(form.control(), pane -> {
            Session session = pane.session();
            Element element = session.selection().isEmpty()
                    ? session.diagram()
                    : session.selection().get(session.selection().size() - 1);
            setContentDescription(Texts.capitalised(Place.of(element).label()));
            form.show(session, element);
        });
    }
}
