package org.sojourn.analysis.blocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sojourn.analysis.process.GraphSolution;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.blocks.StandbyMode;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.core.method.Attempt;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;
import org.sojourn.plant.solving.PlantModel;
import org.sojourn.plant.statespace.PlantGraph;
import org.sojourn.process.Processes;

/** Lays out the figures of the one state graph of a structure with tests, common causes, standby, crews, spares or phases. */
final class GeneratedPlant {
    private GeneratedPlant() {}

    /**
     * @param crews the study's, in place of the model's; the largest number for those of the model
     * @param dormancy the study's, for the groups that have no standby of their own
     */
    static Plant plant(BlockFigures figures, int crews, double dormancy) {
        Plant plant = figures.model().plant().withStandby(new StandbyMode(dormancy, 0));
        if (crews == Integer.MAX_VALUE) {
            return plant;
        }
        return crews == 0 ? plant.unrepaired() : plant.withCrew(crews);
    }

    static Outcome run(
            BlockFigures figures, Plant plant, List<Double> times, SolvableStructure solvable, Progress progress) {
        PlantModel model = figures.model();
        PlantGraph graph = Attempt.of(() -> PlantGraph.of(plant, progress.part(0, 0.3)))
                .orElseThrow(reason -> new SojournException("no state graph can be generated, since " + reason
                        + "; solve or simulate the structure instead"));
        Map<String, Integer> seen = new HashMap<>();
        List<String> names = IntStream.range(0, graph.size())
                .mapToObj(state -> {
                    String name = GeneratedGraph.name(graph.failed(state).mapToObj(model.owners()::get));
                    return seen.merge(name, 1, Integer::sum) == 1 ? name : name + " (" + seen.get(name) + ")";
                })
                .toList();
        Outcome outcome = GraphSolution.of(
                Processes.of(graph.graph(), names::get, figures.structure.place.label(), progress.part(0.3, 0.7)),
                solvable.studyRequest(),
                times.isEmpty() && figures.parts.isMission()
                        ? List.of(figures.parts.missionEnd().time())
                        : times,
                OptionalDouble.empty(),
                figures.structure.demand,
                solvable.timeUnit(),
                progress.part(0.7, 1));
        outcome.data().put("stateCount", graph.size());
        outcome.notes()
                .add(
                        "The graph is solved, but not drawn: only one of independent parts, or of parts that share a crew's effort evenly, can be.");
        if (plant.crews().stream().anyMatch(crew -> crew.discipline() == RepairDiscipline.SHARED_EFFORT)
                && figures.structure.parts.stream()
                        .anyMatch(part -> part.fields().has(Literals.PART__PRIORITY))) {
            outcome.notes().add("Priorities are not used, since the crew shares its effort evenly.");
        }
        if (!figures.parts.isClassical()) {
            outcome.notes().add("Use and gain do not enter a state graph: every part counts as needed.");
        }
        return outcome.described(
                "Generated state graph",
                Texts.count(graph.size(), "state")
                        + ", each named by its failures; those of one name differ in what is hidden, queued or on order."
                        + plant.describeCrews() + " "
                        + (plant.agesWhileDown() ? "" : "Parts do not age while the system is down. ")
                        + outcome.method());
    }
}
