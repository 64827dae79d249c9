package org.sojourn.ui.views;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.sojourn.ui.Ui;
import org.sojourn.ui.panes.TablesPane;
import org.sojourn.ui.session.Evaluator;

/** The tables of the result on show. */
public final class ResultsView extends SessionView {
    @Override
    Content createContent(Composite parent) {
        TablesPane tables = new TablesPane(
                parent, () -> pane().ifPresent(pane -> pane.analysisActions().apply()), ids -> pane().ifPresent(
                                pane -> pane.choose(ids)));
        Action copy = Ui.action("Copy Table", "copy", tables::copy);
        getViewSite().getActionBars().getToolBarManager().add(copy);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        return new Content(tables.control(), pane -> {
            Evaluator.View view = pane.session().evaluator().view();
            tables.show(
                    view.outcome(),
                    view.stale(),
                    view.status(),
                    pane.analysisActions().canApply());
        });
    }
}
