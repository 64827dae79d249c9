package org.sojourn.core;

/** What this build calls itself. */
public final class Release {
    public static final String VERSION = "0.1.0";

    private Release() {}
}
