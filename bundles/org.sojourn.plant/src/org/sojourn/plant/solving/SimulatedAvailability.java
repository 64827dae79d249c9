package org.sojourn.plant.solving;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.method.Memo;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.events.ChanceResults;

/** A plant's performance, simulated. */
final class SimulatedAvailability implements AvailabilitySolver {
    private static final int CHART_STEPS = 40;

    private final PlantTrials trials;
    private final Supplier<PartSubsets> subsets;
    private final Memo<Horizon, SpanTrial> known;
    private final ChancesInTime instants;
    private List<Double> planned = List.of();

    SimulatedAvailability(PlantTrials trials, Supplier<PartSubsets> subsets) {
        this.trials = trials;
        this.subsets = subsets;
        known = new Memo<>(trials.notes());
        instants = new ChancesInTime(trials, TimesTrial.Kind.DOWN_AT);
    }

    @Override
    public Performance over(Horizon time) {
        return time.isStart()
                ? new Performance(at(0).works(), at(0).fails(), Result.UNDEFINED)
                : span(time).performance();
    }

    @Override
    public ChanceResults at(double time) {
        return instants.at(time, planned);
    }

    @Override
    public Result peak(Horizon time) {
        throw new BeyondReach("a simulation gives no peak");
    }

    @Override
    public Result costRate() {
        return span(Horizon.LONG_RUN).costRate();
    }

    @Override
    public List<Result> shares(Horizon time) {
        return span(time).outageShares();
    }

    @Override
    public DownTimeShares downTimeShares(Horizon time) {
        return span(time).downTimeShares();
    }

    /** Each point is the average over a step around it. */
    @Override
    public Curve curve(double horizon) {
        double step = horizon / CHART_STEPS;
        double[] ends =
                IntStream.rangeClosed(1, CHART_STEPS).mapToDouble(i -> i * step).toArray();
        Tally tally = new TimesTrial(trials.forChart(), TimesTrial.Kind.DOWN_UNTIL, ends).tally;
        return new Curve(
                Arrays.stream(ends).map(time -> time - step / 2).toArray(),
                IntStream.range(0, CHART_STEPS)
                        .mapToDouble(i -> tally.mean(i) / step)
                        .toArray());
    }

    @Override
    public void expect(List<Double> times) {
        planned = times;
    }

    private SpanTrial span(Horizon time) {
        return known.get(time, () -> new SpanTrial(trials, subsets.get(), time));
    }
}
