package org.sojourn.analysis;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.Texts;
import org.sojourn.core.simulation.Tally;

/** The cautions that any simulation's figures may need. */
public final class SimulationNotes {
    private static final int FEW_FAILURES = 30;

    private SimulationNotes() {}

    /** @param failures the quantity that counts failures */
    public static List<String> of(Tally tally, int failures) {
        List<String> notes = new ArrayList<>();
        long total = Math.round(tally.mean(failures) * tally.count());
        if (total == 0) {
            notes.add(
                    "No failure happened in any history, so the MTBF is undefined and the limits say nothing about rare failures.");
        } else if (total < FEW_FAILURES) {
            notes.add("Only " + Texts.count(total, "failure")
                    + " happened in all, too few for the limits to be trusted.");
        }
        if (tally.count() == 1) {
            notes.add("One history gives no limits.");
        }
        return notes;
    }
}
