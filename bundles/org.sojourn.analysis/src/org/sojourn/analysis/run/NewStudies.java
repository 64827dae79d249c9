package org.sojourn.analysis.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.sojourn.model.Analysis;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.Simulation;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.Strategy;
import org.sojourn.model.StrategyKind;
import org.sojourn.model.Uncertainty;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;

/** New studies and strategies with settings that run as they are, for the user to adjust. */
public final class NewStudies {
    private static final SojournFactory FACTORY = SojournFactory.eINSTANCE;

    private NewStudies() {}

    /** Per menu label, the edit that adds such a study to the diagram. */
    public static Map<String, Supplier<Analysis>> offered(Diagram diagram) {
        return commands(diagram, true);
    }

    /** The same for studies on simulated field data, which need nothing of the diagram. */
    public static Map<String, Supplier<Analysis>> experiments(Diagram diagram) {
        return commands(diagram, false);
    }

    /** Adds a simulation of the strategy, with the usual settings. */
    public static Simulation simulationOf(Strategy strategy) {
        Diagram diagram = (Diagram) strategy.eContainer();
        Simulation simulation = new StudyBuilder(Ids.studyOf(diagram))
                .add(
                        diagram.getAnalyses(),
                        FACTORY.createSimulation(),
                        Ids.unusedName(strategy.getName(), diagram.getAnalyses()));
        simulation.setStrategy(strategy);
        return simulation;
    }

    /** The diagram's study of uncertainty, which is added if it has none. */
    public static Analysis uncertaintyOf(Diagram diagram) {
        return diagram.getAnalyses().stream()
                .filter(Uncertainty.class::isInstance)
                .findFirst()
                .orElseGet(() -> Kinds.of(FACTORY.createUncertainty()).addTo(diagram, Analyses.solvable(diagram)));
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

    private static Map<String, Supplier<Analysis>> commands(Diagram diagram, boolean needsDiagram) {
        Map<String, Supplier<Analysis>> commands = new LinkedHashMap<>();
        Kinds.STUDIES.all().stream()
                .filter(kind -> kind.needsDiagram() == needsDiagram
                        && kind.host().isInstance(diagram)
                        && Kinds.of(diagram).offers(kind.eClass())
                        && !kind.command().isEmpty())
                .forEach(kind -> commands.put(kind.command(), () -> kind.addTo(diagram, Analyses.solvable(diagram))));
        return commands;
    }
}
