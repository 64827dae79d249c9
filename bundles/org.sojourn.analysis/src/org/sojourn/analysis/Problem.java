package org.sojourn.analysis;

/**
 * Something wrong with a model.
 *
 * @param missingParameter the name that was used but is not a parameter; empty for any other fault
 */
public record Problem(Severity severity, Place place, String message, String missingParameter) {
    /** An error prevents solving; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The place and the message as one sentence. */
    public String text() {
        return place.label() + ": " + message;
    }
}
