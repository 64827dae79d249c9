package org.sojourn.ui.views;

import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.model.Diagram;
import org.sojourn.model.NamedElement;
import org.sojourn.model.support.Fingerprint;
import org.sojourn.ui.panes.EquationsPane;
import org.sojourn.ui.session.Session;

/** The diagram's equations. They follow each edit, and those of the selected states are highlighted. */
public final class EquationsView extends SessionView {
    private Object shownInputs = "";

    @Override
    Content createContent(Composite parent) {
        EquationsPane equations = new EquationsPane(parent);
        return new Content(equations.control(), pane -> {
            Session session = pane.session();
            Object inputs = Fingerprint.of(session.diagram());
            if (!inputs.equals(shownInputs)) {
                shownInputs = inputs;
                Diagram copy = session.snapshot();
                equations.show(progress -> Analyses.subject(copy).derive(false, "", progress), shown -> {});
            }
            equations.highlight(session.selection().stream()
                    .filter(NamedElement.class::isInstance)
                    .map(element -> ((NamedElement) element).getName())
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.toSet()));
        });
    }
}
