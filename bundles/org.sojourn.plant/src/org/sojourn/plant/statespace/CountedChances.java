package org.sojourn.plant.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.logic.CompiledFormula;
import org.sojourn.logic.DecisionDiagram;
import org.sojourn.logic.Logic;

/**
 * The chances that something is down and that it is up, each split by how many of its causes have a job with the crew. Both are
 * polynomials in that number, cut off at a degree.
 */
record CountedChances(double[] down, double[] up) {
    /** Of nothing at all, which is up. */
    static final CountedChances NOTHING = new CountedChances(new double[1], new double[] {1});

    double[] all() {
        return plus(down, up);
    }

    CountedChances inSeries(CountedChances other, int degree) {
        return new CountedChances(
                plus(times(down, other.all(), degree), times(up, other.down, degree)), times(up, other.up, degree));
    }

    /** @param inputs by their variables */
    static CountedChances of(CompiledFormula failure, List<CountedChances> inputs, int degree) {
        BitSet read = new BitSet();
        List<CountedChances> stages = new ArrayList<>();
        for (CompiledFormula.Stage stage : failure.stages()) {
            Arrays.stream(stage.inputs()).filter(input -> input >= 0).forEach(read::set);
            List<CountedChances> own = Arrays.stream(stage.inputs())
                    .mapToObj(input -> input >= 0 ? inputs.get(input) : stages.get(~input))
                    .toList();
            DecisionDiagram diagram = stage.diagram();
            stages.add(
                    diagram == null
                            ? own.stream()
                                    .reduce((a, b) -> stage.isOr()
                                            ? a.inSeries(b, degree)
                                            : a.swapped()
                                                    .inSeries(b.swapped(), degree)
                                                    .swapped())
                                    .orElseThrow()
                            : through(diagram, own, degree));
        }
        CountedChances result = stages.get(stages.size() - 1);
        for (int idle = read.nextClearBit(0); idle < inputs.size(); idle = read.nextClearBit(idle + 1)) {
            result = result.inSeries(inputs.get(idle).asUp(), degree);
        }
        return result;
    }

    /** With the same jobs, but never down. */
    CountedChances asUp() {
        return new CountedChances(new double[1], all());
    }

    private CountedChances swapped() {
        return new CountedChances(up, down);
    }

    /** Goes down a diagram level by level. An input that a path passes over still counts its jobs. */
    private static CountedChances through(DecisionDiagram diagram, List<CountedChances> inputs, int degree) {
        Map<Integer, double[]> reached = Map.of(diagram.root(), new double[] {1});
        for (int level = 0; level < inputs.size(); level++) {
            Map<Integer, double[]> next = new HashMap<>();
            for (Map.Entry<Integer, double[]> way : reached.entrySet()) {
                int edge = way.getKey();
                boolean asks = edge > Logic.TRUE && diagram.variable()[edge >> 1] == level;
                next.merge(
                        asks ? diagram.high()[edge >> 1] ^ edge & 1 : edge,
                        times(way.getValue(), inputs.get(level).down, degree),
                        CountedChances::plus);
                next.merge(
                        asks ? diagram.low()[edge >> 1] ^ edge & 1 : edge,
                        times(way.getValue(), inputs.get(level).up, degree),
                        CountedChances::plus);
            }
            reached = next;
        }
        return new CountedChances(
                reached.getOrDefault(Logic.TRUE, new double[1]), reached.getOrDefault(Logic.FALSE, new double[1]));
    }

    static double[] plus(double[] a, double[] b) {
        double[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
        for (int i = 0; i < b.length; i++) {
            sum[i] += b[i];
        }
        return sum;
    }

    /** The sum of a polynomial's terms, each times the weight of its count plus a shift. */
    static double weigh(double[] polynomial, double[] weights, int shift) {
        double sum = 0;
        for (int count = 0; count < Math.min(polynomial.length, weights.length - shift); count++) {
            sum += polynomial[count] * weights[count + shift];
        }
        return sum;
    }

    /** The weights that the other factors of a product see, once this factor has been summed over. */
    static double[] summedOver(double[] polynomial, double[] weights, int length) {
        double[] seen = new double[length];
        for (int shift = 0; shift < length; shift++) {
            seen[shift] = weigh(polynomial, weights, shift);
        }
        return seen;
    }

    private static double[] times(double[] a, double[] b, int degree) {
        double[] product = new double[Math.min(degree + 1, a.length + b.length - 1)];
        for (int j = 0; j < b.length; j++) {
            for (int i = 0; i < Math.min(a.length, product.length - j); i++) {
                product[i + j] += a[i] * b[j];
            }
        }
        return product;
    }
}
