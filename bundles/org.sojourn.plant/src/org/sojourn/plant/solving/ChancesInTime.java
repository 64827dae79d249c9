package org.sojourn.plant.solving;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.method.Memo;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.events.ChanceResults;

/** The simulated chance of something at each of some times. One set of histories serves all the times that are planned. */
final class ChancesInTime {
    private final PlantTrials trials;
    private final TimesTrial.Kind kind;
    private final Memo<Double, Observed> known = new Memo<>();

    private record Observed(Tally tally, int quantity, int sightings) {}

    ChancesInTime(PlantTrials trials, TimesTrial.Kind kind) {
        this.trials = trials;
        this.kind = kind;
    }

    ChanceResults at(double time, List<Double> planned) {
        Observed observed = Memo.at(known, time, planned, times -> {
            Tally tally = new TimesTrial(trials, kind, times).tally;
            return IntStream.range(0, times.length)
                    .mapToObj(i -> new Observed(tally, i, times.length + i))
                    .toList();
        });
        return trials.chances(observed.tally, observed.quantity, observed.sightings);
    }
}
