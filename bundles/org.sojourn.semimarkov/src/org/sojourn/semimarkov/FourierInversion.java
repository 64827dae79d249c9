package org.sojourn.semimarkov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.sojourn.core.Gauss;

/**
 * Laplace transforms at the points s_k = σ + 2πik/period, k &lt; size, and their inversion as a damped Fourier series.
 * Both directions go through an FFT by Gaussian gridding (Greengard and Lee, 2004), so times need not lie on a grid.
 */
final class FourierInversion {
    /** The period over the horizon. */
    static final double SPAN = 3;

    /** σ times the period: the series' next period leaks in by e^−24, and rounding grows by e^8 at the horizon. */
    private static final double DAMPING = 24;

    private static final int SPREAD = 13;
    private static final double SHARPNESS = 3 * Math.PI / (4 * SPREAD);
    private static final int CELLS_PER_RULE = 6;
    private static final double[] BELL = IntStream.rangeClosed(1 - SPREAD, SPREAD)
            .mapToDouble(d -> Math.exp(-SHARPNESS * d * d))
            .toArray();

    private final int size;
    private final int cells;
    private final double period;
    private final double[] unblur;
    private final double[] filter;

    /** Complex numbers as two arrays. */
    record Spectrum(double[] re, double[] im) {
        Spectrum(int size) {
            this(new double[size], new double[size]);
        }

        void set(int i, double real, double imaginary) {
            re[i] = real;
            im[i] = imaginary;
        }

        /** Adds (a + ib)(c + id) to element i. */
        void addProduct(int i, double a, double b, double c, double d) {
            re[i] += a * c - b * d;
            im[i] += a * d + b * c;
        }
    }

    /** A function's values at some times, and estimates of their errors. */
    record Inverse(double[] values, double[] errors) {}

    /** @param size a power of two */
    FourierInversion(double horizon, int size) {
        this.size = size;
        cells = 4 * size;
        period = SPAN * horizon;
        unblur = new double[size];
        filter = new double[size];
        Arrays.setAll(
                unblur, k -> Math.exp(Math.pow(Math.PI * k / cells, 2) / SHARPNESS) * Math.sqrt(SHARPNESS / Math.PI));
        Arrays.setAll(filter, k -> Math.exp(-30 * Math.pow(k / (double) size, 12)));
    }

    int size() {
        return size;
    }

    double period() {
        return period;
    }

    double sigma() {
        return DAMPING / period;
    }

    double omega(int k) {
        return 2 * Math.PI * k / period;
    }

    Spectrum transform(List<Chebyshev> pieces) {
        double[][] grid = new double[2][cells];
        double[] bell = new double[BELL.length];
        for (Chebyshev piece : pieces) {
            double length = piece.to() - piece.from();
            int parts = (int) Math.ceil(length / period * cells / CELLS_PER_RULE);
            for (int part = 0; part < parts; part++) {
                for (int node = 0; node < Gauss.POINTS; node++) {
                    double t = piece.from() + length * (part + Gauss.node(node)) / parts;
                    double amount = length / parts * Gauss.weight(node) * piece.value(t) * Math.exp(-sigma() * t);
                    int first = bell(t / period * cells, bell);
                    for (int d = 0; d < bell.length; d++) {
                        grid[0][first + d & cells - 1] += amount * bell[d];
                    }
                }
            }
        }
        FastFourierTransformer.transformInPlace(grid, DftNormalization.STANDARD, TransformType.FORWARD);
        Spectrum spectrum = new Spectrum(size);
        Arrays.setAll(spectrum.re, k -> grid[0][k] * unblur[k]);
        Arrays.setAll(spectrum.im, k -> grid[1][k] * unblur[k]);
        return spectrum;
    }

    /** The error is estimated by what changes, at and around each time, when the upper half of the inversion is dropped. */
    Inverse invert(Spectrum spectrum, double[] times) {
        // One complex FFT gives two real series: the value in its real part, that change in its imaginary part.
        double[][] grid = new double[2][cells];
        grid[0][0] = spectrum.re[0] * unblur[0];
        for (int k = 1; k < size; k++) {
            double full = filter[k] * unblur[k];
            double change = full - (2 * k < size ? filter[2 * k] * unblur[k] : 0);
            grid[0][k] = full * spectrum.re[k] - change * spectrum.im[k];
            grid[1][k] = full * spectrum.im[k] + change * spectrum.re[k];
            grid[0][cells - k] = full * spectrum.re[k] + change * spectrum.im[k];
            grid[1][cells - k] = change * spectrum.re[k] - full * spectrum.im[k];
        }
        FastFourierTransformer.transformInPlace(grid, DftNormalization.STANDARD, TransformType.INVERSE);
        Inverse inverse = new Inverse(new double[times.length], new double[times.length]);
        double[] bell = new double[BELL.length];
        for (int i = 0; i < times.length; i++) {
            double scale = Math.exp(sigma() * times[i]) * cells / period;
            int first = bell(times[i] / period * cells, bell);
            inverse.values[i] = scale * gather(grid[0], first, bell);
            for (int shift = -2; shift <= 2; shift += 2) {
                inverse.errors[i] = Math.max(inverse.errors[i], scale * Math.abs(gather(grid[1], first + shift, bell)));
            }
        }
        return inverse;
    }

    private double gather(double[] grid, int first, double[] bell) {
        double sum = 0;
        for (int d = 0; d < bell.length; d++) {
            sum += grid[first + d & cells - 1] * bell[d];
        }
        return sum;
    }

    /** Fills in the Gaussian weights of the cells around a position and returns the first of those cells. */
    private static int bell(double position, double[] weights) {
        int cell = (int) position;
        double offset = position - cell;
        double ratio = Math.exp(2 * SHARPNESS * offset);
        double power = Math.exp(SHARPNESS * offset * (2 * (1 - SPREAD) - offset));
        for (int d = 0; d < weights.length; d++, power *= ratio) {
            weights[d] = power * BELL[d];
        }
        return cell + 1 - SPREAD;
    }
}
