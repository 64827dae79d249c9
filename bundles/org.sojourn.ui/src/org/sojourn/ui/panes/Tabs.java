package org.sojourn.ui.panes;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.sojourn.core.Texts;
import org.sojourn.ui.Ui;

/** Keeps a row of tabs in step with a list of titles. */
final class Tabs {
    private Tabs() {}

    /** The selected tab stays selected if its title is still there. */
    static void setTitles(CTabFolder tabs, List<String> titles) {
        List<String> texts = titles.stream()
                .map(title -> Ui.literal(Texts.shortened(Texts.oneLine(title), 36)))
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
