package org.sojourn.markov.elimination;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;

/**
 * The expected time spent in each state of a set before the set is left, by sparse state elimination after Grassmann,
 * Taksar and Heyman. A pivot is the sum of its state's remaining rates, so nothing is ever subtracted and every result
 * has nearly full relative accuracy, however stiff the chain. States go in Markowitz order, which limits fill.
 *
 * <p>It must be possible to leave the set from each of its states.
 */
public final class Elimination {
    /** The usual limit on the work, in matrix entries visited: about five seconds' worth. */
    public static final long GENEROUS = 1_500_000_000;

    private static final long BYTES_PER_ENTRY = 90;
    private static final long BYTES_PER_STATE = 600;

    /** Fill has outgrown the limit on work, or the memory. */
    public static final class TooDense extends RuntimeException {}

    private final Arithmetic arithmetic;
    private final int size;
    private final Row[] outgoing;
    /** For a state still present, who has or had an arc to it; once it is eliminated, also the rates at that time. */
    private final Row[] incoming;

    private final int[] inDegree;
    private final double[] leak;
    private final double[] pivot;
    private final int[] order;
    private final boolean[] eliminated;
    private final int[] slot;
    private long entries;
    private long work;

    /**
     * @param states the set, in ascending order; results are indexed like it
     * @param extraLeak a rate of leaving that is added to every state
     */
    public Elimination(
            Chain chain, int[] states, double extraLeak, Arithmetic arithmetic, long maxWork, Progress progress) {
        if (states.length * BYTES_PER_STATE > Runtime.getRuntime().maxMemory()) {
            throw new TooDense();
        }
        this.arithmetic = arithmetic;
        size = states.length;
        outgoing = new Row[size];
        incoming = new Row[size];
        Arrays.setAll(outgoing, i -> new Row());
        Arrays.setAll(incoming, i -> new Row());
        inDegree = new int[size];
        leak = new double[size];
        pivot = new double[size];
        order = new int[size];
        eliminated = new boolean[size];
        slot = new int[size];
        Arrays.fill(slot, -1);
        for (int i = 0; i < size; i++) {
            double leaving = extraLeak;
            for (int arc = chain.rowStart[states[i]]; arc < chain.rowStart[states[i] + 1]; arc++) {
                int j = Arrays.binarySearch(states, chain.target[arc]);
                if (j < 0) {
                    leaving += chain.rate[arc];
                } else {
                    connect(i, j, arithmetic.encode(chain.rate[arc]));
                }
            }
            leak[i] = arithmetic.encode(leaving);
        }
        eliminateAll(maxWork, progress);
    }

    /**
     * The expected times, in this arithmetic's encoding, since they may be beyond the range of a double.
     *
     * @param inflow how much enters each state from outside, by its index in the set
     */
    public double[] occupancy(IntToDoubleFunction inflow) {
        double[] x = new double[size];
        Arrays.setAll(x, i -> arithmetic.encode(inflow.applyAsDouble(i)));
        for (int k : order) {
            Row row = outgoing[k];
            for (int e = 0; e < row.size; e++) {
                x[row.state[e]] = arithmetic.plus(x[row.state[e]], arithmetic.times(x[k], row.value[e]));
            }
        }
        for (int step = size - 1; step >= 0; step--) {
            int k = order[step];
            Row column = incoming[k];
            double total = x[k];
            for (int e = 0; e < column.size; e++) {
                total = arithmetic.plus(total, arithmetic.times(x[column.state[e]], column.value[e]));
            }
            x[k] = arithmetic.divide(total, pivot[k]);
        }
        return x;
    }

    /** The matrix entries visited in eliminating. */
    public long work() {
        return work;
    }

    /** The entries of the factors, each of which a solve visits once. */
    public long entries() {
        return entries;
    }

    private void eliminateAll(long maxWork, Progress progress) {
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int i = 0; i < size; i++) {
            queue.add(key(i));
        }
        long limit = Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY;
        for (int step = 0; step < size; ) {
            long key = queue.remove();
            int k = (int) key;
            if (eliminated[k] || key != key(k)) {
                continue;
            }
            progress.report(step / (double) size);
            if (step % 4096 == 4095) {
                int gone = step;
                progress.stage(() -> "eliminating state " + gone + " of " + size);
            }
            order[step++] = k;
            eliminate(k);
            // Each state to come will cost at least as much as this one did, until near the end.
            if (entries > limit || work + (key >> 32) * (size - step) / 4 > maxWork) {
                throw new TooDense();
            }
            for (Row neighbours : List.of(outgoing[k], incoming[k])) {
                for (int e = 0; e < neighbours.size; e++) {
                    queue.add(key(neighbours.state[e]));
                }
            }
        }
    }

    /** The fill that eliminating the state could cause, with the state in the low bits. */
    private long key(int state) {
        return Math.min((long) inDegree[state] * outgoing[state].size, Integer.MAX_VALUE) << 32 | state;
    }

    private void eliminate(int k) {
        Row row = outgoing[k];
        double total = leak[k];
        for (int e = 0; e < row.size; e++) {
            total = arithmetic.plus(total, row.value[e]);
        }
        pivot[k] = total;
        eliminated[k] = true;
        for (int e = 0; e < row.size; e++) {
            row.value[e] = arithmetic.divide(row.value[e], total);
            inDegree[row.state[e]]--;
        }
        double leakShare = arithmetic.divide(leak[k], total);
        Row column = new Row();
        for (int e = 0; e < incoming[k].size; e++) {
            int i = incoming[k].state[e];
            if (!eliminated[i]) {
                double rate = bypass(i, k);
                column.add(i, rate);
                leak[i] = arithmetic.plus(leak[i], arithmetic.times(rate, leakShare));
            }
        }
        incoming[k] = column;
    }

    /** Replaces the arc from i to k by arcs to where k leads, and returns its rate. */
    private double bypass(int i, int k) {
        Row row = outgoing[i];
        Row onward = outgoing[k];
        double rate = row.remove(k);
        work += (row.size + onward.size) * (arithmetic == Arithmetic.LOGARITHMIC ? 4 : 1);
        for (int e = 0; e < row.size; e++) {
            slot[row.state[e]] = e;
        }
        for (int e = 0; e < onward.size; e++) {
            int j = onward.state[e];
            if (j == i) {
                continue;
            }
            double added = arithmetic.times(rate, onward.value[e]);
            int known = slot[j];
            if (known >= 0 && known < row.size && row.state[known] == j) {
                row.value[known] = arithmetic.plus(row.value[known], added);
            } else {
                connect(i, j, added);
            }
        }
        return rate;
    }

    private void connect(int from, int to, double rate) {
        outgoing[from].add(to, rate);
        incoming[to].add(from, 0);
        inDegree[to]++;
        entries++;
    }

    /** A growing, unordered list of states with a number each. */
    private static final class Row {
        private int size;
        private int[] state = new int[2];
        private double[] value = new double[2];

        void add(int other, double number) {
            if (size == state.length) {
                state = Arrays.copyOf(state, size + size / 2 + 1);
                value = Arrays.copyOf(value, state.length);
            }
            state[size] = other;
            value[size++] = number;
        }

        double remove(int other) {
            int e = 0;
            while (state[e] != other) {
                e++;
            }
            double number = value[e];
            state[e] = state[--size];
            value[e] = value[size];
            return number;
        }
    }
}
