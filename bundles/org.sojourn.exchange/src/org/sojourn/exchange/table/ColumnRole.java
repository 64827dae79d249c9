package org.sojourn.exchange.table;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.sojourn.core.SojournException;

/** What a column of field data is for. */
public enum ColumnRole {
    TIME("time", "the time, age or date"),
    FAILED("failed", "the flag of a failure"),
    CENSORED("censored", "the flag of a survivor"),
    COUNT("count", "the number of like units"),
    ENTRY("entry", "the age at which observation began"),
    ASSET("asset", "the asset"),
    LOWER("lower", "the last age seen working"),
    UPPER("upper", "the first age seen failed"),
    INSTALLED("installed", "the date of installation"),
    CLOCK("clock", "the time of day"),
    INSPECTED("inspected", "the number inspected"),
    FAILURES("failures", "the number of failures"),
    SURVIVORS("survivors", "the number of survivors"),
    IGNORE("ignore", "not used");

    private final String key;
    private final String meaning;

    ColumnRole(String key, String meaning) {
        this.key = key;
        this.meaning = meaning;
    }

    public static ColumnRole named(String key) {
        return Arrays.stream(values())
                .filter(role -> role.key.equalsIgnoreCase(key.strip()))
                .findFirst()
                .orElseThrow(() -> new SojournException("there is no role '" + key + "'; choose from "
                        + Arrays.stream(values()).map(ColumnRole::key).collect(Collectors.joining(", "))));
    }

    public String key() {
        return key;
    }

    public String meaning() {
        return meaning;
    }
}
