package org.sojourn.ui.views;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.ui.panes.ChartsPane;
import org.sojourn.ui.session.Evaluator;

/** The charts of the result on show. */
public final class ChartView extends SessionView {
    @Override
    Content createContent(Composite parent) {
        ChartsPane charts = new ChartsPane(parent);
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
