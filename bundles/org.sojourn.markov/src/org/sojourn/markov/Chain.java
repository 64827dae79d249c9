package org.sojourn.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.sojourn.core.SojournException;

/** An immutable sparse matrix of transition rates. Self-loops and zero rates are dropped; parallel arcs add up. */
public final class Chain {
    final int[] rowStart;
    final int[] target;
    final double[] rate;
    final double[] exitRate;

    private Chain(int[] rowStart, int[] target, double[] rate) {
        this.rowStart = rowStart;
        this.target = target;
        this.rate = rate;
        exitRate = new double[rowStart.length - 1];
        forEachArc((from, to, value) -> exitRate[from] += value);
        if (Double.isInfinite(maxExitRate())) {
            throw new SojournException("the rates out of one state add up to more than 1e308");
        }
    }

    /** Receives one arc. */
    @FunctionalInterface
    public interface ArcVisitor {
        void visit(int from, int to, double rate);
    }

    public int size() {
        return exitRate.length;
    }

    public double exitRate(int state) {
        return exitRate[state];
    }

    public double maxExitRate() {
        return Arrays.stream(exitRate).max().orElse(0);
    }

    public void forEachArc(ArcVisitor visitor) {
        for (int from = 0; from < size(); from++) {
            for (int arc = rowStart[from]; arc < rowStart[from + 1]; arc++) {
                visitor.visit(from, target[arc], rate[arc]);
            }
        }
    }

    /** The same chain, except that it stays for ever in the first of the given states that it enters. */
    public Chain stoppedAt(BitSet states) {
        Builder builder = new Builder(size());
        forEachArc((from, to, value) -> builder.add(from, to, states.get(from) ? 0 : value));
        return builder.build();
    }

    /** Collects arcs in any order. */
    public static final class Builder {
        private int size;
        private int count;
        private int[] sources = new int[16];
        private int[] targets = new int[16];
        private double[] rates = new double[16];

        public Builder(int size) {
            this.size = size;
        }

        /** For a chain whose states are found along with its arcs. */
        public Builder growTo(int states) {
            size = Math.max(size, states);
            return this;
        }

        public Builder add(int from, int to, double rate) {
            if (!(rate >= 0)) {
                throw new IllegalArgumentException("rate " + rate);
            }
            if (Objects.checkIndex(from, size) == Objects.checkIndex(to, size) || rate == 0) {
                return this;
            }
            if (count == rates.length) {
                sources = Arrays.copyOf(sources, 2 * count);
                targets = Arrays.copyOf(targets, 2 * count);
                rates = Arrays.copyOf(rates, 2 * count);
            }
            sources[count] = from;
            targets[count] = to;
            rates[count++] = rate;
            return this;
        }

        public Chain build() {
            int[] first = new int[size];
            int[] next = new int[count];
            Arrays.fill(first, -1);
            for (int arc = count - 1; arc >= 0; arc--) {
                next[arc] = first[sources[arc]];
                first[sources[arc]] = arc;
            }
            int[] rowStart = new int[size + 1];
            int[] target = new int[count];
            double[] rate = new double[count];
            int[] slot = new int[size];
            Arrays.fill(slot, -1);
            int used = 0;
            for (int from = 0; from < size; from++) {
                for (int arc = first[from]; arc >= 0; arc = next[arc]) {
                    int to = targets[arc];
                    if (slot[to] < rowStart[from]) {
                        slot[to] = used;
                        target[used++] = to;
                    }
                    rate[slot[to]] += rates[arc];
                }
                rowStart[from + 1] = used;
            }
            return new Chain(rowStart, Arrays.copyOf(target, used), Arrays.copyOf(rate, used));
        }
    }
}
