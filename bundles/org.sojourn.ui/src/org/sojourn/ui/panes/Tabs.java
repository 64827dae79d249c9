package org.sojourn.ui.panes;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.Texts;
import org.sojourn.ui.Messages;

/** Keeps a row of tabs in step with a list of titles. */
public final class Tabs {
    private Tabs() {}

    /** A strip of tabs that fills the last row of a grid. */
    public static CTabFolder strip(Composite parent) {
        CTabFolder tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .hint(50, 0)
                .applyTo(tabs);
        // The strip grows when its tabs overflow into a menu, but does not tell its parent.
        tabs.addPaintListener(event -> {
            if (tabs.computeSize(50, 0).y > tabs.getSize().y) {
                tabs.requestLayout();
            }
        });
        return tabs;
    }

    /** The selected tab stays selected if its title is still there. */
    static void setTitles(CTabFolder tabs, List<String> titles) {
        List<String> texts = titles.stream()
                .map(title -> Messages.literal(Texts.shortened(Texts.oneLine(title), 36)))
                .toList();
        if (texts.equals(Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList())) {
            return;
        }
        int selected = tabs.getSelection() == null
                        || texts.isEmpty()
                        || !texts.get(0).equals(tabs.getItem(0).getText())
                ? 0
                : texts.indexOf(tabs.getSelection().getText());
        Arrays.stream(tabs.getItems()).forEach(CTabItem::dispose);
        texts.forEach(text -> new CTabItem(tabs, SWT.NONE).setText(text));
        tabs.setSelection(Math.max(0, selected));
    }
}
