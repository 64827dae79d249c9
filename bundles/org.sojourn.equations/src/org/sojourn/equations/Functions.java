package org.sojourn.equations;

import java.util.Map;
import java.util.Optional;

/** The names in a {@link Formula.Call} that printers treat specially. */
public final class Functions {
    public static final String EXP = "exp";
    public static final String SQRT = "sqrt";
    /** Euler's Γ(x). */
    public static final String GAMMA = "Gamma";
    /** The lower incomplete γ(a, x), not regularised. */
    public static final String LOWER_GAMMA = "lowergamma";
    /** The standard normal distribution function. */
    public static final String PHI = "Phi";
    /** 1 from zero on, and 0 before. */
    public static final String STEP = "H";

    private Functions() {}

    /** The Greek letter that print uses for a function, if any. */
    public static Optional<String> letter(String function) {
        return Optional.ofNullable(
                Map.of(GAMMA, "Γ", LOWER_GAMMA, "γ", PHI, "Φ").get(function));
    }
}
