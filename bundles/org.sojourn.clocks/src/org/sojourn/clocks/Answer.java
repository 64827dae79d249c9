package org.sojourn.clocks;

import java.util.List;
import org.sojourn.clocks.graph.Reading;

/**
 * Readings, and how they were found.
 *
 * @param histories how many were simulated; 0 for a deterministic method, whose errors are estimates and not 95% limits
 */
public record Answer(List<Reading> readings, String method, long histories) {
    public Reading reading() {
        return readings.get(0);
    }

    public boolean isSimulated() {
        return histories > 0;
    }

    /** The largest error in the chance of being down, as a share of that curve's height. */
    double roughError() {
        double height = readings.stream()
                .mapToDouble(reading -> reading.values()[Reading.DOWN])
                .max()
                .orElse(0);
        return readings.stream()
                .mapToDouble(reading -> reading.errors()[Reading.DOWN])
                .filter(error -> error > 0)
                .map(error -> error / height)
                .max()
                .orElse(0);
    }

    public double error() {
        return readings.stream().mapToDouble(Reading::error).max().orElse(0);
    }
}
