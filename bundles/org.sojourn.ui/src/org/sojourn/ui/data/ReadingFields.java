package org.sojourn.ui.data;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sojourn.exchange.table.ReadOptions;
import org.sojourn.ui.Messages;

/** The controls for what a user can say about an ambiguous table. They mirror the command line's options. */
final class ReadingFields {
    private static final String AUTOMATIC = "automatic";

    private final Combo encoding;
    private final Combo decimal;
    private final Combo dateOrder;
    private final Combo times;
    private final Text column;
    private final Text sheet;

    /** @param parent with a grid of four columns */
    ReadingFields(Composite parent, Runnable changed) {
        column = text(parent, "Column", changed);
        sheet = text(parent, "Sheet", changed);
        decimal = combo(parent, "Decimal mark", changed, AUTOMATIC, "point", "comma");
        dateOrder = combo(parent, "Date order", changed, AUTOMATIC, "dmy", "mdy");
        times = combo(parent, "Times are", changed, AUTOMATIC, "between", "cumulative");
        encoding = combo(parent, "Encoding", changed, AUTOMATIC, "utf-8", "windows-1251", "windows-1252");
    }

    ReadOptions options() {
        return new ReadOptions(
                value(encoding),
                value(decimal),
                value(dateOrder),
                column.getText().strip(),
                sheet.getText().strip(),
                value(times));
    }

    /** A message that names an option of the command line, reworded for these fields. */
    static String reworded(String message) {
        return Messages.sentence(message.replace("--column", "the field Column")
                .replace("--sheet", "the field Sheet")
                .replace("--decimal", "Decimal mark:")
                .replace("--date-order", "Date order:")
                .replace("--times", "Times are:")
                .replace("--encoding", "the field Encoding"));
    }

    static Text text(Composite parent, String label, Runnable changed) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(text);
        text.addModifyListener(event -> changed.run());
        return text;
    }

    static Combo combo(Composite parent, String label, Runnable changed, String... choices) {
        new Label(parent, SWT.NONE).setText(label);
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(choices);
        combo.select(0);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> changed.run());
        return combo;
    }

    private static String value(Combo combo) {
        return combo.getText().equals(AUTOMATIC) ? "" : combo.getText();
    }
}
