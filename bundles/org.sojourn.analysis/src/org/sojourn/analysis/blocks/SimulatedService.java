package org.sojourn.analysis.blocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.measures.Found;
import org.sojourn.analysis.problems.Place;
import org.sojourn.blocks.Evaluation;
import org.sojourn.blocks.PartValues;
import org.sojourn.clocks.graph.ClockedGraph.Calendar;
import org.sojourn.clocks.graph.Topology;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Estimate;
import org.sojourn.core.simulation.Tally;
import org.sojourn.maintenance.Ledger;
import org.sojourn.maintenance.PlantRun;
import org.sojourn.maintenance.plant.Cause;
import org.sojourn.maintenance.plant.Conduct;
import org.sojourn.maintenance.plant.Plant;

/** A plant's performance, simulated. The long run is what follows a warm-up that is long against everything that has a memory. */
final class SimulatedService implements Service {
    private static final int FAILURES = 0;
    private static final int DOWNTIME = 1;
    private static final int COST = 2;
    private static final int DOWN_AT_END = 3;
    /** The down time of the second half less that of the first. */
    private static final int DRIFT = 4;

    private static final int OWNERS = 5;
    private static final int LIVES_TO_FORGET = 6;
    private static final int JOBS_TO_FORGET = 30;
    private static final int CHART_STEPS = 40;

    private final PlantModel model;
    private final Place place;
    private final PlantTrials trials;
    private final Map<Double, Span> known = new HashMap<>();

    /** The totals of histories over so long a time. */
    private record Span(Tally tally, double length) {
        Found mean(int quantity) {
            return Found.of(tally.estimate(quantity)).over(length);
        }
    }

    SimulatedService(PlantModel model, Place place, PlantTrials trials) {
        this.model = model;
        this.place = place;
        this.trials = trials;
    }

    @Override
    public Performance over(double time) {
        if (time == 0) {
            return new Performance(at(0).get(0), at(0).get(1), Found.UNDEFINED);
        }
        Span span = span(time);
        Found down = span.mean(DOWNTIME);
        if (down.value() < 1 - 1e-12 && !trials.isSeen(span.tally, FAILURES)) {
            return new Performance(
                    Found.UNDEFINED, Found.UNDEFINED, new Found(Double.NaN, 3 / span.length / span.tally.count()));
        }
        double unseen = down.value() < 0.5 ? unseen(span) : 0;
        if (unseen > down.margin()) {
            trials.notes()
                    .add(
                            "Some parts stop the plant too seldom for the simulation to weigh them, so its limits are widened by what they might add.");
        }
        double margin = Math.hypot(down.margin(), unseen);
        return new Performance(
                new Found(1 - down.value(), margin), new Found(down.value(), margin), span.mean(FAILURES));
    }

    @Override
    public List<Found> at(double time) {
        return trials.chances(span(time).tally, DOWN_AT_END);
    }

    @Override
    public Found peak(double time) {
        throw new BeyondReach("a simulation gives no peak");
    }

    @Override
    public Found costRate() {
        return span(Double.NaN).mean(COST);
    }

    @Override
    public double[] shares(double time) {
        Tally tally = span(time).tally;
        return IntStream.range(0, trials.plant().owners())
                .mapToDouble(owner -> tally.mean(OWNERS + owner) / tally.mean(FAILURES))
                .toArray();
    }

    /** Each point is the average over a step around it. */
    @Override
    public double[][] curve(double horizon) {
        double step = horizon / CHART_STEPS;
        Tally tally = trials.run(horizon, CHART_STEPS, CHART_STEPS - 1, (run, observation) -> {
            for (int i = 0; i < CHART_STEPS; i++) {
                double before = run.total(Ledger.DOWNTIME);
                run.advanceTo((i + 1) * step);
                observation[i] = (run.total(Ledger.DOWNTIME) - before) / step;
            }
        });
        return new double[][] {
            IntStream.range(0, CHART_STEPS).mapToDouble(i -> (i + 0.5) * step).toArray(),
            IntStream.range(0, CHART_STEPS).mapToDouble(tally::mean).toArray()
        };
    }

    private Span span(double time) {
        return known.computeIfAbsent(time, unused -> Double.isNaN(time) ? longRun() : between(trials, 0, time));
    }

    private Span longRun() {
        Plant plant = trials.plant();
        List<Conduct> conducts =
                plant.inDetail().causes().stream().map(Cause::conduct).toList();
        if (conducts.stream()
                .anyMatch(conduct -> conduct.minimal() && !conduct.hasConstantRate() && !conduct.isFinal())) {
            throw new BeyondReach("a part that stays as old as it was never settles; ask for figures at a time");
        }
        double memory = Math.max(
                conducts.stream()
                        .mapToDouble(this::memory)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0),
                plant.hasPhases()
                        ? plant.durations().stream().mapToDouble(each -> each).sum()
                        : 0);
        double cycle = DoubleStream.concat(
                        plant.calendars().stream().mapToDouble(Calendar::period),
                        plant.hasPhases() && plant.cyclic()
                                ? DoubleStream.of(plant.durations().stream()
                                        .mapToDouble(each -> each)
                                        .sum())
                                : DoubleStream.empty())
                .max()
                .orElse(0);
        double perTime = conducts.stream()
                        .filter(conduct -> !conduct.isFinal())
                        .flatMap(conduct -> conduct.lives().stream().limit(1))
                        .mapToDouble(life -> 3 / life.mean())
                        .sum()
                + plant.calendars().stream()
                        .mapToDouble(calendar -> 1 / calendar.period())
                        .sum()
                + (cycle > 0 ? plant.durations().size() / cycle : 0);
        double length = Math.max(
                4 * memory,
                perTime > 0
                                && conducts.stream()
                                        .allMatch(conduct -> conduct.graph().isEmpty())
                        ? PlantTrials.EVENTS / 400 / perTime
                        : 0);
        DoubleUnaryOperator whole = span -> cycle > 0 ? 2 * cycle * Math.ceil(span / cycle / 2) : span;
        Span span = between(
                trials,
                Math.max(Double.MIN_NORMAL, whole.applyAsDouble(memory)),
                whole.applyAsDouble(length > 0 ? length : 1));
        Estimate drift = span.tally.estimate(DRIFT);
        if (Math.abs(drift.mean()) > 2 * (drift.high() - drift.mean()) + 1e-9 * span.tally.mean(DOWNTIME)) {
            trials.notes()
                    .add(
                            "The simulated long run had not settled, so its figures may be further off than their limits say.");
        }
        return span;
    }

    /** How long it takes to forget how it began. */
    private double memory(Conduct conduct) {
        if (conduct.graph().isPresent()) {
            Topology topology = new Topology(conduct.graph().get().get());
            if (topology.graph().varies()) {
                throw new BeyondReach("a part's rates vary in time");
            }
            return LIVES_TO_FORGET
                    * topology.steps()
                            .mapToDouble(topology::timeScale)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0);
        }
        Plant plant = trials.plant();
        if (conduct.isFinal()) {
            return 0;
        }
        double queueing = plant.crewOf(conduct) < 0 ? 1 : Math.sqrt(plant.units());
        return JOBS_TO_FORGET * plant.longestOutage(conduct) * queueing
                + conduct.testing().all().stream()
                        .mapToDouble(calendar -> calendar.first() + calendar.period())
                        .max()
                        .orElse(0)
                + Stream.concat(conduct.lives().stream(), conduct.repairs().stream())
                        .filter(law -> !law.isMemoryless() && law.mean() > 0)
                        .mapToDouble(SimulatedService::memory)
                        .max()
                        .orElse(0);
    }

    /** Some lives; or more, until the lives that are longer still make up next to nothing of the mean. */
    private static double memory(TimeLaw law) {
        double tail = 0.01;
        while (tail > 1e-15 && tail * law.upperQuantile(tail) > 0.003 * law.mean()) {
            tail /= 3;
        }
        return Math.max(LIVES_TO_FORGET * law.mean(), law.upperQuantile(tail));
    }

    /**
     * What the limits of the unavailability have to allow for causes that stopped the plant too seldom to show in them.
     * Each is given the share that it would have among independent parts with spares at hand.
     */
    private double unseen(Span span) {
        Plant plant = trials.plant();
        Decomposition.Builder builder =
                new Decomposition.Builder(model, plant, new Clusters(place, trials.progress()), true);
        Decomposition logic = builder.finish(builder.plain(plant.drawn()).classical());
        PartValues values = logic.events().blank();
        for (int event = 0; event < logic.origins().size(); event++) {
            Conduct conduct = logic.origins().get(event).conduct().orElseThrow();
            double outage = Math.min(
                    span.length,
                    conduct.repairs().stream()
                                    .mapToDouble(TimeLaw::mean)
                                    .findFirst()
                                    .orElse(span.length)
                            + conduct.testing().tests().stream()
                                    .mapToDouble(calendar -> calendar.period() / 2)
                                    .min()
                                    .orElse(0));
            double down = conduct.lives().stream()
                    .mapToDouble(life -> outage == 0 ? 0 : outage / (outage + life.mean()))
                    .findFirst()
                    .orElse(0);
            values.set(event, 1 - down, down);
        }
        double[] importance = new double[logic.origins().size()];
        new Evaluation(logic.events().circuit()).update(values).importance(importance);
        double squares = 0;
        double[] parts = new double[plant.owners()];
        IntStream.range(0, importance.length)
                .forEach(event ->
                        parts[logic.origins().get(event).owner()] += importance[event] * values.unreliability()[event]);
        for (int owner = 0; owner < parts.length; owner++) {
            double seen = span.tally.mean(OWNERS + owner) * span.tally.count();
            squares += seen < PlantTrials.FEW ? Math.pow(parts[owner], 2) / (seen + 1) : 0;
        }
        return 2 * Math.sqrt(squares);
    }

    private static Span between(PlantTrials trials, double start, double length) {
        int owners = trials.plant().owners();
        return new Span(
                trials.run(start + length, OWNERS + owners, DOWNTIME, (run, observation) -> {
                    if (start > 0) {
                        run.failForGood();
                        run.advanceTo(start);
                        read(run, observation, -1);
                    }
                    double early = run.total(Ledger.DOWNTIME);
                    run.advanceTo(start + length / 2);
                    double middle = run.total(Ledger.DOWNTIME);
                    run.advanceTo(start + length);
                    read(run, observation, 1);
                    observation[DRIFT] = run.total(Ledger.DOWNTIME) - 2 * middle + early;
                    observation[DOWN_AT_END] = run.isDown() ? 1 : 0;
                }),
                length);
    }

    private static void read(PlantRun run, double[] observation, int sign) {
        observation[FAILURES] += sign * run.total(Ledger.FAILURES);
        observation[DOWNTIME] += sign * run.total(Ledger.DOWNTIME);
        observation[COST] += sign * run.total(Ledger.COST);
        for (int i = OWNERS; i < observation.length; i++) {
            observation[i] += sign * run.ofOwner(i - OWNERS, Ledger.PART_OUTAGES);
        }
    }
}
