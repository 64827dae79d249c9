package org.sojourn.plant.statespace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.blocks.Node;
import org.sojourn.core.Vectors;
import org.sojourn.plant.model.SeriesBlocks;

/**
 * Bounds on what is still to come, from a state with some jobs until none is left. They hold with constant rates, for any discipline
 * that keeps a repairer at work while there is a job.
 *
 * <p>Let hₘ be the sum of all products of m of the jobs' mean repairs, with repeats. A repair under way lowers it at the rate hₘ₋₁, and
 * failures raise it at Σ sₗ·hₘ₋ₗ, where sₗ = Σ λrˡ. That bounds the integral of each hₘ until the end, and h₀ = 1 gives the time. A block
 * that lacks k failures to be down must first have one, so its down time is at most the integral of its rate times the bound for k − 1.
 * Each bound is thus a weighted sum of the hₘ. The use of such failure distances is Carrasco's (1995).
 */
final class QueueBounds {
    /** A block that is further from being down counts as so far. */
    private static final int FARTHEST = 6;

    /** How many weights a bound has. */
    final int terms;

    /** That on the time. */
    final double[] time;

    /** Per m, the bound on the integral of hₘ. */
    private final double[][] integrals;

    /** Per block: the rate at which its causes strike, and for each distance the bound on its down time. */
    private final double[] rates;

    private final double[][][] downTimes;

    /** @param failures per cause, its rate; and its mean repair */
    QueueBounds(SeriesBlocks blocks, double[] failures, double[] repairs) {
        int[] distances = blocks.all().stream()
                .mapToInt(block ->
                        block.logic().all().stream().filter(Node::isPart).count() > block.causes().length
                                ? 1
                                : Math.min(FARTHEST, distance(block.logic())))
                .toArray();
        terms = Arrays.stream(distances).max().orElse(0) + 2;
        double[] loads = IntStream.range(0, terms)
                .mapToDouble(power -> IntStream.range(0, failures.length)
                        .mapToDouble(cause -> failures[cause] * Math.pow(repairs[cause], power))
                        .sum())
                .toArray();
        integrals = new double[terms - 1][terms];
        for (int m = 0; m < integrals.length; m++) {
            integrals[m][m + 1] = 1 / (1 - loads[1]);
            for (int l = 2; l <= m + 1; l++) {
                Vectors.addScaled(integrals[m], loads[l] / (1 - loads[1]), integrals[m + 1 - l]);
            }
        }
        time = integrals[0];
        rates = new double[distances.length];
        downTimes = new double[distances.length][][];
        for (int block = 0; block < distances.length; block++) {
            int[] causes = blocks.all().get(block).causes();
            rates[block] =
                    Arrays.stream(causes).mapToDouble(cause -> failures[cause]).sum();
            double longest = Arrays.stream(causes)
                    .mapToDouble(cause -> repairs[cause])
                    .max()
                    .orElseThrow();
            downTimes[block] = new double[distances[block] + 1][];
            downTimes[block][0] = time;
            for (int distance = 1; distance <= distances[block]; distance++) {
                downTimes[block][distance] = afterFailure(downTimes[block][distance - 1], rates[block], longest);
            }
        }
    }

    /** Writes the hₘ of some jobs with one more. The two arrays may be one. */
    static void addJob(double[] sums, double repair, double[] with) {
        with[0] = 1;
        for (int m = 1; m < sums.length; m++) {
            with[m] = sums[m] + repair * with[m - 1];
        }
    }

    /** Whether a block with so many causes present can be down. */
    boolean mayBeDown(int block, int present) {
        return present >= downTimes[block].length - 1;
    }

    /** Of a block with so many causes present. */
    double[] downTime(int block, int present) {
        return downTimes[block][Math.max(0, downTimes[block].length - 1 - present)];
    }

    /** A block fails at no more than this rate, and only while it would be down with one more cause. */
    double rate(int block) {
        return rates[block];
    }

    private double[] afterFailure(double[] bound, double rate, double repair) {
        double[] integral = new double[terms];
        double weight = 0;
        for (int m = terms - 2; m >= 0; m--) {
            weight = bound[m] + repair * weight;
            Vectors.addScaled(integral, rate * weight, integrals[m]);
        }
        return integral;
    }

    private static int distance(Node node) {
        if (node.isPart() || node.wires() != null) {
            return 1;
        }
        return node.children().stream()
                .mapToInt(QueueBounds::distance)
                .sorted()
                .limit(node.children().size() - node.need() + 1L)
                .sum();
    }
}
