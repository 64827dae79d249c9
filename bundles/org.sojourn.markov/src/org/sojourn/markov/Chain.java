package org.sojourn.markov;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.SojournException;

/** An immutable sparse matrix of transition rates, 12 bytes an arc. Self-loops and zero rates are dropped; parallel arcs add up. */
public final class Chain {
    /** Compressed rows. They are open to the solvers for speed, and nothing may write to them. */
    public final int[] rowStart;

    public final int[] target;
    public final double[] rate;
    public final double[] exitRate;

    private final double maxExitRate;
    private SoftReference<@Nullable Chain> reversed = new SoftReference<>(null);

    /** The arrays of arcs may be longer than the rows need. */
    private Chain(int[] rowStart, int[] target, double[] rate) {
        this.rowStart = rowStart;
        this.target = target;
        this.rate = rate;
        exitRate = new double[rowStart.length - 1];
        double largest = 0;
        for (int from = 0; from < exitRate.length; from++) {
            for (int arc = rowStart[from]; arc < rowStart[from + 1]; arc++) {
                exitRate[from] += rate[arc];
            }
            largest = exitRate[from] > largest ? exitRate[from] : largest;
        }
        maxExitRate = largest;
        if (Double.isInfinite(largest)) {
            throw new SojournException("the rates of one state add up to more than 1e308");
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

    public int arcs() {
        return rowStart[size()];
    }

    public double exitRate(int state) {
        return exitRate[state];
    }

    public double maxExitRate() {
        return maxExitRate;
    }

    /** In the order of the sources. */
    public void forEachArc(ArcVisitor visitor) {
        for (int from = 0; from < size(); from++) {
            forEachExit(from, visitor);
        }
    }

    public void forEachExit(int from, ArcVisitor visitor) {
        for (int arc = rowStart[from]; arc < rowStart[from + 1]; arc++) {
            visitor.visit(from, target[arc], rate[arc]);
        }
    }

    /** 0 if there is no arc between them. */
    public double rateBetween(int from, int to) {
        double[] found = {0};
        forEachExit(from, (source, reached, its) -> found[0] += reached == to ? its : 0);
        return found[0];
    }

    /** The same chain, except that it stays for ever in the first of the given states that it enters. */
    public Chain stoppedAt(BitSet states) {
        int[] start = new int[rowStart.length];
        for (int from = 0; from < size(); from++) {
            start[from + 1] = start[from] + (states.get(from) ? 0 : rowStart[from + 1] - rowStart[from]);
        }
        int[] targets = new int[start[size()]];
        double[] rates = new double[targets.length];
        for (int from = states.nextClearBit(0); from < size(); ) {
            int end = states.nextSetBit(from) < 0 ? size() : states.nextSetBit(from);
            System.arraycopy(target, rowStart[from], targets, start[from], start[end] - start[from]);
            System.arraycopy(rate, rowStart[from], rates, start[from], start[end] - start[from]);
            from = states.nextClearBit(end);
        }
        return new Chain(start, targets, rates);
    }

    /** The transpose, whose row j holds the arcs into j. It is kept while memory allows. */
    public synchronized Chain reversed() {
        Chain known = reversed.get();
        if (known == null) {
            int[] start = new int[rowStart.length];
            for (int arc = 0; arc < arcs(); arc++) {
                start[target[arc] + 1]++;
            }
            Arrays.parallelPrefix(start, Integer::sum);
            int[] next = start.clone();
            int[] sources = new int[arcs()];
            double[] rates = new double[arcs()];
            for (int from = 0; from < size(); from++) {
                for (int arc = rowStart[from]; arc < rowStart[from + 1]; arc++) {
                    sources[next[target[arc]]] = from;
                    rates[next[target[arc]]++] = rate[arc];
                }
            }
            known = new Chain(start, sources, rates);
            reversed = new SoftReference<>(known);
        }
        return known;
    }

    /**
     * A closed class by itself.
     *
     * @param numbers scratch space as long as the chain, so that many small classes cost no more than one large
     */
    public Chain closedPart(int[] members, int[] numbers) {
        IntStream.range(0, members.length).forEach(i -> numbers[members[i]] = i);
        Builder builder = new Builder(
                members.length,
                Arrays.stream(members)
                        .map(state -> rowStart[state + 1] - rowStart[state])
                        .sum());
        Arrays.stream(members)
                .forEach(state ->
                        forEachExit(state, (from, to, value) -> builder.add(numbers[from], numbers[to], value)));
        return builder.build();
    }

    /**
     * A builder with the arcs among some states, numbered in the given order, and with every other state merged into
     * one more after them.
     */
    public Builder lumping(int[] states) {
        int[] number = new int[size()];
        Arrays.fill(number, states.length);
        int arcs = 0;
        for (int i = 0; i < states.length; i++) {
            number[states[i]] = i;
            arcs += rowStart[states[i] + 1] - rowStart[states[i]];
        }
        Builder builder = new Builder(states.length, arcs + 1);
        for (int i = 0; i < states.length; i++) {
            for (int arc = rowStart[states[i]]; arc < rowStart[states[i] + 1]; arc++) {
                builder.growTo(number[target[arc]] + 1).add(i, number[target[arc]], rate[arc]);
            }
        }
        return builder;
    }

    /** Collects arcs in any order, for one chain. Arcs that come in the order of their sources are never copied. */
    public static final class Builder {
        private int size;
        private int count;
        private int[] sources;
        private int[] targets;
        private double[] rates;
        private boolean sorted = true;

        public Builder(int size) {
            this(size, 16);
        }

        public Builder(int size, int expectedArcs) {
            this.size = size;
            sources = new int[expectedArcs];
            targets = new int[expectedArcs];
            rates = new double[expectedArcs];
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
                sources = Arrays.copyOf(sources, count + count / 2 + 16);
                targets = Arrays.copyOf(targets, sources.length);
                rates = Arrays.copyOf(rates, sources.length);
            }
            sorted &= count == 0 || sources[count - 1] <= from;
            sources[count] = from;
            targets[count] = to;
            rates[count++] = rate;
            return this;
        }

        public Chain build() {
            int[] rowStart = new int[size + 1];
            for (int arc = 0; arc < count; arc++) {
                rowStart[sources[arc] + 1]++;
            }
            for (int from = 0; from < size; from++) {
                rowStart[from + 1] += rowStart[from];
            }
            if (!sorted) {
                sort(rowStart.clone());
            }
            int[] slot = new int[size];
            Arrays.fill(slot, -1);
            int used = 0;
            for (int from = 0, arc = 0; from < size; from++) {
                int first = used;
                for (; arc < rowStart[from + 1]; arc++) {
                    int to = targets[arc];
                    if (slot[to] >= first) {
                        rates[slot[to]] += rates[arc];
                    } else {
                        slot[to] = used;
                        targets[used] = to;
                        rates[used++] = rates[arc];
                    }
                }
                rowStart[from + 1] = used;
            }
            boolean roomy = used < 0.8 * rates.length;
            return new Chain(
                    rowStart,
                    roomy ? Arrays.copyOf(targets, used) : targets,
                    roomy ? Arrays.copyOf(rates, used) : rates);
        }

        private void sort(int[] next) {
            int[] sortedTargets = new int[count];
            double[] sortedRates = new double[count];
            for (int arc = 0; arc < count; arc++) {
                sortedTargets[next[sources[arc]]] = targets[arc];
                sortedRates[next[sources[arc]]++] = rates[arc];
            }
            targets = sortedTargets;
            rates = sortedRates;
        }
    }
}
