package org.sojourn.plant.simulation;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Progress;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.steering.Guide;
import org.sojourn.plant.steering.Proposal;

/**
 * A history with side branches in which rare failures are forced. It is splitting, with importance sampling where a branch begins.
 *
 * <p>Each path, the history or a branch, runs naturally. Beside that it starts branches in which some cause fails, at a rate q that
 * the {@link Aims} give. If the cause's own rate is h, a path with that failure is then followed q/h times more often than nature
 * would have it, whether its failure was forced or not. That {@linkplain Excess excess} ends when the failure no longer matters, and
 * its branches end with it. So every path knows how many runs are expected to share it, and scores with the inverse of that. The sum
 * of the scores has the mean of a plain history, for any laws and whatever the guide says.
 */
public final class SteeredRun {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final PlantRun run;
    private final Guide guide;
    private final Aims aims;
    private final Luck luck;
    private final long chancesAtStart;

    /** Per cause, the law whose repair time is drawn when it fails; null if it has none. */
    private final @Nullable TimeLaw[] repairLaws;

    private Randomness random = new Randomness(0);
    private Path path = new Path(new Aims.Aim[0], Excess.HISTORY);
    private Scores scores = Scores.NONE;
    private double scale;
    private double end;
    private boolean untilFailure;
    private double weight = 1;
    private long work;
    private long workInBranches;
    private long allowedWork = Long.MAX_VALUE;

    /** Of the present event: the cause whose life has ended, its rate just before, and when its spare will come. */
    private int failed;

    private double hazard;
    private double arrival;

    /** What the paths report. Each amount counts with the weight that comes with it. */
    public interface Scores {
        /** Starts no branches, for a history that only settles. */
        Scores NONE = new Scores() {};

        /** The system is down, in the state that the run now has. */
        default void down(double from, double to, double weight) {}

        /** @param cause −1 if the system has failed at the start, or by a change of phase */
        default void outage(int cause, double time, double weight) {}

        /** A cause's life has ended, and its repair will take so long. */
        default void failure(int cause, double repairTime, double weight) {}

        /** The history itself, and no branch, has spent this time with a cause present. */
        default void present(int cause, double time) {}
    }

    /**
     * The runs that follow a path because one of its failures was forced.
     *
     * @param planned the same number if the cause had struck at the rate that the guide assumes; the steering goes by that
     * @param next the list of a path ends with the history itself, and has its sums at each link
     */
    private record Excess(
            double runs,
            double planned,
            int cause,
            int beside,
            double until,
            @Nullable Excess next,
            double runsInAll,
            double plannedInAll) {
        static final Excess HISTORY = new Excess(1, 1, -1, -1, 0, null, 1, 1);

        static Excess of(double runs, double planned, int cause, int beside, double until, Excess next) {
            return new Excess(
                    runs, planned, cause, beside, until, next, runs + next.runsInAll, planned + next.plannedInAll);
        }
    }

    private record Path(Aims.Aim[] aims, Excess excesses) {}

    /** @param horizon the latest time that a history may reach */
    public SteeredRun(Plant plant, double horizon, Guide guide, Progress progress) {
        this.guide = guide;
        run = new PlantRun(new CompiledPlant(Scenario.of(plant, horizon)), new Watcher(), progress);
        aims = new Aims(run, guide);
        luck = new Luck(guide);
        repairLaws = Arrays.stream(run.model.causes)
                .map(cause -> Arrays.stream(cause.repairs())
                        .filter(law -> Double.isFinite(law.mean()))
                        .findFirst()
                        .orElse(null))
                .toArray(TimeLaw[]::new);
        chancesAtStart = run.model.plant.causes().stream()
                .filter(cause ->
                        cause.behaviour().initial() > 0 && !cause.behaviour().perDemand())
                .count();
    }

    /** Those of a {@link PlantRun}, and one that seeds the branches. */
    public int streams() {
        return run.streams() + 1;
    }

    /**
     * @param last no path goes beyond this time
     * @param stops whether each path ends at the system's first failure
     */
    public void restart(Randomness numbers, double last, boolean stops, Scores target) {
        random = numbers;
        end = last;
        untilFailure = stops;
        scores = target;
        steer(0);
        path = new Path(aims.restart(), Excess.HISTORY);
        beginEvent();
        luck.atStart(chancesAtStart);
        run.restart(numbers);
        weight = 1 / luck.ratio();
        work += run.model.causes.length;
        afterEvent(null, null, run.repairs.outages);
        if (run.isDown()) {
            scores.outage(-1, 0, weight);
        }
    }

    /** Takes a new history towards its long run: parts get ages at random, and what is never repaired fails at once. */
    public void age() {
        for (int cause = 0; cause < run.model.causes.length; cause++) {
            FailureBehaviour behaviour = run.model.plant.behaviour(cause);
            if (run.repairs.status.isPresent(cause)) {
                continue;
            }
            if (run.model.plant.endsFailed(behaviour)) {
                beginEvent();
                luck.natural();
                run.force(cause);
                hazard = 0;
                afterEvent(null, null, run.repairs.outages);
            } else if (!behaviour.hasConstantRate()
                    && !behaviour.isFinal()
                    && behaviour.lives().stream().noneMatch(Fixed.class::isInstance)) {
                run.repairs.timers.beginAtRandomAge(cause);
                work += CauseTimers.LIVES_TO_MIX / 5;
            }
        }
    }

    /** From now on, so many branches are started for each unit of the guide's harm. */
    public void steer(double branchesPerHarm) {
        scale = branchesPerHarm;
        aims.set(scale, end);
    }

    /** Takes the history to a time, and each of its branches to its own end. */
    public void advanceTo(double time, Scores target) {
        scores = target;
        follow(null, Math.min(time, end), random.stream(run.streams()));
    }

    /** Counts the work from 0 again, and ends the history with {@link BeyondReach} if it comes to more than this. */
    public void allow(long events) {
        work = 0;
        workInBranches = 0;
        allowedWork = events;
        run.forgetEvents();
    }

    /** In events, those of the branches among them. */
    public long work() {
        return work;
    }

    public long workInBranches() {
        return workInBranches;
    }

    /** Of the history itself, which is 1 unless parts may be failed from the start. */
    public double weight() {
        return weight;
    }

    public double now() {
        return run.now();
    }

    /** Infinite if there has been none. */
    public double firstFailure() {
        return run.firstFailure();
    }

    /** Of the history itself, so far. */
    public double cost() {
        return run.total(ObservationLayout.COST);
    }

    /** @param setsOf per cause, the sets that it is in */
    public Blame blame(int[][] setsOf, int sets) {
        return new Blame(run, setsOf, sets);
    }

    /** The branches are evenly spaced in the integral of their rate, and evenly spread over their causes, each from a random start. */
    private void follow(@Nullable Excess own, double limit, Randomness spacing) {
        double due = spacing.nextDouble();
        double choice = spacing.nextDouble();
        while (run.now() < limit
                && !(untilFailure && run.firstFailure() < EventQueue.NEVER)
                && (own == null || lasts(own))) {
            double next = run.next();
            double from = run.now();
            double to = Math.max(from, Math.min(next, limit));
            double rate = scores == Scores.NONE ? 0 : totalRate();
            double expected = rate == 0 ? 0 : rate * (to - from);
            for (; due < expected; due++) {
                choice += choice < 1 - GOLDEN ? GOLDEN : GOLDEN - 1;
                branch(from + due / rate, choice * rate);
            }
            due -= expected;
            score(from, to, own == null);
            if (!(next < limit)) {
                run.pass(limit);
                return;
            }
            long outages = run.repairs.outages;
            beginEvent();
            luck.natural();
            run.step(next);
            afterEvent(null, own, outages);
        }
    }

    private void score(double from, double to, boolean isHistory) {
        if (to > from && scores != Scores.NONE) {
            if (run.isDown()) {
                scores.down(from, to, weight / path.excesses.runsInAll);
            }
            CauseStatus status = run.repairs.status;
            for (int cause = isHistory ? status.first() : -1; cause >= 0; cause = status.next(cause)) {
                scores.present(cause, weight * (to - from));
            }
        }
    }

    /** @param choice a place in the sum of the rates of the aims */
    private void branch(double time, double choice) {
        Randomness aside = run.repairs.timers.aside;
        if (!run.trail.isOpen()) {
            aside.restart(random.stream(run.streams()).nextLong(), 0);
        }
        Path before = path;
        Aims.Aim aim = before.aims[0];
        double rest = choice;
        for (int i = 1; rest >= rate(aim) && i < before.aims.length; i++) {
            rest -= rate(aim);
            aim = before.aims[i];
        }
        int cause = aim.proposal().at(rest / rate(aim));
        int mark = run.branch();
        run.pass(time);
        spend();
        if (run.hazard(cause) > 0) {
            long outages = run.repairs.outages;
            beginEvent();
            luck.forced(aim.proposal() == guide.first());
            run.force(cause);
            Excess own = afterEvent(aim, null, outages);
            if (own != null) {
                follow(own, end, aside);
            }
        }
        run.leave(mark);
        path = before;
    }

    private double totalRate() {
        double sum = 0;
        for (Aims.Aim aim : path.aims) {
            sum += rate(aim);
        }
        return sum;
    }

    private double rate(Aims.Aim aim) {
        double wanted = scale * aim.proposal().total() / path.excesses.plannedInAll;
        return wanted < aim.limit() ? wanted : aim.limit();
    }

    private boolean lasts(Excess excess) {
        CauseStatus status = run.repairs.status;
        return status.isPresent(excess.cause) && (excess.beside < 0 || status.isPresent(excess.beside))
                || run.now() < excess.until;
    }

    private void spend() {
        workInBranches += run.trail.isOpen() ? 1 : 0;
        if (++work > allowedWork) {
            throw new BeyondReach("its histories have too many events to simulate");
        }
    }

    private void beginEvent() {
        failed = -1;
        arrival = 0;
    }

    /**
     * Scores the event and brings the path up to date.
     *
     * @param forcing the aim that has forced the event, if one has
     * @param own what the branch lives by, if this is one
     * @return what it lives by from now on
     */
    private @Nullable Excess afterEvent(Aims.@Nullable Aim forcing, @Nullable Excess own, long outagesBefore) {
        spend();
        Excess all = path.excesses;
        Excess lives = own;
        for (int i = 0; failed >= 0 && hazard > 0 && i < path.aims.length; i++) {
            Excess made = excess(path.aims[i], all);
            lives = path.aims[i] == forcing && made != all ? made : lives;
            all = made;
        }
        if (failed >= 0) {
            scores.failure(failed, aims.repairTimes[failed], weight / all.runsInAll);
        }
        if (run.repairs.outages > outagesBefore) {
            scores.outage(run.repairs.blamed, run.now(), weight / all.runsInAll);
        }
        if (scale > 0 && (lives == null || lasts(lives))) {
            path = new Path(aims.after(path.aims, arrival), lasting(all));
        } else {
            aims.forget();
        }
        return lives;
    }

    private Excess lasting(Excess first) {
        Excess next = first.next;
        if (next == null) {
            return first;
        }
        Excess rest = lasting(next);
        if (!lasts(first)) {
            return rest;
        }
        return rest == next
                ? first
                : Excess.of(first.runs, first.planned, first.cause, first.beside, first.until, rest);
    }

    /** The others, with one more if the aim has the failure in view. */
    private Excess excess(Aims.Aim aim, Excess others) {
        Proposal proposal = aim.proposal();
        int place = proposal.placeOf(failed);
        double rate = place < 0 ? 0 : rate(aim) * proposal.share(place);
        if (rate == 0) {
            return others;
        }
        rate *= luck.ratio() * (proposal == guide.first() ? luck.ratioOfRepair(failed, aims.repairTimes[failed]) : 1);
        return Excess.of(
                path.excesses.runsInAll * rate / hazard,
                path.excesses.plannedInAll * rate / proposal.assumedRate(place),
                failed,
                aim.beside(),
                Math.min(aim.until(), arrival),
                others);
    }

    /** A repair's time is drawn as soon as its cause strikes, so that the aims can go by it. */
    private final class Watcher implements Steering {
        @Override
        public void failing(int cause) {
            failed = cause;
            hazard = scale > 0 ? run.hazard(cause) : 0;
            luck.failing();
        }

        @Override
        public void occurred(int cause, Randomness numbers) {
            TimeLaw law = repairLaws[cause];
            run.trail.set(
                    aims.repairTimes, cause, law == null ? 0 : luck.repairTime(cause, cause == failed, law, numbers));
        }

        @Override
        public void changed(int cause) {
            aims.touchCause(cause);
        }

        @Override
        public void ordered(int stock, double time) {
            arrival = Math.max(arrival, time);
            aims.touchStock(stock);
        }

        @Override
        public void delivered(int stock) {
            aims.touchStock(stock);
        }

        @Override
        public boolean isUnlucky(double chance, Randomness numbers) {
            return luck.isUnlucky(chance, numbers);
        }

        @Override
        public double repairTime(int cause, TimeLaw law, Randomness numbers) {
            return law == repairLaws[cause] ? aims.repairTimes[cause] : law.sample(numbers);
        }
    }
}
