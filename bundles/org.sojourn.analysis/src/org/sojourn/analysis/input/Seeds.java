package org.sojourn.analysis.input;

import org.sojourn.core.SojournException;

/** Reads the seed of a simulation. */
public final class Seeds {
    private Seeds() {}

    public static long parse(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new SojournException("the seed \"" + text + "\" must be a whole number", e);
        }
    }
}
