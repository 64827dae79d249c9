package org.sojourn.analysis.blocks;

import static org.sojourn.equations.Formula.ONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.analysis.Fields;
import org.sojourn.analysis.Parameters;
import org.sojourn.blocks.Gate;
import org.sojourn.blocks.Node;
import org.sojourn.core.SojournException;
import org.sojourn.equations.Derivation;
import org.sojourn.equations.Equation;
import org.sojourn.equations.Formula;
import org.sojourn.equations.Program;
import org.sojourn.equations.Section;
import org.sojourn.equations.derive.LawFormulas;
import org.sojourn.equations.derive.Letters;
import org.sojourn.equations.print.Lines;
import org.sojourn.model.SojournPackage.Literals;

/** The formula of a block structure, read off the circuit that evaluates it. */
final class BlockDerivation {
    private static final int MOST_EQUATIONS = 5000;
    /** A formula wider than this gets a name before it is used in another. */
    private static final int INLINE = 22;

    private static final int LINE = 52;

    private final BlockFigures figures;
    private final Letters letters;
    private final List<Equation> parts = new ArrayList<>();
    private final List<Equation> steps = new ArrayList<>();
    private final List<Formula> values = new ArrayList<>();
    private final Set<String> named = new HashSet<>();
    private int helpers;

    private BlockDerivation(BlockFigures figures, Parameters parameters) {
        this.figures = figures;
        letters = new Letters(parameters.names());
    }

    static Derivation of(BlockFigures figures, Parameters parameters) {
        BlockDerivation derivation = new BlockDerivation(figures, parameters);
        derivation.derive();
        boolean closed = derivation.parts.size() == figures.behaviours.size();
        List<Section> sections = new ArrayList<>(List.of(
                new Section(
                        "Reliability of the structure",
                        "Each line uses those above it; x is a part's own reliability.",
                        derivation.steps),
                new Section(
                        "Parts",
                        closed ? "" : "A part that is missing here has the R(t) of its state graph.",
                        derivation.parts)));
        if (!parameters.names().isEmpty()) {
            sections.add(new Section("The model's values", "", parameters.equations()));
        }
        return new Derivation(
                figures.structure.name,
                sections,
                new Program(
                        parameters.formulas(),
                        null,
                        closed
                                ? Stream.concat(derivation.parts.stream(), derivation.steps.stream())
                                        .toList()
                                : List.of(),
                        figures.structure.needsTime()));
    }

    private void derive() {
        List<Gate> gates = figures.circuit.gates();
        for (int g = 0; g < gates.size(); g++) {
            Node node = gates.get(g).node();
            Formula value = formula(gates.get(g));
            boolean output = figures.circuit.output(node).equals(OptionalInt.of(g));
            if (g == gates.size() - 1) {
                steps.add(new Equation(timed(Formula.symbol("R")), value, node.name()));
                return;
            }
            if (output
                    && !node.name().isBlank()
                    && !(value instanceof Formula.Symbol || value instanceof Formula.Applied)
                    && named.add(node.name())) {
                value = define(Formula.symbol("R", node.name()), value, node.name());
            }
            values.add(brief(value));
        }
    }

    private Formula formula(Gate gate) {
        Node node = gate.node();
        Fields fields = figures.structure.blocks.get(node.id());
        Formula use = fields.get(Literals.BLOCK__USE).formula(ONE);
        if (gate instanceof Gate.Leaf) {
            ParsedStructure.Physical part = figures.structure.parts.get(node.part());
            Formula.Symbol symbol = Formula.symbol(letters.free("x", "r", "y"), node.name());
            Formula own = part.needsTime() ? timed(symbol) : symbol;
            if (part.behaviour().isEmpty()) {
                parts.add(new Equation(
                        own,
                        part.life()
                                .map(law -> LawFormulas.of(law.expression()).survival(Formula.TIME))
                                .orElse(fields.get(Literals.PART__RELIABILITY).formula(ONE)),
                        node.name()));
            }
            return own;
        }
        if (gate instanceof Gate.Idle) {
            return complement(use);
        }
        if (gate instanceof Gate.Use used) {
            return Formula.sum(
                    complement(Formula.product(use, complement(values.get(used.input())))),
                    fields.get(Literals.BLOCK__GAIN).formula(Formula.ZERO));
        }
        if (gate instanceof Gate.Copies copies) {
            return complement(complement(values.get(copies.input()))
                    .toThe(fields.get(Literals.BLOCK__COPIES).formula(ONE)));
        }
        if (gate instanceof Gate.Vote vote) {
            return vote(
                    vote.need(),
                    Arrays.stream(vote.inputs()).mapToObj(values::get).toList());
        }
        Gate.Decision decision = (Gate.Decision) gate;
        List<Formula> branches = new ArrayList<>(List.of(Formula.ZERO, ONE));
        decision.branches().stream()
                .skip(2)
                .forEach(branch -> branches.add(pivot(
                        values.get(decision.inputs()[branch.variable()]), branches, branch.high(), branch.low())));
        return branches.get(branches.size() - 1);
    }

    private Formula vote(int need, List<Formula> inputs) {
        if (need == inputs.size()) {
            return product(inputs);
        }
        if (need == 1) {
            return complement(
                    product(inputs.stream().map(BlockDerivation::complement).toList()));
        }
        List<Formula> rest = new ArrayList<>(Collections.nCopies(need + 1, Formula.ZERO));
        rest.set(0, ONE);
        for (int i = inputs.size() - 1; i >= 0; i--) {
            for (int k = Math.min(need, inputs.size() - i); k >= Math.max(1, need - i); k--) {
                rest.set(k, pivot(inputs.get(i), rest, k - 1, k));
            }
        }
        return rest.get(need);
    }

    /** Shannon's expansion. The two cases get names in their list if they are long, so that their next use is short too. */
    private Formula pivot(Formula input, List<Formula> cases, int works, int fails) {
        cases.set(works, brief(cases.get(works)));
        cases.set(fails, brief(cases.get(fails)));
        return Formula.sum(
                Formula.product(input, cases.get(works)), Formula.product(complement(input), cases.get(fails)));
    }

    /** A product cannot be broken into lines, so a long one is built up in named pieces. */
    private Formula product(List<Formula> factors) {
        Formula product = ONE;
        for (Formula factor : factors) {
            product = Formula.product(
                    Lines.width(product) + Lines.width(factor) > LINE ? brief(product) : product, factor);
        }
        return product;
    }

    private Formula brief(Formula value) {
        return Lines.width(value) <= INLINE || value instanceof Formula.Symbol || value instanceof Formula.Applied
                ? value
                : define(Formula.symbol(letters.free("B", "G", "W"), String.valueOf(++helpers)), value, "");
    }

    private Formula define(Formula.Symbol symbol, Formula value, String subject) {
        if (steps.size() >= MOST_EQUATIONS) {
            throw new SojournException("the structure's formula has more than " + MOST_EQUATIONS + " lines");
        }
        steps.add(new Equation(timed(symbol), value, subject));
        return timed(symbol);
    }

    private Formula timed(Formula.Symbol symbol) {
        return figures.structure.needsTime() ? new Formula.Applied(symbol, Formula.TIME) : symbol;
    }

    /** 1 − x, where 1 − (1 − y) is y. */
    private static Formula complement(Formula x) {
        return x instanceof Formula.Sum sum
                        && sum.terms().size() == 2
                        && sum.terms().get(0).equals(ONE)
                        && sum.terms().get(1) instanceof Formula.Negation negation
                ? negation.operand()
                : ONE.minus(x);
    }
}
