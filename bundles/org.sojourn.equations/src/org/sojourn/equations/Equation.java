package org.sojourn.equations;

/**
 * One line of a derivation.
 *
 * @param subject the name of the state or part that it is about; empty if none
 */
public record Equation(Formula left, Formula right, String subject) {
    public Equation(Formula left, Formula right) {
        this(left, right, "");
    }
}
