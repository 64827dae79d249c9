package org.sojourn.ui.views;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.ui.Ui;
import org.sojourn.ui.editor.ExportActions;
import org.sojourn.ui.panes.ChartsPane;
import org.sojourn.ui.session.Evaluator;

/** The charts of the result on show. */
public final class ChartView extends SessionView {
    @Override
    Content createContent(Composite parent) {
        ChartsPane charts = new ChartsPane(parent);
        Action export = Ui.action("Export Chart…", "export", () -> pane().ifPresent(
                        pane -> charts.current().ifPresent(chart -> ExportActions.exportChart(chart, pane.file()))));
        getViewSite().getActionBars().getToolBarManager().add(export);
        Ui.contextMenu(charts.picture(), menu -> {
            menu.add(Ui.action("&Copy", () -> charts.current().ifPresent(ExportActions::copyChart)));
            menu.add(export);
        });
        return new Content(charts.control(), pane -> {
            Evaluator.View view = pane.session().evaluator().view();
            Outcome outcome = view.outcome();
            charts.show(
                    outcome == null ? List.of() : outcome.charts(),
                    view.stale(),
                    outcome == null ? "Charts appear here once there is a result." : "This result has no chart.");
        });
    }
}
