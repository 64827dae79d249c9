package org.sojourn.equations.print;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.Notation;
import org.sojourn.core.Scripts;
import org.sojourn.core.Texts;

/** Turns users' text into LaTeX that prints that text and does nothing else. */
public final class Latex {
    private static final Map<Integer, String> SPECIAL = Map.of(
            (int) '\\',
            "\\textbackslash{}",
            (int) '^',
            "\\textasciicircum{}",
            (int) '~',
            "\\textasciitilde{}",
            (int) '<',
            "\\textless{}",
            (int) '>',
            "\\textgreater{}",
            (int) '|',
            "\\textbar{}",
            (int) '"',
            "\\textquotedbl{}",
            (int) '`',
            "\\textasciigrave{}");
    private static final Map<Integer, String> MATH = Map.of(
            (int) '−',
            "-",
            (int) '∞',
            "\\infty",
            (int) '→',
            "\\to",
            (int) '≥',
            "\\geq",
            (int) '≤',
            "\\leq",
            (int) '×',
            "\\times",
            (int) '·',
            "\\cdot",
            (int) '⁻',
            "{}^{-}",
            (int) '≈',
            "\\approx",
            (int) '\u2009',
            "\\,");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    /** The Greek letters that look like Latin ones, and so have no command, each followed by its twin. */
    private static final String TWINS = "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΧXοo";

    private Latex() {}

    /** For text mode, with the preamble of {@link #preamble}. */
    public static String text(String text) {
        StringBuilder latex = new StringBuilder();
        StringBuilder cyrillic = new StringBuilder();
        Texts.oneLine(text).codePoints().forEach(c -> {
            if (isCyrillic(c)) {
                cyrillic.appendCodePoint(c);
            } else {
                flush(cyrillic, latex);
                // An empty group keeps TeX from merging two signs into a dash, a quotation mark or a guillemet.
                boolean doubled = "-',".indexOf(c) >= 0 && latex.length() > 0 && latex.charAt(latex.length() - 1) == c;
                latex.append(doubled ? "{}" : "").append(character(c));
            }
        });
        flush(cyrillic, latex);
        return latex.toString();
    }

    /** The same for a text with {@link Scripts}. */
    public static String label(String text) {
        return Scripts.runs(text).stream()
                .map(run -> text(run.text())
                        + (run.lowered().isEmpty() && run.raised().isEmpty()
                                ? ""
                                : "${}" + script("_", run.lowered()) + script("^", run.raised()) + "$"))
                .collect(Collectors.joining());
    }

    private static String script(String sign, String text) {
        return text.isEmpty() ? "" : sign + "{\\text{" + label(text) + "}}";
    }

    /** The packages that pdfLaTeX needs for a body made with this class. */
    public static String preamble(String body) {
        return "\\usepackage[" + (body.contains("{T2A}") ? "T2A," : "")
                + "T1]{fontenc}\n\\usepackage[utf8]{inputenc}\n\\usepackage{amsmath}\n";
    }

    /** A Latin or Greek letter, or a known sign, for math mode. */
    public static Optional<String> math(int c) {
        if (c < 128) {
            return Character.isLetter(c) ? Optional.of(Character.toString(c)) : Optional.empty();
        }
        if (TWINS.indexOf(c) >= 0) {
            return Optional.of(String.valueOf(TWINS.charAt(TWINS.indexOf(c) + 1)));
        }
        if (c >= '₀' && c <= '₉') {
            return Optional.of("{}_{" + (c - '₀') + "}");
        }
        if (SUPERSCRIPTS.indexOf(c) >= 0) {
            return Optional.of("{}^{" + SUPERSCRIPTS.indexOf(c) + "}");
        }
        return Notation.greekName(c).map(name -> "\\" + name).or(() -> Optional.ofNullable(MATH.get(c)));
    }

    private static boolean isCyrillic(int c) {
        return c >= 0x400 && c <= 0x45F || c == 'Ґ' || c == 'ґ';
    }

    private static void flush(StringBuilder cyrillic, StringBuilder latex) {
        if (cyrillic.length() > 0) {
            latex.append("{\\fontencoding{T2A}\\selectfont ").append(cyrillic).append('}');
        }
        cyrillic.setLength(0);
    }

    private static String character(int c) {
        if (c < 128) {
            return "#$%&_{}".indexOf(c) >= 0 ? "\\" + (char) c : SPECIAL.getOrDefault(c, Character.toString(c));
        }
        boolean inT1 = c >= 0xA1 && c < 0x17F && "ĦħĸĿŀŉŦŧ".indexOf(c) < 0 || "–—‘’“”„…€№".indexOf(c) >= 0;
        // pdfLaTeX stops at a character that it has no glyph for; its code keeps the document whole and the name
        // distinct.
        return math(c).map(sign -> "\\ensuremath{" + sign + "}")
                .orElse(inT1 ? Character.toString(c) : String.format(Locale.ROOT, "[U+%04X]", c));
    }
}
