package org.sojourn.diagram;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.sojourn.core.Progress;

/**
 * The room that one sheet of a drawing may take.
 *
 * @param size in pixels
 * @param progress is polled at each trial of a sheet
 */
public record Paper(Vec size, Progress progress) {
    /**
     * Folds as few branches of a sheet as it takes for the sheet to fit, or to be as small as it can be.
     *
     * @param open the branches that are open on it, each before those inside it
     * @param sheet draws it as it is folded at the moment
     */
    public <T> void fit(List<T> open, BiConsumer<T, Boolean> setFolded, Supplier<List<Item>> sheet) {
        if (excess(sheet) <= 1) {
            return;
        }
        open.forEach(branch -> setFolded.accept(branch, true));
        double allowed = Math.max(1, excess(sheet));
        for (T branch : open) {
            setFolded.accept(branch, false);
            setFolded.accept(branch, excess(sheet) > allowed);
        }
    }

    /** By what factor the sheet must shrink. */
    private double excess(Supplier<List<Item>> sheet) {
        progress.report(0);
        Box bounds = new Drawing(sheet.get()).bounds();
        return Math.max(bounds.width() / size.x(), bounds.height() / size.y());
    }
}
