package org.sojourn.analysis.blocks;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.FigureMethods;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Sections;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Grids;
import org.sojourn.core.Numbers;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.plant.solving.PartSet;

/** Lays out the figures of a block structure as tables, charts, JSON data and a headline. */
final class BlockSolution {
    private static final List<Measure> WITHOUT_REPAIR =
            List.of(Measure.RELIABILITY, Measure.UNRELIABILITY, Measure.CLASSICAL_RELIABILITY);
    private static final List<Measure> WITH_REPAIR = List.of(
            Measure.AVAILABILITY,
            Measure.UNAVAILABILITY,
            Measure.MEAN_UNAVAILABILITY,
            Measure.PEAK_UNAVAILABILITY,
            Measure.MEAN_FAILURE_FREQUENCY,
            Measure.DOWNTIME,
            Measure.FAILURES,
            Measure.RELIABILITY_WITH_REPAIR,
            Measure.UNRELIABILITY_WITH_REPAIR);
    private static final List<Measure> LONG_RUN = List.of(
            Measure.AVAILABILITY,
            Measure.UNAVAILABILITY,
            Measure.MEAN_UNAVAILABILITY,
            Measure.PEAK_UNAVAILABILITY,
            Measure.FAILURE_FREQUENCY,
            Measure.MEAN_FAILURE_FREQUENCY,
            Measure.MTBF,
            Measure.MEAN_DOWN_TIME,
            Measure.COST_RATE,
            Measure.MTTF_WITH_REPAIR);

    private final BlockFigures figures;
    private final PartSet parts;
    private final Request request;
    private final String unit;
    private final boolean repaired;
    private final Outcome outcome = Outcome.of("", "");
    private final Map<Target, Result> simulated = new LinkedHashMap<>();

    private BlockSolution(BlockFigures figures, Request request, String unit) {
        this.figures = figures;
        this.request = request;
        this.unit = unit;
        parts = figures.parts;
        repaired = parts.isRepaired();
    }

    /** @param horizon of the charts; empty to have it chosen */
    static Outcome of(BlockFigures figures, Request request, List<Double> asked, OptionalDouble horizon, String unit) {
        BlockSolution solution = new BlockSolution(figures, request, unit);
        Outcome outcome = solution.outcome;
        List<Double> times = asked.isEmpty() && figures.parts.hasPhases()
                ? List.of(figures.parts.missionEnd().time())
                : asked;
        boolean timed = figures.structure.needsTime();
        // Someone who looks at a drawing without life laws need not be told that it has no MTTF.
        double mttf = request.wants(Measure.MTTF) && (timed || !request.charts())
                ? figures.value(Target.of(Measure.MTTF))
                : Double.NaN;
        double scale = mttf > 0 && Double.isFinite(mttf) ? mttf : figures.solver.timeScale();
        double first = times.isEmpty() ? Grids.roundUp(scale / 10) : times.get(0);
        Horizon time = timed ? Horizon.at(first) : Horizon.LONG_RUN;
        outcome.data().put("timeUnit", unit);
        if (!figures.structure.plant.crews.isEmpty()) {
            outcome.data().put(CrewRules.KEY, CrewRules.name(figures.structure.plant.disciplines));
        }
        solution.addMeasures(time, mttf);
        solution.addTimes(times);
        Map<Target, Result> ofParts = new HashMap<>();
        String title = "Block structure" + solution.at(time);
        if (request.measures().isEmpty()) {
            BlockHeadline headline = new BlockHeadline(figures, outcome, unit);
            title = headline.add(asked, time, title);
            PartRows rows = new PartRows(figures, outcome);
            if (solution.repaired) {
                Sections.attempt("Some figures of the parts with repair are missing", outcome, () -> new OutageRows(
                                figures, rows, outcome, unit)
                        .add(headline.span()));
            }
            Sections.attempt(
                    "Some figures of the parts are missing",
                    outcome,
                    () -> rows.addWithoutRepair(time, solution.at(time)));
            rows.finish(time);
            ofParts.putAll(rows.computed);
        }
        request.addTargets(figures, target -> target.heading(unit, figures.structure.isRepairable()), outcome);
        request.targets().stream().filter(target -> !target.isCompound()).forEach(solution::cell);
        solution.addLimits();
        Map<Target, Result> computed = new LinkedHashMap<>();
        figures.solver
                .computed()
                .forEach((target, result) ->
                        computed.putIfAbsent(figures.parts.hasPhases() ? nominal(target) : target, result));
        computed.putAll(ofParts);
        FigureMethods.add(
                computed, solution::isTelling, measure -> measure.titleForStructure(solution.repaired), unit, outcome);
        if (timed && request.charts()) {
            Sections.attempt(
                    "A chart is missing",
                    outcome,
                    () -> BlockCharts.add(figures, horizon, times, scale, unit, outcome));
        }
        outcome.notes().addAll(figures.notes());
        figures.structure
                .scope
                .withoutRepairs()
                .filter(note -> !figures.structure.isRepairable())
                .ifPresent(outcome.notes()::add);
        return outcome.described(title, figures.method());
    }

    /** A phase's figure is taken a moment before its end, but is known by the end itself. */
    private static Target nominal(Target target) {
        return target.isTimed()
                ? new Target(
                        target.measure(),
                        target.argument(),
                        Horizon.at(Double.parseDouble(
                                Numbers.rounded(target.horizon().time(), 11))))
                : target;
    }

    private String at(Horizon time) {
        return time.phrase(" at ", unit);
    }

    private void addMeasures(Horizon time, double mttf) {
        Table table = outcome.table("System", "Measure", "Value", "Unit");
        for (Measure measure : figures.structure.isRepairable() ? LONG_RUN : List.<Measure>of()) {
            if (isComputed(measure)
                    || parts.isPlain() && (measure == Measure.AVAILABILITY || measure == Measure.UNAVAILABILITY)) {
                Cell cell = cell(Target.of(measure));
                outcome.data().put(measure.key(), cell.value());
                boolean twin = figures.structure.isTested()
                        ? measure == Measure.UNAVAILABILITY || measure == Measure.FAILURE_FREQUENCY
                        : measure == Measure.MEAN_UNAVAILABILITY || measure == Measure.MEAN_FAILURE_FREQUENCY;
                if (!twin || request.measures().contains(measure)) {
                    table.row(
                            measure.title() + (measure.span() == Measure.Span.EITHER ? ", long run" : ""),
                            cell,
                            measure.unitText(unit));
                }
            }
        }
        if (figures.structure.plant.ofAvailabilities && request.measures().isEmpty()) {
            BlockHeadline.AS_AVAILABILITY.forEach(pair -> {
                Cell cell = cell(Target.at(pair.getKey(), time));
                outcome.data().put(pair.getValue().key(), cell.value());
                table.row(pair.getValue().title(), cell, "");
            });
            return;
        }
        for (Measure measure : WITHOUT_REPAIR) {
            Cell cell = cell(Target.at(measure, time));
            if (time.isLongRun()) {
                outcome.data().put(measure.key(), cell.value());
            }
            if (isTelling(measure)) {
                table.row(measure.titleForStructure(repaired) + at(time), cell, "");
            }
        }
        if (request.wants(Measure.MTTF)) {
            outcome.data().put(Measure.MTTF.key(), mttf);
        }
        if (!Double.isNaN(mttf)) {
            table.row(Measure.MTTF.titleForStructure(repaired), cell(Target.of(Measure.MTTF)), unit);
        }
    }

    private void addTimes(List<Double> times) {
        List<Measure> withRepair = WITH_REPAIR.stream()
                .filter(measure -> request.measures().isEmpty()
                        ? figures.structure.isRepairable() && isComputed(measure)
                        : request.wants(measure))
                .toList();
        List<Data> rows =
                times.stream().map(time -> new Data().put("time", time)).toList();
        Table table = Table.of(
                "In time",
                Stream.concat(
                                Stream.of("Measure"),
                                times.stream().map(time -> "t = " + Numbers.rounded(time, 9) + " " + unit))
                        .toList());
        for (Measure measure :
                Stream.concat(withRepair.stream(), WITHOUT_REPAIR.stream()).toList()) {
            List<Cell> cells =
                    times.stream().map(time -> cell(Target.at(measure, time))).toList();
            IntStream.range(0, rows.size())
                    .forEach(i -> rows.get(i).put(measure.key(), cells.get(i).value()));
            if (isTelling(measure)) {
                table.row(Stream.concat(
                                Stream.of(
                                        WITHOUT_REPAIR.contains(measure)
                                                ? measure.titleForStructure(repaired)
                                                : measure.heading(unit)),
                                cells.stream())
                        .toList());
            }
        }
        outcome.data().put("times", rows);
        if (times.size() > 1 || !times.isEmpty() && !withRepair.isEmpty()) {
            outcome.tables().add(table);
        }
    }

    private boolean isComputed(Measure measure) {
        if (!request.measures().isEmpty()) {
            return request.wants(measure);
        }
        if (measure == Measure.COST_RATE) {
            return parts.behaviours().stream()
                            .anyMatch(behaviour -> behaviour.support().cost()
                                            + behaviour.support().testCost()
                                    > 0)
                    || figures.structure.downtimeCost.isGiven()
                    || !parts.isPlain()
                            && (figures.model().plant().overhead() > 0
                                    || figures.model().plant().stocks().stream().anyMatch(stock -> stock.price() > 0));
        }
        return measure != Measure.PEAK_UNAVAILABILITY || figures.structure.isTested();
    }

    private boolean isTelling(Measure measure) {
        return measure != Measure.CLASSICAL_RELIABILITY || !parts.isClassical();
    }

    private Cell cell(Target target) {
        figures.limits(target)
                .filter(limits -> target.measure() != Measure.CLASSICAL_RELIABILITY)
                .ifPresent(limits -> simulated.put(target, limits));
        return Cell.of(figures, target);
    }

    private void addLimits() {
        Table sampled = Table.of("Limits at 95%", "Measure", "Simulated", "Low", "High");
        Table proved = Table.of("Proved bounds", "Measure", "Value", "At least", "At most");
        Data limits = new Data();
        simulated.forEach((target, estimate) -> {
            limits.put(target.key(), estimate);
            if (estimate.accuracy() instanceof Accuracy.Bounds) {
                proved.row(
                        target.heading(unit),
                        Cell.of(estimate),
                        Cell.of(new Result(estimate.low(), estimate.accuracy(), estimate.method(), List.of())),
                        Cell.of(new Result(estimate.high(), estimate.accuracy(), estimate.method(), List.of())));
            } else {
                sampled.row(target.heading(unit), estimate.value(), estimate.low(), estimate.high());
            }
        });
        Stream.of(proved, sampled).filter(table -> !table.rows().isEmpty()).forEach(outcome.tables()::add);
        if (!simulated.isEmpty()) {
            outcome.data().put("limits", limits);
        }
    }
}
