package org.sojourn.analysis.studies;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.core.Numbers;

/** The designs of a search that its limits cannot tell from the best: by their figure, or by whether they meet the constraint. */
final class Rivals {
    private static final int MOST_LISTED = 20;

    private final Map<Map<String, Double>, Design> tried = new LinkedHashMap<>();

    private record Design(StudyFigure figure, boolean isUndecided) {}

    /** For a design that meets the constraint, or may. */
    void add(Map<String, Double> values, StudyFigure figure, boolean isUndecided) {
        if (figure.isSimulated() || isUndecided) {
            tried.put(values, new Design(figure, isUndecided));
        }
    }

    void addTo(Outcome outcome, Map<String, Double> best, StudyFigure reached, boolean maximise) {
        List<Map<String, Double>> tied = where(
                best,
                design -> !design.isUndecided
                        && design.figure.most() >= reached.least()
                        && design.figure.least() <= reached.most());
        List<Map<String, Double>> undecided = where(
                best,
                design -> design.isUndecided
                        && (maximise
                                ? design.figure.value() > reached.value()
                                : design.figure.value() < reached.value()));
        if (!tied.isEmpty()) {
            outcome.notes()
                    .add("The limits of the best design overlap those of others, which cannot be told from it: "
                            + spans(tied) + ".");
            outcome.data().put("ties", listed(tied));
        }
        if (!undecided.isEmpty()) {
            outcome.notes()
                    .add("Better designs may meet the constraint too, but their limits reach past it: "
                            + spans(undecided) + ". Narrower limits would decide.");
            outcome.data().put("undecided", listed(undecided));
        }
    }

    private List<Map<String, Double>> where(Map<String, Double> best, Predicate<Design> test) {
        return tried.keySet().stream()
                .filter(values -> !values.equals(best) && test.test(tried.get(values)))
                .toList();
    }

    private static List<Data> listed(List<Map<String, Double>> designs) {
        return designs.stream()
                .limit(MOST_LISTED)
                .map(values -> new Data().putAll(values))
                .toList();
    }

    /** A few designs one by one, and many by the range of each parameter. */
    private static String spans(List<Map<String, Double>> designs) {
        if (designs.size() <= 3) {
            return designs.stream().map(Ranges::describe).collect(Collectors.joining("; "));
        }
        return designs.get(0).keySet().stream()
                .map(name -> {
                    DoubleSummaryStatistics range = designs.stream()
                            .mapToDouble(values -> values.get(name))
                            .summaryStatistics();
                    return name + " from " + Numbers.rounded(range.getMin(), 4) + " to "
                            + Numbers.rounded(range.getMax(), 4);
                })
                .collect(Collectors.joining(", "));
    }
}
