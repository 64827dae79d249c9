package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.parts.ParsedPart;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.FigureMethods;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.Texts;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.core.simulation.SimulationNotes;
import org.sojourn.model.StrategyKind;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.simulation.ObservationLayout;
import org.sojourn.plant.simulation.Scenario;
import org.sojourn.plant.simulation.ServiceLifeSimulator;
import org.sojourn.plant.solving.MaintenanceFigures;

/** One strategy simulated in detail: in all, by interval, by part, and one history's timeline. */
public final class MaintenanceRun {
    private static final int MAX_TRACED = 6;
    private static final int MAX_TRACE_POINTS = 20_000;
    private static final double LIVES_TRACED = 5;

    private final MaintenanceModel model;
    private final MaintenanceFigures figures;
    private final Scenario scenario;
    private final ObservationLayout ledger;
    private final Outcome outcome;

    private MaintenanceRun(MaintenanceModel model, double precision, Progress progress) {
        this.model = model;
        figures = model.simulate(model.parameters(), model.replications, true, precision, progress);
        scenario = figures.scenario();
        ledger = new ObservationLayout(scenario, true);
        outcome = Outcome.of("Simulation of the strategy " + model.rule.name(), figures.method());
    }

    public static Outcome of(MaintenanceModel model, double precision, Progress progress) {
        MaintenanceRun run = new MaintenanceRun(model, precision, progress);
        run.addTotals();
        run.addIntervals();
        run.addParts();
        new SupplyRows(model.solvable.structure.plant, run.scenario, run.figures.tally(), model.timeUnit(), run.outcome)
                .add();
        run.addTimeline(progress.part(1, 1));
        run.outcome.notes().addAll(run.figures.notes());
        run.noteReplacements();
        model.solvable
                .structure
                .scope
                .inSimulation(model.rule.kind(), model.solvable.maintenance().keepsOwnAges(model.rule))
                .ifPresent(run.outcome.notes()::add);
        model.solvable.structure.scope.inHistories().ifPresent(run.outcome.notes()::add);
        SimulationNotes.ofPrecision(
                        run.figures.tally(),
                        precision,
                        ObservationLayout.FAILURES,
                        ObservationLayout.DOWNTIME,
                        ObservationLayout.COST)
                .ifPresent(run.outcome.notes()::add);
        return run.outcome;
    }

    /** Beside parts that have a repair law, one that has none may well be meant to stay failed. */
    private void noteReplacements() {
        List<ParsedPart> parts = model.solvable.structure.parts;
        List<String> names = parts.stream()
                .filter(part -> !part.isRepairable())
                .map(ParsedPart::name)
                .toList();
        if (!names.isEmpty() && names.size() < parts.size() && !scenario.plant().hasPhases()) {
            outcome.notes()
                    .add(
                            "Without a repair law, these are replaced at once in a simulation, though solving takes them as never repaired: "
                                    + Texts.some(names) + ".");
        }
    }

    private void addTotals() {
        outcome.data()
                .put("strategy", model.rule.name())
                .put("histories", figures.tally().count())
                .put("seed", figures.seed())
                .put("horizon", scenario.life());
        Map<Target, Result> shown = new LinkedHashMap<>();
        Table table = outcome.table("Over the service life", "Measure", "Mean", "Low", "High");
        for (Measure measure : Stream.concat(
                        MaintenanceFigures.MEASURES.stream(),
                        Stream.of(Measure.UNAVAILABILITY, Measure.RELIABILITY_WITH_REPAIR))
                .toList()) {
            Result estimate = figures.result(Target.of(measure));
            shown.put(Target.of(measure), estimate);
            outcome.data().put(measure.key(), estimate);
            table.row(measure.heading(model.timeUnit()), estimate.value(), estimate.low(), estimate.high());
        }
        FigureMethods.add(shown, model.timeUnit(), outcome);
    }

    private void addIntervals() {
        String unit = model.timeUnit();
        List<Map<Measure, Result>> rows = IntStream.range(0, scenario.intervals())
                .mapToObj(this::interval)
                .toList();
        double[] ends = IntStream.range(0, rows.size())
                .mapToDouble(i -> Math.min(scenario.life(), (i + 1) * scenario.interval()))
                .toArray();
        Table table = outcome.table(
                "By interval",
                Stream.concat(
                                Stream.of("Until, " + unit),
                                rows.get(0).keySet().stream().map(measure -> measure.heading(unit)))
                        .toList());
        List<Data> data = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            table.row(Stream.concat(
                            Stream.of(ends[i]), rows.get(i).values().stream().map(Cell::of))
                    .toList());
            Data row = new Data().put("until", ends[i]);
            rows.get(i).forEach((measure, estimate) -> row.put(measure.key(), estimate));
            data.add(row);
        }
        outcome.data().put("intervals", data);
        for (Measure measure : rows.get(0).keySet()) {
            List<Result> column = rows.stream().map(row -> row.get(measure)).toList();
            if (measure == Measure.FAILURES
                    || column.stream()
                            .anyMatch(estimate -> estimate.value() != (measure == Measure.AVAILABILITY ? 1 : 0))) {
                outcome.charts()
                        .add(new Chart.Plot(
                                "intervals " + measure.key(),
                                measure.title() + " by interval",
                                "Service life, " + unit,
                                measure.heading(unit),
                                List.of(Chart.Series.band("figure", measure.title(), ends, column))));
            }
        }
    }

    private Map<Measure, Result> interval(int index) {
        IntFunction<Result> of = quantity ->
                figures.tally().estimate(ledger.inInterval(index, quantity)).within(0, Double.POSITIVE_INFINITY);
        double length = Math.min(scenario.interval(), scenario.life() - index * scenario.interval());
        Result outage = of.apply(ObservationLayout.DOWNTIME).scaled(1 / length).within(0, 1);
        Result failures = of.apply(ObservationLayout.FAILURES);
        Map<Measure, Result> row = new LinkedHashMap<>();
        row.put(Measure.FAILURES, failures);
        // The limits of both the up time and the failures are taken at their worst, so they are a little wide.
        row.put(
                Measure.MTBF,
                Result.withLimits(
                                (1 - outage.value()) / failures.value(),
                                (1 - outage.high()) / failures.high(),
                                (1 - outage.low()) / failures.low())
                        .scaled(length));
        row.put(Measure.AVAILABILITY, outage.complement());
        row.put(Measure.REPLACEMENTS, of.apply(ObservationLayout.REPLACEMENTS));
        row.put(Measure.INSPECTIONS, of.apply(ObservationLayout.INSPECTIONS));
        row.put(Measure.COST, of.apply(ObservationLayout.COST));
        return row;
    }

    private void addParts() {
        Table table = outcome.table(
                "By part", "Part", "Failures", "Low", "High", "Replacements", "Cost", "±", "Share of outages", "±");
        List<String> owners = model.solvable
                .evaluate(model.parameters(), Progress.NONE)
                .model()
                .owners();
        Map<Integer, FailureBehaviour> behaviours = scenario.plant().causes().stream()
                .collect(Collectors.toMap(Cause::owner, Cause::behaviour, (first, other) -> first));
        List<Data> data = new ArrayList<>();
        for (int i = 0; i < owners.size(); i++) {
            Result failures = count(ledger.ofOwner(i, ObservationLayout.PART_FAILURES));
            Result replacements = count(ledger.ofOwner(i, ObservationLayout.PART_REPLACEMENTS));
            Result outages = count(ledger.ofOwner(i, ObservationLayout.PART_OUTAGES));
            double repair = scenario.plant().costOf(behaviours.get(i));
            Result costs = Result.exact(0)
                    .plus(repair, failures)
                    .plus(
                            i < scenario.parts().size()
                                    ? scenario.parts().get(i).replacement().cost()
                                            + repair
                                            - behaviours.get(i).support().cost()
                                    : 0,
                            replacements);
            double cost = costs.value();
            Result costLimits = costs.hasLimits() ? costs : Result.withLimits(0, 0, 0);
            Result shares = figures.tally().shareOfFirst(ledger.ofOwner(i, ObservationLayout.PART_OUTAGES));
            double share = outages.value() == 0 ? 0 : shares.value();
            table.row(
                    owners.get(i),
                    failures.value(),
                    failures.low(),
                    failures.high(),
                    replacements.value(),
                    cost,
                    costLimits.high() - cost,
                    share,
                    shares.high() - share);
            data.add(new Data()
                    .put("name", owners.get(i))
                    .put("failures", failures)
                    .put("replacements", replacements)
                    .put("cost", cost)
                    .put("outages", outages)
                    .put("outageShare", share)
                    .put("limits", new Data().put("cost", costLimits).put("outageShare", shares)));
            for (String id : i < scenario.parts().size()
                    ? model.solvable.structure.parts.get(i).ids()
                    : List.<String>of()) {
                outcome.captions()
                        .put(
                                id,
                                Numbers.typeset(failures.value(), 3) + " failures"
                                        + (cost > 0 ? "\ncost " + Numbers.typeset(cost, 4) : ""));
            }
        }
        outcome.data().put("blocks", data.subList(0, scenario.parts().size()));
        if (data.size() > scenario.parts().size()) {
            outcome.data().put("events", data.subList(scenario.parts().size(), data.size()));
        }
    }

    private Result count(int quantity) {
        return figures.tally().estimate(quantity).within(0, Double.POSITIVE_INFINITY);
    }

    /** The start of the first history again, with a watcher. */
    private void addTimeline(Progress progress) {
        int[] partOf = scenario.partOfUnits();
        List<Integer> traced = IntStream.range(0, partOf.length)
                .filter(unit -> scenario.parts().get(partOf[unit]).serviced()
                        && (unit == 0 || partOf[unit - 1] != partOf[unit]))
                .limit(MAX_TRACED)
                .boxed()
                .toList();
        if (traced.isEmpty()) {
            return;
        }
        double span = Math.min(
                scenario.life(),
                LIVES_TRACED
                        * traced.stream()
                                .mapToDouble(unit -> scenario.parts()
                                        .get(partOf[unit])
                                        .life()
                                        .mean())
                                .min()
                                .orElseThrow());
        Map<Integer, List<double[]>> points =
                traced.stream().collect(Collectors.toMap(unit -> unit, unit -> new ArrayList<>()));
        Scenario start = scenario.until(span);
        ServiceLifeSimulator simulator = ServiceLifeSimulator.of(start, new ObservationLayout(start, false), progress);
        simulator.watch(traced.stream().mapToInt(unit -> unit).toArray(), (unit, time, wear) -> {
            if (points.get(unit).size() < MAX_TRACE_POINTS) {
                points.get(unit).add(new double[] {time, wear});
            }
        });
        simulator.simulate(new Randomness(simulator.streams(), figures.seed()), new double[ObservationLayout.TOTALS]);
        List<Chart.Series> series = new ArrayList<>();
        traced.forEach(unit -> series.add(Chart.Series.line(
                "part " + model.solvable.structure.parts.get(partOf[unit]).name(),
                model.solvable.structure.parts.get(partOf[unit]).name(),
                points.get(unit).stream().mapToDouble(point -> point[0]).toArray(),
                points.get(unit).stream().mapToDouble(point -> point[1]).toArray())));
        if (model.rule.kind() == StrategyKind.PERIODIC || model.rule.kind() == StrategyKind.ADAPTIVE) {
            traced.stream()
                    .map(unit -> scenario.parts().get(partOf[unit]).threshold())
                    .distinct()
                    .forEach(threshold -> series.add(Chart.Series.level(
                            "threshold " + Numbers.exact(threshold),
                            "threshold " + Numbers.rounded(threshold, 4),
                            0,
                            span,
                            threshold)));
        }
        outcome.charts()
                .add(
                        1,
                        new Chart.Plot(
                                "history", "One history", "Time, " + model.timeUnit(), "Defining parameter", series));
    }
}
