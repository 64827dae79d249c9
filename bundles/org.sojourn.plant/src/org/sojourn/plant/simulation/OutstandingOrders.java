package org.sojourn.plant.simulation;

import java.util.Arrays;

/** The spares that are on their way: a binary heap of their times of arrival. */
final class OutstandingOrders {
    private double[] times;
    private int[] stocks;
    private int size;

    private final Trail trail;

    /** The trail cannot hold the arrays themselves, since they are replaced as they grow. */
    private final Trail.Restorable restoreStock = (at, stock) -> stocks[at] = (int) stock;

    private final Trail.Restorable restoreTime = (at, time) -> times[at] = time;
    private final Trail.Restorable restoreSize = (count, unused) -> size = count;

    OutstandingOrders(Trail trail) {
        this.trail = trail;
        times = new double[16];
        stocks = new int[16];
    }

    void clear() {
        size = 0;
    }

    double earliest() {
        return size == 0 ? EventQueue.NEVER : times[0];
    }

    void add(int stock, double time) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            stocks = Arrays.copyOf(stocks, 2 * size);
        }
        int at = size;
        resize(size + 1);
        for (; at > 0 && times[(at - 1) / 2] > time; at = (at - 1) / 2) {
            move((at - 1) / 2, at);
        }
        put(at, stock, time);
    }

    /** Takes the earliest out, and returns its stock. */
    int remove() {
        int stock = stocks[0];
        resize(size - 1);
        int last = size;
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * child + 1) {
            child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
            if (times[child] >= times[last]) {
                break;
            }
            move(child, at);
        }
        move(last, at);
        return stock;
    }

    /** The arrivals that one stock waits for, the earliest first. */
    double[] of(int stock) {
        double[] found = new double[size];
        int count = 0;
        for (int at = 0; at < size; at++) {
            if (stocks[at] == stock) {
                found[count++] = times[at];
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    private void move(int from, int to) {
        put(to, stocks[from], times[from]);
    }

    private void put(int at, int stock, double time) {
        trail.keep(restoreStock, at, stocks[at]);
        trail.keep(restoreTime, at, times[at]);
        stocks[at] = stock;
        times[at] = time;
    }

    private void resize(int count) {
        trail.keep(restoreSize, size, 0);
        size = count;
    }
}
