package org.eclipse.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** Stands in for a class that GEF 3.2 calls and the workbench has dropped. */
@NonNullByDefault
public final class DragCursors {
    private DragCursors() {}

    public static Cursor getCursor(int direction) {
        return Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL);
    }
}
