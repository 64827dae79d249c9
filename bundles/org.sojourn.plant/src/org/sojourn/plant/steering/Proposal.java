package org.sojourn.plant.steering;

import java.util.Arrays;

/** Which failures are worth forcing in some situation. Each has a weight: the harm that it is expected to do, per unit of time. */
public final class Proposal {
    private final int[] causes;
    private final double[] weights;
    private final double[] cumulative;
    private final double[] rates;
    private final double total;

    /**
     * @param causes in ascending order
     * @param rates of failure, as the weights assume them
     */
    Proposal(int[] causes, double[] weights, double[] rates) {
        this.causes = causes;
        this.weights = weights;
        this.rates = rates;
        cumulative = new double[weights.length + 1];
        for (int i = 0; i < weights.length; i++) {
            cumulative[i + 1] = cumulative[i] + weights[i];
        }
        total = cumulative[weights.length];
    }

    public double total() {
        return total;
    }

    /** The cause at a place from 0 to 1, where each takes up as much as its weight. */
    public int at(double share) {
        double target = share * total;
        int low = 0;
        for (int high = weights.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle + 1] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return causes[low];
    }

    /** Negative if the cause has no weight. */
    public int placeOf(int cause) {
        int place = Arrays.binarySearch(causes, cause);
        return place >= 0 && weights[place] > 0 ? place : -1;
    }

    public double share(int place) {
        return weights[place] / total();
    }

    public double assumedRate(int place) {
        return rates[place];
    }
}
