package org.sojourn.analysis.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.core.Numbers;

/**
 * A graph with clocks for one set of parameter values.
 *
 * @param calendars for each of the process's calendars, its first transition
 * @param phaseNames empty if the graph has none
 */
record ClockedModel(ClockedGraph process, StateSpace space, List<Place> calendars, List<String> phaseNames) {
    /** The most dates of one calendar that a question may span. */
    static final double MAX_DATES = 1e7;

    /** The length of one round of the phases; NaN if there are none. */
    double missionLength() {
        return phaseNames.isEmpty()
                ? Double.NaN
                : process.phases().stream()
                        .mapToDouble(ClockedGraph.Phase::duration)
                        .sum();
    }

    boolean hasCosts() {
        return Stream.concat(
                        process.arcs().stream().map(ClockedGraph.Arc::cost),
                        process.phases().stream().map(ClockedGraph.Phase::reward))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> value != 0);
    }

    void checkDates(double time, Problems problems) {
        for (int i = 0; i < calendars.size(); i++) {
            double dates = (time - process.calendars().get(i).first())
                    / process.calendars().get(i).period();
            if (dates > MAX_DATES) {
                problems.error(
                        calendars.get(i),
                        "it has " + Numbers.rounded(dates, 3) + " dates up to t = " + Numbers.rounded(time, 6)
                                + ", and the limit is 10 million");
            }
        }
    }
}
