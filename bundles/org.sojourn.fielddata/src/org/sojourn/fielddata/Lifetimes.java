package org.sojourn.fielddata;

import java.util.Arrays;

/**
 * Observed lives.
 *
 * @param failures the ages at failure
 * @param survivors the ages of units that had not failed when observation ended
 */
public record Lifetimes(double[] failures, double[] survivors) {
    public double totalTime() {
        return Arrays.stream(failures).sum() + Arrays.stream(survivors).sum();
    }

    /** The failure times in order, then the cumulative hazard at each, from the middle of its Kaplan–Meier step. */
    public double[][] plottingPositions() {
        double[] times = Arrays.stream(failures).sorted().toArray();
        double[] withdrawn = Arrays.stream(survivors).sorted().toArray();
        double[] hazards = new double[times.length];
        double survival = 1;
        for (int i = 0, gone = 0; i < times.length; i++) {
            while (gone < withdrawn.length && withdrawn[gone] < times[i]) {
                gone++;
            }
            double next = survival * (1 - 1.0 / (times.length - i + withdrawn.length - gone));
            hazards[i] = -Math.log((survival + next) / 2);
            survival = next;
        }
        return new double[][] {times, hazards};
    }
}
