package org.sojourn.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a solve should deliver.
 *
 * @param times if empty, those saved with the diagram
 * @param measures if not empty, only these are computed
 * @param everyState whether to list the states even of a very large model
 */
public record Request(List<Double> times, Set<Measure> measures, boolean everyState, boolean charts) {
    public static final Request FIGURES = new Request(List.of(), Set.of(), false, false);
    public static final Request WITH_CHARTS = new Request(List.of(), Set.of(), false, true);

    public boolean wants(Measure measure) {
        return measures.isEmpty()
                || measures.contains(measure)
                || measure.complement().filter(measures::contains).isPresent()
                || measures.stream().anyMatch(asked -> asked.complement().equals(Optional.of(measure)));
    }
}
