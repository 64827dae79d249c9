package org.sojourn.exchange.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.Texts;
import org.sojourn.equations.Derivation;
import org.sojourn.equations.Equation;
import org.sojourn.equations.print.Documents;
import org.sojourn.equations.print.MathPrinter;
import org.sojourn.equations.print.OctaveCode;
import org.sojourn.equations.print.PythonCode;
import org.sojourn.equations.print.TextPrinter;

/** The formats in which equations are exported. */
public enum EquationFormat {
    TEXT("Plain text", "txt", Documents::text, equation -> new TextPrinter().print(equation)),
    LATEX("LaTeX", "tex", Documents::latexDocument, equation -> Documents.latex(List.of(equation))),
    MATHML("MathML, for Word", "mml", Documents::mathml, equation -> new MathPrinter().math(List.of(equation))),
    PYTHON("Python", "py", PythonCode::of, PythonCode::of),
    OCTAVE("Octave or MATLAB", "m", OctaveCode::of, OctaveCode::of);

    private final String title;
    private final String extension;
    private final Function<Derivation, String> whole;
    private final Function<Equation, String> single;

    EquationFormat(
            String title, String extension, Function<Derivation, String> whole, Function<Equation, String> single) {
        this.title = title;
        this.extension = extension;
        this.whole = whole;
        this.single = single;
    }

    public static Optional<EquationFormat> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.extension.equals(Texts.extension(file)))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    public String write(Derivation derivation) {
        return whole.apply(derivation);
    }

    public String write(Equation equation) {
        return single.apply(equation);
    }
}
