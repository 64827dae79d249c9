package org.sojourn.plant.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a crew serves more jobs than it has repairers. */
public enum RepairDiscipline {
    FIRST_COME_FIRST_SERVED("A repairer does one job at a time, by priority and then in order of arrival."),
    PREEMPTIVE("A repairer puts a job down for a more urgent one, and later goes on where the work stopped."),

    /** Processor sharing. */
    SHARED_EFFORT("Repairers share their effort evenly among the failed parts.");

    private final String rule;

    RepairDiscipline(String rule) {
        this.rule = rule;
    }

    /** A sentence for each rule that some crews follow, with a space before it. */
    public static String describe(Stream<RepairDiscipline> disciplines) {
        List<String> rules =
                disciplines.distinct().map(discipline -> discipline.rule).toList();
        return rules.stream()
                .map(rule -> rules.size() == 1
                        ? " " + rule
                        : " In some crews, " + rule.substring(0, 1).toLowerCase(Locale.ROOT) + rule.substring(1))
                .collect(Collectors.joining());
    }
}
