package org.sojourn.equations.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.Notation;
import org.sojourn.equations.Formula;

/** Breaks a long sum between its terms. */
public final class Lines {
    private Lines() {}

    /** Roughly how many characters wide the formula is when typeset. */
    public static int width(Formula formula) {
        if (formula instanceof Formula.Sum sum) {
            return total(sum.terms()) + 2 * sum.terms().size();
        }
        if (formula instanceof Formula.Product product) {
            return total(product.factors());
        }
        if (formula instanceof Formula.Negation negation) {
            return width(negation.operand());
        }
        if (formula instanceof Formula.Fraction fraction) {
            return 1 + Math.max(width(fraction.numerator()), width(fraction.denominator()));
        }
        if (formula instanceof Formula.Power power) {
            return width(power.base()) + width(power.exponent());
        }
        if (formula instanceof Formula.Call call) {
            return 4 + total(call.arguments());
        }
        if (formula instanceof Formula.Applied applied) {
            return 1 + width(applied.function()) + width(applied.argument());
        }
        if (formula instanceof Formula.Derivative derivative) {
            return 2 + width(derivative.function());
        }
        if (formula instanceof Formula.Integral integral) {
            return 6 + width(integral.integrand());
        }
        if (formula instanceof Formula.Symbol symbol) {
            return 1 + String.join(",", symbol.indices()).length() * 3 / 4;
        }
        if (formula instanceof Formula.Parameter parameter) {
            Notation notation = Notation.of(parameter.name());
            return notation.base().length() + notation.subscript().length();
        }
        if (formula instanceof Formula.Matrix matrix) {
            return 3
                    + IntStream.range(0, matrix.rows().get(0).size())
                            .map(column -> 2
                                    + matrix.rows().stream()
                                            .mapToInt(row -> width(row.get(column)))
                                            .max()
                                            .orElse(0))
                            .sum();
        }
        if (formula instanceof Formula.Numeral numeral) {
            return numeral.digits().length() + (numeral.digits().contains("e") ? 3 : 0);
        }
        return 1;
    }

    static List<List<Formula>> split(Formula formula, int width) {
        List<List<Formula>> lines = new ArrayList<>();
        int used = 0;
        for (Formula term : formula instanceof Formula.Sum sum ? sum.terms() : List.of(formula)) {
            int needed = width(term) + 2;
            if (lines.isEmpty() || used + needed > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(term);
            used += needed;
        }
        return lines;
    }

    private static int total(List<Formula> parts) {
        return parts.stream().mapToInt(Lines::width).sum();
    }
}
