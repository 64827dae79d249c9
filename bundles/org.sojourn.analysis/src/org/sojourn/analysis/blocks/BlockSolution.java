package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.input.Timing;
import org.sojourn.analysis.measures.Target;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Change;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Headline;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.blocks.CutSets;
import org.sojourn.blocks.Evaluation;
import org.sojourn.blocks.Node;
import org.sojourn.blocks.PartValues;
import org.sojourn.blocks.Sharing;
import org.sojourn.core.Numbers;
import org.sojourn.core.Texts;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.support.Measure;

/** Lays out the figures of a block structure as tables, charts, JSON data and marks. */
final class BlockSolution {
    private final BlockFigures figures;
    private final String unit;
    private final boolean classical;
    private final Outcome outcome = Outcome.of("", "");

    private BlockSolution(BlockFigures figures, String unit) {
        this.figures = figures;
        this.unit = unit;
        classical = figures.isClassical();
    }

    /** @param horizon of the chart; NaN to have it chosen */
    static Outcome of(BlockFigures figures, Request request, List<Double> times, double horizon, String unit) {
        BlockSolution solution = new BlockSolution(figures, unit);
        Outcome outcome = solution.outcome;
        boolean timed = figures.structure.needsTime();
        // Someone who looks at a drawing without life laws need not be told that it has no MTTF.
        double mttf = request.wants(Measure.MTTF) && (timed || !request.charts())
                ? figures.value(Target.of(Measure.MTTF))
                : Double.NaN;
        double scale = mttf > 0 && Double.isFinite(mttf) ? mttf : figures.timeScale();
        double first = times.isEmpty() ? Timing.roundUp(scale / 10) : times.get(0);
        double time = timed ? first : Double.NaN;
        String at = timed ? " at " + Numbers.rounded(time, 6) + " " + unit : "";
        outcome.data().put("timeUnit", unit);
        solution.addMeasures(request, time, mttf, at);
        solution.addTimes(times);
        if (request.measures().isEmpty()) {
            solution.addParts(time, at);
            solution.addCutSets(time);
        }
        request.addTargets(figures, unit, outcome);
        if (timed && request.charts()) {
            solution.addCurve(Double.isNaN(horizon) ? Timing.roundUp(3 * scale) : horizon);
        }
        outcome.notes().addAll(figures.notes());
        return outcome.described("Block structure" + at, figures.method());
    }

    private void addMeasures(Request request, double time, double mttf, String at) {
        Table table = outcome.table("System", "Measure", "Value", "Unit");
        BiConsumer<Measure, Cell> show = (measure, cell) -> {
            table.row(
                    measure.titleForStructure() + (measure.span() == Measure.Span.AT_A_TIME ? at : ""),
                    cell,
                    measure.unitText(unit));
            outcome.headline().put(measure, Headline.of(cell.value()));
        };
        for (Measure measure : List.of(Measure.RELIABILITY, Measure.UNRELIABILITY, Measure.CLASSICAL_RELIABILITY)) {
            Cell cell = figures.cell(Target.at(measure, time));
            if (Double.isNaN(time)) {
                outcome.data().put(measure.key(), cell.value());
            }
            if (measure != Measure.CLASSICAL_RELIABILITY || !classical) {
                show.accept(measure, cell);
            }
        }
        if (request.wants(Measure.MTTF)) {
            outcome.data().put(Measure.MTTF.key(), mttf);
        }
        if (!Double.isNaN(mttf)) {
            show.accept(Measure.MTTF, Cell.of(mttf));
        }
        for (Measure measure : figures.structure.isRepairable()
                ? List.of(Measure.AVAILABILITY, Measure.UNAVAILABILITY)
                : List.<Measure>of()) {
            Cell cell = figures.cell(Target.of(measure));
            outcome.data().put(measure.key(), cell.value());
            show.accept(measure, cell);
        }
    }

    private void addTimes(List<Double> times) {
        List<Measure> measures = List.of(Measure.RELIABILITY, Measure.UNRELIABILITY, Measure.CLASSICAL_RELIABILITY);
        Table table = Table.of(
                "In time",
                Stream.concat(Stream.of("Time, " + unit), measures.stream().map(Measure::title))
                        .toList());
        List<Data> rows = new ArrayList<>();
        for (double time : times) {
            List<Cell> cells = measures.stream()
                    .map(measure -> figures.cell(Target.at(measure, time)))
                    .toList();
            Data row = new Data().put("time", time);
            IntStream.range(0, cells.size())
                    .forEach(i -> row.put(measures.get(i).key(), cells.get(i).value()));
            rows.add(row);
            table.row(Stream.concat(Stream.of(time), cells.stream()).toList());
        }
        outcome.data().put("times", rows);
        if (times.size() > 1) {
            outcome.tables().add(table);
        }
    }

    private void addParts(double time, String at) {
        PartValues parts = figures.partsAt(time);
        Evaluation evaluation = figures.evaluate(time);
        int count = figures.behaviours.size();
        double[] birnbaum = new double[count];
        evaluation.importance(birnbaum);
        // The circuit's derivative moves all the units of a part together, and by symmetry each has an equal share of
        // it.
        double[] units = new Sharing(figures.root).units(figures.root, count);
        Arrays.setAll(birnbaum, part -> birnbaum[part] / units[part]);
        if (Arrays.stream(units).anyMatch(number -> number > 1)) {
            outcome.notes().add("The importance of a part with copies is that of each one of them.");
        }
        double[] criticality = IntStream.range(0, count)
                .mapToDouble(part -> birnbaum[part] * parts.unreliability()[part] / evaluation.unreliability())
                .toArray();
        if (evaluation.unreliability() == 0) {
            outcome.notes().add("The system cannot fail" + at + ", so criticality is undefined.");
        }
        Table table = outcome.table(
                "Parts" + at, "Part", "Own reliability", "With use and copies", "Birnbaum", "Criticality");
        List<Data> blocks = new ArrayList<>();
        List<Data> groups = new ArrayList<>();
        for (Node node : figures.root.all()) {
            figures.circuit.output(node).ifPresent(gate -> {
                outcome.marks().add(new Change(node.id(), Literals.BLOCK__PROBABILITY, evaluation.reliability(gate)));
                int part = node.part();
                if (!node.isPart()) {
                    if (!node.name().isBlank()) {
                        groups.add(
                                new Data().put("name", node.name()).put("reliability", evaluation.reliability(gate)));
                    }
                    return;
                }
                if (Double.isFinite(criticality[part])) {
                    outcome.marks().add(new Change(node.id(), Literals.BLOCK__IMPORTANCE, criticality[part]));
                }
                if (blocks.size() == part) {
                    table.row(
                            node.name(),
                            Cell.probability(parts.reliability()[part], parts.unreliability()[part]),
                            Cell.probability(evaluation.reliability(gate), evaluation.unreliability(gate)),
                            birnbaum[part],
                            criticality[part]);
                    blocks.add(new Data()
                            .put("name", node.name())
                            .put("reliability", parts.reliability()[part])
                            .put("effectiveReliability", evaluation.reliability(gate))
                            .put("birnbaum", birnbaum[part])
                            .put("criticality", criticality[part])
                            .put("units", units[part]));
                }
            });
        }
        outcome.data().put("blocks", blocks).put("groups", groups);
        if (!Double.isNaN(time)) {
            outcome.data().put("blocksTime", time);
        }
        outcome.charts()
                .add(Chart.Ranking.of(
                        "Criticality" + at,
                        "Criticality importance",
                        figures.structure.parts.stream()
                                .map(ParsedStructure.Physical::name)
                                .toList(),
                        criticality));
    }

    private void addCutSets(double time) {
        CutSets.of(figures.classical(), figures.partsAt(time))
                .ifPresentOrElse(
                        cuts -> {
                            Table table = outcome.table("Minimal cut sets", "Parts", "Order", "Probability");
                            cuts.first()
                                    .forEach(cut -> table.row(
                                            Texts.shortened(
                                                    String.join(
                                                            ", ", cut.members().get()),
                                                    300),
                                            cut.order(),
                                            cut.probability()));
                            outcome.data()
                                    .put("cutSetCount", cuts.count())
                                    .put(
                                            "cutSets",
                                            cuts.first().stream()
                                                    .map(cut -> cut.members().get())
                                                    .toList());
                            if (cuts.count() > cuts.first().size()) {
                                outcome.notes()
                                        .add("Of " + Numbers.rounded(cuts.count(), 9) + " minimal cut sets, the "
                                                + cuts.first().size() + " of lowest order are listed.");
                            }
                        },
                        () -> outcome.notes().add("The minimal cut sets are too many to find."));
    }

    private void addCurve(double horizon) {
        double[] times = Timing.grid(horizon, 120);
        List<Chart.Series> series = new ArrayList<>(List.of(
                Chart.Series.line(classical ? "R(t)" : "with use", times, figures.curve(figures.circuit, times))));
        if (!classical) {
            series.add(new Chart.Series(
                    "classical", Chart.Style.DASHED, times, figures.curve(figures.classical(), times)));
        }
        outcome.charts().add(0, new Chart.Plot("Reliability", "Time, " + unit, "R(t)", series));
    }
}
