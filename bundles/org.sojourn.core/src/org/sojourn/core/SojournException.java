package org.sojourn.core;

/** A fault in the input, or a computation that failed. Its message is a sentence meant for the user. */
public class SojournException extends RuntimeException {
    public SojournException(String message) {
        super(message);
    }

    public SojournException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Any failure as a sentence for the user. */
    public static String explain(Throwable failure) {
        if (failure instanceof SojournException known) {
            return known.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            return "this needs more than the " + Runtime.getRuntime().maxMemory() / 1_000_000
                    + " MB of memory that Java may use; raise it with, for example, SOJOURN_JAVA_OPTIONS=-Xmx8g";
        }
        return "Sojourn has a fault here, and gives no result (" + failure + ")";
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
