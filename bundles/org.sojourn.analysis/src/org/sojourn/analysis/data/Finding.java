package org.sojourn.analysis.data;

import org.sojourn.analysis.result.Outcome;

/**
 * The result of an analysis of a failure log, and the law that it suggests.
 *
 * @param before the law until the change; empty if there is none
 * @param law empty if nothing is suggested
 * @param basis how the law was found, for the record
 */
public record Finding(Outcome outcome, String before, String law, String basis) {}
