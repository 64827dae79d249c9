package org.sojourn.analysis.data;

import java.util.function.Supplier;
import org.sojourn.analysis.result.Outcome;

/**
 * The result of an analysis of a failure log, and the law that it suggests.
 *
 * @param before the law until the change; empty if there is none
 * @param law empty if nothing is suggested
 * @param basis how the law was found, for the record
 * @param fit gives the joint distribution of the law's arguments as it is stored; an empty text if there is none
 */
public record Finding(Outcome outcome, String before, String law, String basis, Supplier<String> fit) {
    /** One that suggests nothing. */
    static Finding of(Outcome outcome) {
        return new Finding(outcome, "", "", "", () -> "");
    }
}
