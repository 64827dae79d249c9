package org.sojourn.plant.solving;

import java.util.Optional;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Method;
import org.sojourn.plant.statespace.QueueChain;

/** The methods for the availability, the failure frequency and the costs of a structure with repairs. */
public enum AvailabilityMethod implements Method<PlantProblem, AvailabilitySolver> {
    FORMULAS(Decomposition.FORMULAS) {
        @Override
        public Optional<String> obstacle(PlantProblem problem) {
            return problem.dependence();
        }

        @Override
        public AvailabilitySolver solve(PlantProblem problem, Budget budget) {
            return problem.analyticAvailability(budget);
        }
    },
    STATE_GRAPHS(DependentSubsystems.METHOD) {
        @Override
        public boolean appliesTo(PlantProblem problem) {
            return problem.dependence().isPresent();
        }

        @Override
        public AvailabilitySolver solve(PlantProblem problem, Budget budget) {
            return problem.analyticAvailability(budget);
        }
    },
    PRODUCT_FORM("the product form") {
        @Override
        public boolean appliesTo(PlantProblem problem) {
            return problem.queueing().isPresent();
        }

        @Override
        public Optional<String> obstacle(PlantProblem problem) {
            return SettledAvailability.productFormObstacle(problem.queueing().orElseThrow());
        }

        @Override
        public AvailabilitySolver solve(PlantProblem problem, Budget budget) {
            problem.noteUseLeftOut();
            return SettledAvailability.byProductForm(problem.queueing().orElseThrow(), problem::subsets, budget);
        }
    },

    TRUNCATED_CHAIN("the chain of the likeliest states, with proved bounds") {
        @Override
        public boolean appliesTo(PlantProblem problem) {
            return problem.queueing().isPresent();
        }

        @Override
        public Optional<String> obstacle(PlantProblem problem) {
            return QueueChain.obstacle(problem.queueing().orElseThrow());
        }

        @Override
        public AvailabilitySolver solve(PlantProblem problem, Budget budget) {
            problem.noteUseLeftOut();
            return SettledAvailability.byBounds(
                    problem.queueing().orElseThrow(), problem.subsets(), problem.precision, budget);
        }
    },

    SIMULATION(PlantTrials.METHOD) {
        @Override
        public AvailabilitySolver solve(PlantProblem problem, Budget budget) {
            return new SimulatedAvailability(problem.trials(problem.model().plant(), budget), problem::subsets);
        }
    };

    private final String title;

    AvailabilityMethod(String title) {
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
