package org.sojourn.analysis.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.input.Timing;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.core.simulation.Estimate;
import org.sojourn.fielddata.Fleet;
import org.sojourn.fielddata.Limits;

/** The failures of repairable assets as a point process, as a result. */
final class Trends {
    private static final double Z = 1.959963984540054;

    private Trends() {}

    /** @param analysis what needs the histories, for the message if the data have none */
    static Fleet fleet(FieldData data, String analysis) {
        if (Stream.of(FieldData.Extra.COUNT, FieldData.Extra.UPPER).anyMatch(data.extras()::containsKey)
                || !isContiguous(data)) {
            throw new SojournException(
                    analysis
                            + " needs each asset's failures one by one from its start; for counts, intervals or late entry, fit a life law");
        }
        return new Fleet(rows(data).stream()
                .map(rows -> {
                    DoubleStream.Builder failures = DoubleStream.builder();
                    double age = 0;
                    for (int row : rows) {
                        // The sum of differences of typed ages is that age again, but for rounding.
                        age = new BigDecimal(age + data.times()[row] - data.get(FieldData.Extra.ENTRY, row))
                                .round(new MathContext(14))
                                .doubleValue();
                        if (data.values()[row] != 0) {
                            failures.add(age);
                        }
                    }
                    return new Fleet.History(
                            data.get(FieldData.Extra.ORIGIN, rows.get(0)),
                            failures.build().toArray(),
                            age,
                            data.values()[rows.get(rows.size() - 1)] != 0);
                })
                .toList());
    }

    static Finding analyse(FieldData data) {
        Fleet fleet = fleet(data, "a trend");
        if (fleet.failures() < 2) {
            throw new SojournException(
                    "a trend needs at least 2 failures, and there " + (fleet.failures() == 1 ? "is 1" : "are none"));
        }
        Outcome outcome = Outcome.of(
                "Trend in the failure rate",
                "The mean cumulative function is Nelson's, with 95% limits from the robust variance. Laplace's test is two-sided, and the power law is fitted by maximum likelihood; both take the assets to be alike. An asset is watched until its last row.");
        String direction = fleet.laplace() > 0 ? "rises" : "falls";
        String verdict = fleet.pValue() < 0.05
                ? "The failure rate " + direction + " with age, so the times between failures are not lives of one law."
                : "No trend in the failure rate is shown at the 5% level.";
        outcome.notes().add(verdict);
        Optional<Fleet.PowerLaw> law = fleet.powerLaw();
        Fleet.PowerLaw power = law.orElse(new Fleet.PowerLaw(Double.NaN, Double.NaN, Limits.NONE));
        if (law.isEmpty()) {
            outcome.notes()
                    .add(
                            "The power law has no finite estimate: a failure is at age 0, or no asset was watched beyond one.");
        }
        outcome.table("Trend", "Quantity", "Value", "95% limits")
                .row("Power law β", power.beta(), ChangePoints.range(power.betaLimits(), ""))
                .row("Power law λ", power.lambda(), "")
                .row("Laplace statistic", fleet.laplace(), "")
                .row("p-value", Numbers.rounded(fleet.pValue(), 3), "");
        List<Fleet.Point> points = fleet.meanCumulative();
        List<Fleet.Point> shown = Arrays.stream(FieldData.plotted(points.size()))
                .mapToObj(points::get)
                .toList();
        Table table = outcome.table("Mean cumulative function", data.axis("Age"), "Failures per asset", "Low", "High");
        shown.forEach(point -> table.row(
                point.age(), point.mean(), limits(point).low(), limits(point).high()));
        outcome.data()
                .put("beta", power.beta())
                .put("lambda", power.lambda())
                .put("betaLimits", FieldData.limits(power.betaLimits()))
                .put("statistic", fleet.laplace())
                .put("pValue", fleet.pValue())
                .put("verdict", verdict)
                .put("timeUnit", data.unit())
                .put(
                        "mcf",
                        points.stream()
                                .map(point -> new Data()
                                        .put("time", point.age())
                                        .put("value", point.mean())
                                        .put("low", limits(point).low())
                                        .put("high", limits(point).high())
                                        .put("standardError", point.standardError()))
                                .toList());
        List<Estimate> steps = new ArrayList<>(List.of(new Estimate(0, 0, 0)));
        shown.forEach(point -> steps.addAll(List.of(steps.get(steps.size() - 1), limits(point))));
        outcome.charts()
                .add(new Chart.Plot(
                        "Mean cumulative function",
                        data.axis("Age"),
                        "Failures per asset",
                        List.of(
                                Chart.Series.band(
                                        "observed",
                                        DoubleStream.concat(
                                                        DoubleStream.of(0),
                                                        shown.stream()
                                                                .flatMapToDouble(point ->
                                                                        DoubleStream.of(point.age(), point.age())))
                                                .toArray(),
                                        steps),
                                Chart.Series.of(
                                        "power law",
                                        Chart.Style.DASHED,
                                        Timing.grid(
                                                points.get(points.size() - 1).age(), 100),
                                        age -> power.lambda() * Math.pow(age, power.beta())))));
        return Finding.of(outcome);
    }

    /** For a fit that takes the gaps of repaired assets as independent lives. */
    static Optional<String> doubtAboutGaps(FieldData data) {
        boolean repeated = data.assets() > 0 && data.assets() < data.times().length
                || !data.start().isEmpty();
        if (!repeated
                || Stream.of(FieldData.Extra.COUNT, FieldData.Extra.UPPER, FieldData.Extra.ENTRY)
                        .anyMatch(data.extras()::containsKey)) {
            return Optional.empty();
        }
        double p = fleet(data, "").pValue();
        return Optional.of(
                p < 0.05
                        ? "These are repeated failures, and their rate has a trend (Laplace's p = "
                                + Numbers.rounded(p, 2)
                                + "), so their gaps are not lives of one law: look at the trend."
                        : "These are repeated failures, so each repair is taken to make its asset as good as new.");
    }

    private static Estimate limits(Fleet.Point point) {
        return new Estimate(
                point.mean(),
                Math.max(0, point.mean() - Z * point.standardError()),
                point.mean() + Z * point.standardError());
    }

    private static Collection<List<Integer>> rows(FieldData data) {
        // Rows of start and stop carry their own order.
        return IntStream.range(0, data.times().length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> data.get(FieldData.Extra.ENTRY, row)))
                .collect(Collectors.groupingBy(
                        row -> data.get(FieldData.Extra.ASSET, row), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** R's rows of start and stop make a history if each starts where the one before stopped. */
    private static boolean isContiguous(FieldData data) {
        return !data.extras().containsKey(FieldData.Extra.ENTRY)
                || rows(data).stream().allMatch(rows -> IntStream.range(0, rows.size())
                        .allMatch(i -> data.get(FieldData.Extra.ENTRY, rows.get(i))
                                == (i == 0 ? 0 : data.times()[rows.get(i - 1)])));
    }
}
