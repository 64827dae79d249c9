package org.sojourn.ui.views;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.analysis.problems.Place;
import org.sojourn.core.Texts;
import org.sojourn.model.Element;
import org.sojourn.ui.forms.FormPane;
import org.sojourn.ui.session.Session;

/** The form of the selected elements, or of the diagram if nothing is selected. */
public final class PropertiesView extends SessionView {
    @Override
    Content createContent(Composite parent) {
        FormPane form = new FormPane(parent);
        return new Content(form.control(), pane -> {
            Session session = pane.session();
            Element last = session.selection().isEmpty()
                    ? session.diagram()
                    : session.selection().get(session.selection().size() - 1);
            List<Element> alike = session.selection().isEmpty()
                    ? List.of(last)
                    : session.selection().stream()
                            .filter(element -> element.eClass() == last.eClass())
                            .toList();
            setContentDescription(
                    alike.size() > 1
                            ? Texts.count(
                                    alike.size(),
                                    last.eClass()
                                            .getName()
                                            .replaceAll("\\B([A-Z])", " $1")
                                            .toLowerCase(Locale.ROOT))
                            : Texts.capitalised(Place.of(last).label().replaceFirst("(?i)^(\\w+) (?=\\1\\b)", "")));
            form.show(session, alike);
        });
    }
}
