package org.sojourn.core.simulation;

import org.hipparchus.distribution.continuous.TDistribution;
import org.sojourn.core.result.Result;

/** Running means and variances of the quantities that each history yields, by Welford's and Chan's updates. */
public final class Tally {

    private final double[] mean;
    private final double[] squares;
    /** Each quantity's co-moment with the first of its group, which ratios have as their denominator. */
    private final double[] products;

    private final int group;

    private long count;
    private double quantile = Double.NaN;

    public Tally(int quantities) {
        this(quantities, quantities);
    }

    /** @param group the quantities come in groups of this many, such as one for each strategy */
    public Tally(int quantities, int group) {
        this.group = group;
        mean = new double[quantities];
        squares = new double[quantities];
        products = new double[quantities];
    }

    public long count() {
        return count;
    }

    public double mean(int quantity) {
        return mean[quantity];
    }

    /** With Student's limits; they are undefined for a single history. */
    public Result estimate(int quantity) {
        return around(mean[quantity], squares[quantity]);
    }

    /** The first quantity, less the part of its error that shows in another of its group, whose mean is known: a control variate. */
    public Result firstControlledBy(int control, double knownMean) {
        if (count < 4 || !(squares[control] > 1e-20 * count * knownMean * knownMean)) {
            return estimate(0);
        }
        double slope = products[control] / squares[control];
        double off = mean[control] - knownMean;
        return around(
                mean[0] - slope * off,
                (squares[0] - slope * products[control])
                        * (count - 1)
                        / (count - 2)
                        * (1 + count * off * off / squares[control]));
    }

    /** One group by itself. */
    public Tally group(int index) {
        Tally part = new Tally(group);
        part.count = count;
        System.arraycopy(mean, index * group, part.mean, 0, group);
        System.arraycopy(squares, index * group, part.squares, 0, group);
        System.arraycopy(products, index * group, part.products, 0, group);
        return part;
    }

    /** Within the first group, the total of a quantity over the total of the first, with limits by the delta method. */
    public Result ratioToFirst(int quantity) {
        if (mean[0] == 0) {
            return Result.UNDEFINED;
        }
        double ratio = mean[quantity] / mean[0];
        return around(
                ratio,
                (squares[quantity] - 2 * ratio * products[quantity] + ratio * ratio * squares[0])
                        / (mean[0] * mean[0]));
    }

    /**
     * The same for a count that is a part of the first. One that was seldom or never seen has no scatter to speak of, so the
     * limits are at least Wilson's for so many of the whole.
     */
    public Result shareOfFirst(int quantity) {
        Result ratio = ratioToFirst(quantity);
        double spread = 1.96 * 1.96 / (mean[0] * count);
        double share = ratio.value();
        double half = Math.sqrt(spread * Math.max(0, share * (1 - share)) + spread * spread / 4);
        return Result.withLimits(
                        share,
                        Math.min(ratio.low(), (share + spread / 2 - half) / (1 + spread)),
                        Math.max(ratio.high(), (share + spread / 2 + half) / (1 + spread)))
                .within(0, 1);
    }

    void add(double[] observation) {
        double share = 1.0 / ++count;
        for (int start = 0; start < mean.length; start += group) {
            double first = observation[start] - mean[start];
            for (int i = start; i < start + group; i++) {
                shift(i, observation[i] - mean[i], first, share, 1 - share);
            }
        }
        quantile = Double.NaN;
    }

    void add(Tally other) {
        double share = other.count / (double) (count + other.count);
        double first = 0;
        for (int i = 0; i < mean.length; i++) {
            first = i % group == 0 ? other.mean[i] - mean[i] : first;
            shift(i, other.mean[i] - mean[i], first, share, count * share);
            squares[i] += other.squares[i];
            products[i] += other.products[i];
        }
        count += other.count;
        quantile = Double.NaN;
    }

    private void shift(int i, double difference, double firstDifference, double share, double weight) {
        mean[i] += share * difference;
        squares[i] += weight * difference * difference;
        products[i] += weight * difference * firstDifference;
    }

    private Result around(double centre, double sumOfSquares) {
        if (count > 1 && Double.isNaN(quantile)) {
            quantile = new TDistribution(count - 1).inverseCumulativeProbability(0.975);
        }
        double half = quantile * Math.sqrt(Math.max(0, sumOfSquares) / (count - 1) / count);
        return Result.withLimits(centre, centre - half, centre + half);
    }
}
