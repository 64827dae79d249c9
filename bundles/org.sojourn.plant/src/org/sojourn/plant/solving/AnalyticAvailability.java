package org.sojourn.plant.solving;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.blocks.Circuit;
import org.sojourn.blocks.Node;
import org.sojourn.blocks.SharedParts;
import org.sojourn.core.Progress;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Memo;
import org.sojourn.core.result.Diagnostic.Code;
import org.sojourn.core.result.Diagnostics;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.plant.components.ComponentModel;
import org.sojourn.plant.components.GraphLife;
import org.sojourn.plant.events.Averages;
import org.sojourn.plant.events.ChanceResults;
import org.sojourn.plant.events.EventAvailability;
import org.sojourn.plant.model.FailureBehaviour;

/** A structure's performance from its independent events. */
public final class AnalyticAvailability implements AvailabilitySolver {
    private static final int MAX_SUBSYSTEMS = 60;

    public final Decomposition logic;
    /** The blocks in series at the top of a structure with tests. */
    public final List<Node> subsystems;
    /** The subsystems, and then the blocks that share a common cause with others and so have no gate of their own. */
    public final List<Node> watched;

    private final EventAvailability availabilities;
    private final Memo<Horizon, Averages> known;
    private final PartSet parts;
    private final Optional<PlantModel> model;
    private final Supplier<PartSubsets> subsets;
    private final Diagnostics notes;
    private final Budget budget;

    /** @param model empty if the parts are plain */
    AnalyticAvailability(
            PartSet parts,
            Decomposition logic,
            Optional<PlantModel> model,
            Supplier<PartSubsets> subsets,
            Diagnostics notes,
            Budget budget) {
        Progress progress = budget.progress();
        this.subsets = subsets;
        this.budget = budget;
        this.parts = parts;
        this.logic = logic;
        this.model = model;
        this.notes = notes;
        known = new Memo<>(notes);
        List<Node> top =
                parts.has(PartSet.Trait.TESTED) ? inSeries(logic.root(), true).toList() : List.of();
        subsystems = top.size() > MAX_SUBSYSTEMS ? List.of() : top;

        watched = Stream.concat(
                        subsystems.stream(),
                        logic.root().all().stream()
                                .filter(node -> parts.places().contains(node.id())
                                        && logic.events().circuit().output(node).isEmpty()))
                .toList();
        availabilities = new EventAvailability(
                logic.events(),
                watched.stream().map(node -> new Circuit(node, progress)).toList(),
                notes,
                progress);
    }

    public Averages averages(Horizon time) {
        return known.get(time, () -> availabilities.over(time));
    }

    @Override
    public Performance over(Horizon time) {
        Averages averages = averages(time);
        if (!averages.excess().isEmpty()) {
            notes.add(
                    Code.UNDEFINED,
                    "The availability is undefined: " + (time.isLongRun() ? "in the long run " : "in time ")
                            + averages.excess() + ".");
            return new Performance(Result.UNDEFINED, Result.UNDEFINED, Result.UNDEFINED);
        }
        return new Performance(
                averages.chances().works(), averages.chances().fails(), averages.estimate(averages.frequency()));
    }

    @Override
    public ChanceResults at(double time) {
        return availabilities.at(time);
    }

    @Override
    public Result peak(Horizon time) {
        return time.isLongRun() ? availabilities.peakInLongRun() : availabilities.peakOf(averages(time));
    }

    @Override
    public Result costRate() {
        Result rate = Result.exact(model.map(whole -> whole.plant().overhead()).orElse(0.0));
        for (int event = 0; event < logic.origins().size(); event++) {
            Decomposition.Origin origin = logic.origins().get(event);
            rate = rate.plus(
                    logic.events().units(event),
                    origin.component() instanceof GraphLife graph
                            ? graph.exact(Target.of(Measure.COST_RATE))
                            : Result.exact(repairs(origin.behaviour().orElseThrow())));
        }
        double[] units = new SharedParts(parts.root())
                .units(parts.root(), parts.behaviours().size());

        for (int part = 0; part < units.length; part++) {
            rate = rate.plus(
                    units[part] * parts.behaviours().get(part).support().testCost(),
                    Result.exact(parts.behaviours().get(part).testing().all().stream()
                            .mapToDouble(calendar -> 1 / calendar.period())
                            .sum()));
        }

        return rate;
    }

    @Override
    public List<Result> shares(Horizon time) {
        Averages averages = averages(time);
        double[] shares = new double
                [model.map(whole -> whole.owners().size())
                        .orElse(parts.behaviours().size())];
        for (int event = 0; event < logic.origins().size(); event++) {
            Decomposition.Origin origin = logic.origins().get(event);
            double share = Math.max(0, averages.of(event, Averages.Mean.OUTAGES)) / averages.frequency();
            origin.subsystem()
                    .map(subsystem -> subsystem.shares(time))
                    .orElse(Map.of(origin.owner(), 1.0))
                    .forEach((owner, own) -> shares[owner] += share * own);
        }
        return Arrays.stream(shares).mapToObj(Result::exact).toList();
    }

    @Override
    public Curve curve(double horizon) {
        double[] times = availabilities.chartTimes(horizon);
        return new Curve(times, availabilities.at(times).fails());
    }

    private double repairs(FailureBehaviour behaviour) {
        double cost = model.map(whole -> whole.plant().costOf(behaviour))
                .orElse(behaviour.support().cost());
        return cost == 0
                ? 0
                : cost
                        * behaviour.modes().stream()
                                .filter(mode -> !mode.isFinal())
                                .mapToDouble(mode -> ComponentModel.of(mode, parts.durations(), false)
                                        .longRun()
                                        .frequency())
                                .sum();
    }

    private static Stream<Node> inSeries(Node node, boolean top) {
        return node.isSeries() && node.isPlain() && (top || node.name().isBlank())
                ? node.children().stream().flatMap(child -> inSeries(child, false))
                : Stream.of(node);
    }

    @Override
    public void expect(List<Double> times) {
        availabilities.expect(times);
    }

    @Override
    public DownTimeShares downTimeShares(Horizon time) {
        return new EventShares(logic, averages(time), time, budget).of(subsets.get(), model.map(PlantModel::plant));
    }
}
