package org.sojourn.equations.print;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.Texts;
import org.sojourn.equations.Derivation;
import org.sojourn.equations.Equation;
import org.sojourn.equations.Section;

/** Whole derivations in the formats that people read. */
public final class Documents {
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

    /** A fragment for a document that loads amsmath. */
    public static String latex(Derivation derivation) {
        return derivation.sections().stream()
                .map(section -> "\\subsection*{" + Latex.text(section.title()) + "}\n"
                        + (section.remark().isEmpty() ? "" : Latex.text(section.remark()) + "\n")
                        + latex(section.equations()))
                .collect(Collectors.joining("\n"));
    }

    public static String latex(List<Equation> equations) {
        LatexPrinter printer = new LatexPrinter();
        return equations.isEmpty()
                ? ""
                : equations.stream()
                        .map(printer::print)
                        .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n"));
    }
}
