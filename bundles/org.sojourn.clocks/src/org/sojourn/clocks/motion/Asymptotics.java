package org.sojourn.clocks.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.clocks.graph.Reading;
import org.sojourn.clocks.graph.Timetable;
import org.sojourn.clocks.stages.Expansion;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Vectors;
import org.sojourn.markov.longrun.FirstPassage;
import org.sojourn.markov.longrun.LongRun;

/**
 * Where a run ends up. Once only the cycle is left, the distributions at its starts are a discrete Markov chain, whose
 * stationary vector weights what one cycle gathers. Without a cycle that can be mapped, the run is followed over windows
 * of doubling length until their averages agree.
 */
public final class Asymptotics {
    private static final double SETTLED = 1e-10;

    private Asymptotics() {}

    /**
     * @param start the distribution at the start of a cycle in the long run
     * @param reading per unit of time
     */
    public record Regime(double[] start, Reading reading) {}

    public static Regime longRun(Motion motion) {
        Run run = motion.start().to(motion.timetable.settled());
        if (motion.timetable.repeats() && !motion.canMapCycle()) {
            return byWindows(motion, run, false);
        }
        Chain chain = motion.timetable.repeats() ? motion.cycles(0).chain() : run.rules.chain();
        LongRun limit =
                LongRun.of(chain, Vectors.ones(chain.size()), run.mass, watched(run.rules), motion.effort.polling());
        double[] totals = run.rules.newTotals();
        if (motion.timetable.repeats()) {
            motion.cycles(0).apply(limit.probabilities(), totals);
        } else {
            run.rules.book(limit.probabilities(), totals);
        }
        double[] values = averages(totals);
        return new Regime(
                limit.probabilities(),
                new Reading(
                        values,
                        Arrays.stream(values)
                                .map(value -> Math.abs(value) * limit.accuracy().error())
                                .toArray()));
    }

    /** The up time is the mean time to the stop, and "working" the chance of never stopping. */
    public static Reading untilStopped(Motion motion) {
        Run run = motion.start().to(motion.timetable.settled());
        if (motion.varies || motion.timetable.repeats() && !motion.canMapCycle()) {
            return byWindows(motion, run, true).reading;
        }
        if (!motion.timetable.repeats()) {
            return passage(run.rules.chain(), Vectors.ones(run.mass.length), run.mass, run.totals, motion.effort);
        }
        LinearMap cycle = motion.cycles(0);
        return passage(
                cycle.chain(),
                Arrays.stream(cycle.gathered())
                        .mapToDouble(totals -> totals[Reading.UPTIME])
                        .toArray(),
                run.mass,
                run.totals,
                motion.effort);
    }

    /** The first passage of a chain into its last node, with a mean time for each visit to another. */
    public static Reading passage(Chain chain, double[] holding, double[] start, double[] totals, Effort effort) {
        int sink = chain.size() - 1;
        BitSet goal = new BitSet();
        goal.set(sink);
        FirstPassage passage = FirstPassage.of(chain, holding, start, goal, effort.polling());
        Reading reading = Reading.exact(new double[Reading.STATES + totals.length - Reading.TOTALS]);
        reading.values()[Reading.UPTIME] = totals[Reading.UPTIME] + passage.meanTime();
        reading.values()[Reading.DOWN] = 1;
        if (passage.certain()) {
            reading.errors()[Reading.UPTIME] = Double.isFinite(passage.meanTime())
                    ? passage.meanTime() * passage.accuracy().error()
                    : 0;
        } else {
            double[] end = LongRun.of(chain, Vectors.ones(sink + 1), start, List.of(), effort.polling())
                    .probabilities();
            reading.values()[Reading.DOWN] = end[sink];
            reading.values()[Reading.WORKING] = Arrays.stream(end, 0, sink).sum();
        }
        return reading;
    }

    /** Totals as the values of a reading for the long run.  */
    public static double[] averages(double[] totals) {
        double span = totals[Reading.UPTIME] + totals[Reading.DOWNTIME];
        double[] values = new double[Reading.STATES + totals.length - Reading.TOTALS];
        Arrays.setAll(values, i -> i < Reading.TOTALS ? totals[i] / span : 0);
        values[Reading.WORKING] = values[Reading.UPTIME];
        values[Reading.DOWN] = values[Reading.DOWNTIME];
        values[Reading.CORRECT] = values[Reading.CORRECT_TIME];
        for (int i = Reading.TOTALS; i < totals.length; i++) {
            values[Reading.STATES + i - Reading.TOTALS] = totals[i] / span;
        }
        return values;
    }

    private static List<double[]> watched(Rules rules) {
        if (rules.sink() * (double) rules.newTotals().length > 2e7) {
            return List.of();
        }
        double[][] rewards = rules.rewards();
        return List.of(rewards[Reading.FAILURES], rewards[Reading.DOWNTIME], rewards[Reading.UPTIME]);
    }

    private static Regime byWindows(Motion motion, Run run, boolean stopped) {
        Timetable timetable = motion.timetable;
        double window = Double.isNaN(timetable.cycle()) ? timetable.longestPeriod() : timetable.cycle();
        window = window > 0 ? window : Math.max(run.now, 1e-6);
        List<double[]> found = new ArrayList<>();
        double[] start = run.mass;
        double cost = 0;
        Reading reading = Reading.undefined(run.totals.length - Reading.TOTALS);
        for (; 3 * cost < motion.effort.left() && window < 1e30; window *= 2) {
            double[] totals = run.totals.clone();
            double before = run.mass[run.rules.sink()];
            cost = -motion.effort.spent();
            try {
                run.to(run.now + window);
            } catch (Expansion.TooLarge e) {
                break;
            }
            cost += motion.effort.spent();
            Arrays.setAll(totals, i -> run.totals[i] - totals[i]);
            start = run.mass;
            found.add(
                    stopped
                            ? withTail(run, totals[Reading.UPTIME], run.mass[run.rules.sink()] - before)
                            : averages(totals));
            if (found.size() >= 3) {
                Reading last = Reading.exact(found.get(found.size() - 1));
                reading = last.doubted(last, Reading.exact(found.get(found.size() - 2)))
                        .doubted(
                                last,
                                Reading.exact(found.get(found.size() - (Double.isNaN(timetable.cycle()) ? 3 : 2))));
                // A rate that varies may yet turn, so only a survival that has run out ends the search.
                if (reading.error() < SETTLED && (!motion.varies || run.read()[Reading.WORKING] < SETTLED)) {
                    return new Regime(start, reading);
                }
            }
        }
        if (found.size() < 3) {
            throw new Expansion.TooLarge();
        }
        return new Regime(
                start,
                motion.varies && run.read()[Reading.WORKING] > 1e-6
                        ? Reading.undefined(run.totals.length - Reading.TOTALS)
                        : reading);
    }

    /** What survives is taken to go on stopping at the rate of the last window. */
    private static double[] withTail(Run run, double upTime, double stopped) {
        double left = run.read()[Reading.WORKING];
        double[] values = new double[Reading.STATES + run.totals.length - Reading.TOTALS];
        values[Reading.UPTIME] = run.totals[Reading.UPTIME] + (left > 1e-14 ? left * upTime / stopped : 0);
        values[Reading.DOWN] = 1;
        return values;
    }
}
