package org.sojourn.markov.intime;

/**
 * A process at one time.
 *
 * @param probabilities of being in each state
 * @param accumulated for each vector of reward rates that was asked for, the expected reward since time 0
 * @param error an estimate of the absolute error in the probabilities; 0 where only rounding contributes
 * @param accumulatedErrors the absolute error of each reward; empty where it follows from that of the probabilities
 */
public record Instant(double[] probabilities, double[] accumulated, double error, double[] accumulatedErrors) {
    public Instant(double[] probabilities, double[] accumulated, double error) {
        this(probabilities, accumulated, error, new double[0]);
    }
}
