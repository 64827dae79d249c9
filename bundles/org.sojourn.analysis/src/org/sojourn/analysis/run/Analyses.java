package org.sojourn.analysis.run;

import java.util.List;
import org.sojourn.analysis.Domain;
import org.sojourn.analysis.Parameters;
import org.sojourn.analysis.Problem;
import org.sojourn.analysis.Problems;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.Subject;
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
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;
import org.sojourn.model.Optimisation;
import org.sojourn.model.Sensitivity;
import org.sojourn.model.Simulation;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.Sweep;
import org.sojourn.model.support.Fingerprint;

/** Chooses the analysis that suits a diagram or a saved study, and runs it. */
public final class Analyses {
    private Analyses() {}

    public static Subject subject(Diagram diagram) {
        return new GraphSubject((StateGraph) diagram);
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
        Problems problems = new Problems();
        problems.addAll(subject.parameters().problems());
        problems.requireNoErrors();
        Outcome outcome = dispatch(subject, study, progress);
        return study.getName().isBlank() ? outcome : outcome.described(study.getName(), outcome.method());
    }

    private static Outcome dispatch(Subject subject, Analysis study, Progress progress) {
        if (study instanceof Sweep sweep) {
            return Sweeper.run(subject, sweep, progress);
        }
        if (study instanceof Optimisation optimisation) {
            return Optimiser.run(subject, optimisation, progress);
        }
        if (study instanceof Sensitivity sensitivity) {
            return Sensitivities.run(subject, sensitivity, progress);
        }
        Simulation simulation = (Simulation) study;
        Parameters parameters = subject.parameters();
        double horizon = simulation.getHorizon().isBlank()
                ? Double.NaN
                : parameters.evaluate("the horizon", simulation.getHorizon(), Domain.POSITIVE);
        return GraphSimulation.run((GraphSubject) subject, replications(simulation, parameters), horizon, progress);
    }

    private static Replications replications(Simulation study, Parameters parameters) {
        try {
            return new Replications(
                    (long) parameters.evaluate("the number of histories", study.getHistories(), Domain.COUNT),
                    Long.parseLong(study.getSeed().strip()));
        } catch (NumberFormatException e) {
            throw new SojournException("the seed \"" + study.getSeed() + "\" must be a whole number", e);
        }
    }
}
