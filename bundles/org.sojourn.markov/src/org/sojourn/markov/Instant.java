package org.sojourn.markov;

/**
 * A process at one time.
 *
 * @param probabilities of being in each state
 * @param accumulated for each vector of reward rates that was asked for, the expected reward since time 0
 * @param error an estimate of the absolute error in the probabilities; 0 where only rounding contributes
 */
public record Instant(double[] probabilities, double[] accumulated, double error) {}
