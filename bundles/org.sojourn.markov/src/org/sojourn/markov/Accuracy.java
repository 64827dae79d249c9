package org.sojourn.markov;

import java.util.List;

/**
 * How a result was found, and how far off it may be.
 *
 * @param error the total absolute error of the probabilities, or the relative error of a mean time; 0 where only
 *     rounding contributes
 */
public record Accuracy(String method, double error) {
    static final Accuracy EXACT = new Accuracy("subtraction-free state elimination, exact but for rounding", 0);

    /** What approximate methods aim at, relative to the smallest figure that is watched. */
    static final double TARGET = 1e-9;

    /**
     * The absolute error of the probabilities at which every watched figure is still within the target.
     *
     * @param watched for each figure, its weight on each state
     */
    static double allowed(double[] probabilities, List<double[]> watched) {
        double allowed = TARGET;
        for (double[] weights : watched) {
            double largest = 0;
            double figure = 0;
            for (int i = 0; i < weights.length; i++) {
                double weight = Math.abs(weights[i]);
                largest = weight > largest ? weight : largest;
                figure += weight * probabilities[i];
            }
            allowed = largest == 0 ? allowed : Math.min(allowed, TARGET * figure / largest);
        }
        return allowed;
    }

    /** The absolute error of a probability of this size. That of the iterative method shrinks with the probability. */
    public double of(double probability) {
        return method.startsWith(Multilevel.NAME) ? error * probability + Multilevel.RESOLUTION : error;
    }

    Accuracy and(Accuracy other) {
        return new Accuracy(equals(EXACT) ? other.method : method, error + other.error);
    }
}
