package org.sojourn.equations.print;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.core.Scripts;
import org.sojourn.equations.Formula;
import org.sojourn.equations.Functions;

/** One line for a label, with subscripts and powers as {@link Scripts} mark them. */
public final class LabelPrinter extends TextPrinter {
    @Override
    String numeral(String digits) {
        return digits.contains("e")
                ? Numbers.typeset(Double.parseDouble(digits), 15).replaceFirst("^1×", "")
                : digits;
    }

    @Override
    String parameter(String name) {
        return Notation.of(name).typeset();
    }

    @Override
    String symbol(Formula.Symbol symbol) {
        return symbol.indices().stream()
                .map(name -> Notation.of(name).typeset())
                .collect(Collectors.joining(", ", symbol.letter() + "(", ")"));
    }

    @Override
    String sign(boolean minus, boolean leading) {
        return super.sign(minus, leading).replace('-', '−');
    }

    @Override
    String times(Formula left, Formula right) {
        if (needsDot(left, right) || right instanceof Formula.Call) {
            return "·";
        }
        // After a subscript or a power, the next letter must not seem to belong to it.
        return left instanceof Formula.Numeral || isLoose(left) || isLoose(right) ? "" : "\u2009";
    }

    @Override
    String power(Formula base, Formula exponent) {
        return base(base) + Scripts.raised(print(exponent));
    }

    @Override
    String call(String function, List<Formula> arguments) {
        return super.call(Functions.letter(function).orElse(function), arguments);
    }
}
