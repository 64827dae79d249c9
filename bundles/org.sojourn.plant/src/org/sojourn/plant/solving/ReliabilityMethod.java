package org.sojourn.plant.solving;

import java.util.Optional;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Method;
import org.sojourn.plant.events.EventReliability;
import org.sojourn.plant.events.ReliabilitySolver;
import org.sojourn.plant.model.FailureBehaviour;

/** The methods for R(t) and the MTTF of a structure without repair. */
public enum ReliabilityMethod implements Method<PlantProblem, ReliabilitySolver> {
    FORMULAS(Decomposition.FORMULAS) {
        @Override
        public Optional<String> obstacle(PlantProblem problem) {
            return Method.when(problem.parts.hasPhases(), HAS_PHASES)
                    .or(() -> Method.when(problem.hasStandby(), Decomposition.STANDBY));
        }

        @Override
        public ReliabilitySolver solve(PlantProblem problem, Budget budget) {
            return new EventReliability(problem.withoutRepair(budget).events(), problem.notes, budget);
        }
    },
    PHASES("the transformation of Esary and Ziehms") {
        @Override
        public boolean appliesTo(PlantProblem problem) {
            return problem.parts.hasPhases();
        }

        @Override
        public Optional<String> obstacle(PlantProblem problem) {
            return Method.when(problem.hasStandby(), Decomposition.STANDBY);
        }

        @Override
        public ReliabilitySolver solve(PlantProblem problem, Budget budget) {
            return new PhasedReliability(problem.model(), problem.newSubsystems(budget), problem.notes, budget);
        }
    },
    STATE_GRAPHS(DependentSubsystems.METHOD) {
        @Override
        public boolean appliesTo(PlantProblem problem) {
            return problem.hasStandby();
        }

        @Override
        public ReliabilitySolver solve(PlantProblem problem, Budget budget) {
            return new EventReliability(problem.withoutRepair(budget).events(), problem.notes, budget);
        }
    },
    SIMULATION(PlantTrials.METHOD) {
        @Override
        public ReliabilitySolver solve(PlantProblem problem, Budget budget) {
            return new SimulatedReliability(problem.trials(
                    problem.model().plant().unrepaired().changing(FailureBehaviour::withoutRecovery), budget));
        }
    };

    static final String HAS_PHASES = "the mission has phases";

    private final String title;

    ReliabilityMethod(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public boolean isSimulation() {
        return this == SIMULATION;
    }
}
