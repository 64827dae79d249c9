package org.sojourn.plant.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Lazy;
import org.sojourn.core.method.Attempt;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Memo;
import org.sojourn.core.method.Method;
import org.sojourn.core.result.Diagnostic.Code;
import org.sojourn.core.result.Diagnostics;
import org.sojourn.plant.components.SteadyState;
import org.sojourn.plant.model.Plant;
import org.sojourn.process.GraphFigures;

/** A structure for one set of parameter values, as its methods take it, with the work that they share. Not thread-safe. */
public final class PlantProblem {
    /** How near a simulation or a pair of bounds is to come, relatively, unless the user says otherwise. */
    public static final double USUAL_PRECISION = 0.01;

    final PartSet parts;
    final double precision;
    final Diagnostics notes = new Diagnostics();
    private final Lazy<PlantModel> model;
    private final Lazy<PartSubsets> subsets;
    private final Lazy<Optional<String>> dependence = new Lazy<>(this::findDependence);
    private final Lazy<Optional<Plant>> queueing = new Lazy<>(
            () -> dependence().map(reason -> model().plant().simplified()).filter(SettledAvailability::onlyQueues));
    private final Memo<Budget, Decomposition> plain = new Memo<>();
    private final Memo<Budget, Decomposition> unrepaired = new Memo<>(notes);
    private final List<DependentSubsystems> subsystems = new ArrayList<>();

    /** @param model the structure unit by unit, which independent parts seldom need */
    public PlantProblem(PartSet parts, Supplier<PlantModel> model, Supplier<PartSubsets> subsets, double precision) {
        this.precision = precision;
        this.subsets = new Lazy<>(subsets);
        this.parts = parts;
        this.model = new Lazy<>(model);
    }

    PlantModel model() {
        return model.get();
    }

    PartSubsets subsets() {
        return subsets.get();
    }

    /** The plant, if nothing ties its parts but the queues for their crews. */
    Optional<Plant> queueing() {
        return queueing.get();
    }

    void noteUseLeftOut() {
        if (!parts.isClassical()) {
            notes.add(
                    Code.INPUT_NOT_USED,
                    "Use and gain do not enter the figures of parts that wait for a crew: every part counts as needed.");
        }
    }

    boolean hasStandby() {
        return parts.failsTogether() && model().plant().hasStandby();
    }

    /** Why the parts, with their repairs, are not independent of each other; empty if they are. */
    Optional<String> dependence() {
        return dependence.get();
    }

    /** @throws BeyondReach if standby or phases leave it no logic without repair */
    Decomposition withoutRepair(Budget budget) {
        return unrepaired.get(budget, () -> {
            if (parts.hasPhases()) {
                return Decomposition.asOne(model(), model().plant().unrepaired(), newSubsystems(budget));
            }
            return parts.failsTogether()
                    ? noteUse(Decomposition.withoutRepair(model(), newSubsystems(budget)))
                    : plain(budget);
        });
    }

    AnalyticAvailability analyticAvailability(Budget budget) {
        return parts.isPlain()
                ? new AnalyticAvailability(parts, plain(budget), Optional.empty(), subsets::get, notes, budget)
                : new AnalyticAvailability(
                        parts,
                        noteUse(Decomposition.withRepair(model(), newSubsystems(budget))),
                        Optional.of(model()),
                        subsets::get,
                        notes,
                        budget);
    }

    /** Each method generates its graphs within a budget of its own. */
    DependentSubsystems newSubsystems(Budget budget) {
        subsystems.add(new DependentSubsystems(parts.label(), budget));
        return subsystems.get(subsystems.size() - 1);
    }

    List<GraphFigures> generatedGraphs() {
        return subsystems.stream().flatMap(each -> each.made().stream()).toList();
    }

    PlantTrials trials(Plant plant, Budget budget) {
        if (!parts.isClassical()) {
            notes.add(PlantTrials.USE_NOT_SIMULATED);
        }
        return new PlantTrials(plant, this::longRun, precision, notes, budget);
    }

    /** Of a cause by itself; one that never fails if that is not known. */
    private SteadyState longRun(int cause) {
        return Attempt.of(() -> model().sources().get(cause).component().longRun())
                .orElse(reason -> new SteadyState(1, 0, 0));
    }

    private Decomposition plain(Budget budget) {
        return plain.get(budget, () -> Decomposition.plain(parts, budget));
    }

    private Optional<String> findDependence() {
        if (parts.isPlain()) {
            return Optional.empty();
        }
        Plant plant = model().plant();
        return Method.when(plant.hasPhases(), ReliabilityMethod.HAS_PHASES)
                .or(() -> Method.when(!plant.agesWhileDown(), "parts do not age while the system is down"))
                .or(() -> Decomposition.dependence(model()));
    }

    private Decomposition noteUse(Decomposition logic) {
        if (!parts.isClassical()
                && logic.origins().stream()
                        .anyMatch(origin -> origin.subsystem().isPresent())) {
            notes.add(
                    Code.INPUT_NOT_USED,
                    "Use and gain do not enter a group with standby, crews or spares: within it, every part counts as needed.");
        }
        return logic;
    }
}
