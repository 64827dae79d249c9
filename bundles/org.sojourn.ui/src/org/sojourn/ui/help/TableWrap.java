package org.sojourn.ui.help;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Lays out texts in rows, wrapping them. The columns share the width by the square roots of their longest texts. */
@NonNullByDefault({})
final class TableWrap extends Layout {
    private static final int GAP = 12;

    private final int columns;

    TableWrap(int columns) {
        this.columns = columns;
    }

    @Override
    protected Point computeSize(Composite table, int width, int height, boolean changed) {
        int used = width == SWT.DEFAULT ? 2000 : width;
        return new Point(used, arrange(table, used, false));
    }

    @Override
    protected void layout(Composite table, boolean changed) {
        arrange(table, table.getClientArea().width, true);
    }

    private int arrange(Composite table, int width, boolean place) {
        Control[] cells = table.getChildren();
        double[] shares = new double[columns];
        IntStream.range(0, cells.length)
                .forEach(i -> shares[i % columns] =
                        Math.max(shares[i % columns], Math.sqrt(4 + ((StyledText) cells[i]).getCharCount())));
        double unit = width / Arrays.stream(shares).sum();
        int top = 0;
        for (int first = 0; first < cells.length; first += columns) {
            int bottom = top;
            for (int column = 0, left = 0; column < columns; left += (int) (unit * shares[column++])) {
                int room = Math.max(20, (int) (unit * shares[column]) - GAP);
                int height = cells[first + column].computeSize(room, SWT.DEFAULT).y;
                if (place) {
                    cells[first + column].setBounds(left, top, room, height);
                }
                bottom = Math.max(bottom, top + height);
            }
            top = bottom + GAP / 2;
        }
        return top;
    }
}
