package org.sojourn.markov;

import java.util.Arrays;

/** Operations on dense vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds a multiple of the source to the sum. */
    public static void addScaled(double[] sum, double factor, double[] source) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * source[i];
        }
    }

    public static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    public static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
    }
}
