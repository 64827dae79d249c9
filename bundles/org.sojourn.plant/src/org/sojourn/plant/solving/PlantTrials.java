package org.sojourn.plant.solving;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.Numbers;
import org.sojourn.core.method.Budget;
import org.sojourn.core.result.Diagnostic;
import org.sojourn.core.result.Diagnostic.Code;
import org.sojourn.core.result.Diagnostics;
import org.sojourn.core.result.Result;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.core.simulation.Replications;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.components.SteadyState;
import org.sojourn.plant.events.ChanceResults;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.simulation.SteeredRun;
import org.sojourn.plant.steering.Guide;

/**
 * Simulates a plant for a figure that no exact method reaches, with its rare failures forced, until that figure has a precision.
 * The seed is fixed, so plants that differ a little meet the same numbers.
 *
 * @param graphs the long run of a cause that follows a state graph, as far as it is known
 * @param precision the relative half-width of the limits that is wanted
 */
record PlantTrials(Plant plant, IntFunction<SteadyState> graphs, double precision, Diagnostics notes, Budget budget) {
    static final String METHOD = "event simulation";
    static final Diagnostic USE_NOT_SIMULATED =
            new Diagnostic(Code.INPUT_NOT_USED, "Use and gain do not enter a simulation: every part counts as needed.");
    static final int FEW = 30;

    /** At the usual precision, in events: the least that a figure gets, so that its rarer causes show; and the most. */
    private static final double LEAST = 6e5;

    private static final double MOST = 3e6;

    /** The unavailability may have this much, if that promises to reach the precision. */
    private static final double MOST_IF_REACHED = 2e8;

    private static final int FIRST_HISTORIES = 2 * Replications.BLOCK;
    /** The work that is still needed is only known roughly, so a wave does this share of it. */
    private static final double CAUTION = 0.7;

    private static final int PLAIN_PILOT = 5000;
    private static final int STEERED_PILOT = 30_000;

    /**
     * The branches of a history get so many times its own work. Beyond that of a short one, its events are mostly those of some
     * frequent cause, and only one in so many counts.
     */
    private static final double BRANCH_WORK = 4;

    private static final int SHORT_HISTORY = 2000;
    private static final int LONG_HISTORY = 16;

    /** What is simulated. */
    interface Trial {
        /** How many numbers each group of an observation has. The very last is left for the count of the work. */
        int quantities();

        default int groups() {
            return 1;
        }

        /** The time in each history during which failures are forced; 0 to force none. */
        double steered();

        /** For one thread. */
        History history(SteeredRun run);

        /** The figure whose limits say when to stop. */
        Result figure(Tally tally);

        /** Whether the precision is promised for that figure. */
        default boolean isPromised() {
            return false;
        }
    }

    /** Runs one history. */
    @FunctionalInterface
    interface History {
        /**
         * @param scale for {@link SteeredRun#steer}
         * @param follows whether the run is still as the last history left it
         */
        void simulate(Randomness random, double scale, boolean follows, double[] observation);
    }

    /** A curve needs no more than the eye can see, however sharp the figures are to be. */
    PlantTrials forChart() {
        return new PlantTrials(plant, graphs, Math.max(precision, 2 * PlantProblem.USUAL_PRECISION), notes, budget);
    }

    /** @param horizon infinite for the long run */
    Guide guide(double horizon, boolean onlyFailures) {
        return new Guide(
                plant.inDetail(),
                horizon,
                onlyFailures,
                graphs,
                budget.progress().part(0, 0));
    }

    /** @param horizon the latest time that a history may reach */
    Tally run(Guide guide, double horizon, Trial trial) {
        double sharper = Math.pow(PlantProblem.USUAL_PRECISION / precision, 2);
        double least = budget.allowing(LEAST * Math.min(1, sharper));
        double usual = budget.allowing(MOST * Math.max(1, sharper));
        double most = trial.isPromised() ? budget.allowing(MOST_IF_REACHED * Math.max(1, sharper)) : usual;
        int size = trial.groups() * trial.quantities();
        Supplier<SteeredRun> runs =
                () -> new SteeredRun(plant, horizon, guide, budget.progress().part(0, 0));
        double scale = scale(runs.get(), guide, trial, (long) (most / FIRST_HISTORIES));
        ToDoubleFunction<Tally> spent = tally -> tally.count() * tally.mean(size - 1);
        Tally found = new Replications(Long.MAX_VALUE, 1)
                .runAsNeeded(
                        trial.groups(),
                        trial.quantities(),
                        () -> simulator(runs.get(), trial, scale, (long) most),
                        tally -> {
                            if (tally.count() == 0) {
                                budget.progress().report(0);
                                return FIRST_HISTORIES;
                            }
                            double work = spent.applyAsDouble(tally);
                            double off = shortfall(trial.figure(tally));
                            double needed = off <= 1 ? 0 : work * off * off;
                            double goal = Math.max(least, needed <= most ? work + CAUTION * (needed - work) : usual);
                            budget.progress().report(Math.min(1, work / goal));
                            double pairs = Math.ceil(Math.min(7, goal / work - 1) * tally.count() / FIRST_HISTORIES);
                            return FIRST_HISTORIES * (long) pairs;
                        },
                        budget.progress().part(0, 0));
        Result figure = trial.figure(found);
        if (trial.isPromised() && figure.value() > 0 && shortfall(figure) > 1) {
            notes.add(
                    Code.LOW_ACCURACY,
                    "The simulation would take too long to bring the unavailability within "
                            + Numbers.rounded(100 * precision, 3) + "%; its limits say how near it came.");
        }
        return found;
    }

    /** The chance of something that was seen so often in all. */
    ChanceResults chances(Tally tally, int quantity, int sightings) {
        if (!isSeen(tally, sightings)) {
            return new ChanceResults(
                    Result.withMargin(1, 3.0 / tally.count()), Result.withMargin(Double.NaN, 3.0 / tally.count()));
        }
        Result found = tally.mean(quantity) == 1 ? Result.withMargin(1, 3.0 / tally.count()) : tally.estimate(quantity);
        return new ChanceResults(found.complement(), found);
    }

    /** Whether any failure was counted. It notes if there were few. */
    boolean isSeen(Tally tally, int failures) {
        long total = Math.round(tally.mean(failures) * tally.count());
        if (total < FEW) {
            notes.add(
                    Code.FEW_FAILURES,
                    total == 0
                            ? "A simulation saw no failure, so its figure is missing, or only has an upper limit."
                            : "A simulation saw fewer than " + FEW
                                    + " failures, too few for its limits to be trusted.");
        }
        return total > 0;
    }

    /** By what factor the limits are too wide. */
    private double shortfall(Result figure) {
        return figure.value() > 0 ? figure.relativeHalfWidth() / precision : Double.POSITIVE_INFINITY;
    }

    private static Replications.Simulator simulator(SteeredRun run, Trial trial, double scale, long allowed) {
        History history = trial.history(run);
        return new Replications.Simulator() {
            private boolean follows;

            @Override
            public int streams() {
                return run.streams();
            }

            @Override
            public void beginBlock() {
                follows = false;
            }

            @Override
            public void simulate(Randomness random, double[] observation) {
                run.allow(allowed);
                history.simulate(random, scale, follows, observation);
                follows = true;
                observation[observation.length - 1] = run.work() + observation.length / 16.0 + 4;
            }
        };
    }

    /**
     * How many branches to start for a unit of harm. The scatter may come from the histories or from their branches, so pilot runs
     * see to it that both get a fair share of the work. The counts are powers of two, so that plants that differ a little branch alike.
     */
    private static double scale(SteeredRun run, Guide guide, Trial trial, long allowed) {
        double plain = pilot(run, trial, 0, allowed, PLAIN_PILOT)[0];
        double harm = (guide.first().total() + guide.orders().total()) * trial.steered();
        if (!(harm > 0 && Double.isFinite(1 / harm))) {
            return 0;
        }
        double wanted = BRANCH_WORK * Math.max(Math.min(plain, SHORT_HISTORY), plain / LONG_HISTORY);
        double branches = Math.scalb(1.0, Math.getExponent(wanted / 64));
        double taken = pilot(run, trial, branches / harm, allowed, STEERED_PILOT)[1];
        return Math.scalb(branches / harm, Math.min(6, Math.getExponent(1.5 * wanted / taken)));
    }

    /** The mean work of a history, and that of its branches, over about so many events. */
    private static double[] pilot(SteeredRun run, Trial trial, double scale, long allowed, int events) {
        Replications.Simulator simulator = simulator(run, trial, scale, allowed);
        Randomness random = new Randomness(simulator.streams(), -1);
        double work = 0;
        double inBranches = 0;
        int histories = 0;
        for (; work < events; histories++) {
            double[] observation = new double[trial.groups() * trial.quantities()];
            if (histories % Replications.BLOCK == 0) {
                simulator.beginBlock();
            }
            random.restart(-1, histories);
            simulator.simulate(random, observation);
            work += observation[observation.length - 1];
            inBranches += run.workInBranches();
        }
        return new double[] {work / histories, inBranches / histories};
    }
}
