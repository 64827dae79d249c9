package org.sojourn.plant.solving;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.Lazy;
import org.sojourn.core.result.Result;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.events.ChanceResults;
import org.sojourn.plant.events.ReliabilitySolver;

/** A plant's first failure, simulated. */
final class SimulatedReliability implements ReliabilitySolver {
    private final PlantTrials trials;
    private final ChancesInTime known;
    private final Lazy<Result> mean;
    private List<Double> planned = List.of();

    SimulatedReliability(PlantTrials trials) {
        this.trials = trials;
        known = new ChancesInTime(trials, TimesTrial.Kind.FAILED_BY);
        mean = new Lazy<>(() -> MeanLifeTrial.mean(trials));
    }

    @Override
    public ChanceResults at(double time) {
        return known.at(time, planned);
    }

    @Override
    public double[] curve(double[] times) {
        Tally tally = new TimesTrial(trials.forChart(), TimesTrial.Kind.FAILED_BY, times).tally;
        return IntStream.range(0, times.length)
                .mapToDouble(i -> Math.max(0, 1 - tally.mean(i)))
                .toArray();
    }

    @Override
    public Result mean() {
        return mean.get();
    }

    @Override
    public void expect(List<Double> times) {
        planned = times;
    }
}
