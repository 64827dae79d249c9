package org.sojourn.analysis.blocks;

import static org.sojourn.equations.Formula.ONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.sojourn.analysis.input.Fields;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.parts.ParsedPart;
import org.sojourn.blocks.Gate;
import org.sojourn.blocks.Node;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.SojournException;
import org.sojourn.core.expression.Expression;
import org.sojourn.core.law.LawExpression;
import org.sojourn.core.law.LawKind;
import org.sojourn.equations.Derivation;
import org.sojourn.equations.Equation;
import org.sojourn.equations.Formula;
import org.sojourn.equations.Program;
import org.sojourn.equations.Routines;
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
    private final Decomposition logic;
    private final Letters letters;
    private final List<Equation> parts = new ArrayList<>();
    private final List<Equation> steps = new ArrayList<>();
    private final List<Equation> code = new ArrayList<>();
    private final List<Chance> values = new ArrayList<>();
    private final Set<String> named = new HashSet<>();
    private int helpers;

    private BlockDerivation(BlockFigures figures, Parameters parameters) {
        this.figures = figures;
        if (figures.parts.hasPhases()) {
            throw new SojournException(
                    "a mission with phases has no one formula; the structure of each phase has its own");
        }
        try {
            logic = figures.unrepaired();
        } catch (BeyondReach e) {
            throw new SojournException("this structure has no formula, since " + e.getMessage(), e);
        }
        letters = new Letters(parameters.names());
    }

    static Derivation of(BlockFigures figures, Parameters parameters) {
        BlockDerivation derivation = new BlockDerivation(figures, parameters);
        derivation.derive();
        boolean closed = derivation.parts.size() == derivation.logic.origins().size();
        List<Section> sections = new ArrayList<>(List.of(
                new Section(
                        "Reliability of the structure" + (figures.parts.isRepaired() ? ", without repair" : ""),
                        "Each line uses those above it; x is a part's own reliability.",
                        derivation.steps),
                new Section(
                        "Parts",
                        closed ? "" : "A part or a standby group that is missing here has the R(t) of its state graph.",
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
                        closed ? derivation.code : List.of(),
                        Stream.concat(derivation.parts.stream(), derivation.steps.stream())
                                .map(Equation::left)
                                .toList(),
                        figures.structure.needsTime()));
    }

    private void derive() {
        List<Gate> gates = logic.events().circuit().gates();
        for (int g = 0; g < gates.size(); g++) {
            Node node = gates.get(g).node();
            Chance value = chance(gates.get(g));
            boolean output = logic.events().circuit().output(node).equals(OptionalInt.of(g));
            if (g == gates.size() - 1) {
                define(Formula.symbol("R"), value, node.name());
                return;
            }
            if (output && !node.name().isBlank() && !isName(value.shown()) && named.add(node.name())) {
                value = define(Formula.symbol("R", node.name()), value, node.name());
            }
            values.add(brief(value));
        }
    }

    private Chance chance(Gate gate) {
        Node node = gate.node();
        Chance use = Chance.of(typed(node, Literals.BLOCK__USE, node.use()));
        if (gate instanceof Gate.Leaf) {
            return part(node);
        }
        if (gate instanceof Gate.Idle) {
            return use.not();
        }
        if (gate instanceof Gate.Use used) {
            return use.and(values.get(used.input()).not()).not().plus(typed(node, Literals.BLOCK__GAIN, node.gain()));
        }
        if (gate instanceof Gate.Copies copies) {
            return values.get(copies.input())
                    .not()
                    .toThe(figures.parts.failsTogether() ? ONE : typed(node, Literals.BLOCK__COPIES, 1))
                    .not();
        }
        if (gate instanceof Gate.Vote vote) {
            return vote(
                    vote.need(),
                    Arrays.stream(vote.inputs()).mapToObj(values::get).toList());
        }
        Gate.Decision decision = (Gate.Decision) gate;
        List<Chance> branches = new ArrayList<>(List.of(Chance.NEVER, Chance.SURE));
        decision.branches().stream()
                .skip(2)
                .forEach(branch -> branches.add(pivot(
                        values.get(decision.inputs()[branch.variable()]), branches, branch.high(), branch.low())));
        return branches.get(branches.size() - 1);
    }

    /** One of several copies has no field of its own, only a number. */
    private Formula typed(Node node, EAttribute attribute, double value) {
        Fields fields = figures.structure.arrangement.blocks.get(node.id());
        return fields == null ? Formula.number(value) : fields.get(attribute).formula(Formula.number(value));
    }

    private Chance part(Node node) {
        Formula.Symbol symbol = Formula.symbol(letters.free("x", "r", "y"), node.name());
        Optional<PlantModel.Source> source = logic.origins().get(node.part()).source();
        if (source.isEmpty()) {
            return assign(symbol, timed(symbol), Chance.SURE);
        }
        ParsedPart part = figures.structure.parts.get(source.get().part());
        Formula own = part.needsTime() ? timed(symbol) : symbol;
        Optional<Expression> share = source.get().amount();
        Chance chance = part.life()
                .map(life -> LawFormulas.of(share.map(rate -> new LawExpression(
                                LawKind.EXPONENTIAL,
                                List.of(rate),
                                life.expression().sources()))
                        .orElse(life.expression())))
                .map(law -> new Chance(
                        law.survival(Formula.TIME),
                        Routines.survival(law.routine(List.of()), Formula.TIME),
                        Routines.failure(law.routine(List.of()), Formula.TIME)))
                .orElseGet(() -> share.map(
                                failed -> Chance.of(Formula.of(failed)).not())
                        .orElse(Chance.of(
                                part.fields().get(Literals.PART__RELIABILITY).formula(ONE))));
        if (part.behaviour().isEmpty()) {
            parts.add(new Equation(own, chance.shown(), node.name()));
        }
        return assign(symbol, own, chance);
    }

    private Chance vote(int need, List<Chance> inputs) {
        if (need == inputs.size()) {
            return product(inputs);
        }
        if (need == 1) {
            return product(inputs.stream().map(Chance::not).toList()).not();
        }
        List<Chance> rest = new ArrayList<>(Collections.nCopies(need + 1, Chance.NEVER));
        rest.set(0, Chance.SURE);
        for (int i = inputs.size() - 1; i >= 0; i--) {
            for (int k = Math.min(need, inputs.size() - i); k >= Math.max(1, need - i); k--) {
                rest.set(k, pivot(inputs.get(i), rest, k - 1, k));
            }
        }
        return rest.get(need);
    }

    /** The two cases get names in their list if they are long, so that their next use is short too. */
    private Chance pivot(Chance input, List<Chance> cases, int works, int fails) {
        cases.set(works, brief(cases.get(works)));
        cases.set(fails, brief(cases.get(fails)));
        return input.either(cases.get(works), cases.get(fails));
    }

    /** A product cannot be broken into lines, so a long one is built up in named pieces. */
    private Chance product(List<Chance> factors) {
        Chance product = Chance.SURE;
        for (Chance factor : factors) {
            product = (Lines.width(product.shown()) + Lines.width(factor.shown()) > LINE ? brief(product) : product)
                    .and(factor);
        }
        return product;
    }

    private Chance brief(Chance value) {
        return Lines.width(value.shown()) <= INLINE || isName(value.shown())
                ? value
                : define(Formula.symbol(letters.free("B", "G", "W"), String.valueOf(++helpers)), value, "");
    }

    private Chance define(Formula.Symbol symbol, Chance value, String subject) {
        if (steps.size() >= MOST_EQUATIONS) {
            throw new SojournException("the structure's formula has more than " + MOST_EQUATIONS + " lines");
        }
        steps.add(new Equation(timed(symbol), value.shown(), subject));
        return assign(symbol, timed(symbol), value);
    }

    /** In code, each name has a twin for its complement. */
    private Chance assign(Formula.Symbol symbol, Formula name, Chance value) {
        Formula twin = new Formula.Symbol("not_" + symbol.letter(), symbol.indices());
        code.add(new Equation(name, value.value()));
        code.add(new Equation(twin, value.rest()));
        return new Chance(name, name, twin);
    }

    private static boolean isName(Formula formula) {
        return formula instanceof Formula.Symbol || formula instanceof Formula.Applied;
    }

    private Formula timed(Formula.Symbol symbol) {
        return figures.structure.needsTime() ? new Formula.Applied(symbol, Formula.TIME) : symbol;
    }
}
