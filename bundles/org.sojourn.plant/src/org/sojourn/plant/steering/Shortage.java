package org.sojourn.plant.steering;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The harm that comes from one crew or stock running out. A job holds a repairer, or an order holds a place in the stock, for some
 * window; the slack is how many more could be held for all of it. Thread-safe.
 */
final class Shortage {
    /** Waits that are shorter than a window by more octaves than this do not count. */
    private static final int OCTAVES = 16;

    /** The largest octave and the largest slack that are told from larger ones. */
    private static final int LONGEST = 64;

    private static final int MOST_SLACK = 1000;

    final int size;
    private final Harm harm;
    private final int[] users;
    private final double[] rates;

    /** Per user, the mean time for which it holds what it takes. */
    private final double[] holds;

    /** By slack and octave. Two threads may find one at once, and find the same. */
    private final @Nullable Proposal[] @Nullable [] known;

    Shortage(Harm harm, int size, IntPredicate isUser, ToDoubleFunction<Prospect> hold) {
        this.harm = harm;
        this.size = size;
        known = new @Nullable Proposal[Math.min(size, MOST_SLACK) + 1][];
        users = IntStream.range(0, harm.prospects.size())
                .filter(cause -> isUser.test(cause) && harm.prospects.get(cause).canBeForced())
                .toArray();
        rates = Arrays.stream(users)
                .mapToDouble(cause -> harm.prospects.get(cause).rate())
                .toArray();
        holds = Arrays.stream(users)
                .mapToDouble(cause -> hold.applyAsDouble(harm.prospects.get(cause)))
                .toArray();
    }

    /** Of one holding, where there is no other. */
    double harmOfHolding(double time) {
        return size == 0 || time == 0
                ? 0
                : time * during(size - 1, Harm.octave(time)).total();
    }

    Proposal during(int slack, int window) {
        int free = Math.min(slack, MOST_SLACK);
        @Nullable Proposal[] row = known[free];
        if (row == null) {
            row = new @Nullable Proposal[2 * LONGEST + 1];
            known[free] = row;
        }
        int octave = Math.max(-LONGEST, Math.min(LONGEST, window));
        Proposal found = row[octave + LONGEST];
        if (found == null) {
            found = new Proposal(users, free == 0 ? waiting(Harm.middle(octave) / 2) : filling(free, octave), rates);
            row[octave + LONGEST] = found;
        }
        return found;
    }

    /** Nothing is left, so a failure lasts longer, and so do those that follow it. */
    private double[] waiting(double wait) {
        double[] weights = new double[users.length];
        Arrays.setAll(weights, i -> rates[i] * extraHarm(users[i], wait, wait));
        return weights;
    }

    /** For each length of shortage, the users that hold so long must take all the slack, which is a Poisson chance. */
    private double[] filling(int slack, int window) {
        double[] weights = new double[users.length];
        for (int octave = window; octave > window - OCTAVES; octave--) {
            double length = Harm.middle(octave);
            double rate = IntStream.range(0, users.length)
                    .filter(i -> holds[i] > length / 2)
                    .mapToDouble(i -> rates[i])
                    .sum();
            if (rate > 0) {
                double load = rate * length;
                double count = Math.max(slack, Math.floor(load));
                double chance = Math.exp(count * Math.log(load) - load - logFactorial(count)) / (slack + 1);
                double each = chance
                        * during(0, Harm.octave(length / Math.sqrt(slack + 1))).total()
                        / rate;
                for (int i = 0; i < users.length; i++) {
                    weights[i] += holds[i] > length / 2 ? each * rates[i] : 0;
                }
            }
        }
        for (int i = 0; i < users.length && slack == 1; i++) {
            weights[i] += rates[i] * extraHarm(users[i], 0, Math.min(holds[i], Harm.middle(window) / 2));
        }
        return weights;
    }

    /** By Stirling's formula, for a count of 1 or more. */
    private static double logFactorial(double count) {
        return count * Math.log(count) - count + Math.log(2 * Math.PI * count) / 2;
    }

    private double extraHarm(int cause, double ownWait, double waitOfOthers) {
        double outage = harm.prospects.get(cause).outage();
        return Math.max(0, harm.of(cause, outage + ownWait, waitOfOthers) - harm.of(cause, outage, 0));
    }
}
