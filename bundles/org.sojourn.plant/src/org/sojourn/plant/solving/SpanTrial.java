package org.sojourn.plant.solving;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.result.Diagnostic.Code;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.core.simulation.Replications;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.simulation.Blame;
import org.sojourn.plant.simulation.PlantRun;
import org.sojourn.plant.simulation.SteeredRun;
import org.sojourn.plant.steering.Guide;

/**
 * Simulates a plant over a span, or over a window of its long run, for its down time, its outages and their causes.
 *
 * <p>In the long run each part that always ages fails once in its mean life, whatever it waits for. Its failures, each weighted with
 * the harm that it would do among independent parts, are therefore a control variate with a known mean.
 */
final class SpanTrial implements PlantTrials.Trial {
    /** An observation has three groups, each of which begins with its whole: down time, outages, and outages as they were seen. */
    private static final int DOWN = 0;

    private static final int OUTAGES = 1;
    private static final int SIGHTINGS = 2;

    /** In the first group. The drift is the down time of the second half less that of the first. */
    private static final int CONTROL = 1;

    private static final int COST = 2;
    private static final int DRIFT = 3;

    /** Where each group has its owners, and after them its sets; the last group has its blocks instead. */
    private static final int PARTS = 4;

    private static final int EVENTS_IF_CHAINED = 2000;
    private static final int EVENTS_IF_RESTARTED = 30;

    private final PlantTrials trials;
    private final Plant plant;
    private final PartSubsets subsets;
    private final LongRunWindow window;
    private final boolean isLongRun;
    private final boolean isChained;
    private final Guide guide;
    private final int owners;
    private final int size;

    /** Where the owners' gains begin, in the first group. */
    private final int gains;

    private final double end;
    private final int[][] setsOf;

    /** Per cause, its weight in the control, and that over its mean life. */
    private final double[] harms;

    private final double[] harmRates;
    private final double[] meanRepairs;
    private final double controlMean;
    private final Tally tally;

    SpanTrial(PlantTrials trials, PartSubsets subsets, Horizon span) {
        this.trials = trials;
        this.subsets = subsets;
        plant = trials.plant().inDetail();
        isLongRun = span.isLongRun();
        isChained = isLongRun && LongRunWindow.forgets(plant);
        window = isLongRun
                ? LongRunWindow.of(trials.plant(), isChained ? EVENTS_IF_CHAINED : EVENTS_IF_RESTARTED)
                : new LongRunWindow(0, span.time(), 0);
        end = isLongRun ? 2 * (window.start() + Replications.BLOCK * window.length()) : PlantRun.justAfter(span.time());
        guide = trials.guide(span.timeOr(Double.POSITIVE_INFINITY), false);
        owners = plant.owners();
        gains = PARTS + owners + subsets.size();
        size = Math.max(gains + owners, PARTS + guide.blocks().all().size()) + 1;

        setsOf = subsets.ofCauses(plant);
        harms = new double[plant.causes().size()];
        harmRates = new double[harms.length];
        meanRepairs = new double[harms.length];
        BitSet dormant = plant.dormantUnits();
        for (int cause = 0; cause < harms.length && isLongRun && plant.agesWhileDown() && !plant.hasPhases(); cause++) {
            FailureBehaviour behaviour = plant.behaviour(cause);
            if (guide.tilt(cause) != null
                    && behaviour.graph().isEmpty()
                    && !dormant.get(plant.causes().get(cause).units().get(0))) {
                harms[cause] = guide.harm(cause);
                harmRates[cause] = harms[cause] / behaviour.lives().get(0).mean();
                meanRepairs[cause] = behaviour.repairs().get(0).mean();
            }
        }
        controlMean = Arrays.stream(harmRates).sum() * window.length();
        tally = trials.run(guide, end, this);
    }

    @Override
    public int quantities() {
        return size;
    }

    @Override
    public int groups() {
        return SIGHTINGS + 1;
    }

    @Override
    public double steered() {
        return window.length();
    }

    @Override
    public boolean isPromised() {
        return true;
    }

    @Override
    public Result figure(Tally totals) {
        Result seen = seen(totals);
        return Result.withMargin(seen.value(), Math.hypot(seen.margin(), unseen(totals) * window.length()));
    }

    private Result seen(Tally totals) {
        // The control can leave next to no scatter, and then outages of a kind that was never seen are what remains in
        // doubt.
        Result found = totals.firstControlledBy(CONTROL, controlMean);
        return Result.withMargin(
                found.value(),
                Math.max(found.margin(), Math.min(totals.estimate(0).margin(), leastShare(totals) * found.value())));
    }

    @Override
    public PlantTrials.History history(SteeredRun run) {
        Blame blame = run.blame(setsOf, subsets.size());
        return (random, scale, follows, observation) -> {
            Booking booking = new Booking(blame, observation);
            if (!follows || !isChained) {
                run.restart(random, end, false, isLongRun ? SteeredRun.Scores.NONE : booking);
                if (isLongRun) {
                    run.age();
                }
                run.steer(scale);
                run.advanceTo(window.start(), SteeredRun.Scores.NONE);
            }
            double start = run.now();
            double spent = isLongRun ? run.cost() : 0;
            run.advanceTo(start + window.length() / 2, booking);
            double early = observation[0];
            run.advanceTo(isLongRun ? start + window.length() : end, booking);
            observation[DRIFT] = observation[0] - 2 * early;
            observation[COST] = run.weight() * (run.cost() - spent);
        };
    }

    AvailabilitySolver.Performance performance() {
        noteDrift();
        Result down = perTime(figure(tally));
        if (down.value() < 1 - 1e-12 && !trials.isSeen(tally, SIGHTINGS * size)) {
            return new AvailabilitySolver.Performance(
                    Result.UNDEFINED,
                    Result.UNDEFINED,
                    Result.withMargin(Double.NaN, 3 / window.length() / tally.count()));
        }
        if (unseen(tally) > perTime(seen(tally)).margin()) {
            trials.notes()
                    .add(
                            Code.FEW_FAILURES,
                            "Some parts stop the plant too seldom for the simulation to weigh them, so its limits are widened by what they might add.");
        }
        return new AvailabilitySolver.Performance(down.complement(), down, perTime(tally.estimate(OUTAGES * size)));
    }

    Result costRate() {
        noteDrift();
        return perTime(tally.estimate(COST));
    }

    List<Result> outageShares() {
        return shares(OUTAGES, PARTS, owners).stream()
                .map(share -> share.within(0, 1))
                .toList();
    }

    DownTimeShares downTimeShares() {
        return new DownTimeShares(
                DownTimeShares.perCopy(plant, shares(DOWN, PARTS, owners)),
                shares(DOWN, PARTS + owners, subsets.size()).stream()
                        .map(share -> share.within(0, 1))
                        .toList(),
                DownTimeShares.perCopy(plant, shares(DOWN, gains, owners)),
                false);
    }

    /** One that was seldom or never seen has no scatter to speak of, so its limits allow for three sightings. */
    private List<Result> shares(int group, int first, int count) {
        Tally own = tally.group(group);
        double least = leastShare(tally);
        return IntStream.range(first, first + count)
                .mapToObj(own::ratioToFirst)
                .map(share ->
                        share.isDefined() ? Result.withMargin(share.value(), Math.max(share.margin(), least)) : share)
                .toList();
    }

    private double leastShare(Tally totals) {
        return 3 / Math.max(3, totals.mean(SIGHTINGS * size) * totals.count());
    }

    private Result perTime(Result total) {
        Result found = total.over(window.length());
        return Result.withMargin(found.value(), found.margin() + window.error() * Math.abs(found.value()));
    }

    private void noteDrift() {
        Result drift = tally.estimate(DRIFT);
        if (isLongRun && Math.abs(drift.value()) > 2 * drift.margin() + (1e-9 + 4 * window.error()) * tally.mean(0)) {
            trials.notes()
                    .add(
                            Code.NOT_SETTLED,
                            "The simulated long run had not settled, so its figures may be further off than their limits say.");
        }
    }

    /** What the limits have to allow for blocks that were too seldom down to show in them, each as if its parts never waited. */
    private double unseen(Tally totals) {
        double squares = 0;
        for (int block = 0; block < guide.blocks().all().size() && totals.mean(0) < window.length() / 2; block++) {
            double seen = totals.mean(SIGHTINGS * size + PARTS + block) * totals.count();
            squares += seen < PlantTrials.FEW ? Math.pow(guide.down(block), 2) / (seen + 1) : 0;
        }
        return 2 * Math.sqrt(squares);
    }

    /** Fills one observation. */
    private final class Booking implements SteeredRun.Scores {
        private final Blame blame;
        private final double[] observation;

        Booking(Blame blame, double[] observation) {
            this.blame = blame;
            this.observation = observation;
        }

        @Override
        public void down(double from, double to, double weight) {
            double time = weight * (to - from);
            observation[0] += time;
            blame.charge(time, observation, PARTS, gains);
        }

        /** To be down from the start is no outage. */
        @Override
        public void outage(int cause, double time, double weight) {
            observation[SIGHTINGS * size]++;
            observation[OUTAGES * size] += cause < 0 && time == 0 ? 0 : weight;
            if (cause >= 0) {
                observation[OUTAGES * size + PARTS + plant.causes().get(cause).owner()] += weight;
                observation[
                        SIGHTINGS * size + PARTS + Math.max(0, guide.blocks().blockOf(cause))]++;
            }
        }

        @Override
        public void failure(int cause, double repairTime, double weight) {
            observation[CONTROL] +=
                    weight * harms[cause] * (meanRepairs[cause] > 0 ? repairTime / meanRepairs[cause] : 1);
        }

        @Override
        public void present(int cause, double time) {
            observation[CONTROL] += harmRates[cause] * time;
        }
    }
}
