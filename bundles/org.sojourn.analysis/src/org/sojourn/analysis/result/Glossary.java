package org.sojourn.analysis.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.result.Measure;

/** What the headings of figures mean. */
public final class Glossary {
    private static final Map<String, String> OTHERS = Map.ofEntries(
            Map.entry("Birnbaum", "By how much the system's probability of failure rises with that of this one."),
            Map.entry(
                    "Criticality",
                    "The share of the system's probability of failure that would go if this one never failed."),
            Map.entry(
                    "Fussell–Vesely",
                    "The share of the system's probability of failure that would go if this one never failed."),
            Map.entry(
                    "Risk achievement",
                    "By what factor the system's probability of failure would rise if this one were always failed."),
            Map.entry(
                    "Risk reduction",
                    "By what factor the system's probability of failure would fall if this one never failed."),
            Map.entry("Diagnosis", "The chance that this event has occurred, given that the top event has."),
            Map.entry(
                    "Share of down time",
                    "The share of the system's down time in which this is down, and its repair alone would restore the system. Redundant parts overlap."),
            Map.entry("Hours a year", "The down time in a year of 8,766 hours."),
            Map.entry(
                    "Gain if it never failed",
                    "The down time that would go with this part's failures, and with the waits that its repairs cause. Half its failures save about half."),
            Map.entry("Share of outages", "The share of the system's failures that this one's failure brings about."),
            Map.entry("Elasticity", "The per cent by which the figure changes for 1% more of the parameter."),
            Map.entry("Order", "The number of events in a cut set."),
            Map.entry("PFDavg", Measure.MEAN_UNAVAILABILITY.definition()),
            Map.entry("PFH", Measure.MEAN_FAILURE_FREQUENCY.definition()),
            Map.entry(
                    "Numeric band",
                    "The band of IEC 61508-1 in which the figure lies. It says nothing of architecture or systematic capability."),
            Map.entry("Low", "The lower end of the 95% interval."),
            Map.entry("High", "The upper end of the 95% interval."),
            Map.entry(Table.MARGIN, "Half the width of the 95% interval."));

    private Glossary() {}

    /** By the longest title with which a heading starts, as in "MTTF with repair, h". */
    public static Optional<String> of(String heading) {
        if (heading.startsWith(Table.MARGIN + " ")) {
            return of(Table.MARGIN);
        }
        return Stream.concat(
                        Arrays.stream(Measure.values())
                                .map(measure -> Map.entry(measure.title(), measure.definition())),
                        OTHERS.entrySet().stream())
                .filter(entry -> heading.startsWith(entry.getKey())
                        && (Measure.find(entry.getKey())
                                        .filter(measure -> measure.argument() != Measure.Argument.NONE)
                                        .isPresent()
                                || heading.substring(entry.getKey().length())
                                        .matches("|,.*| (at|over|without|by|only|\\().*")))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .map(entry -> entry.getValue()
                        + (heading.contains("without repair") ? " Repairs while the system works do not count." : ""));
    }
}
