package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.Figures;
import org.sojourn.analysis.graph.PeriodicAvailability;
import org.sojourn.analysis.graph.SolvableGraph;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.measures.Target;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.blocks.Circuit;
import org.sojourn.blocks.Evaluation;
import org.sojourn.blocks.Gate;
import org.sojourn.blocks.MeanLife;
import org.sojourn.blocks.Node;
import org.sojourn.blocks.PartValues;
import org.sojourn.blocks.Sharing;
import org.sojourn.core.Instances;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.support.Measure;

/** Every measure of a block structure whose parts fail, and are repaired, independently. */
final class BlockFigures implements Figures {
    /** Times are evaluated in batches, which suits state graphs and bounds the memory. */
    private static final int BATCH = 128;

    final ParsedStructure structure;
    final Node root;
    final Circuit circuit;
    final List<Lifespan> behaviours;

    private final Progress progress;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Evaluation evaluation;
    private final PartValues blank;
    private final boolean repairCouldHelp;
    private @Nullable Circuit classical;

    private BlockFigures(ParsedStructure structure, Node root, List<Lifespan> behaviours, Progress progress) {
        this.structure = structure;
        this.root = root;
        this.behaviours = behaviours;
        this.progress = progress;
        circuit = new Circuit(root);
        evaluation = new Evaluation(circuit);
        blank = PartValues.of(root, behaviours.size());
        repairCouldHelp = behaviours.stream().distinct().anyMatch(Lifespan::isRepaired)
                && !root.all().stream().allMatch(node -> node.copies() == 1 && (node.isPart() || node.isSeries()));
    }

    /** Empty if the structure has errors, which are then among the problems. */
    static Optional<BlockFigures> of(
            ParsedStructure structure, Parameters values, Problems problems, Progress progress) {
        problems.addAll(values.problems());
        problems.addAll(structure.problems);
        Node root = structure.node(values, problems);
        Map<SolvableGraph, Optional<Lifespan>> processes = new HashMap<>();
        List<Lifespan> behaviours = new ArrayList<>();
        for (ParsedStructure.Physical part : structure.parts) {
            Optional<TimeLaw> repair = part.repair().flatMap(law -> law.evaluate(values, problems));
            part.life()
                    .flatMap(law -> law.evaluate(values, problems))
                    .ifPresent(life -> behaviours.add(new Lifespan.Lifetime(life, repair)));
            part.behaviour()
                    .flatMap(graph -> processes.computeIfAbsent(
                            graph,
                            unused -> problems.attempt(
                                    part.fields().place(),
                                    () -> new Lifespan.Process(graph.figures(values, progress)))))
                    .ifPresent(behaviours::add);
            if (!part.needsTime()) {
                behaviours.add(new Lifespan.Constant(
                        part.fields().required(Literals.PART__RELIABILITY, values, Domain.PROBABILITY, problems)));
            }
        }
        return problems.hasErrors()
                ? Optional.empty()
                : problems.attempt(structure.place, () -> {
                    BlockFigures figures = new BlockFigures(structure, root, behaviours, progress);
                    if (!structure.needsTime()) {
                        figures.evaluate(Double.NaN);
                    }
                    return figures;
                });
    }

    @Override
    public double value(Target target) {
        Measure measure = target.measure();
        if (measure == Measure.RELIABILITY || measure == Measure.UNRELIABILITY) {
            Evaluation result = evaluate(target.time());
            return measure == Measure.RELIABILITY ? result.reliability() : result.unreliability();
        }
        if (measure == Measure.CLASSICAL_RELIABILITY) {
            return new Evaluation(classical()).update(partsAt(target.time())).reliability();
        }
        if (measure == Measure.MTTF && !target.isTimed()) {
            return meanLife();
        }
        if ((measure == Measure.AVAILABILITY || measure == Measure.UNAVAILABILITY)
                && !target.isTimed()
                && structure.isRepairable()) {
            return availability(measure);
        }
        throw new SojournException("this structure has no analytic '" + target.key() + "'; it has "
                + summary().stream().map(Target::key).collect(Collectors.joining(", "))
                + (structure.needsTime() ? " and reliability@T" : ""));
    }

    @Override
    public List<Target> summary() {
        List<Measure> measures = new ArrayList<>(
                structure.needsTime() ? List.of(Measure.MTTF) : List.of(Measure.RELIABILITY, Measure.UNRELIABILITY));
        if (structure.isRepairable()) {
            measures.addAll(List.of(Measure.AVAILABILITY, Measure.UNAVAILABILITY));
        }
        return measures.stream().map(Target::of).toList();
    }

    @Override
    public String method() {
        return "Exact for independent parts: independent groups by their formulas"
                + (circuit.gates().stream().anyMatch(Gate.Decision.class::isInstance)
                        ? ", shared parts and networks by a binary decision diagram."
                        : ".")
                + (structure.needsTime() ? " The MTTF is the integral of R(t)." : "");
    }

    @Override
    public Collection<String> notes() {
        behaviours.stream().distinct().forEach(behaviour -> {
            if (behaviour instanceof Lifespan.Process process) {
                process.figures().notes().forEach(note -> notes.add("In a part's state graph: " + note));
            }
        });
        return notes;
    }

    boolean isClassical() {
        return root.all().stream().allMatch(node -> node.use() == 1 && node.gain() == 0);
    }

    Circuit classical() {
        Circuit known = classical;
        if (known == null) {
            known = isClassical() ? circuit : new Circuit(root.classical());
            classical = known;
        }
        return known;
    }

    /** The one evaluation, which the next call overwrites. */
    Evaluation evaluate(double time) {
        if (!evaluation.update(partsAt(time)).excess().isEmpty()) {
            throw new SojournException(
                    evaluation.excess() + (Double.isNaN(time) ? "" : ", at t = " + Numbers.rounded(time, 9)));
        }
        if (repairCouldHelp) {
            notes.add("R(t) and the MTTF take no credit for repairing a redundant part while the system still works; "
                    + (behaviours.stream().anyMatch(Lifespan.Process.class::isInstance)
                            ? "one state graph of the whole system does."
                            : "a generated state graph does."));
        }
        return evaluation;
    }

    PartValues partsAt(double time) {
        if (Double.isNaN(time) && structure.needsTime()) {
            throw new SojournException("parts with a life law need a time, as in reliability@1000");
        }
        return partsOf(behaviour -> behaviour.at(time));
    }

    /** R(t) at ascending times; NaN where a gain takes a block above 1. */
    double[] curve(Circuit of, double[] times) {
        Evaluation at = new Evaluation(of);
        PartValues parts = blank.copy();
        double[] curve = new double[times.length];
        for (int first = 0; first < times.length; first += BATCH) {
            progress.report(0);
            double[] batch = Arrays.copyOfRange(times, first, Math.min(times.length, first + BATCH));
            Map<Lifespan, double[][]> known = new HashMap<>();
            List<double[][]> values = behaviours.stream()
                    .map(behaviour -> known.computeIfAbsent(behaviour, unused -> behaviour.at(batch)))
                    .toList();
            for (int i = 0; i < batch.length; i++) {
                for (int part = 0; part < values.size(); part++) {
                    parts.set(part, values.get(part)[0][i], values.get(part)[1][i]);
                }
                curve[first + i] = at.update(parts).excess().isEmpty() ? at.reliability() : Double.NaN;
            }
        }
        return curve;
    }

    /** A time on the scale of the structure's life. */
    double timeScale() {
        double rate = behaviours.stream()
                .mapToDouble(Lifespan::meanLife)
                .filter(life -> life > 0)
                .map(life -> 1 / life)
                .sum();
        return rate > 0 ? 1 / rate : 1;
    }

    PartValues partsOf(Function<Lifespan, double[]> pair) {
        PartValues parts = blank.copy();
        Map<Lifespan, double[]> known = new HashMap<>();
        for (int part = 0; part < behaviours.size(); part++) {
            double[] values = known.computeIfAbsent(behaviours.get(part), pair);
            parts.set(part, values[0], values[1]);
        }
        return parts;
    }

    /** With one periodic unit the structure is linear in it, and its average will do. */
    private double availability(Measure measure) {
        double[] units = new Sharing(root).units(root, behaviours.size());
        Map<Lifespan, PeriodicAvailability> periodic = new HashMap<>();
        behaviours.forEach(behaviour -> behaviour.periodic().ifPresent(own -> periodic.put(behaviour, own)));
        if (IntStream.range(0, units.length)
                        .filter(part -> periodic.containsKey(behaviours.get(part)))
                        .mapToDouble(part -> units[part])
                        .sum()
                < 2) {
            return availability(measure, Lifespan::availability);
        }
        try {
            double[][] rule = PeriodicAvailability.quadrature(List.copyOf(periodic.values()));
            Map<Lifespan, double[][]> curves = new HashMap<>();
            periodic.forEach(
                    (behaviour, own) -> curves.put(behaviour, own.curve().apply(rule[0])));
            notes.add("The availability is averaged over the common cycle of the parts' dates.");
            double doubt = curves.entrySet().stream()
                    .mapToDouble(part -> PeriodicAvailability.doubt(
                            rule[1], part.getValue(), part.getKey().availability()[1]))
                    .max()
                    .orElse(0);
            if (doubt > 1e-3) {
                notes.add("A part's unavailability over that cycle may be off by " + Numbers.rounded(100 * doubt, 2)
                        + "%, and the structure's by more.");
            }
            return IntStream.range(0, rule[0].length)
                    .mapToDouble(i -> rule[1][i]
                            * availability(
                                    measure,
                                    behaviour -> curves.containsKey(behaviour)
                                            ? new double[] {curves.get(behaviour)[0][i], curves.get(behaviour)[1][i]}
                                            : behaviour.availability()))
                    .sum();
        } catch (SojournException e) {
            return without("The availability could not be found: " + e.getMessage() + ".", Double.NaN);
        }
    }

    private double availability(Measure measure, Function<Lifespan, double[]> parts) {
        if (!evaluation.update(partsOf(parts)).excess().isEmpty()) {
            return without("The availability is undefined: in the long run " + evaluation.excess() + ".", Double.NaN);
        }
        if (structure.parts.stream()
                .anyMatch(part -> part.life().isPresent() && part.repair().isEmpty())) {
            notes.add("Parts without a repair law count as failed in the long-run availability.");
        }
        return measure == Measure.AVAILABILITY ? evaluation.reliability() : evaluation.unreliability();
    }

    private double meanLife() {
        if (!structure.needsTime()) {
            return without("There is no MTTF, since no part has a life law.", Double.NaN);
        }
        if (Double.isNaN(curve(circuit, new double[] {0})[0])) {
            return without("The MTTF is undefined: at t = 0 a gain takes a block's reliability above 1.", Double.NaN);
        }
        double remaining = evaluation.update(partsOf(Lifespan::inTheEnd)).reliability();
        if (!evaluation.excess().isEmpty()) {
            return without("The MTTF is undefined: in the end " + evaluation.excess() + ".", Double.NaN);
        }
        if (remaining > 0) {
            return without(
                    "The MTTF is infinite: R(t) levels off at " + Numbers.rounded(remaining, 6)
                            + ", because some parts may go unused or never fail.",
                    Double.POSITIVE_INFINITY);
        }
        double noise = Instances.of(Lifespan.Process.class, behaviours).stream()
                .mapToDouble(process -> process.figures().noise())
                .max()
                .orElse(0);
        try {
            evaluate(0);
            if (noise == 0) {
                return MeanLife.of(times -> curve(circuit, times), timeScale(), progress);
            }
            NoisyMeanLife life = NoisyMeanLife.of(this, noise, progress);
            notes.add("The MTTF rests on a state graph's R(t), and its error may be " + Numbers.rounded(life.error(), 2)
                    + ".");
            return life.value();
        } catch (SojournException e) {
            return without("The MTTF could not be found: " + e.getMessage() + ".", Double.NaN);
        }
    }

    private double without(String reason, double value) {
        notes.add(reason);
        return value;
    }
}
