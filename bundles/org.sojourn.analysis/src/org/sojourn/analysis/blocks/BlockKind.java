package org.sojourn.analysis.blocks;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.analysis.DiagramKind;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.StudyKind;
import org.sojourn.analysis.problems.IdleInputs;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.core.Instances;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.Measure;
import org.sojourn.model.Allocation;
import org.sojourn.model.Analysis;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Comparison;
import org.sojourn.model.Diagram;
import org.sojourn.model.GraphGeneration;
import org.sojourn.model.Phase;
import org.sojourn.model.SampledAnalysis;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Strategy;
import org.sojourn.model.blocks.Resources;
import org.sojourn.model.support.StoredFigures;

/** Block structures, for the analyses, with the studies that only they can have. */
public final class BlockKind implements DiagramKind {
    static final IdleInputs IDLE_INPUTS = IdleInputs.OF_PARTS.and(
            new IdleInputs.Rule<>(
                    BlockStructure.class,
                    structure -> structure.getPhases().isEmpty(),
                    "it has no phases",
                    List.of(Literals.PHASED_DIAGRAM__CYCLIC)),
            new IdleInputs.Rule<>(
                    BlockStructure.class,
                    structure -> structure.getSeasons().isBlank(),
                    "it has no seasons",
                    List.of(Literals.BLOCK_STRUCTURE__SEASON_CYCLE)),
            new IdleInputs.Rule<>(
                    Phase.class,
                    phase -> true,
                    "only a state graph has down states",
                    List.of(Literals.PHASE__OWN_DOWN, Literals.PHASE__DOWN)));

    public static final List<StudyKind> STUDIES = List.of(
            StudyKind.of(
                    Allocation.class,
                    BlockStructure.class,
                    "New Allocation",
                    "Allocation",
                    true,
                    (solvable, study) -> study.setTarget("0.99"),
                    (solvable, study, progress) -> Allocations.run(structure(solvable), study, progress)),
            StudyKind.of(
                    GraphGeneration.class,
                    BlockStructure.class,
                    "Generate a State Graph",
                    "State graph",
                    true,
                    (solvable, study) -> {},
                    (solvable, study, progress) -> GeneratedGraph.run(structure(solvable), study, progress)),
            StudyKind.of(
                    Comparison.class,
                    BlockStructure.class,
                    "Compare the Strategies",
                    "Comparison",
                    true,
                    (solvable, study) -> {},
                    (solvable, study, progress) -> compare(structure(solvable), study, progress)));

    @Override
    public EClass eClass() {
        return Literals.BLOCK_STRUCTURE;
    }

    @Override
    public IdleInputs idleInputs() {
        return IDLE_INPUTS;
    }

    @Override
    public SolvableDiagram parse(Diagram diagram) {
        return new SolvableStructure((BlockStructure) diagram);
    }

    @Override
    public String title(Measure measure, Diagram diagram) {
        return measure.titleForStructure(Stream.of(Measure.AVAILABILITY, Measure.MEAN_UNAVAILABILITY)
                .anyMatch(shown -> StoredFigures.has(diagram, shown)));
    }

    @Override
    public List<String> suggestedMeasures(Analysis study) {
        return study instanceof SampledAnalysis sampled && sampled.getStrategy() != null
                ? List.of("mtbf", "availability", "failures", "cost", "costRate", "replacements", "inspections")
                : List.of(
                        "reliability",
                        "reliability@1000",
                        "mttf",
                        "availability",
                        "mtbf",
                        "mttfWithRepair",
                        "meanUnavailability",
                        "costRate");
    }

    @Override
    public void setCrews(Diagram diagram, String crews) {
        Resources.setCrews((BlockStructure) diagram, crews);
    }

    @Override
    public void setPrecision(Diagram diagram, String precision) {
        ((BlockStructure) diagram).setPrecision(precision);
    }

    private static SolvableStructure structure(SolvableDiagram solvable) {
        if (solvable instanceof SolvableStructure structure) {
            return structure;
        }
        throw new SojournException("this needs a block structure, and the diagram is not one");
    }

    private static Outcome compare(SolvableStructure blocks, Comparison study, Progress progress) {
        return StrategyComparison.of(
                Instances.of(Strategy.class, study.eContainer().eContents()).stream()
                        .sorted(Comparator.comparing(strategy -> strategy != study.getStrategy()))
                        .map(strategy -> new MaintenanceModel(
                                blocks, strategy, blocks.replications(study), OptionalDouble.empty()))
                        .toList(),
                progress);
    }
}
