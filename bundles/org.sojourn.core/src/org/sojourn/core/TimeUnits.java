package org.sojourn.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** The units of time that Sojourn can convert between, in English and Ukrainian. */
public final class TimeUnits {
    private static final Map<String, Double> SECONDS = Map.of(
            "s|sec|secs|seconds?|с|секунди?",
            1.0,
            "min|mins|minutes?|хв|хвилини?",
            60.0,
            "h|hr|hrs|hours?|год|годин[аи]?",
            3600.0,
            "d|days?|діб|доб[аи]|дні|днів",
            86_400.0,
            "weeks?|тижні|тижнів",
            604_800.0,
            "months?|місяці|місяців",
            2_629_800.0,
            "yr|years?|рік|роки|років",
            31_557_600.0);

    private TimeUnits() {}

    /** How many of the second unit make one of the first; empty unless both are known. */
    public static OptionalDouble ratio(String from, String to) {
        double ratio = seconds(from) / seconds(to);
        return Double.isNaN(ratio) ? OptionalDouble.empty() : OptionalDouble.of(ratio);
    }

    /** The last word of a heading that names a unit, as in "Time to failure (hours)"; empty if none does. */
    public static String in(String heading) {
        return Arrays.stream(heading.toLowerCase(Locale.ROOT).split("[^\\p{L}]+"))
                .filter(word -> !Double.isNaN(seconds(word)))
                .reduce("", (earlier, later) -> later);
    }

    private static double seconds(String unit) {
        return SECONDS.entrySet().stream()
                .filter(entry -> unit.strip().toLowerCase(Locale.ROOT).matches(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }
}
