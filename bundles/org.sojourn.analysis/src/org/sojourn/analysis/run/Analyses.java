package org.sojourn.analysis.run;

import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.Domain;
import org.sojourn.analysis.Doubts;
import org.sojourn.analysis.Model;
import org.sojourn.analysis.Parameters;
import org.sojourn.analysis.Problem;
import org.sojourn.analysis.Problems;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.Seeds;
import org.sojourn.analysis.Subject;
import org.sojourn.analysis.blocks.Allocations;
import org.sojourn.analysis.blocks.BlockSubject;
import org.sojourn.analysis.blocks.GeneratedGraph;
import org.sojourn.analysis.blocks.MaintenanceModel;
import org.sojourn.analysis.blocks.MaintenanceRun;
import org.sojourn.analysis.blocks.StrategyComparison;
import org.sojourn.analysis.data.DataStudies;
import org.sojourn.analysis.data.Experiments;
import org.sojourn.analysis.graph.ChainSubject;
import org.sojourn.analysis.graph.GraphSimulation;
import org.sojourn.analysis.graph.GraphSubject;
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

    public static Subject subject(Diagram diagram) {
        if (diagram instanceof ImportedChain chain) {
            return new ChainSubject(chain);
        }
        return diagram instanceof BlockStructure structure
                ? new BlockSubject(structure)
                : new GraphSubject((StateGraph) diagram);
    }

    /** What is wrong anywhere in the study. */
    public static List<Problem> check(Study study) {
        Problems problems = new Problems();
        problems.addAll(Parameters.of(study).problems());
        problems.checkNames(study.getDiagrams());
        study.getDiagrams().forEach(diagram -> problems.addAll(subject(diagram).check()));
        return problems.list();
    }

    /** Solves the diagram and stores the figures in it. */
    public static Outcome solve(Diagram diagram, Request request, Progress progress) {
        Outcome outcome = subject(diagram).solve(request, progress);
        WriteBack.store(outcome, Fingerprint.of(diagram), diagram);
        return outcome;
    }

    /** Runs a study of the diagram that contains it. The model must not change meanwhile: pass a copy if it might. */
    public static Outcome run(Analysis study, Progress progress) {
        Subject subject = subject((Diagram) study.eContainer());
        Outcome outcome = needsDiagram(study) ? onDiagram(subject, study, progress) : onData(study, progress);
        outcome.warnedOf(Doubts.in(study));
        if (needsDiagram(study) || !outcome.proposal().isEmpty()) {
            outcome.warnedOf(subject.check());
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
                ? DataStudies.run(data, Analyses::subject, progress)
                : study instanceof SamplePath path
                        ? Experiments.path(path, parameters)
                        : Experiments.estimator((EstimatorTrial) study, parameters, progress);
    }

    private static Outcome onDiagram(Subject subject, Analysis study, Progress progress) {
        Problems problems = new Problems();
        problems.addAll(subject.parameters().problems());
        problems.requireNoErrors();
        if (study instanceof Sweep sweep) {
            return Sweeper.run(model(subject, sweep), sweep, progress);
        }
        if (study instanceof Optimisation optimisation) {
            return Optimiser.run(model(subject, optimisation), optimisation, progress);
        }
        if (study instanceof Sensitivity sensitivity) {
            return Sensitivities.run(subject, sensitivity, progress);
        }
        if (study instanceof Simulation simulation) {
            return simulate(subject, simulation, progress);
        }
        if (!(subject instanceof BlockSubject blocks)) {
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
                                        blocks, strategy, replications(comparison, subject), Double.NaN))
                                .toList(),
                progress);
    }

    private static Outcome simulate(Subject subject, Simulation study, Progress progress) {
        if (subject instanceof ChainSubject) {
            throw new SojournException("an imported chain that is too large to draw cannot be simulated");
        }
        Parameters parameters = subject.parameters();
        double horizon = study.getHorizon().isBlank()
                ? Double.NaN
                : parameters.evaluate("the horizon", study.getHorizon(), Domain.POSITIVE);
        double precision = study.getPrecision().isBlank()
                ? 0
                : parameters.evaluate("the precision", study.getPrecision(), Domain.SHARE);
        return subject instanceof BlockSubject blocks
                ? MaintenanceRun.of(
                        new MaintenanceModel(blocks, study.getStrategy(), replications(study, subject), horizon),
                        precision,
                        progress)
                : GraphSimulation.run(
                        (GraphSubject) subject, replications(study, subject), horizon, precision, progress);
    }

    private static Model model(Subject subject, SampledAnalysis study) {
        return subject instanceof BlockSubject blocks && study.getStrategy() != null
                ? new MaintenanceModel(blocks, study.getStrategy(), replications(study, subject), Double.NaN)
                : subject;
    }

    private static Replications replications(SampledAnalysis study, Subject subject) {
        return new Replications(
                (long) subject.parameters().evaluate("the number of histories", study.getHistories(), Domain.COUNT),
                Seeds.parse(study.getSeed()));
    }
}
