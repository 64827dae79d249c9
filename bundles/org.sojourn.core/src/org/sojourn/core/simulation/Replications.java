package org.sojourn.core.simulation;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;

/**
 * A run of independent histories. Each history's random numbers depend only on the seed and its number, and blocks of
 * histories are merged in order, so the result does not depend on the threads. Memory does not grow with the count.
 *
 * @param histories how many to run at most
 * @param threads how many to run at once
 */
public record Replications(long histories, long seed, int threads) {
    /** So many histories are simulated in a row, by one simulator. */
    public static final int BLOCK = 25;

    private static final int FIRST_WAVE = 8;
    private static final int LARGEST_WAVE = 256;

    public Replications(long histories, long seed) {
        this(histories, seed, Runtime.getRuntime().availableProcessors());
    }

    /** Simulates one history at a time. Each thread has its own. */
    @FunctionalInterface
    public interface Simulator {
        /** Fills the observation, which starts as zeros. */
        void simulate(Randomness random, double[] observation);

        /** A block begins. Within one, a history may go on from the end of the one before. */
        default void beginBlock() {}

        /** How many separate streams of random numbers it draws from. */
        default int streams() {
            return 1;
        }
    }

    /** @param enough asked after each wave of histories whether the run may stop early */
    public Tally run(int quantities, Supplier<Simulator> simulators, Predicate<Tally> enough, Progress progress) {
        return run(1, quantities, simulators, enough, progress);
    }

    /** The same for several groups of so many quantities each. */
    public Tally run(
            int groups, int quantities, Supplier<Simulator> simulators, Predicate<Tally> enough, Progress progress) {
        return runAsNeeded(
                groups,
                quantities,
                simulators,
                total -> total.count() > 0 && enough.test(total) ? 0 : total.count() + FIRST_WAVE * BLOCK,
                progress);
    }

    /** @param more how many more histories the totals so far call for; 0 to stop */
    public Tally runAsNeeded(
            int groups, int quantities, Supplier<Simulator> simulators, ToLongFunction<Tally> more, Progress progress) {
        if (histories < 1) {
            throw new SojournException("the number of histories must be at least 1");
        }
        Tally total = new Tally(groups * quantities, quantities);
        for (long wanted = more.applyAsLong(total);
                wanted > 0 && total.count() < histories;
                wanted = more.applyAsLong(total)) {
            long first = total.count();
            Tally[] blocks =
                    new Tally[(int) Math.min(LARGEST_WAVE, (Math.min(wanted, histories - first) - 1) / BLOCK + 1)];
            AtomicInteger next = new AtomicInteger();
            IntStream.range(0, Math.min(threads, blocks.length)).parallel().forEach(thread -> {
                // Made afresh by the thread that uses it. The collector would pack old ones into shared cache lines.
                Simulator simulator = simulators.get();
                for (int block = next.getAndIncrement(); block < blocks.length; block = next.getAndIncrement()) {
                    long start = first + (long) block * BLOCK;
                    progress.report(start / (double) histories);
                    blocks[block] = block(simulator, groups, quantities, start);
                }
            });
            Arrays.stream(blocks).forEach(total::add);
        }
        return total;
    }

    private Tally block(Simulator simulator, int groups, int quantities, long start) {
        Tally tally = new Tally(groups * quantities, quantities);
        double[] observation = new double[groups * quantities];
        Randomness random = new Randomness(simulator.streams(), seed);
        simulator.beginBlock();
        for (long history = start; history < Math.min(histories, start + BLOCK); history++) {
            Arrays.fill(observation, 0);
            random.restart(seed, history);
            simulator.simulate(random, observation);
            tally.add(observation);
        }
        return tally;
    }
}
