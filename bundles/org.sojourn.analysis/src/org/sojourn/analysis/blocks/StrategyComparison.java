package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.FigureMethods;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.simulation.ObservationLayout;
import org.sojourn.plant.simulation.Scenario;
import org.sojourn.plant.solving.MaintenanceFigures;
import org.sojourn.plant.solving.PairedLives;

/** Strategies side by side. They see the same lives, so their differences are much sharper than their own limits. */
public final class StrategyComparison {

    private StrategyComparison() {}

    /** @param models the first is the one that differences are taken from */
    public static Outcome of(List<MaintenanceModel> models, Progress progress) {
        if (models.size() < 2) {
            throw new SojournException("a comparison needs at least two strategies");
        }
        MaintenanceModel base = models.get(0);
        String unit = base.timeUnit();
        List<Scenario> scenarios =
                models.stream().map(model -> model.scenario(base.parameters())).toList();
        boolean classical = base.solvable
                .evaluate(base.parameters(), progress.part(0, 0))
                .parts
                .isClassical();
        Tally all = base.replications.run(
                models.size(),
                PairedLives.GROUP,
                () -> PairedLives.of(scenarios, progress.part(0, 0)),
                done -> false,
                progress);
        List<MaintenanceFigures> figures = IntStream.range(0, models.size())
                .mapToObj(i ->
                        new MaintenanceFigures(scenarios.get(i), all.group(i), base.replications.seed(), classical))
                .toList();
        Outcome outcome = Outcome.of(
                "Comparison of strategies",
                figures.get(0).method() + " Every strategy sees the same lives of each part.");
        base.solvable.structure.scope.inHistories().ifPresent(outcome.notes()::add);
        Table means = outcome.table(
                "Strategies",
                Stream.concat(
                                Stream.of("Strategy"),
                                MaintenanceFigures.MEASURES.stream()
                                        .flatMap(measure -> Stream.of(measure.heading(unit), "±")))
                        .toList());
        Table changes = outcome.table(
                "Against " + base.rule.name(), "Strategy", "Failures", "±", "Down time, " + unit, "±", "Cost", "±");
        List<Data> rows = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            MaintenanceFigures own = figures.get(i);
            String name = models.get(i).rule.name();
            List<Result> change = IntStream.range(ObservationLayout.TOTALS, PairedLives.GROUP)
                    .mapToObj(own.tally()::estimate)
                    .toList();
            means.row(cells(name, MaintenanceFigures.MEASURES.stream().map(own::estimate)));
            if (i > 0) {
                changes.row(cells(name, change.stream()));
            }
            Data row = new Data().put("name", name);
            MaintenanceFigures.MEASURES.forEach(measure -> row.put(measure.key(), own.estimate(measure)));
            rows.add(row.put(
                    "difference",
                    new Data()
                            .put("failures", change.get(0))
                            .put("downtime", change.get(1))
                            .put("cost", change.get(2))));
            outcome.notes().addAll(own.notes());
        }
        outcome.data().put("strategies", rows);
        Map<Target, Result> roughest = new LinkedHashMap<>();
        figures.forEach(own ->
                own.summary().forEach(target -> roughest.merge(target, own.result(target), FigureMethods::rougher)));
        FigureMethods.add(roughest, unit, outcome);
        for (Measure measure : List.of(Measure.MTBF, Measure.COST)) {
            outcome.rank(
                    "strategies " + measure.key(),
                    measure.title() + " by strategy",
                    measure.heading(unit),
                    models.stream().map(model -> model.rule.name()).toList(),
                    figures.stream()
                            .mapToDouble(each -> each.estimate(measure).value())
                            .toArray());
        }
        return outcome;
    }

    private static List<Object> cells(String name, Stream<Result> estimates) {
        return Stream.<Object>concat(
                        Stream.of(name),
                        estimates.flatMap(estimate -> Stream.of(estimate.value(), estimate.high() - estimate.value())))
                .toList();
    }
}
