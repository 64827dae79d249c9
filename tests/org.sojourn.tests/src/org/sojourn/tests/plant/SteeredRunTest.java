package org.sojourn.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Progress;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.core.simulation.Replications;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.components.SteadyState;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;
import org.sojourn.plant.simulation.GeneralSimulator;
import org.sojourn.plant.simulation.ObservationLayout;
import org.sojourn.plant.simulation.Scenario;
import org.sojourn.plant.simulation.ServiceLifeSimulator;
import org.sojourn.plant.simulation.SteeredRun;
import org.sojourn.plant.steering.Guide;

/** Side branches against the plain history, on busy plants with every rule. */
class SteeredRunTest {
    private static final double LIFE = 500;

    @Test
    void branchesLeaveNoTraceInTheHistory() {
        long branched = 0;
        for (int seed = 0; seed < 200; seed++) {
            Plant plant = plant(seed);
            SteeredRun plain = run(plant);
            SteeredRun steered = run(plant);
            live(plain, 0, new Randomness(plain.streams(), seed), new double[2]);
            live(steered, scale(plant), new Randomness(plain.streams(), seed), new double[2]);
            assertEquals(plain.cost(), steered.cost(), 1e-9 * plain.cost(), "plant " + seed);
            assertEquals(plain.firstFailure(), steered.firstFailure(), "plant " + seed);
            assertEquals(plain.work(), steered.work() - steered.workInBranches(), "plant " + seed);
            branched += steered.workInBranches() > 0 ? 1 : 0;
        }
        assertTrue(branched > 180, "plants with branches: " + branched);
    }

    @Tag("slow")
    @Test
    void theWeightedScoresHaveTheMeansOfPlainHistories() {
        for (int seed = 0; seed < 60; seed++) {
            Plant plant = plant(seed);
            Scenario scenario = Scenario.of(plant, LIFE);
            Tally plain = new Replications(3000, seed)
                    .run(
                            ObservationLayout.TOTALS,
                            () -> new GeneralSimulator(scenario, new ObservationLayout(scenario, false), Progress.NONE),
                            done -> false,
                            Progress.NONE);
            Tally steered = new Replications(1000, ~seed).run(2, () -> simulator(plant), done -> false, Progress.NONE);
            for (int quantity : new int[] {ObservationLayout.FAILURES, ObservationLayout.DOWNTIME}) {
                double margin = Math.hypot(
                        plain.estimate(quantity).margin(),
                        steered.estimate(quantity).margin());
                assertEquals(
                        plain.mean(quantity),
                        steered.mean(quantity),
                        2 * margin + 1e-9,
                        "plant " + seed + ", quantity " + quantity);
            }
        }
    }

    /** Every discipline has its turn where no phase can change a repair. */
    private static Plant plant(int seed) {
        Plant plant = RandomScenarios.of(seed).plant();
        return plant.hasPhases() ? plant : plant.withDiscipline(RepairDiscipline.values()[seed % 3]);
    }

    private static Guide guide(Plant plant) {
        return new Guide(plant.inDetail(), LIFE, false, cause -> new SteadyState(0.8, 0.2, 0.01), Progress.NONE);
    }

    private static SteeredRun run(Plant plant) {
        return new SteeredRun(plant, LIFE, guide(plant), Progress.NONE);
    }

    private static double scale(Plant plant) {
        return 10 / LIFE / guide(plant).first().total();
    }

    private static Replications.Simulator simulator(Plant plant) {
        SteeredRun run = run(plant);
        double scale = scale(plant);
        return new Replications.Simulator() {
            @Override
            public int streams() {
                return run.streams();
            }

            @Override
            public void simulate(Randomness random, double[] observation) {
                live(run, scale, random, observation);
            }
        };
    }

    private static void live(SteeredRun run, double scale, Randomness random, double[] totals) {
        SteeredRun.Scores scores = new SteeredRun.Scores() {
            @Override
            public void down(double from, double to, double weight) {
                totals[ObservationLayout.DOWNTIME] += weight * (to - from);
            }

            @Override
            public void outage(int cause, double time, double weight) {
                totals[ObservationLayout.FAILURES] += weight;
            }
        };
        run.restart(random, ServiceLifeSimulator.justBefore(LIFE), false, SteeredRun.Scores.NONE);
        run.steer(scale);
        run.advanceTo(LIFE, scores);
    }
}
