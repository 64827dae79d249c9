package org.sojourn.equations.print;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.equations.Formula;
import org.sojourn.equations.Functions;

/** Compact Unicode for a label on a drawing: {@code 2*lambda1} becomes 2λ₁. */
public final class LabelPrinter extends TextPrinter {
    @Override
    String numeral(String digits) {
        return digits.contains("e")
                ? Numbers.typeset(Double.parseDouble(digits), 15).replaceFirst("^1×", "")
                : digits;
    }

    @Override
    String parameter(String name) {
        return Notation.of(name).unicode();
    }

    @Override
    String symbol(Formula.Symbol symbol) {
        return symbol.indices().stream()
                .map(name -> Notation.of(name).unicode())
                .collect(Collectors.joining(", ", symbol.letter() + "(", ")"));
    }

    @Override
    String sign(boolean minus, boolean leading) {
        return super.sign(minus, leading).replace('-', '−');
    }

    @Override
    String times(Formula left, Formula right) {
        return needsDot(left, right) || right instanceof Formula.Call ? "·" : "";
    }

    @Override
    String call(String function, List<Formula> arguments) {
        return super.call(Functions.letter(function).orElse(function), arguments);
    }
}
