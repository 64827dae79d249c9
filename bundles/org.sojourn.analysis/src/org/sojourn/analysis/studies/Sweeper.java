package org.sojourn.analysis.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.Figures;
import org.sojourn.analysis.ParametricModel;
import org.sojourn.analysis.measures.Target;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.simulation.Estimate;
import org.sojourn.model.Goal;
import org.sojourn.model.Sweep;

/** Evaluates a figure over a grid of one or two parameters. */
public final class Sweeper {
    private static final int MOST_CURVES = 12;

    private final ParametricModel model;
    private final Target target;
    /** Whether the first parameter is a count. */
    private final boolean whole;

    private final Ranges.Axis axis;
    /** The values of the second parameter for each curve; one empty map if there is none. */
    private final List<Map<String, Double>> curves;

    private final Outcome outcome = Outcome.of("", "");

    /** One point of the grid. It has a fault, or else cells. */
    private record Point(
            Map<String, Double> values,
            Map<Target, Cell> cells,
            Estimate limits,
            List<String> notes,
            String method,
            String fault) {
        Cell cell(Target of) {
            return cells.getOrDefault(of, Cell.of(Double.NaN));
        }

        double value(Target of) {
            return cell(of).value();
        }
    }

    private Sweeper(ParametricModel model, Sweep study) {
        this.model = model;
        if (study.getRanges().isEmpty() || study.getRanges().size() > 2) {
            throw new SojournException("a sweep varies one or two parameters");
        }
        Ranges.requireDistinct(study.getRanges());
        List<Ranges.Axis> axes = study.getRanges().stream()
                .map(range -> Ranges.axis(range, model.parameters()))
                .toList();
        target = model.target(study.getMeasure());
        whole = Ranges.isCount(axes.get(0).parameter(), study.eContainer());
        axis = axes.get(0);
        curves = axes.size() == 1
                ? List.of(Map.of())
                : Arrays.stream(axes.get(1).values())
                        .mapToObj(value -> Map.of(axes.get(1).parameter(), value))
                        .toList();
        Ranges.count((double) axis.values().length * curves.size());
    }

    public static Outcome run(ParametricModel model, Sweep study, Progress progress) {
        return new Sweeper(model, study).sweep(study.getGoal(), progress);
    }

    private Outcome sweep(Goal goal, Progress progress) {
        int length = axis.values().length;
        int total = length * curves.size();
        AtomicInteger done = new AtomicInteger();
        List<Point> points = IntStream.range(0, total)
                .parallel()
                .mapToObj(i -> {
                    double share = done.getAndIncrement() / (double) total;
                    progress.report(share);
                    return evaluate(axis.values()[i % length], curves.get(i / length), progress.part(share, share));
                })
                .toList();
        List<Point> faulty =
                points.stream().filter(point -> !point.fault.isEmpty()).toList();
        if (faulty.size() == total) {
            throw new SojournException(faulty.get(0).fault);
        }
        if (!faulty.isEmpty()) {
            outcome.notes()
                    .add(faulty.size() + " of " + total + " points have no figures; first " + faulty.get(0).fault
                            + ".");
        }
        points.stream()
                .flatMap(point -> point.notes.stream())
                .distinct()
                .limit(10)
                .forEach(outcome.notes()::add);
        addRows(points);
        addChart(points, goal, progress.part(1, 1));
        return outcome.described(
                "Sweep",
                "The model is solved afresh at each of " + total + " points. "
                        + points.stream()
                                .filter(point -> point.fault.isEmpty())
                                .findFirst()
                                .orElseThrow()
                                .method);
    }

    private Point evaluate(double x, Map<String, Double> curve, Progress progress) {
        Map<String, Double> values = new LinkedHashMap<>(Map.of(axis.parameter(), x));
        values.putAll(curve);
        try {
            Figures figures = model.studied(model.parameters().with(values), progress);
            Map<Target, Cell> cells = new LinkedHashMap<>();
            Stream.concat(Stream.of(target), figures.summary().stream())
                    .distinct()
                    .forEach(each -> cells.put(each, figures.cell(each)));
            return new Point(
                    values,
                    cells,
                    figures.limits(target).orElse(Estimate.UNDEFINED),
                    List.copyOf(figures.notes()),
                    figures.method().intern(),
                    "");
        } catch (SojournException e) {
            return new Point(
                    values,
                    Map.of(),
                    Estimate.UNDEFINED,
                    List.of(),
                    "",
                    "at " + Ranges.describe(values) + ": " + e.getMessage());
        }
    }

    private void addRows(List<Point> points) {
        List<Target> targets = points.stream()
                .flatMap(point -> point.cells.keySet().stream())
                .distinct()
                .toList();
        List<Target> simulated = targets.stream()
                .filter(each ->
                        points.stream().anyMatch(point -> point.cell(each).margin() > 0))
                .toList();
        Table table = outcome.table(
                "Points",
                Stream.of(
                                points.get(0).values.keySet().stream(),
                                targets.stream().map(model::heading),
                                simulated.stream().map(each -> Table.MARGIN + " " + model.heading(each)))
                        .flatMap(headings -> headings)
                        .toList());
        List<Data> rows = new ArrayList<>();
        for (Point point : points) {
            List<Object> cells = new ArrayList<>(point.values.values());
            targets.forEach(each -> cells.add(point.cell(each)));
            simulated.forEach(each -> cells.add(
                    Double.isNaN(point.cell(each).margin())
                            ? ""
                            : point.cell(each).margin()));
            table.row(cells);
            Data row = new Data()
                    .putAll(point.values)
                    .put("parameters", new Data().putAll(point.values))
                    .put("value", point.value(target));
            targets.forEach(each -> row.put(each.key(), point.value(each)));
            rows.add(
                    Double.isNaN(point.limits.low())
                            ? row
                            : row.put("low", point.limits.low()).put("high", point.limits.high()));
        }
        outcome.data().put("measure", target.key()).put("rows", rows);
    }

    /** @param levels the title of each reference line */
    private void addReferences(
            Map<ParametricModel.Reference, String> levels, DoubleSummaryStatistics span, List<Chart.Series> series) {
        levels.forEach(
                (level, name) -> series.add(Chart.Series.level(name, span.getMin(), span.getMax(), level.value())));
        if (!levels.isEmpty()) {
            outcome.data()
                    .put(
                            "references",
                            levels.entrySet().stream()
                                    .map(level -> new Data()
                                            .put("name", level.getValue())
                                            .put("value", level.getKey().value()))
                                    .toList());
        }
    }

    private void addChart(List<Point> points, Goal goal, Progress progress) {
        String heading = model.heading(target);
        DoubleSummaryStatistics span = Arrays.stream(axis.values()).summaryStatistics();
        Table optima = Table.of(
                "Optima",
                Stream.concat(
                                Stream.concat(curves.get(0).keySet().stream(), Stream.of("Best " + axis.parameter())),
                                Stream.of(heading, "Remark"))
                        .toList());
        List<Data> optimaData = new ArrayList<>();
        List<Chart.Series> series = new ArrayList<>();
        Map<ParametricModel.Reference, String> levels = new LinkedHashMap<>();
        for (int c = 0; c < Math.min(curves.size(), MOST_CURVES); c++) {
            Map<String, Double> curve = curves.get(c);
            String name = curve.entrySet().stream()
                    .map(entry -> Notation.of(entry.getKey()).unicode() + " = " + Numbers.typeset(entry.getValue(), 6))
                    .findFirst()
                    .orElse(heading);
            List<Point> row = points.subList(c * axis.values().length, (c + 1) * axis.values().length);
            series.add(Chart.Series.band(
                    name,
                    axis.values(),
                    row.stream()
                            .map(point -> new Estimate(point.value(target), point.limits.low(), point.limits.high()))
                            .toList()));
            if (row.stream().anyMatch(point -> point.fault.isEmpty())) {
                model.references(
                                target,
                                model.parameters()
                                        .with(row.stream()
                                                .filter(point -> point.fault.isEmpty())
                                                .findFirst()
                                                .orElseThrow()
                                                .values),
                                progress)
                        .forEach(line -> levels.putIfAbsent(
                                line, curve.isEmpty() || line.common() ? line.name() : line.name() + ", " + name));
            }
            if (goal != Goal.NONE
                    && span.getMin() < span.getMax()
                    && row.stream().anyMatch(point -> !Double.isNaN(point.value(target)))) {
                Optimiser optimiser = new Optimiser(
                        model,
                        target,
                        goal,
                        List.of(new Ranges.Bounds(axis.parameter(), span.getMin(), span.getMax(), whole ? 1 : 0)),
                        Optional.empty(),
                        curve,
                        progress);
                double x = optimiser.optimum().get(axis.parameter());
                Point best = evaluate(x, curve, progress);
                boolean atBound = x == span.getMin() || x == span.getMax();
                series.add(new Chart.Series(
                        "optimum", Chart.Style.MARKS, new double[] {x}, new double[] {best.value(target)}));
                optima.row(Stream.concat(
                                curve.values().stream(),
                                Stream.of(x, best.cells.get(target), atBound ? "on a bound" : ""))
                        .toList());
                optimaData.add(new Data()
                        .put("parameters", new Data().putAll(best.values))
                        .put("value", best.value(target))
                        .put("atBound", atBound));
            }
        }
        addReferences(levels, span, series);
        if (curves.size() > MOST_CURVES) {
            outcome.notes().add("The chart shows the first " + MOST_CURVES + " of " + curves.size() + " curves.");
        }
        if (!optimaData.isEmpty()) {
            outcome.tables().add(0, optima);
            outcome.data().put("optima", optimaData);
        }
        String symbol = Notation.of(axis.parameter()).unicode();
        outcome.charts()
                .add(new Chart.Plot(
                        heading + " against " + symbol,
                        new Chart.Axis(symbol, axis.logarithmic()),
                        Chart.Axis.linear(heading),
                        series));
    }
}
