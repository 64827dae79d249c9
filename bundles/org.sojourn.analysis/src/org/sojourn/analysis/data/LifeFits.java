package org.sojourn.analysis.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.input.Timing;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.core.law.LawKind;
import org.sojourn.fielddata.LawFit;
import org.sojourn.fielddata.Lifetimes;
import org.sojourn.fielddata.Limits;

/** Life laws fitted to a failure log, as a result. */
public final class LifeFits {
    private LifeFits() {}

    /** The laws that can be fitted. */
    public static List<String> keywords() {
        return LawFit.KINDS.stream().map(LawKind::keyword).toList();
    }

    /** @param keyword the law to report; empty for the one with the lowest AIC */
    public static Finding fit(FieldData data, String keyword, Progress progress) {
        Optional<LawKind> wanted = LawKind.named(keyword.strip()).filter(LawFit.KINDS::contains);
        if (wanted.isEmpty() && !keyword.isBlank()) {
            throw new SojournException(
                    "'" + keyword + "' cannot be fitted; choose from " + String.join(", ", keywords()));
        }
        IntPredicate failed = i -> data.values()[i] != 0;
        Lifetimes lives = new Lifetimes(
                IntStream.range(0, data.times().length)
                        .filter(failed)
                        .mapToDouble(i -> data.times()[i])
                        .toArray(),
                IntStream.range(0, data.times().length)
                        .filter(failed.negate())
                        .mapToDouble(i -> data.times()[i])
                        .toArray());
        OptionalInt zero = IntStream.range(0, data.times().length)
                .filter(i -> failed.test(i) && data.times()[i] == 0)
                .findFirst();
        List<LawFit> fits = new ArrayList<>();
        Map<String, List<String>> refusals = new LinkedHashMap<>();
        for (LawKind kind : LawFit.KINDS) {
            try {
                if (zero.isPresent() && kind != LawKind.EXPONENTIAL) {
                    throw new SojournException(data.place().apply(zero.getAsInt())
                            + ": a failure at time zero can be fitted only by the exponential law");
                }
                fits.add(LawFit.of(kind, lives, progress.step(kind.ordinal(), LawKind.values().length)));
            } catch (SojournException e) {
                if (wanted.orElse(LawKind.EXPONENTIAL) == kind) {
                    throw e;
                }
                refusals.computeIfAbsent(e.getMessage(), unused -> new ArrayList<>())
                        .add(kind.keyword());
            }
        }
        fits.sort(Comparator.comparingDouble(LawFit::aic));
        LawFit chosen = fits.stream()
                .filter(fit -> wanted.orElse(fit.kind()) == fit.kind())
                .findFirst()
                .orElseThrow();
        Outcome outcome = Outcome.of(
                "Fitted life law",
                "Maximum likelihood on " + Texts.count(lives.failures().length, "failure") + " and "
                        + Texts.count(lives.survivors().length, "survivor")
                        + ", taken as independent lives of like units. Limits are at 95%: from χ² for the exponential law, and otherwise from the profile likelihood. Laws within about 2 of the lowest AIC fit equally well.");
        refusals.forEach(
                (reason, laws) -> outcome.notes().add("Not fitted: " + String.join(", ", laws) + " (" + reason + ")."));
        Data limits = addArguments(chosen, outcome);
        Table ranking = outcome.table("Ranking", "Law", "Log-likelihood", "AIC", "Above the best");
        fits.forEach(fit -> ranking.row(
                text(fit, true),
                fit.logLikelihood(),
                fit.aic(),
                fit.aic() - fits.get(0).aic()));
        outcome.data()
                .putAll(describe(chosen).entries())
                .put("limits", limits)
                .put("failures", lives.failures().length)
                .put("survivors", lives.survivors().length)
                .put("timeUnit", data.unit())
                .put("ranking", fits.stream().map(LifeFits::describe).toList());
        outcome.charts()
                .add(probabilityPlot(
                        data,
                        lives,
                        Stream.concat(
                                        Stream.of(chosen),
                                        fits.stream()
                                                .filter(fit -> fit != chosen)
                                                .limit(2))
                                .toList()));
        return new Finding(
                outcome,
                "",
                text(chosen, false),
                "a " + chosen.kind().keyword() + " law fitted to " + Texts.count(lives.failures().length, "failure")
                        + " and " + Texts.count(lives.survivors().length, "survivor"));
    }

    /** Adds the table of arguments, and returns their limits. */
    private static Data addArguments(LawFit fit, Outcome outcome) {
        Table arguments = outcome.table(fit.kind().title(), "Argument", "Estimate", "Low", "High");
        Data data = new Data();
        List<Limits> all = fit.limits();
        for (int i = 0; i < all.size(); i++) {
            String name = fit.kind().argumentNames().get(i);
            Limits limits = all.get(i);
            arguments.row(name, fit.arguments()[i], limits.low(), limits.high());
            data.put(name, FieldData.limits(limits));
            if (limits.low() == 0 || Double.isInfinite(limits.low())) {
                outcome.notes().add("The data set no lower limit on the " + name + ".");
            }
            if (Double.isInfinite(limits.high())) {
                outcome.notes().add("The data set no upper limit on the " + name + ".");
            }
        }
        return data;
    }

    private static String text(LawFit fit, boolean named) {
        String law = fit.kind()
                .write(Arrays.stream(fit.arguments())
                        .mapToObj(value -> Numbers.rounded(value, 6))
                        .toList());
        return named && fit.kind() == LawKind.EXPONENTIAL ? "exponential(" + law + ")" : law;
    }

    private static Data describe(LawFit fit) {
        Data arguments = new Data();
        IntStream.range(0, fit.arguments().length)
                .forEach(i -> arguments.put(fit.kind().argumentNames().get(i), fit.arguments()[i]));
        return new Data()
                .put("law", fit.kind().keyword())
                .put("parameters", arguments)
                .put("logLikelihood", fit.logLikelihood())
                .put("aic", fit.aic());
    }

    /** On Weibull paper, where a Weibull law is a straight line. */
    private static Chart probabilityPlot(FieldData data, Lifetimes lives, List<LawFit> fits) {
        double[][] positions = lives.plottingPositions();
        int[] shown = FieldData.plotted(positions[0].length);
        double from =
                0.8 * Arrays.stream(positions[0]).filter(time -> time > 0).min().orElse(1);
        double to = 1.2 * Math.max(from, positions[0][positions[0].length - 1]);
        double[] times = Arrays.stream(Timing.grid(1, 60))
                .map(share -> from * Math.pow(to / from, share))
                .toArray();
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series(
                "observed",
                Chart.Style.POINTS,
                FieldData.pick(positions[0], shown),
                FieldData.pick(positions[1], shown))));
        fits.forEach(fit -> series.add(Chart.Series.of(
                fit.kind().keyword(),
                Chart.Style.LINE,
                times,
                time -> fit.law().cdf(time) < positions[1][0] / 5
                        ? Double.NaN
                        : -Math.log1p(-fit.law().cdf(time)))));
        return new Chart.Plot(
                "Probability plot",
                new Chart.Axis(data.axis("Time"), true),
                new Chart.Axis("−ln(1 − F)", true),
                series);
    }
}
