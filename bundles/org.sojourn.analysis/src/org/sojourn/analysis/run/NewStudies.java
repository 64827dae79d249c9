package org.sojourn.analysis.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.core.Instances;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.model.Allocation;
import org.sojourn.model.Analysis;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Comparison;
import org.sojourn.model.Diagram;
import org.sojourn.model.Goal;
import org.sojourn.model.Optimisation;
import org.sojourn.model.Range;
import org.sojourn.model.SampledAnalysis;
import org.sojourn.model.Simulation;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.Strategy;
import org.sojourn.model.StrategyKind;
import org.sojourn.model.Study;
import org.sojourn.model.Sweep;
import org.sojourn.model.edit.ParameterUses;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;

/** New studies and strategies with settings that run as they are, for the user to adjust. */
public final class NewStudies {
    private static final SojournFactory FACTORY = SojournFactory.eINSTANCE;

    private NewStudies() {}

    /** Per menu label, the edit that adds such a study to the diagram. */
    public static Map<String, Supplier<Analysis>> offered(Diagram diagram) {
        Map<String, Supplier<Analysis>> studies = new LinkedHashMap<>();
        studies.put("New Sweep", () -> {
            Sweep sweep = add(diagram, FACTORY.createSweep(), "Sweep");
            sweep.getRanges().add(firstRange(diagram, true));
            impliedStrategy(sweep).ifPresent(sweep::setStrategy);
            return sweep;
        });
        studies.put("New Sensitivity Study", () -> add(diagram, FACTORY.createSensitivity(), "Sensitivities"));
        studies.put("New Optimisation", () -> {
            Optimisation optimisation = add(diagram, FACTORY.createOptimisation(), "Optimisation");
            optimisation.setGoal(Goal.MAXIMISE);
            optimisation.getRanges().add(firstRange(diagram, false));
            impliedStrategy(optimisation).ifPresent(optimisation::setStrategy);
            return optimisation;
        });
        studies.put("New Simulation", () -> {
            Simulation simulation = add(diagram, FACTORY.createSimulation(), "Simulation");
            impliedStrategy(simulation).ifPresent(simulation::setStrategy);
            return simulation;
        });
        if (diagram instanceof BlockStructure) {
            studies.put("New Allocation", () -> {
                Allocation allocation = add(diagram, FACTORY.createAllocation(), "Allocation");
                allocation.setTarget("0.99");
                return allocation;
            });
            studies.put("Generate a State Graph", () -> add(diagram, FACTORY.createGraphGeneration(), "State graph"));
            studies.put("Compare the Strategies", () -> add(diagram, FACTORY.createComparison(), "Comparison"));
        }
        return studies;
    }

    /** The same for studies on simulated field data, which need nothing of the diagram. */
    public static Map<String, Supplier<Analysis>> experiments(Diagram diagram) {
        return new TreeMap<>(Map.of(
                "Study the Estimator of a Jump",
                () -> add(diagram, FACTORY.createEstimatorTrial(), "Estimator"),
                "Simulate a Monitored Parameter",
                () -> add(diagram, FACTORY.createSamplePath(), "Sample path")));
    }

    /** Adds a simulation of the strategy, with the usual settings. */
    public static Simulation simulationOf(Strategy strategy) {
        Simulation simulation = add((Diagram) strategy.eContainer(), FACTORY.createSimulation(), strategy.getName());
        simulation.setStrategy(strategy);
        return simulation;
    }

    public static Strategy strategy(BlockStructure structure) {
        Strategy strategy = new StudyBuilder(Ids.studyOf(structure))
                .add(
                        structure.getStrategies(),
                        FACTORY.createStrategy(),
                        Ids.freeName("Strategy ", structure.getStrategies()));
        strategy.setKind(StrategyKind.PERIODIC);
        strategy.setPeriod("1000");
        strategy.setAge("1000");
        strategy.setLead("0.3");
        return strategy;
    }

    /**
     * The strategy that a study must mean if it names none: the first that uses a varied parameter, or for a simulation
     * the first of all. A study of a figure that only simulation gives takes the first that does any maintenance.
     */
    public static Optional<Strategy> impliedStrategy(SampledAnalysis study) {
        List<Strategy> strategies =
                Instances.of(Strategy.class, study.eContainer().eContents());
        if (study instanceof Simulation || study instanceof Comparison) {
            return strategies.stream().findFirst();
        }
        List<String> varied = Instances.of(Range.class, study.eContents()).stream()
                .map(Range::getParameter)
                .toList();
        String measure = study instanceof Sweep sweep ? sweep.getMeasure() : ((Optimisation) study).getMeasure();
        return varied.stream()
                .flatMap(name -> strategies.stream()
                        .filter(strategy -> ParameterUses.in(strategy).contains(name)))
                .findFirst()
                .or(() -> strategies.stream()
                        .filter(strategy -> strategy.getKind() != StrategyKind.NONE
                                && measure.matches("(?i)mtbf|failures|cost(Rate)?|replacements|inspections"))
                        .findFirst());
    }

    /** Values around the parameter's own, for a sweep or as bounds. */
    public static String around(Study study, String parameter, boolean sweep) {
        double value = Parameters.of(study).value(parameter);
        return value > 0
                ? Numbers.rounded(value / 10, 3) + ":" + Numbers.rounded(value * 10, 3) + (sweep ? ":21:log" : "")
                : sweep ? "0:1:21" : "0:1";
    }

    private static <T extends Analysis> T add(Diagram diagram, T study, String name) {
        return new StudyBuilder(Ids.studyOf(diagram))
                .add(diagram.getAnalyses(), study, Ids.unusedName(name, diagram.getAnalyses()));
    }

    private static Range firstRange(Diagram diagram, boolean sweep) {
        Study study = Ids.studyOf(diagram);
        String name = ParameterUses.in(diagram).stream()
                .filter(Parameters.of(study).names()::contains)
                .findFirst()
                .orElseThrow(
                        () -> new SojournException(
                                "this study varies a parameter, and the diagram uses none yet; type a name in place of a number"));
        Range range = FACTORY.createRange();
        range.setParameter(name);
        range.setValues(around(study, name, sweep));
        return range;
    }
}
