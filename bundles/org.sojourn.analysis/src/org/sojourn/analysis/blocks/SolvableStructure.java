package org.sojourn.analysis.blocks;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.sojourn.analysis.ParametricModel;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.input.FigureFormula;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.blocks.Expansion;
import org.sojourn.core.Instances;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Figures;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Target;
import org.sojourn.equations.Choices;
import org.sojourn.equations.Derivation;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.SampledAnalysis;
import org.sojourn.model.Simulation;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Role;
import org.sojourn.plant.solving.AnalyticAvailability;
import org.sojourn.plant.solving.PlantProblem;

/** A block structure. */
public final class SolvableStructure extends SolvableDiagram {
    private static final Pattern TOTALS = Pattern.compile("\\b(cost|failures(?!\\s*@)|replacements|inspections)\\b");

    final ParsedStructure structure;

    private final ParsedMaintenance maintenance;

    private final boolean hasUse;

    public SolvableStructure(BlockStructure diagram) {
        super(diagram);
        structure = new ParsedStructure(diagram);
        maintenance = new ParsedMaintenance(diagram);
        hasUse = Instances.of(Block.class, Ids.elements(diagram)).stream()
                .anyMatch(block -> !(block.getUse() + block.getGain()).isBlank());
    }

    @Override
    public int size() {
        return structure.parts.size();
    }

    @Override
    public String assumptions() {
        return (structure.plant.causes.isEmpty()
                        ? "Parts fail independently"
                        : "Apart from their common causes, parts fail independently")
                + ", and redundant ones wear all the time unless their group stands by. "
                + (hasUse
                        ? "A block of reliability x that a task needs with probability ω, and that gains θ from its regime, counts as 1 − ω(1 − x) + θ. "
                        : "")
                + (structure.plant.crews.isEmpty() ? "Each part has its own repairer, and parts " : "Parts ")
                + (structure.agesWhileDown ? "go on ageing" : "do not age")
                + " while the system is down." + structure.rules()
                + (structure.isTested()
                        ? " A tested part's failure stays hidden until its next test, which takes no time."
                        : "");
    }

    @Override
    protected void check(Problems problems) {
        BlockFigures.of(structure, parameters, problems, Progress.NONE).ifPresent(figures -> {
            figures.checkLogic(problems);
            maintenance.checkWear(figures, parameters, problems);
        });
        structure.parts.stream()
                .flatMap(part -> part.graph().stream())
                .distinct()
                .forEach(graph -> problems.addAll(graph.warnings()));
        structure.timing.times(parameters, problems);
        structure.timing.horizon(parameters, problems);
        maintenance.check(structure, parameters, problems);
    }

    @Override
    public Figures figures(Parameters values, Progress progress) {
        return evaluate(values, progress);
    }

    @Override
    public Target defaultTarget() {
        if (!structure.plant.phases.isEmpty()) {
            return figures(parameters, Progress.NONE).summary().get(0);
        }
        if (structure.isRepairable()) {
            return Target.of(Measure.AVAILABILITY);
        }
        return Target.of(structure.needsTime() ? Measure.MTTF : Measure.RELIABILITY);
    }

    @Override
    public String heading(Target target) {
        return target.isCompound() ? super.heading(target) : target.heading(timeUnit, structure.isRepairable());
    }

    @Override
    public double resolution() {
        BlockFigures figures = evaluate(parameters, Progress.NONE);
        return figures.parts.isPlain()
                        || !structure.isRepairable()
                        || figures.solver
                                .availability
                                .analytically(AnalyticAvailability.class::isInstance)
                                .orElse(false)
                ? 1e-9
                : 1e-3;
    }

    @Override
    protected Solution solution(Request request, Progress progress) {
        BlockFigures figures = evaluate(parameters, progress);
        Problems problems = new Problems();
        List<Double> times = structure.timing.times(request.times(), parameters, problems);
        OptionalDouble horizon = structure.timing.horizon(parameters, problems);
        problems.requireNoErrors();
        return new Solution(
                BlockSolution.of(figures, request, times, horizon, timeUnit),
                figures,
                times.isEmpty() && figures.parts.hasPhases()
                        ? List.of(figures.parts.missionEnd().time())
                        : times);
    }

    @Override
    protected Derivation derivation(boolean complete, Choices choices, Progress progress) {
        return BlockDerivation.of(evaluate(parameters, progress), parameters);
    }

    BlockFigures evaluate(Parameters values, Progress progress) {
        Problems problems = new Problems();
        Optional<BlockFigures> figures = BlockFigures.of(structure, values, problems, progress);
        problems.requireNoErrors();
        return figures.orElseThrow();
    }

    /** The structure as its methods take it. */
    public PlantProblem problem() {
        return evaluate(parameters, Progress.NONE).problem;
    }

    /** Its units and their arrangement. The parts are numbered in the order of their first places. */
    public Expansion expansion() {
        return Expansion.of(evaluate(parameters, Progress.NONE).parts.root());
    }

    ParsedMaintenance maintenance() {
        return maintenance;
    }

    @Override
    public Outcome simulate(Simulation study, OptionalDouble horizon, double precision, Progress progress) {
        return MaintenanceRun.of(
                new MaintenanceModel(this, study.getStrategy(), replications(study), horizon), precision, progress);
    }

    @Override
    public ParametricModel modelFor(SampledAnalysis study) {
        // Totals over the service life have no formula, so without a strategy they are simulated with repairs only.
        boolean totals = Role.MEASURE.attributesOf(study).stream()
                .anyMatch(attribute -> TOTALS.matcher(FigureFormula.expanded((String) study.eGet(attribute), parameters)
                                .text())
                        .results()
                        .anyMatch(found -> !parameters.names().contains(found.group())));
        return study.getStrategy() == null && !totals
                ? this
                : new MaintenanceModel(this, study.getStrategy(), replications(study), OptionalDouble.empty());
    }
}
