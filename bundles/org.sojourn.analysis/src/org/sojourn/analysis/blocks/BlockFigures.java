package org.sojourn.analysis.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.blocks.Circuit;
import org.sojourn.core.Lazy;
import org.sojourn.core.Progress;
import org.sojourn.core.method.Attempt;
import org.sojourn.core.method.Budget;
import org.sojourn.core.result.Diagnostic;
import org.sojourn.core.result.Diagnostic.Code;
import org.sojourn.core.result.Diagnostics;
import org.sojourn.core.result.Figures;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.plant.events.EventReliability;
import org.sojourn.plant.events.Events;
import org.sojourn.plant.solving.PartSet;
import org.sojourn.plant.solving.PlantFigures;
import org.sojourn.plant.solving.PlantModel;
import org.sojourn.plant.solving.PlantProblem;

/** The figures of a block structure, with what its drawing says about how they are to be read. */
final class BlockFigures implements Figures {
    private static final double CHECK_SECONDS = 0.1;

    final ParsedStructure structure;
    final PartSet parts;
    final PlantProblem problem;
    final PlantFigures solver;
    final Lazy<NamedSubsets> subsets;
    final Progress progress;

    private BlockFigures(
            ParsedStructure structure,
            PartSet parts,
            Supplier<PlantModel> model,
            double downtimeCost,
            double precision,
            Progress progress) {
        this.structure = structure;
        this.parts = parts;
        this.progress = progress;
        subsets = new Lazy<>(() -> NamedSubsets.of(structure, parts.root()));
        problem = new PlantProblem(parts, model, () -> subsets.get().parts(), precision);
        solver = new PlantFigures(problem, downtimeCost, Budget.usual(progress));
    }

    /** Empty if the structure has errors, which are then among the problems. */
    static Optional<BlockFigures> of(
            ParsedStructure structure, Parameters values, Problems problems, Progress progress) {
        problems.addAll(values.problems());
        problems.addAll(structure.problems);
        StructureEvaluation evaluation = new StructureEvaluation(structure, values, problems, progress);
        double precision = structure.precision.value(values, PlantProblem.USUAL_PRECISION, Domain.SHARE, problems);
        Optional<PlantModel> model = problems.hasErrors() || evaluation.parts.isPlain()
                ? Optional.empty()
                : problems.attempt(structure.place, () -> evaluation.model(problems));
        return problems.hasErrors()
                ? Optional.empty()
                : Optional.of(new BlockFigures(
                        structure,
                        evaluation.parts,
                        () -> model.orElseGet(() -> evaluation.model(new Problems())),
                        structure.downtimeCost.value(values, 0, new Problems()),
                        precision,
                        progress));
    }

    /** Finds the faults that show only in the compiled logic, unless compiling it would keep an editor waiting. */
    void checkLogic(Problems problems) {
        problems.attempt(
                structure.place,
                () -> Attempt.of(() -> {
                    Events events = new Events(
                            parts.root(), new Circuit(parts.root(), CHECK_SECONDS, progress), parts.components());
                    if (!structure.needsTime()) {
                        new EventReliability(events, new Diagnostics(), Budget.usual(progress)).evaluate(0);
                    }
                    return events;
                }));
    }

    PlantModel model() {
        return solver.model();
    }

    @Override
    public Result result(Target target) {
        return solver.result(target);
    }

    @Override
    public List<Target> summary() {
        return solver.summary();
    }

    @Override
    public String method() {

        return "Exact for independent parts: independent groups by their formulas"
                + (!structure.wires.values().stream().allMatch(count -> count == 0)
                                || structure.parts.stream()
                                        .anyMatch(part -> part.ids().size() > 1)
                        ? ", shared parts and networks by a binary decision diagram."
                        : ".")
                + (structure.wires.get(true) > 0
                        ? " Of the wires, " + structure.wires.get(true) + " run both ways."
                        : "")
                + (structure.wires.get(true) == 0 && structure.wires.get(false) > 0 ? " Every wire runs one way." : "")
                + (structure.plant.causes.isEmpty()
                        ? ""
                        : " Each common failure is an independent event, repaired as one job.")
                + (structure.isTested()
                        ? " Figures by IEC 61508-6 are its simplified formulas, for comparison; they take every failure as dangerous and undetected."
                        : "")
                + structure.rules()
                + (parts.restsWhileDown() ? " Parts do not age while the system is down." : "")
                + (!parts.restsWhileDown() && parts.has(PartSet.Trait.RESOURCES)
                        ? " Parts go on ageing while the system is down."
                        : "")
                + (structure.needsTime() ? " The MTTF is the integral of R(t)." : "")
                + (structure.isRepairable()
                        ? " The failure frequency is the sum of the parts' own, each times its Birnbaum importance."
                        : "")
                + (!solver.usesGeneratedGraphs()
                        ? ""
                        : " Where parts depend on each other, or are repaired before the first failure, the figures come from generated state graphs.")
                + (solver.hasSimulated()
                        ? " Figures with limits at 95% are simulated instead, with rare failures forced and weighted."
                        : "");
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return Stream.concat(
                        solver.diagnostics().stream(),
                        Stream.concat(
                                        structure.scope.withoutPlannedWork().stream(),
                                        Stream.of("The precision is not used, since no figure has limits.")
                                                .filter(note -> structure.precision.isGiven() && !solver.hasLimits()))
                                .map(note -> new Diagnostic(Code.INPUT_NOT_USED, note)))
                .toList();
    }

    @Override
    public void expect(List<Double> times) {
        solver.expect(times);
    }
}
