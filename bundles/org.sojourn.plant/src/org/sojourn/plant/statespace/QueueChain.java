package org.sojourn.plant.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Progress;
import org.sojourn.core.Vectors;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Method;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.MethodUsed;
import org.sojourn.core.result.Result;
import org.sojourn.markov.Chain;
import org.sojourn.markov.longrun.LongRun;
import org.sojourn.markov.statespace.ExplorationLimits;
import org.sojourn.markov.statespace.Explorer;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;

/**
 * Proved bounds on the long run of a plant whose jobs queue, from the chain of its likeliest states. The plant starts afresh whenever
 * no job is left. The chain has the first part of each such cycle exactly, and what it leaves out lasts for anything from no time to
 * its bound (Muntz, de Souza e Silva and Goyal, 1989).
 */
public final class QueueChain {
    private static final int MOST_CAUSES = 5000;
    private static final double MOST_LOAD = 0.25;

    /** A state takes a step of work for each kind, and this many besides. */
    private static final int WORK_PER_STATE = 300;

    private static final double WORK = 6e7;

    /** Bounds that are as close as was asked are drawn closer still, to this, for as long as that takes little of the work. */
    private static final double CLOSE = 1e-7;

    private static final double LITTLE = 0.01;
    private static final double STEP = 10;

    /** Above this load, it is tried only for few kinds. */
    private static final double LIGHT_LOAD = 0.02;

    /** All that is left out widens the bounds of each small share too, so those of the whole must be this much closer than was asked. */
    private static final int CLOSER = 2;

    private static final String TOO_MANY = "too many parts are down together";

    private final QueueTransitions system;
    private final List<int[]> states = new ArrayList<>();
    private final BitSet down = new BitSet();
    private double[] probabilities = {};

    /** What is left out, for each unit of the time that is kept. */
    private double lostTime;

    private double lostDownTime;
    private double lostOutages;
    private double downTime;
    private final double[] outages;

    /**
     * @param plant {@linkplain Plant#simplified simplified}, and without an {@link #obstacle}
     * @param apart causes for which this differs are never lumped
     * @param precision the greatest relative half-width that the bounds on the unavailability and the frequency may have
     * @throws BeyondReach if they stay wider
     */
    public QueueChain(Plant plant, IntFunction<Object> apart, double precision, Budget budget) {
        system = new QueueTransitions(plant, apart);
        int room = (int) (budget.allowing(WORK) / (system.kinds.size() + WORK_PER_STATE));
        double load = system.kinds.stream()
                .mapToDouble(kind -> kind.causes().length * kind.rate() * kind.repair())
                .sum();
        if (load > LIGHT_LOAD && load * system.kinds.size() > 1) {
            throw new BeyondReach(TOO_MANY);
        }
        double goal = precision / CLOSER;
        system.leastHarm = 1e-3;
        double width = 1;
        double growth = 0;
        while (!(width <= CLOSE || width <= goal && states.size() > LITTLE * room)) {
            if (system.leastHarm < 1e-100 || states.size() * Math.pow(width / goal, growth) > room) {
                throw new BeyondReach(TOO_MANY);
            }
            double statesBefore = states.size();
            double lostBefore = lostDownTime;
            system.leastHarm /= STEP;
            solve(room, budget.progress());
            width = downTime > 0 ? unavailability().relativeHalfWidth() : 1;
            // By what power the states grow as the bounds close; at first, that says little.
            growth = states.size() < LITTLE * room || statesBefore == 0
                    ? 0
                    : Math.min(
                            1,
                            Math.log(states.size() / statesBefore)
                                    / Math.log(Math.max(1.001, lostBefore / lostDownTime)));
            system.unavailability = downTime;
        }
        outages = new double[system.kinds.size()];
        for (int state = down.nextClearBit(0); state < states.size(); state = down.nextClearBit(state + 1)) {
            system.findOutages(states.get(state), probabilities[state], outages);
        }
        if (frequency().relativeHalfWidth() > precision) {
            throw new BeyondReach(TOO_MANY);
        }
    }

    public static Optional<String> obstacle(Plant plant) {
        List<FailureBehaviour> all =
                plant.causes().stream().map(Cause::behaviour).toList();
        return Method.when(
                        !all.stream()
                                .allMatch(each -> each.hasConstantRate()
                                        && each.repairs().get(0).isMemoryless()),
                        "not every life and repair is exponential")
                .or(() -> Method.when(
                        plant.crews().stream()
                                .anyMatch(crew -> crew.discipline() != RepairDiscipline.FIRST_COME_FIRST_SERVED),
                        "a crew keeps no queue"))
                .or(() -> Method.when(
                        all.size() > MOST_CAUSES
                                || all.stream()
                                                .mapToDouble(each -> each.amount(0)
                                                        * each.repairs().get(0).mean())
                                                .sum()
                                        > MOST_LOAD,
                        TOO_MANY));
    }

    public Result unavailability() {
        return Result.bounded(downTime / (1 + lostTime), (downTime + lostDownTime) / (1 + lostDownTime));
    }

    public Result frequency() {
        double seen = Arrays.stream(outages).sum();
        return Result.bounded(seen / (1 + lostTime), seen + lostOutages);
    }

    /** The causes of each kind, which share evenly all that it does. */
    public List<int[]> kinds() {
        return system.kinds.stream().map(QueueTransitions.Kind::causes).toList();
    }

    /** How often the causes of a kind strike, together. They can at any time that is left out. */
    public Result failures(int kind) {
        QueueTransitions.Kind own = system.kinds.get(kind);
        double working = 0;
        for (int state = 0; state < states.size(); state++) {
            working += probabilities[state] * system.working(states.get(state), kind, down.get(state));
        }
        return Result.bounded(
                own.rate() * working / (1 + lostTime),
                own.rate() * (working + own.causes().length * lostTime) / (1 + lostTime));
    }

    /** Per kind, the share of the system's failures that its causes bring about together. */
    public List<Result> outageShares() {
        double seen = Arrays.stream(outages).sum();
        return Arrays.stream(outages)
                .mapToObj(own -> share(own, seen, lostOutages))
                .toList();
    }

    /**
     * Per kind, the share of the down time in which one particular cause of it is critical.
     *
     * @param orHindering whether it also counts if it keeps a repairer from a job that is
     */
    public List<Result> criticalShares(boolean orHindering) {
        double[] times = new double[outages.length];
        down.stream().forEach(state -> {
            int[] jobs = states.get(state);
            int[] critical = IntStream.range(0, jobs.length)
                    .filter(place -> !system.isDownWith(QueueTransitions.without(jobs, place)))
                    .toArray();
            for (int place = 0; place < jobs.length; place++) {
                int own = place;
                if (Arrays.stream(critical)
                        .anyMatch(other -> other == own || orHindering && system.hinders(jobs, own, other))) {
                    times[jobs[place]] +=
                            probabilities[state] / system.kinds.get(jobs[place]).causes().length;
                }
            }
        });
        return Arrays.stream(times)
                .mapToObj(time -> share(time, downTime, lostDownTime))
                .toList();
    }

    /** Per set of kinds, the share of the down time in which it is critical as a whole. */
    public List<Result> criticalShares(IntFunction<int[]> setsOfKind, int sets) {
        double[] critical = new double[sets];
        down.stream().forEach(state -> {
            int[] jobs = states.get(state);
            Arrays.stream(jobs)
                    .flatMap(kind -> Arrays.stream(setsOfKind.apply(kind)))
                    .distinct()
                    .forEach(set -> {
                        int[] rest = Arrays.stream(jobs)
                                .filter(kind -> Arrays.binarySearch(setsOfKind.apply(kind), set) < 0)
                                .toArray();
                        critical[set] += system.isDownWith(rest) ? 0 : probabilities[state];
                    });
        });
        return Arrays.stream(critical)
                .mapToObj(time -> share(time, downTime, lostDownTime))
                .toList();
    }

    /** Its value is that among the states that are kept. */
    private static Result share(double part, double whole, double lost) {
        return new Result(
                part / whole,
                new Accuracy.Bounds(part / (whole + lost), (part + lost) / (whole + lost)),
                MethodUsed.NONE,
                List.of());
    }

    private void solve(int room, Progress progress) {
        Chain.Builder builder = new Chain.Builder(1);
        Map<Integer, QueueTransitions.Move> leftOut = new HashMap<>();
        List<int[]> found = new ArrayList<>();
        Explorer.explore(
                system,
                ExplorationLimits.refusingBeyond(() -> room),
                new Explorer.Visitor<QueueTransitions.Move>() {
                    @Override
                    public void state(int number, long[] state) {
                        found.add(QueueTransitions.jobs(state));
                    }

                    @Override
                    public void transition(int from, int to, QueueTransitions.Move move) {
                        if (from != to) {
                            builder.growTo(to + 1).add(from, to, move.rate());
                        }
                        if (move.time() > 0) {
                            leftOut.put(from, move);
                        }
                    }
                },
                progress.part(0, 0));
        states.clear();
        states.addAll(found);
        down.clear();
        double[] isDown = new double[states.size()];
        for (int state = 0; state < isDown.length; state++) {
            down.set(state, system.isDownWith(states.get(state)));
            isDown[state] = down.get(state) ? 1 : 0;
        }
        double[] start = new double[isDown.length];
        start[0] = 1;
        double[] chances = LongRun.of(
                        builder.build(), Vectors.ones(isDown.length), start, List.of(isDown), progress.part(0, 0))
                .probabilities();
        probabilities = chances;
        downTime = Vectors.dot(chances, isDown);
        ToDoubleFunction<ToDoubleFunction<QueueTransitions.Move>> lost = bound -> leftOut.entrySet().stream()
                .mapToDouble(move -> chances[move.getKey()] * bound.applyAsDouble(move.getValue()))
                .sum();
        lostTime = lost.applyAsDouble(QueueTransitions.Move::time);
        lostDownTime = lost.applyAsDouble(QueueTransitions.Move::downTime);
        lostOutages = lost.applyAsDouble(QueueTransitions.Move::outages);
    }
}
