package org.sojourn.plant.simulation;

import java.util.function.IntToDoubleFunction;

/** The earliest of a fixed set of times, kept in a tournament tree. Changing one takes logarithmic time. */
final class EventQueue {
    /** The time of what is not scheduled. */
    static final double NEVER = Double.POSITIVE_INFINITY;

    private final int size;
    private final int leaves;
    private final double[] time;
    private final int[] winner;

    EventQueue(int size) {
        this.size = size;
        leaves = Math.max(1, size);
        time = new double[2 * leaves];
        winner = new int[2 * leaves];
    }

    /** Sets every time at once, in linear time. */
    void fill(IntToDoubleFunction times) {
        for (int i = 0; i < leaves; i++) {
            time[leaves + i] = i < size ? times.applyAsDouble(i) : NEVER;
            winner[leaves + i] = i;
        }
        for (int node = leaves - 1; node > 0; node--) {
            int child = time[2 * node + 1] < time[2 * node] ? 2 * node + 1 : 2 * node;
            time[node] = time[child];
            winner[node] = winner[child];
        }
    }

    void set(int index, double value) {
        // Non-negative doubles order like their bits, and on those the winner can be chosen without a branch.
        long least = Double.doubleToRawLongBits(value);
        int best = index;
        int node = leaves + index;
        time[node] = value;
        while (node > 1) {
            long rival = Double.doubleToRawLongBits(time[node ^ 1]);
            long loses = rival - least >> 63;
            least ^= (least ^ rival) & loses;
            best ^= (best ^ winner[node ^ 1]) & (int) loses;
            node >>= 1;
            time[node] = Double.longBitsToDouble(least);
            winner[node] = best;
        }
    }

    double earliest() {
        return time[1];
    }

    int first() {
        return winner[1];
    }

    double timeOf(int index) {
        return time[leaves + index];
    }
}
