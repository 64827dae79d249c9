package org.sojourn.analysis.measures;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.SojournException;

/** The figures that Sojourn gives. A measure's key names it in JSON, on the command line and in saved studies. */
public enum Measure {
    AVAILABILITY(
            "availability",
            "Availability",
            Unit.PROBABILITY,
            "The probability of being in a working state, up or degraded."),
    UNAVAILABILITY(
            "unavailability",
            "Unavailability",
            Unit.PROBABILITY,
            "The probability of being down, summed directly so that it keeps its digits."),
    CORRECT_FUNCTIONING(
            "correctFunctioning",
            "Correct functioning",
            Unit.PROBABILITY,
            "The probability of being in an up state, with every defining parameter in tolerance."),
    RELIABILITY("reliability", "Reliability", Unit.PROBABILITY, "The probability that no failure has happened yet."),
    UNRELIABILITY("unreliability", "Unreliability", Unit.PROBABILITY, "The probability that a failure has happened."),
    CLASSICAL_RELIABILITY(
            "classicalReliability",
            "Classical reliability",
            Unit.PROBABILITY,
            "The reliability if every part were always needed and had no gain."),
    CORRECT_RELIABILITY(
            "correctReliability",
            "Always correct so far",
            Unit.PROBABILITY,
            "The probability that the up states have never been left."),
    CORRECT_UNRELIABILITY(
            "correctUnreliability",
            "Not always correct",
            Unit.PROBABILITY,
            "The probability that the up states have been left at least once."),
    INTERVAL_RELIABILITY(
            "intervalReliability",
            "Interval reliability",
            Unit.PROBABILITY,
            "The probability of working at the start of a mission and throughout it."),
    MTTF("mttf", "MTTF", Unit.TIME, "The mean time to the first failure."),
    MEAN_CORRECT_TIME(
            "meanCorrectTime", "Mean time correct", Unit.TIME, "The mean time until the up states are first left."),
    FAILURE_FREQUENCY("failureFrequency", "Failure frequency", Unit.RATE, "Failures per unit of time in the long run."),
    MTBF("mtbf", "MTBF", Unit.TIME, "The mean up time between failures: total up time over total failures."),
    MEAN_DOWN_TIME("meanDownTime", "Mean down time", Unit.TIME, "The mean length of an outage."),
    UPTIME("uptime", "Up time", Unit.TIME, "The expected time spent working since the start."),
    FAILURES("failures", "Failures", Unit.NUMBER, "The expected number of failures since the start."),
    COST("cost", "Cost", Unit.NUMBER, "The expected total of costs and rewards since the start."),
    COST_RATE("costRate", "Cost rate", Unit.RATE, "Costs and rewards per unit of time."),
    REPLACEMENTS("replacements", "Replacements", Unit.NUMBER, "Preventive replacements over the service life."),
    INSPECTIONS("inspections", "Inspections", Unit.NUMBER, "Inspections over the service life.");

    /** What a figure is measured in. */
    public enum Unit {
        PROBABILITY,
        TIME,
        RATE,
        NUMBER
    }

    private final String key;
    private final String title;
    private final Unit unit;
    private final String definition;

    Measure(String key, String title, Unit unit, String definition) {
        this.key = key;
        this.title = title;
        this.unit = unit;
        this.definition = definition;
    }

    public static Optional<Measure> find(String key) {
        return Arrays.stream(values())
                .filter(measure -> measure.key.equalsIgnoreCase(key) || measure.title.equalsIgnoreCase(key))
                .findFirst();
    }

    public static Measure named(String key) {
        return find(key.strip())
                .orElseThrow(() -> new SojournException("there is no measure '" + key.strip() + "'; choose from "
                        + Arrays.stream(values()).map(Measure::key).collect(Collectors.joining(", "))));
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public String definition() {
        return definition;
    }

    public Unit unit() {
        return unit;
    }

    /** Whether an optimisation would rather minimise it. */
    public boolean isLoss() {
        return EnumSet.of(
                        UNAVAILABILITY,
                        UNRELIABILITY,
                        CORRECT_UNRELIABILITY,
                        FAILURE_FREQUENCY,
                        MEAN_DOWN_TIME,
                        FAILURES,
                        COST,
                        COST_RATE,
                        REPLACEMENTS,
                        INSPECTIONS)
                .contains(this);
    }

    /** Such as "h" or "1/h"; empty for a pure number. */
    public String unitText(String timeUnit) {
        return unit == Unit.TIME ? timeUnit : unit == Unit.RATE ? "1/" + timeUnit : "";
    }

    /** A block structure gives its reliability at a time, so its availability must say that it is for the long run. */
    public String titleForStructure() {
        return this == AVAILABILITY || this == UNAVAILABILITY ? title + ", long run" : title;
    }

    /** Such as "MTTF, h". */
    public String heading(String timeUnit) {
        return unitText(timeUnit).isEmpty() ? title : title + ", " + unitText(timeUnit);
    }

    /** For a probability that is usually near 1, the measure that holds the digits of its distance from 1. */
    public Optional<Measure> complement() {
        return Optional.ofNullable(
                this == AVAILABILITY
                        ? UNAVAILABILITY
                        : this == RELIABILITY
                                ? UNRELIABILITY
                                : this == CORRECT_RELIABILITY ? CORRECT_UNRELIABILITY : null);
    }
}
