package org.sojourn.analysis.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.ParametricModel;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.FigureMethods;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.ConfidenceInterval;
import org.sojourn.core.result.Figures;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.model.Goal;
import org.sojourn.model.Sweep;

/** Evaluates a figure over a grid of one or two parameters, of which one may be time. */
public final class Sweeper {
    private static final int MAX_CURVES = 12;
    private static final int MAX_PLOTTED = 5000;
    private static final int MAX_NOTES = 10;

    private final ParametricModel model;
    private final Sweep study;
    private final Optional<TimedModel> inTime;
    private final Target target;

    /** The first runs along each curve, and the second, if there is one, from curve to curve. */
    private final List<Ranges.Axis> axes;

    private final int length;
    private final int total;
    private final SweepPoints points = new SweepPoints();
    private final Outcome outcome = Outcome.of("", "");
    private final Set<String> notes = new LinkedHashSet<>();
    private final Gap emptyPoints = new Gap();
    private final Map<Target, Gap> missingFigures = new LinkedHashMap<>();

    /** Per figure, its least accurate result at any point. */
    private final Map<Target, Result> roughest = new LinkedHashMap<>();

    private String method = "";

    /** One point of the grid. It has a fault, or else figures, of which some may have their own. */
    private record Point(Map<Target, StudyFigure> figures, List<String> notes, String method, String fault) {}

    /** At how many points something is missing, and why at the first. */
    private static final class Gap {
        private int count;
        private String first = "";

        void add(Supplier<Map<String, Double>> place, String fault) {
            first = count++ == 0 ? "at " + Ranges.describe(place.get()) + ": " + fault : first;
        }
    }

    private Sweeper(ParametricModel diagram, Sweep study) {
        inTime = TimedModel.of(diagram, study);
        model = inTime.isPresent() ? inTime.get() : diagram;
        this.study = study;
        if (study.getRanges().isEmpty() || study.getRanges().size() > 2) {
            throw new SojournException("a sweep varies one or two parameters");
        }
        Ranges.requireDistinct(study.getRanges());
        axes = study.getRanges().stream()
                .map(range -> Ranges.axis(range, model.parameters()))
                .toList();
        target = model.target(study.getMeasure());
        length = axes.get(0).size();
        total = Ranges.count(axes.stream().mapToDouble(Ranges.Axis::size).reduce(1, (a, b) -> a * b));
    }

    public static Outcome run(ParametricModel model, Sweep study, Progress progress) {
        return new Sweeper(model, study).sweep(progress);
    }

    private Outcome sweep(Progress progress) {
        AtomicInteger done = new AtomicInteger();
        while (points.size() < total) {
            int first = points.size();
            Point[] batch = new Point[Math.min(total - first, SweepPoints.BATCH)];
            solves(first, first + batch.length).parallelStream().forEach(group -> {
                double share = done.getAndAdd(group.size()) / (double) total;
                progress.report(share);
                List<Point> found = evaluate(group, progress.part(share, share));
                IntStream.range(0, group.size()).forEach(i -> batch[group.get(i) - first] = found.get(i));
            });
            keep(List.of(batch));
        }
        addGaps();
        outcome.notes().addAll(notes);
        if (roughest.getOrDefault(target, Result.UNDEFINED).accuracy() instanceof ConfidenceInterval) {
            outcome.notes()
                    .add(
                            "All points are simulated with the same random numbers. Those whose limits overlap cannot be told apart.");
        }
        addIdleParameters();
        inTime.flatMap(timed -> timed.warning(study.getMeasure())).ifPresent(outcome.warnings()::add);
        addRows();
        FigureMethods.add(roughest, model.timeUnit(), outcome);
        addChart(progress.part(1, 1));
        return outcome.described(
                "Sweep",
                (inTime.isPresent()
                                ? "Each solve of the model serves all the times. "
                                : "The model is solved afresh at each of " + total + " points. ")
                        + method);
    }

    private Map<String, Double> values(int point) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < axes.size(); i++) {
            values.put(axes.get(i).parameter(), axes.get(i).at(i == 0 ? point % length : point / length));
        }
        return values;
    }

    private boolean isTime(Ranges.Axis axis) {
        return inTime.filter(timed -> timed.name().equals(axis.parameter())).isPresent();
    }

    /** Some points, in groups that one solve serves: those that differ only in time. */
    private List<List<Integer>> solves(int from, int to) {
        boolean alongTime = isTime(axes.get(0));
        IntUnaryOperator solve = alongTime ? point -> point / length : point -> point % length;
        return List.copyOf(IntStream.range(from, to)
                .boxed()
                .collect(Collectors.groupingBy(
                        point -> inTime.isEmpty() ? point : solve.applyAsInt(point), TreeMap::new, Collectors.toList()))
                .values());
    }

    private List<Point> evaluate(List<Integer> group, Progress progress) {
        List<Parameters> values = group.stream()
                .map(point -> model.parameters().with(values(point)))
                .toList();
        try {
            if (inTime.isEmpty()) {
                return List.of(point(model.studied(values.get(0), progress)));
            }
            TimedModel timed = inTime.get();
            Figures solved = timed.solve(
                    values.get(0),
                    values.stream().map(each -> each.value(timed.name())).toList(),
                    progress);
            return values.stream()
                    .map(each -> {
                        progress.report(0);
                        return point(timed.at(solved, each));
                    })
                    .toList();
        } catch (SojournException e) {
            return Collections.nCopies(group.size(), withoutFigures(String.valueOf(e.getMessage())));
        }
    }

    private Point point(Figures figures) {
        Map<Target, StudyFigure> found = new LinkedHashMap<>();
        Stream.concat(Stream.of(target), figures.summary().stream())
                .distinct()
                .forEach(each -> found.put(each, StudyFigure.of(figures, each)));
        return found.values().stream().anyMatch(figure -> figure.fault().isEmpty())
                ? new Point(found, List.copyOf(figures.notes()), figures.method(), "")
                : withoutFigures(found.getOrDefault(target, StudyFigure.ABSENT).fault());
    }

    /** The study's figure is listed at every point, which makes it the first column. */
    private Point withoutFigures(String fault) {
        return new Point(Map.of(target, StudyFigure.invalid(fault)), List.of(), "", fault);
    }

    private void keep(List<Point> batch) {
        for (int i = 0; i < batch.size(); i++) {
            Point point = batch.get(i);
            int index = points.size() + i;
            if (!point.fault.isEmpty()) {
                emptyPoints.add(() -> values(index), point.fault);
            }
            point.figures.forEach((each, figure) -> {
                roughest.merge(each, figure.result(), FigureMethods::rougher);
                if (point.fault.isEmpty() && !figure.fault().isEmpty()) {
                    missingFigures.computeIfAbsent(each, unused -> new Gap()).add(() -> values(index), figure.fault());
                }
            });
            point.notes.stream().takeWhile(note -> notes.size() < MAX_NOTES).forEach(notes::add);
            method = method.isEmpty() ? point.method : method;
        }
        points.add(batch.stream().map(Point::figures).toList());
    }

    private void addGaps() {
        if (emptyPoints.count == total) {
            throw new SojournException(emptyPoints.first);
        }
        // A figure that was asked for by name and is nowhere is more likely a slip than a gap.
        Gap asked = missingFigures.getOrDefault(target, new Gap());
        if (emptyPoints.count + asked.count == total && !study.getMeasure().isBlank()) {
            throw new SojournException(asked.first);
        }
        if (emptyPoints.count > 0) {
            outcome.notes()
                    .add(emptyPoints.count + " of " + total + " points have no figures; first " + emptyPoints.first
                            + ".");
        }
        missingFigures.forEach((each, gap) -> outcome.notes()
                .add(model.heading(each) + " is missing at " + gap.count + " of " + total + " points; first "
                        + gap.first + "."));
    }

    /** A parameter may also stand where it has no effect, as in an event that is not under the top gate. */
    private void addIdleParameters() {
        List<String> names = axes.stream()
                .filter(axis -> !isTime(axis))
                .map(Ranges.Axis::parameter)
                .toList();
        outcome.warnings().addAll(UsedParameters.warnings(study, names, true));
        for (int i = 0; i < axes.size() && outcome.warnings().isEmpty(); i++) {
            Ranges.Axis axis = axes.get(i);
            IntUnaryOperator firstLike = i == 0 ? point -> point - point % length : point -> point % length;
            if (axis.at(0) != axis.at(axis.size() - 1)
                    && IntStream.range(0, total)
                            .allMatch(point -> points.at(point).equals(points.at(firstLike.applyAsInt(point))))) {
                outcome.warnings().add("no figure changes with " + axis.parameter() + " over these values");
            }
        }
    }

    private void addRows() {
        List<Target> targets = points.targets();
        int[] simulated = IntStream.range(0, targets.size())
                .filter(i -> points.isSimulated(targets.get(i)))
                .toArray();
        List<String> columns = Stream.of(
                        axes.stream().map(Ranges.Axis::parameter),
                        targets.stream().map(model::heading),
                        Arrays.stream(simulated).mapToObj(i -> Table.MARGIN + " " + model.heading(targets.get(i))))
                .flatMap(headings -> headings)
                .toList();
        outcome.tables().add(new Table("Points", columns, points.rows(point -> {
            List<StudyFigure> figures = points.at(point);
            List<Cell> cells = new ArrayList<>();
            values(point).values().forEach(value -> cells.add(Cell.of(value)));
            figures.forEach(figure -> cells.add(figure.cell()));
            Arrays.stream(simulated).forEach(i -> cells.add(figures.get(i).margin()));
            return cells;
        })));
        List<String> keys = targets.stream().map(Target::key).toList();
        outcome.data().put("measure", target.key()).put("rows", points.rows(point -> {
            List<StudyFigure> figures = points.at(point);
            Map<String, Double> values = values(point);
            Data row = new Data()
                    .putAll(values)
                    .put("parameters", new Data().putAll(values))
                    .put("value", figures.get(0).value());
            IntStream.range(0, keys.size())
                    .forEach(i -> row.put(keys.get(i), figures.get(i).value()));
            Data limits = new Data();
            Arrays.stream(simulated)
                    .filter(i -> figures.get(i).isSimulated())
                    .forEach(i -> limits.put(keys.get(i), figures.get(i).limitsInto(new Data())));
            return limits.entries().isEmpty()
                    ? row
                    : figures.get(0).limitsInto(row).put("limits", limits);
        }));
    }

    private void addChart(Progress progress) {
        Ranges.Axis axis = axes.get(0);
        String heading = model.heading(target);
        DoubleSummaryStatistics span =
                IntStream.range(0, length).mapToDouble(axis::at).summaryStatistics();
        int plotted = Math.min(length, MAX_PLOTTED);
        int[] shown = IntStream.range(0, plotted)
                .map(i -> (int) ((long) i * (length - 1) / Math.max(1, plotted - 1)))
                .toArray();
        Ranges.Bounds bounds = new Ranges.Bounds(axis.parameter(), span.getMin(), span.getMax(), axis.whole() ? 1 : 0);
        SweepOptima optima = new SweepOptima(
                model,
                target,
                study.getGoal(),
                isTime(axis) ? inTime.orElseThrow().bounds(bounds) : bounds);
        List<Chart.Series> series = new ArrayList<>();
        Map<ParametricModel.Reference, String> levels = new LinkedHashMap<>();
        for (int start = 0; start < total && start < MAX_CURVES * length; start += length) {
            int first = start;
            Map<String, Double> curve = values(first);
            curve.remove(axis.parameter());
            String name = curve.entrySet().stream()
                    .map(entry -> Notation.of(entry.getKey()).unicode() + " = " + Numbers.typeset(entry.getValue(), 6)
                            + (isTime(axes.get(1)) ? " " + model.timeUnit() : ""))
                    .findFirst()
                    .orElse(heading);
            series.add(Chart.Series.band(
                    "curve:" + Ranges.describe(curve),
                    name,
                    Arrays.stream(shown).mapToDouble(axis::at).toArray(),
                    Arrays.stream(shown)
                            .mapToObj(i -> points.at(first + i).get(0).result())
                            .toList()));
            IntStream.range(first, first + length)
                    .filter(point -> !Double.isNaN(points.at(point).get(0).value()))
                    .findFirst()
                    .ifPresent(point -> {
                        references(point, progress)
                                .forEach(line -> levels.putIfAbsent(
                                        line,
                                        curve.isEmpty() || line.common() ? line.name() : line.name() + ", " + name));
                        optima.find(curve, progress).ifPresent(series::add);
                    });
        }
        levels.forEach((line, name) -> series.add(Chart.Series.level(
                "level " + name,
                name,
                span.getMin(),
                span.getMax(),
                line.level().value())));
        if (!levels.isEmpty()) {
            outcome.data()
                    .put(
                            "references",
                            levels.entrySet().stream()
                                    .map(line -> reference(
                                            line.getValue(), line.getKey().level()))
                                    .toList());
        }
        if (total / length > MAX_CURVES) {
            outcome.notes()
                    .add("The chart shows the first " + MAX_CURVES + " of " + total / length + " curves"
                            + (study.getGoal() == Goal.NONE ? "." : ", and only they have an optimum."));
        }
        optima.addTo(outcome);
        String symbol = Notation.of(axis.parameter()).unicode();
        outcome.charts()
                .add(new Chart.Plot(
                        "sweep:" + axis.parameter() + ";" + Optimiser.asTyped(target),
                        heading + " against " + (isTime(axis) ? "time" : symbol),
                        new Chart.Axis(isTime(axis) ? "Time, " + model.timeUnit() : symbol, axis.logarithmic()),
                        Chart.Axis.linear(heading),
                        series));
    }

    private List<ParametricModel.Reference> references(int point, Progress progress) {
        try {
            return model.references(target, model.parameters().with(values(point)), progress);
        } catch (SojournException e) {
            outcome.notes().add("The chart has no lines for comparison: " + e.getMessage() + ".");
            return List.of();
        }
    }

    private static Data reference(String name, Result level) {
        return new StudyFigure(level).limitsInto(new Data().put("name", name).put("value", level.value()));
    }
}
