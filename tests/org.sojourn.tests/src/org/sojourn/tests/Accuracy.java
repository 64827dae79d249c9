package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** Assertions on numbers. */
public final class Accuracy {
    private Accuracy() {}

    /** To 1e-9, relatively. */
    public static void assertClose(double expected, double actual) {
        assertClose(expected, actual, 1e-9);
    }

    public static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, Double.isFinite(expected) ? relative * Math.abs(expected) : 0);
    }
}
