package org.sojourn.plant.solving;

import java.util.Arrays;
import org.sojourn.core.result.Result;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.simulation.PlantRun;
import org.sojourn.plant.simulation.SteeredRun;
import org.sojourn.plant.steering.Guide;

/** Simulates a plant from its start, for one number at each of some ascending times. */
final class TimesTrial implements PlantTrials.Trial {
    /** Forcing gains nothing where a history expects more first failures than this. */
    static final double OFTEN = 0.7;

    private final Kind kind;
    private final double[] times;
    private final double[] moments;
    private final Guide guide;
    private final double from;
    private final double end;

    /** Per time its number, and after those how often each was seen. */
    final Tally tally;

    /** Which number. */
    enum Kind {
        /** The chance of being down. */
        DOWN_AT,
        /** The time spent down since the time before. */
        DOWN_UNTIL,
        /** The chance of having failed. */
        FAILED_BY
    }

    TimesTrial(PlantTrials trials, Kind kind, double[] times) {
        this.kind = kind;
        this.times = times;
        moments = Arrays.stream(times).map(PlantRun::justAfter).toArray();
        end = moments[times.length - 1];
        guide = trials.guide(end, kind == Kind.FAILED_BY);
        from = kind == Kind.DOWN_AT ? Math.max(0, times[0] - guide.reach()) : 0;
        tally = trials.run(guide, end, this);
    }

    @Override
    public int quantities() {
        return 2 * times.length + 1;
    }

    @Override
    public double steered() {
        return kind == Kind.FAILED_BY && guide.first().total() * end > OFTEN ? 0 : end - from;
    }

    @Override
    public Result figure(Tally totals) {
        return totals.estimate(times.length - 1);
    }

    @Override
    public PlantTrials.History history(SteeredRun run) {
        return (random, scale, follows, observation) -> {
            SteeredRun.Scores scores = kind == Kind.FAILED_BY ? failures(observation) : downTime(observation);
            run.restart(random, end, kind == Kind.FAILED_BY, scores);
            run.advanceTo(from, SteeredRun.Scores.NONE);
            run.steer(scale);
            run.advanceTo(end, scores);
            for (int i = 1; i < times.length && kind == Kind.FAILED_BY; i++) {
                observation[i] += observation[i - 1];
                observation[times.length + i] += observation[times.length + i - 1];
            }
        };
    }

    private SteeredRun.Scores failures(double[] observation) {
        return new SteeredRun.Scores() {
            @Override
            public void outage(int cause, double time, double weight) {
                add(observation, firstAfter(time), weight);
            }
        };
    }

    private SteeredRun.Scores downTime(double[] observation) {
        return new SteeredRun.Scores() {
            @Override
            public void down(double start, double stop, double weight) {
                double since = start;
                int i = firstAfter(start);
                for (; i < times.length && moments[i] <= stop; since = moments[i++]) {
                    add(observation, i, weight * (kind == Kind.DOWN_AT ? 1 : moments[i] - since));
                }
                if (kind == Kind.DOWN_UNTIL && i < times.length) {
                    add(observation, i, weight * (stop - since));
                }
            }
        };
    }

    private void add(double[] observation, int index, double amount) {
        observation[index] += amount;
        observation[times.length + index]++;
    }

    private int firstAfter(double time) {
        int found = Arrays.binarySearch(moments, time);
        return found < 0 ? ~found : found + 1;
    }
}
