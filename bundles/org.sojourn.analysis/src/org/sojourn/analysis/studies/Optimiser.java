package org.sojourn.analysis.studies;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.analysis.ParametricModel;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.result.Change;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.FigureMethods;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Grids;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.Figures;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.model.Goal;
import org.sojourn.model.Optimisation;
import org.sojourn.model.Parameter;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.support.Ids;
import org.sojourn.search.LatticeSearch;
import org.sojourn.search.Search;

/** Finds the values of bounded parameters that make a figure best. */
public final class Optimiser {
    private static final int MAX_PARAMETERS = 12;

    private final ParametricModel model;
    private final Target target;
    private final boolean maximise;
    private final List<Ranges.Bounds> bounds;
    private final Optional<Constraint> constraint;
    private final Map<String, Double> fixed;
    private final Progress progress;
    private final Rivals rivals = new Rivals();
    private String firstFault = "";
    private int evaluations;

    Optimiser(
            ParametricModel model,
            Target target,
            Goal goal,
            List<Ranges.Bounds> bounds,
            Optional<Constraint> constraint,
            Map<String, Double> fixed,
            Progress progress) {
        this.model = model;
        this.target = target;
        this.bounds = bounds;
        this.constraint = constraint;
        this.fixed = fixed;
        this.progress = progress;
        maximise = goal != Goal.MINIMISE;
    }

    public static Outcome run(ParametricModel model, Optimisation study, Progress progress) {
        Parameters parameters = model.parameters();
        if (study.getRanges().isEmpty() || study.getRanges().size() > MAX_PARAMETERS) {
            throw new SojournException("an optimisation varies from 1 to " + MAX_PARAMETERS + " parameters");
        }
        Ranges.requireDistinct(study.getRanges());
        Optional<Constraint> constraint = study.getConstraint().isBlank()
                ? Optional.empty()
                : Optional.of(Constraint.parse(study.getConstraint(), parameters));
        Optimiser optimiser = new Optimiser(
                model,
                model.target(study.getMeasure()),
                study.getGoal(),
                study.getRanges().stream()
                        .map(range -> Ranges.bounds(range, parameters))
                        .toList(),
                constraint,
                Map.of(),
                progress);

        List<String> idle = UsedParameters.warnings(study, UsedParameters.ranged(study), true);
        Map<String, Double> best;
        try {
            best = optimiser.optimum();
        } catch (SojournException e) {
            throw idle.isEmpty() ? e : new SojournException(e.getMessage() + "; " + String.join("; ", idle), e);
        }
        Outcome outcome = optimiser.describe(best);
        outcome.warnings().addAll(idle);
        for (Parameter parameter : Ids.studyOf(study).getParameters()) {
            if (best.containsKey(parameter.getName())) {
                // Rounding could carry a constrained optimum just over its limit.
                double value = best.get(parameter.getName());
                outcome.proposal()
                        .add(new Change(
                                parameter.getId(),
                                Literals.PARAMETER__VALUE,
                                constraint.isPresent() ? Numbers.exact(value) : Numbers.rounded(value, 7)));
            }
        }
        return outcome;
    }

    private LatticeSearch lattice() {
        return new LatticeSearch(
                this::evaluate, bounds.stream().mapToInt(Ranges.Bounds::values).toArray(), model.resolution());
    }

    Map<String, Double> optimum() {
        Search.Point best = lattice().minimise();
        if (!best.isValid()) {
            throw new SojournException(
                    firstFault.isEmpty()
                            ? "'" + target.key() + "' is undefined everywhere within the bounds"
                            : firstFault);
        }
        Map<String, Double> values = valuesAt(best.x());
        if (!best.isFeasible()) {
            Target limited = constraint.orElseThrow().target();
            StudyFigure nearest = StudyFigure.of(figures(values), limited);
            throw new SojournException("no values within the bounds were found to meet the constraint; the nearest "
                    + limited.key() + " is " + Numbers.rounded(nearest.value(), 10)
                    + (nearest.isSimulated() ? " (" + nearest.remark("simulated") + ")" : "") + ", at "
                    + Ranges.describe(values));
        }
        return values;
    }

    private Map<String, Double> valuesAt(double[] x) {
        Map<String, Double> values = new LinkedHashMap<>(fixed);
        IntStream.range(0, x.length)
                .forEach(
                        i -> values.put(bounds.get(i).parameter(), bounds.get(i).at(x[i])));
        return values;
    }

    private Figures figures(Map<String, Double> values) {
        double done = 1 - Math.exp(-evaluations++ / (100.0 * bounds.size() * bounds.size()));
        progress.report(done);
        return model.studied(model.parameters().with(values), progress.part(done, done));
    }

    private Search.Point evaluate(double[] x) {
        try {
            Figures figures = figures(valuesAt(x));
            double value = figures.value(target);
            // Near 1, the complement still changes where the figure itself has run out of digits.
            double gain =
                    target.complement().map(other -> -figures.value(other)).orElse(value);
            double violation = constraint.map(limit -> limit.violation(figures)).orElse(0.0);
            boolean isUndecided =
                    constraint.filter(limit -> limit.isUndecided(figures)).isPresent();
            if (violation <= 0 || isUndecided) {
                rivals.add(valuesAt(x), StudyFigure.of(figures, target), isUndecided);
            }
            return new Search.Point(x, maximise ? -gain : gain, violation);
        } catch (SojournException e) {
            firstFault =
                    firstFault.isEmpty() ? "at " + Ranges.describe(valuesAt(x)) + ": " + e.getMessage() : firstFault;
            return new Search.Point(x, Double.NaN, Double.NaN);
        }
    }

    private Outcome describe(Map<String, Double> best) {
        String method = method();
        Figures figures = figures(best);

        Outcome outcome = Outcome.of("", "");
        Table table = outcome.table("Optimum", "Quantity", "Value", "Remark");
        boolean atBound = false;
        for (Ranges.Bounds range : bounds) {
            double value = best.get(range.parameter());
            String side;
            if (value == range.from()) {
                side = "lower";
            } else if (value == range.to()) {
                side = "upper";
            } else {
                side = "";
            }
            table.row(range.parameter(), value, side.isEmpty() ? "" : "on its " + side + " bound");
            atBound |= !side.isEmpty();
            // One crew, or no spare, is the least there can be.
            if (!side.isEmpty() && !(range.step() == 1 && value <= 1)) {
                outcome.notes()
                        .add(
                                "The best " + range.parameter() + " is its " + side
                                        + " bound, so there is no optimum inside the range: the figure is level or still improving there.");
            }
        }
        StudyFigure reached = StudyFigure.of(figures, target);
        table.row(model.heading(target), reached.cell(), reached.remark(maximise ? "maximum" : "minimum"));
        reached.limitsInto(outcome.data()
                .put("measure", target.key())
                .put("parameters", new Data().putAll(best))
                .put("value", reached.value())
                .put("atBound", atBound));
        constraint.ifPresent(limit -> addConstraint(limit, figures, table, outcome));
        rivals.addTo(outcome, best, reached, maximise);
        if (!firstFault.isEmpty()) {
            outcome.notes()
                    .add("Part of the range was left out, because the model has an error there; first " + firstFault
                            + ".");
        }
        FigureMethods.add(Map.of(target, reached.result()), model.timeUnit(), outcome);
        outcome.notes().addAll(figures.notes());
        try {
            model.confirm(best, target, outcome, progress.part(1, 1));
        } catch (SojournException e) {
            outcome.notes().add("The optimum could not be confirmed: " + e.getMessage() + ".");
        }
        addProfiles(best, figures.value(target), outcome);
        return outcome.described("Optimisation", method + " " + figures.method());
    }

    private void addConstraint(Constraint limit, Figures figures, Table table, Outcome outcome) {
        boolean active = limit.violation(figures) > -1e-6;
        StudyFigure limited = StudyFigure.of(figures, limit.target());
        table.row(
                model.heading(limit.target()),
                limited.cell(),
                limited.remark(active ? "at its limit" : "within its limit"));
        outcome.data()
                .put(
                        "constraint",
                        limited.limitsInto(new Data()
                                .put("measure", limit.target().key())
                                .put("value", limited.value())
                                .put("active", active)));
    }

    private String method() {
        long smooth = bounds.stream().filter(range -> range.values() == 0).count();
        String steps = lattice().isExhaustive()
                ? "every choice of the stepped parameters"
                : "a scan of the stepped parameters, and then steps along one or two of them, which may miss a better choice";
        String scan = "a scan of the whole range, refined by "
                + (smooth == 1 ? "Brent's method" : "BOBYQA from the three best places")
                + ". An optimum narrower than the scan's step could be missed";
        return "The best of " + evaluations + " evaluations: " + (smooth == bounds.size() ? "" : steps)
                + (smooth > 0 && smooth < bounds.size() ? "; and for each, " : "") + (smooth > 0 ? scan : "") + ".";
    }

    /** For each parameter, the figure along its range with the others at their best. */
    private void addProfiles(Map<String, Double> best, double value, Outcome outcome) {
        for (Ranges.Bounds range : bounds) {
            double at = best.get(range.parameter());
            double[] x = DoubleStream.concat(Arrays.stream(Grids.even(1, 40)).map(range::at), DoubleStream.of(at))
                    .sorted()
                    .distinct()
                    .toArray();
            String heading = model.heading(target);
            Chart.Series profile = Chart.Series.band(
                    "figure",
                    heading,
                    x,
                    Arrays.stream(x)
                            .mapToObj(trial -> {
                                Map<String, Double> values = new HashMap<>(best);
                                values.put(range.parameter(), trial);
                                try {
                                    return StudyFigure.of(figures(values), target)
                                            .result();
                                } catch (SojournException e) {
                                    return Result.UNDEFINED;
                                }
                            })
                            .toList());
            String symbol = Notation.of(range.parameter()).unicode();
            outcome.charts()
                    .add(new Chart.Plot(
                            "profile:" + range.parameter() + ";" + asTyped(target),
                            "Around the best " + symbol,
                            new Chart.Axis(symbol, range.isLogarithmic()),
                            Chart.Axis.linear(heading),
                            List.of(profile, Chart.Series.optimum("optimum", symbol, at, value))));
        }
    }

    /** What a chart of the figure is known by. It stays the same when the parameters get other values. */
    static String asTyped(Target target) {
        return target.formula().isEmpty() ? target.key() : target.formula();
    }
}
