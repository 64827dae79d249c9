package org.sojourn.ui.panes;

import java.awt.image.BufferedImage;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;

/** Brings pictures that were painted in a job onto the screen, at the screen's own resolution. */
public final class Images {
    private Images() {}

    public static double scale(Control control) {
        return control.getMonitor().getZoom() / 100.0;
    }

    public static ImageData data(BufferedImage picture) {
        ImageData data =
                new ImageData(picture.getWidth(), picture.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] row = new int[picture.getWidth()];
        for (int y = 0; y < picture.getHeight(); y++) {
            data.setPixels(0, y, row.length, picture.getRGB(0, y, row.length, 1, row, 0, row.length), 0);
        }
        return data;
    }

    public static Image image(Control control, ImageData data, double scale) {
        return new Image(control.getDisplay(), (ImageDataProvider) zoom -> zoom == Math.round(100 * scale)
                ? data
                : data.scaledTo((int) Math.max(1, data.width * zoom / 100 / scale), (int)
                        Math.max(1, data.height * zoom / 100 / scale)));
    }
}
