package org.sojourn.equations.print;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Texts;
import org.sojourn.equations.Derivation;
import org.sojourn.equations.Equation;
import org.sojourn.equations.Formula;
import org.sojourn.equations.Section;

/** Whole derivations in the formats that people read. */
public final class Documents {
    /** TeX holds a whole alignment in memory, so a long one is set in pieces. */
    private static final int ROWS_PER_ALIGNMENT = 200;

    private Documents() {}

    public static String text(Derivation derivation) {
        TextPrinter printer = new TextPrinter();
        StringBuilder text = new StringBuilder(Texts.oneLine(derivation.title())).append('\n');
        for (Section section : derivation.sections()) {
            text.append('\n').append(Texts.oneLine(section.title())).append('\n');
            if (!section.remark().isEmpty()) {
                text.append(Texts.oneLine(section.remark())).append('\n');
            }
            section.equations()
                    .forEach(equation -> text.append(printer.print(equation).indent(2)));
        }
        return text.toString();
    }

    /** One {@code math} element, with the headings as rows of text. */
    public static String mathml(Derivation derivation) {
        MathPrinter printer = new MathPrinter();
        return MathPrinter.math(derivation.sections().stream()
                .map(section -> MathPrinter.prose(section.title())
                        + (section.remark().isEmpty() ? "" : MathPrinter.prose(section.remark()))
                        + section.equations().stream().map(printer::print).collect(Collectors.joining()))
                .collect(Collectors.joining()));
    }

    /** A document that pdfLaTeX compiles. */
    public static String latexDocument(Derivation derivation) {
        String body = "\\section*{" + Latex.text(derivation.title()) + "}\n\n" + latex(derivation);
        return "\\documentclass{article}\n" + Latex.preamble(body)
                + "\\usepackage{graphicx}\n\\usepackage[a4paper,margin=2cm]{geometry}\n\\allowdisplaybreaks\n\\setlength{\\parindent}{0pt}\n\\begin{document}\n"
                + body + "\\end{document}\n";
    }

    /** A fragment for a document that loads amsmath and graphicx. */
    public static String latex(Derivation derivation) {
        return derivation.sections().stream()
                .map(section -> "\\subsection*{" + Latex.text(section.title()) + "}\n"
                        + (section.remark().isEmpty() ? "" : Latex.text(section.remark()) + "\n")
                        + latex(section.equations()))
                .collect(Collectors.joining("\n"));
    }

    public static String latex(List<Equation> equations) {
        LatexPrinter printer = new LatexPrinter();
        if (equations.size() == 1 && equations.get(0).right() instanceof Formula.Matrix matrix) {
            return "\\[\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{$\\displaystyle "
                    + printer.print(equations.get(0).left()) + " = " + printer.print(matrix) + "$}\n\\]\n";
        }
        List<String> rows = equations.stream()
                .flatMap(equation -> Arrays.stream(printer.print(equation).split(" \\\\\\\\\n")))
                .toList();
        return IntStream.iterate(0, first -> first < rows.size(), first -> first + ROWS_PER_ALIGNMENT)
                .mapToObj(first -> "\\begin{align*}\n"
                        + String.join(" \\\\\n", rows.subList(first, Math.min(rows.size(), first + ROWS_PER_ALIGNMENT)))
                        + "\n\\end{align*}\n")
                .collect(Collectors.joining());
    }
}
