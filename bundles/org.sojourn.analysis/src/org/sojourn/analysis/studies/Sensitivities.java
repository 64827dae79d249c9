package org.sojourn.analysis.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.analysis.Figures;
import org.sojourn.analysis.Model;
import org.sojourn.analysis.Parameters;
import org.sojourn.analysis.Target;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Notation;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.model.Sensitivity;

/** The derivative of a figure with respect to every parameter, ranked by elasticity. */
public final class Sensitivities {
    private static final double STEP = 1e-3;

    private Sensitivities() {}

    public static Outcome run(Model model, Sensitivity study, Progress progress) {
        Parameters parameters = model.parameters();
        Target target = model.target(study.getMeasure());
        Figures base = model.figures(parameters, progress.part(0, 0));
        double value = base.value(target);
        if (!Double.isFinite(value)) {
            throw new SojournException(
                    "'" + target.key() + "' is " + Numbers.exact(value) + ", so it has no sensitivities");
        }
        List<String> names = parameters.names();
        if (names.isEmpty()) {
            throw new SojournException("the model has no parameters");
        }
        String heading = target.heading(model.timeUnit());
        Outcome outcome = Outcome.of(
                "Sensitivities",
                "Finite differences with Richardson extrapolation; parameters defined by the varied one follow it. An elasticity of 0.5 means that 1% more of the parameter gives 0.5% more of the figure. "
                        + base.method());
        outcome.notes().addAll(base.notes());
        Optional<Target> complement = target.complement().filter(other -> value > 0.5);
        double[] derivatives = new double[names.size()];
        double[] elasticities = new double[names.size()];
        for (int i = 0; i < derivatives.length; i++) {
            String name = names.get(i);
            Progress step = progress.step(i, derivatives.length);
            step.report(0);
            derivatives[i] = derivative(
                    x -> {
                        try {
                            Figures figures = model.figures(parameters.with(Map.of(name, x)), step);
                            return complement
                                    .map(other -> -figures.value(other))
                                    .orElseGet(() -> figures.value(target));
                        } catch (SojournException e) {
                            return Double.NaN;
                        }
                    },
                    parameters.value(name),
                    name,
                    outcome);
            elasticities[i] = derivatives[i] * parameters.value(name) / value;
        }
        if (value == 0) {
            outcome.notes().add("The figure is zero, so it has no elasticities.");
        }
        Table table = outcome.table("Sensitivity of " + heading, "Parameter", "Value", "Derivative", "Elasticity");
        List<Data> rows = new ArrayList<>();
        IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(elasticities[i])))
                .forEach(i -> {
                    table.row(names.get(i), parameters.value(names.get(i)), derivatives[i], elasticities[i]);
                    rows.add(new Data()
                            .put("parameter", names.get(i))
                            .put("derivative", derivatives[i])
                            .put("elasticity", elasticities[i]));
                });
        outcome.data().put("measure", target.key()).put("value", value).put("sensitivities", rows);
        outcome.charts()
                .add(Chart.Ranking.of(
                        "Sensitivity of " + heading,
                        "Elasticity",
                        names.stream().map(name -> Notation.of(name).unicode()).toList(),
                        elasticities));
        return outcome;
    }

    private static double derivative(DoubleUnaryOperator f, double x, String name, Outcome outcome) {
        double centre = f.applyAsDouble(x);
        // A step that suits the parameter's size may be far too long for the figure, as for a coverage of 0.9999.
        double result = Double.NaN;
        for (double h = STEP * (x == 0 ? 1 : Math.abs(x)), tries = 0; tries < (x == 0 ? 6 : 3); tries++, h /= 100) {
            double coarse = difference(f, x, centre, h);
            double fine = difference(f, x, centre, h / 2);
            result = fine + (fine - coarse) / 3;
            if (Math.abs(fine - coarse) <= 1e-4 * Math.abs(fine) + 1e-11 * Math.abs(centre) / h) {
                return result;
            }
        }
        outcome.notes()
                .add(
                        Double.isFinite(result)
                                ? "The derivative for " + name + " is unreliable: the figure is not smooth there."
                                : "There is no derivative for " + name
                                        + ": the model does not allow a small change of it.");
        return result;
    }

    /** Central if both sides are allowed; otherwise one-sided, also of second order. */
    private static double difference(DoubleUnaryOperator f, double x, double centre, double h) {
        double above = f.applyAsDouble(x + h);
        double below = f.applyAsDouble(x - h);
        if (Double.isFinite(above) == Double.isFinite(below)) {
            return (above - below) / (2 * h);
        }
        double step = Double.isFinite(above) ? h : -h;
        return (4 * ((Double.isFinite(above) ? above : below) - centre) - (f.applyAsDouble(x + 2 * step) - centre))
                / (2 * step);
    }
}
