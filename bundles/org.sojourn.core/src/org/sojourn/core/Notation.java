package org.sojourn.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a name is set in print: {@code lambda1} is λ with the subscript 1, {@code T_check} is T with "check".
 *
 * @param base the name without its subscript; a spelled-out Greek letter has become the letter
 * @param subscript empty if there is none
 */
public record Notation(String base, String subscript) {
    private static final List<String> GREEK = List.of(
            "alpha",
            "beta",
            "gamma",
            "delta",
            "epsilon",
            "zeta",
            "eta",
            "theta",
            "iota",
            "kappa",
            "lambda",
            "mu",
            "nu",
            "xi",
            "omicron",
            "pi",
            "rho",
            "varsigma",
            "sigma",
            "tau",
            "upsilon",
            "phi",
            "chi",
            "psi",
            "omega");
    private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)(?:([0-9]+)|_([\\p{L}0-9]+))?");

    public static Notation of(String name) {
        Matcher parts = INDEXED.matcher(name);
        if (!parts.matches()) {
            return new Notation(name, "");
        }
        String base = greek(parts.group(1));
        if (parts.group(1).length() == name.length()) {
            return new Notation(base, "");
        }
        // Only a symbol takes a subscript; "pump_failed" and "unit2" are words and stay as typed.
        if (base.length() > 1) {
            return new Notation(name, "");
        }
        // "x_1" must not look like "x1", which may be another name in the same model.
        String named = parts.group(3);
        if (named != null && named.matches("[0-9]+")) {
            return new Notation(name, "");
        }
        return new Notation(base, named != null ? named : parts.group(2));
    }

    /** The English name of a Greek letter, such as "lambda" or "Omega". */
    public static Optional<String> greekName(int letter) {
        int index = Character.toLowerCase(letter) - 'α';
        if (index < 0 || index >= GREEK.size()) {
            return Optional.empty();
        }
        return Optional.of(Character.isUpperCase(letter) ? Texts.capitalised(GREEK.get(index)) : GREEK.get(index));
    }

    /** With its subscript as {@link Scripts} mark one. */
    public String typeset() {
        return base + Scripts.lowered(subscript);
    }

    /** The name in plain Unicode, where only digits can be lowered. */
    public String unicode() {
        if (!subscript.matches("[0-9]*")) {
            return base + "_" + subscript;
        }
        StringBuilder text = new StringBuilder(base);
        subscript.chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
        return text.toString();
    }

    private static String greek(String word) {
        int index = GREEK.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            return word;
        }
        String letter = String.valueOf((char) ('α' + index));
        if (word.equals(GREEK.get(index))) {
            return letter;
        }
        return word.equals(Texts.capitalised(GREEK.get(index))) ? letter.toUpperCase(Locale.ROOT) : word;
    }
}
