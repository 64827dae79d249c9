package org.sojourn.plant.solving;

import java.util.List;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.plant.events.ChanceResults;

/** How a structure with repairs performs. A method that cannot give a figure throws {@link BeyondReach}. */
public interface AvailabilitySolver {
    /**
     * Averages over a span.
     *
     * @param frequency of the system's failures
     */
    record Performance(Result up, Result down, Result frequency) {}

    Performance over(Horizon horizon);

    /** The availability and the unavailability at a time. */
    ChanceResults at(double time);

    Result peak(Horizon horizon);

    /** In the long run: repairs, spares, tests, crews and stocks, but not the down time. */
    Result costRate();

    /** Per part and common failure, the share of the system's failures that it brings about. */
    List<Result> shares(Horizon horizon);

    /** What keeps the system down. */
    DownTimeShares downTimeShares(Horizon horizon);

    /** The points of a chart. */
    record Curve(double[] times, double[] unavailabilities) {}

    /** For a chart up to a time. */
    Curve curve(double horizon);

    /** Announces times that {@link #at} will be asked for, so that one pass may serve them all. */
    default void expect(List<Double> times) {}
}
