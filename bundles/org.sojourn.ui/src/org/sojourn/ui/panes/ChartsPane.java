package org.sojourn.ui.panes;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.analysis.result.Chart;

/** The charts of a result, one at a time, with a tab for each. */
public final class ChartsPane {
    private final Composite area;
    private final ChartPane pane;
    private final CTabFolder tabs;
    private List<Chart> charts = List.of();

    public ChartsPane(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        pane = new ChartPane(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
        tabs = Tabs.strip(area);
        tabs.addListener(SWT.Selection, event -> current().ifPresent(chart -> pane.show(chart, () -> chart)));
    }

    public Control control() {
        return area;
    }

    public Control picture() {
        return pane.control();
    }

    public Optional<Chart> current() {
        return charts.isEmpty()
                ? Optional.empty()
                : Optional.of(charts.get(Math.max(0, Math.min(charts.size() - 1, tabs.getSelectionIndex()))));
    }

    /** @param absence what to say if there is no chart */
    public void show(List<Chart> shown, boolean stale, String absence) {
        charts = List.of();
        Tabs.setTitles(tabs, shown.stream().map(Chart::title).toList());
        charts = shown;
        ((GridData) tabs.getLayoutData()).exclude = shown.size() < 2;
        tabs.setVisible(shown.size() > 1);
        area.layout();
        pane.setFaded(stale);
        current().ifPresentOrElse(chart -> pane.show(chart, () -> chart), () -> pane.showMessage(absence));
    }
}
