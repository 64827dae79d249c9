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

    public double error() {
        return readings.stream().mapToDouble(Reading::error).max().orElse(0);
    }
}
