package org.sojourn.exchange.text;

import org.sojourn.equations.Derivation;
import org.sojourn.equations.print.Documents;

/** The formats in which equations are exported. */
public enum EquationFormat {
    TEXT("Plain text", "txt"),
    LATEX("LaTeX", "tex");

    private final String title;
    private final String extension;

    EquationFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    public String write(Derivation derivation) {
        return this == TEXT ? Documents.text(derivation) : Documents.latex(derivation);
    }
}
