package org.sojourn.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.measures.Objective;
import org.sojourn.analysis.measures.Target;
import org.sojourn.core.simulation.Estimate;

/** A model's figures for one set of parameter values, with the expressions that studies make of them. */
public record StudiedFigures(Figures figures, Parameters values) implements Figures {
    @Override
    public double value(Target target) {
        return Objective.value(target, values, figures::value);
    }

    @Override
    public List<Target> summary() {
        return figures.summary();
    }

    @Override
    public String method() {
        return figures.method();
    }

    @Override
    public Collection<String> notes() {
        return figures.notes();
    }

    /** An expression gets the extremes that moving its simulated figures one by one to their limits would add up to. */
    @Override
    public Optional<Estimate> limits(Target target) {
        if (!target.isCompound()) {
            return figures.limits(Objective.resolved(target, values));
        }
        Map<Target, Estimate> simulated = new LinkedHashMap<>();
        double value = Objective.value(target, values, figure -> {
            figures.limits(figure).ifPresent(limits -> simulated.put(figure, limits));
            return figures.value(figure);
        });
        double margin = simulated.entrySet().stream()
                .mapToDouble(moved -> Math.abs(Objective.value(
                                target,
                                values,
                                figure -> figure.equals(moved.getKey())
                                        ? moved.getValue().high()
                                        : figures.value(figure))
                        - value))
                .sum();
        return simulated.isEmpty()
                ? Optional.empty()
                : Optional.of(new Estimate(value, value - margin, value + margin));
    }

    @Override
    public void expect(List<Double> times) {
        figures.expect(times);
    }
}
