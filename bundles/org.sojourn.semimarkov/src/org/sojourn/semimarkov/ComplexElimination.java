package org.sojourn.semimarkov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves x(I − Q) = b for many complex matrices Q of one sparse pattern. The order of elimination is planned once. A
 * pivot is the sum of its row's other entries and its leak, 1 − Σ_j Q_ij, which the caller knows without cancellation.
 *
 * <p>That is the rule of Grassmann, Taksar and Heyman (1985), carried over to transforms: near s = 0 the matrix is
 * almost singular, and a pivot found by subtraction would have no digits left.
 */
final class ComplexElimination {
    private final List<Step> steps = new ArrayList<>();
    /** Per arc, where its value goes. Self-loops go to slot 0, which nothing reads. */
    private final int[] arcSlot;

    private final double[] re;
    private final double[] im;
    private final FourierInversion.Spectrum inversePivot;
    private long operations;

    /** The removal of one state: its neighbours, the slots of its arcs, and the slot of each arc that bypasses it. */
    private record Step(int state, int[] sources, int[] inSlots, int[] targets, int[] outSlots, int[] bypassSlots) {}

    ComplexElimination(int size, int[] from, int[] to) {
        List<Map<Integer, Integer>> out =
                Stream.<Map<Integer, Integer>>generate(TreeMap::new).limit(size).toList();
        List<Set<Integer>> in =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(size).toList();
        AtomicInteger slots = new AtomicInteger();
        IntBinaryOperator slot = (i, j) -> {
            if (i == j) {
                return 0;
            }
            in.get(j).add(i);
            return out.get(i).computeIfAbsent(j, key -> slots.incrementAndGet());
        };
        arcSlot = IntStream.range(0, from.length)
                .map(arc -> slot.applyAsInt(from[arc], to[arc]))
                .toArray();
        Set<Integer> left = IntStream.range(0, size).boxed().collect(Collectors.toCollection(TreeSet::new));
        while (!left.isEmpty()) {
            int k = Collections.min(
                    left,
                    Comparator.comparingInt(i -> in.get(i).size() * out.get(i).size()));
            left.remove(k);
            int[] sources = in.get(k).stream().mapToInt(i -> i).toArray();
            int[] targets = out.get(k).keySet().stream().mapToInt(j -> j).toArray();
            Step step = new Step(
                    k,
                    sources,
                    Arrays.stream(sources).map(i -> out.get(i).remove(k)).toArray(),
                    targets,
                    out.get(k).values().stream().mapToInt(s -> s).toArray(),
                    Arrays.stream(sources)
                            .flatMap(i -> Arrays.stream(targets).map(j -> slot.applyAsInt(i, j)))
                            .toArray());
            Arrays.stream(targets).forEach(j -> in.get(j).remove(k));
            steps.add(step);
            operations += (sources.length + 2L) * (targets.length + 2);
        }
        re = new double[slots.get() + 1];
        im = new double[re.length];
        inversePivot = new FourierInversion.Spectrum(size);
    }

    /** Roughly the complex multiplications per matrix. */
    long operations() {
        return operations;
    }

    /** Takes the next matrix. The leaks are overwritten. */
    void factor(FourierInversion.Spectrum arcs, FourierInversion.Spectrum leaks) {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        for (int arc = 0; arc < arcSlot.length; arc++) {
            re[arcSlot[arc]] += arcs.re()[arc];
            im[arcSlot[arc]] += arcs.im()[arc];
        }
        for (Step step : steps) {
            double leakRe = leaks.re()[step.state];
            double leakIm = leaks.im()[step.state];
            double pivotRe = leakRe;
            double pivotIm = leakIm;
            for (int slot : step.outSlots) {
                pivotRe += re[slot];
                pivotIm += im[slot];
            }
            double norm = pivotRe * pivotRe + pivotIm * pivotIm;
            inversePivot.re()[step.state] = pivotRe / norm;
            inversePivot.im()[step.state] = -pivotIm / norm;
            int bypass = 0;
            for (int e = 0; e < step.sources.length; e++) {
                double shareRe = (re[step.inSlots[e]] * pivotRe + im[step.inSlots[e]] * pivotIm) / norm;
                double shareIm = (im[step.inSlots[e]] * pivotRe - re[step.inSlots[e]] * pivotIm) / norm;
                leaks.addProduct(step.sources[e], shareRe, shareIm, leakRe, leakIm);
                for (int slot : step.outSlots) {
                    re[step.bypassSlots[bypass]] += shareRe * re[slot] - shareIm * im[slot];
                    im[step.bypassSlots[bypass++]] += shareRe * im[slot] + shareIm * re[slot];
                }
            }
        }
    }

    /** Replaces b by x. */
    void solve(FourierInversion.Spectrum b) {
        for (Step step : steps) {
            int k = step.state;
            double shareRe =
                    b.re()[k] * inversePivot.re()[k] - b.im()[k] * inversePivot.im()[k];
            double shareIm =
                    b.re()[k] * inversePivot.im()[k] + b.im()[k] * inversePivot.re()[k];
            for (int e = 0; e < step.targets.length; e++) {
                b.addProduct(step.targets[e], shareRe, shareIm, re[step.outSlots[e]], im[step.outSlots[e]]);
            }
        }
        for (int s = steps.size() - 1; s >= 0; s--) {
            Step step = steps.get(s);
            int k = step.state;
            for (int e = 0; e < step.sources.length; e++) {
                b.addProduct(
                        k, b.re()[step.sources[e]], b.im()[step.sources[e]], re[step.inSlots[e]], im[step.inSlots[e]]);
            }
            double totalRe = b.re()[k];
            double totalIm = b.im()[k];
            b.set(k, 0, 0);
            b.addProduct(k, totalRe, totalIm, inversePivot.re()[k], inversePivot.im()[k]);
        }
    }
}
