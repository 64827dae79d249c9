package org.sojourn.analysis.run;

import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.ParametricModel;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.blocks.Allocations;
import org.sojourn.analysis.blocks.GeneratedGraph;
import org.sojourn.analysis.blocks.MaintenanceModel;
import org.sojourn.analysis.blocks.MaintenanceRun;
import org.sojourn.analysis.blocks.SolvableStructure;
import org.sojourn.analysis.blocks.StrategyComparison;
import org.sojourn.analysis.chain.SolvableChain;
import org.sojourn.analysis.data.DataStudies;
import org.sojourn.analysis.data.Experiments;
import org.sojourn.analysis.graph.GraphSimulation;
import org.sojourn.analysis.graph.SolvableGraph;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.InputWarnings;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.input.Seeds;
import org.sojourn.analysis.problems.Problem;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.WriteBack;
import org.sojourn.analysis.studies.Optimiser;
import org.sojourn.analysis.studies.Sensitivities;
import org.sojourn.analysis.studies.Sweeper;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.simulation.Replications;
import org.sojourn.model.Allocation;
import org.sojourn.model.Analysis;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Comparison;
import org.sojourn.model.DataStudy;
import org.sojourn.model.Diagram;
import org.sojourn.model.EstimatorTrial;
import org.sojourn.model.GraphGeneration;
import org.sojourn.model.ImportedChain;
import org.sojourn.model.Optimisation;
import org.sojourn.model.SamplePath;
import org.sojourn.model.SampledAnalysis;
import org.sojourn.model.Sensitivity;
import org.sojourn.model.Simulation;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.Sweep;
import org.sojourn.model.support.Fingerprint;
import org.sojourn.model.support.Ids;

/** Chooses the analysis that suits a diagram or a saved study, and runs it. */
public final class Analyses {
    private Analyses() {}

    public static SolvableDiagram solvable(Diagram diagram) {
        if (diagram instanceof ImportedChain chain) {
            return new SolvableChain(chain);
        }
        return diagram instanceof BlockStructure structure
                ? new SolvableStructure(structure)
                : new SolvableGraph((StateGraph) diagram);
    }

    /** What is wrong anywhere in the study. */
    public static List<Problem> check(Study study) {
        Problems problems = new Problems();
        problems.addAll(Parameters.of(study).problems());
        problems.checkNames(study.getDiagrams());
        study.getDiagrams().forEach(diagram -> problems.addAll(solvable(diagram).check()));
        return problems.list();
    }

    /** Solves the diagram and stores the figures in it. */
    public static Outcome solve(Diagram diagram, Request request, Progress progress) {
        Outcome outcome = solvable(diagram).solve(request, progress);
        WriteBack.store(outcome, Fingerprint.of(diagram), diagram);
        return outcome;
    }

    /** Runs a study of the diagram that contains it. The model must not change meanwhile: pass a copy if it might. */
    public static Outcome run(Analysis study, Progress progress) {
        SolvableDiagram solvable = solvable((Diagram) study.eContainer());
        Outcome outcome = needsDiagram(study) ? onDiagram(solvable, study, progress) : onData(study, progress);
        outcome.warnedOf(InputWarnings.in(study));
        if (needsDiagram(study) || !outcome.proposal().isEmpty()) {
            outcome.warnedOf(solvable.check());
        }
        return study.getName().isBlank() ? outcome : outcome.described(study.getName(), outcome.method());
    }

    /** False for a study that can run while its diagram has errors. */
    public static boolean needsDiagram(Analysis study) {
        return !(study instanceof DataStudy || study instanceof EstimatorTrial || study instanceof SamplePath);
    }

    private static Outcome onData(Analysis study, Progress progress) {
        Parameters parameters = Parameters.of(Ids.studyOf(study));
        return study instanceof DataStudy data
                ? DataStudies.run(data, Analyses::solvable, progress)
                : study instanceof SamplePath path
                        ? Experiments.path(path, parameters)
                        : Experiments.estimator((EstimatorTrial) study, parameters, progress);
    }

    private static Outcome onDiagram(SolvableDiagram solvable, Analysis study, Progress progress) {
        Problems problems = new Problems();
        problems.addAll(solvable.parameters().problems());
        problems.requireNoErrors();
        if (study instanceof Sweep sweep) {
            return Sweeper.run(model(solvable, sweep), sweep, progress);
        }
        if (study instanceof Optimisation optimisation) {
            return Optimiser.run(model(solvable, optimisation), optimisation, progress);
        }
        if (study instanceof Sensitivity sensitivity) {
            return Sensitivities.run(solvable, sensitivity, progress);
        }
        if (study instanceof Simulation simulation) {
            return simulate(solvable, simulation, progress);
        }
        if (!(solvable instanceof SolvableStructure blocks)) {
            throw new SojournException("this needs a block structure, and the diagram is not one");
        }
        if (study instanceof Allocation allocation) {
            return Allocations.run(blocks, allocation, progress);
        }
        if (study instanceof GraphGeneration generation) {
            return GeneratedGraph.run(blocks, generation, progress);
        }
        Comparison comparison = (Comparison) study;
        return StrategyComparison.of(
                ((BlockStructure) study.eContainer())
                        .getStrategies().stream()
                                .sorted(Comparator.comparing(strategy -> strategy != comparison.getStrategy()))
                                .map(strategy -> new MaintenanceModel(
                                        blocks, strategy, replications(comparison, solvable), Double.NaN))
                                .toList(),
                progress);
    }

    private static Outcome simulate(SolvableDiagram solvable, Simulation study, Progress progress) {
        if (solvable instanceof SolvableChain) {
            throw new SojournException("an imported chain that is too large to draw cannot be simulated");
        }
        Parameters parameters = solvable.parameters();
        double horizon = study.getHorizon().isBlank()
                ? Double.NaN
                : parameters.evaluate("the horizon", study.getHorizon(), Domain.POSITIVE);
        double precision = study.getPrecision().isBlank()
                ? 0
                : parameters.evaluate("the precision", study.getPrecision(), Domain.SHARE);
        return solvable instanceof SolvableStructure blocks
                ? MaintenanceRun.of(
                        new MaintenanceModel(blocks, study.getStrategy(), replications(study, solvable), horizon),
                        precision,
                        progress)
                : GraphSimulation.run(
                        (SolvableGraph) solvable, replications(study, solvable), horizon, precision, progress);
    }

    private static ParametricModel model(SolvableDiagram solvable, SampledAnalysis study) {
        return solvable instanceof SolvableStructure blocks && study.getStrategy() != null
                ? new MaintenanceModel(blocks, study.getStrategy(), replications(study, solvable), Double.NaN)
                : solvable;
    }

    private static Replications replications(SampledAnalysis study, SolvableDiagram solvable) {
        return new Replications(
                (long) solvable.parameters().evaluate("the number of histories", study.getHistories(), Domain.COUNT),
                Seeds.parse(study.getSeed()));
    }
}
