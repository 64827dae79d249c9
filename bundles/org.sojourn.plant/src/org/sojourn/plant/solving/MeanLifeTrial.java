package org.sojourn.plant.solving;

import java.util.Optional;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.method.Attempt;
import org.sojourn.core.result.Diagnostic.Code;
import org.sojourn.core.result.Result;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.simulation.SteeredRun;
import org.sojourn.plant.steering.Guide;

/**
 * Simulates the mean time to a plant's first failure. If that comes soon, each history is followed to it. Otherwise histories are
 * followed until their hazard rate has settled, which is then measured in a window with the failures forced; those that have lasted so
 * far have the inverse of that rate to go.
 */
final class MeanLifeTrial implements PlantTrials.Trial {
    /** In the window: the first failures, and the time at risk. */
    private static final int FAILURES = 0;

    private static final int AT_RISK = 1;

    /** Before it: the time lived, and whether the history has lasted. */
    private static final int LIVED = 2;

    private static final int LASTED = 3;
    private static final int SIGHTINGS = 4;
    private static final int WINDOW_EVENTS = 100;
    private static final LongRunWindow TO_THE_END = new LongRunWindow(Double.MAX_VALUE / 4, 0, 0);

    private final LongRunWindow window;
    private final Tally tally;

    private MeanLifeTrial(PlantTrials trials, Guide guide, LongRunWindow window) {
        this.window = window;
        tally = trials.run(guide, window.start() + 2 * window.length(), this);
    }

    static Result mean(PlantTrials trials) {
        Plant plant = trials.plant().inDetail();
        if (plant.causes().stream()
                .flatMap(cause -> cause.behaviour().graph().stream())
                .anyMatch(graph -> graph.get().varies())) {
            throw new BeyondReach("a part's rates vary in time");
        }
        Guide guide = trials.guide(Double.POSITIVE_INFINITY, true);
        Optional<LongRunWindow> settled = LongRunWindow.forgets(plant)
                        && plant.causes().stream().noneMatch(cause -> plant.endsFailed(cause.behaviour()))
                ? Attempt.of(() -> LongRunWindow.of(trials.plant(), WINDOW_EVENTS))
                        .optional()
                : Optional.empty();
        return settled.filter(window -> guide.first().total() * (window.start() + window.length()) < TimesTrial.OFTEN)
                .map(window -> new MeanLifeTrial(trials, guide, window))
                .filter(trial -> trial.tally.mean(SIGHTINGS) * trial.tally.count() >= PlantTrials.FEW)
                .map(trial -> trial.figure(trial.tally))
                .orElseGet(() -> followed(trials, guide));
    }

    private static Result followed(PlantTrials trials, Guide guide) {
        Tally tally = Attempt.of(() -> new MeanLifeTrial(trials, guide, TO_THE_END).tally)
                .orElseThrow(reason -> new BeyondReach("the first failure is too far off to simulate"));
        if (tally.mean(LASTED) > 0) {
            trials.notes()
                    .add(Code.INFINITE, "The MTTF is infinite: in some histories nothing was left that could fail.");
            return Result.exact(Double.POSITIVE_INFINITY);
        }
        return tally.estimate(LIVED);
    }

    @Override
    public int quantities() {
        return SIGHTINGS + 2;
    }

    @Override
    public double steered() {
        return window.length();
    }

    @Override
    public Result figure(Tally totals) {
        if (window == TO_THE_END) {
            return totals.mean(LASTED) > 0 ? Result.exact(1) : totals.estimate(LIVED);
        }
        Result rest = totals.ratioToFirst(AT_RISK);
        Result lasted = totals.estimate(LASTED);
        Result lived = totals.estimate(LIVED);
        return Result.withMargin(
                lived.value() + lasted.value() * rest.value(),
                Math.hypot(lived.margin() + lasted.margin() * rest.value(), lasted.value() * rest.margin())
                        + window.error() * rest.value());
    }

    @Override
    public PlantTrials.History history(SteeredRun run) {
        double start = window.start();
        double end = start + window.length();
        return (random, scale, follows, observation) -> {
            run.restart(random, end + window.length(), true, SteeredRun.Scores.NONE);
            run.steer(scale);
            run.advanceTo(start, SteeredRun.Scores.NONE);
            boolean lasted = run.firstFailure() > start;
            observation[LIVED] =
                    lasted && window == TO_THE_END ? 0 : run.weight() * Math.min(start, run.firstFailure());
            observation[LASTED] = lasted ? 1 : 0;
            if (lasted && window != TO_THE_END) {
                run.advanceTo(end, new SteeredRun.Scores() {
                    @Override
                    public void outage(int cause, double time, double weight) {
                        observation[FAILURES] += weight;
                        observation[SIGHTINGS]++;
                    }
                });
                observation[AT_RISK] = Math.min(end, run.firstFailure()) - start;
            }
        };
    }
}
