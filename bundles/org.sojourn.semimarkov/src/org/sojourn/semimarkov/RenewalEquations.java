package org.sojourn.semimarkov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.markov.intime.Instant;

/**
 * Solves the Markov renewal equations. Jumps and the sharpest corners come exactly from {@link SharpPaths}. The rest is
 * continuous, and is found by inverting its Laplace transform, with more terms until each time's error estimate is met.
 *
 * <p>The equations are those of Çinlar (1975), and the inversion is the damped Fourier series of Abate and Whitt
 * (1992). A series converges slowly at a jump or a corner, which is why those are taken out first.
 */
public final class RenewalEquations {
    /** What aliasing, quadrature and rounding may add to the estimated error of the series. */
    private static final double ERROR_FLOOR = 1e-8;

    /** The same for a reward, as a share of its value one period later. */
    private static final double IMAGE = 1e-9;

    private static final int ROUGH_TERMS = 64;
    private static final int FEWEST_TERMS = 512;
    private static final double TERMS_PER_BEAT = 4;
    /** One inversion serves the times down to this fraction of its horizon. */
    private static final double GROUP = 1.0 / 8;

    private final SemiMarkovProcess process;
    private final double[] initial;
    private final List<Reward> rewards;
    private final double tolerance;

    /** @param tolerance the absolute error aimed at in probabilities, and the relative error in rewards */
    public RenewalEquations(SemiMarkovProcess process, double[] initial, List<Reward> rewards, double tolerance) {
        this.process = process;
        this.initial = initial;
        this.rewards = rewards;
        this.tolerance = tolerance;
    }

    /** The times up to the horizon at which at least the given probability moves at once. */
    public static double[] jumps(
            SemiMarkovProcess process, double[] initial, double horizon, double leastMass, Progress progress) {
        return SharpPaths.fixedPaths(process, initial, horizon, progress.part(0, 0)).stream()
                .flatMap(List::stream)
                .flatMapToDouble(atoms -> IntStream.range(0, atoms.size())
                        .filter(i -> atoms.mass(i) >= leastMass)
                        .mapToDouble(atoms::time))
                .filter(t -> t > 0)
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * At a jump the value is the one just after it. An instant's error may exceed the tolerance, and is infinite if it
     * cannot even be estimated: the caller must look.
     *
     * @param times ascending, from 0
     */
    public List<Instant> solve(double[] times, Progress progress) {
        return new Run(times, true, progress).solve(progress);
    }

    /** As {@link #solve}, but the probabilities are left rough and the error is that of the rewards alone. */
    public Instant accumulate(double time, Progress progress) {
        return new Run(new double[] {time}, false, progress).solve(progress).get(0);
    }

    /** One solution. */
    private final class Run {
        private final double[] times;
        private final boolean withProbabilities;
        private final SharpPaths sharp;
        private final SmoothPaths smooth = new SmoothPaths(process, initial, rewards);
        private final Periodicity periodicity = new Periodicity(process);
        private final Instant[] sharpPart;
        private final Instant[] result;

        /** Per time and reward, the error that remains however long the series is. */
        private final double[][] floors;

        Run(double[] times, boolean withProbabilities, Progress progress) {
            this.times = times;
            this.withProbabilities = withProbabilities;
            sharp = new SharpPaths(
                    process,
                    initial,
                    Arrays.stream(times).max().orElse(0),
                    withProbabilities ? times : new double[0],
                    progress.part(0, 0));
            sharpPart = new Instant[times.length];
            result = new Instant[times.length];
            floors = new double[times.length][rewards.size()];
        }

        List<Instant> solve(Progress progress) {
            IntStream.range(0, times.length).parallel().forEach(i -> {
                progress.report(0);
                sharpPart[i] = new Instant(
                        sharp.probabilities(times[i]),
                        rewards.stream()
                                .mapToDouble(reward -> sharp.earned(reward, times[i]))
                                .toArray(),
                        0);
                result[i] = sharpPart[i];
            });
            boolean anyRandom = process.races().stream()
                    .anyMatch(race -> IntStream.range(0, race.exits().size()).anyMatch(race::isContinuous));
            for (int end = times.length; anyRandom && end > 0 && times[end - 1] > 0; ) {
                int start = end - 1;
                while (start > 0 && times[start - 1] > GROUP * times[end - 1]) {
                    start--;
                }
                refine(
                        IntStream.range(start, end).toArray(),
                        progress.part(1 - end / (double) times.length, 1 - start / (double) times.length));
                end = start;
            }
            return List.of(result);
        }

        private void refine(int[] group, Progress progress) {
            double horizon = times[group[group.length - 1]];
            double needed = withProbabilities
                    ? TERMS_PER_BEAT * FourierInversion.SPAN * horizon / periodicity.shortestBeat(times[group[0]])
                    : 0;
            int largest = smooth.mostTerms();
            int size = (int) Math.min(largest, Math.max(FEWEST_TERMS, Math.scalb(2.0, Math.getExponent(needed))));
            int[] pending = group;
            findFloors(group, progress);
            for (boolean last = false; pending.length > 0 && !last; size = Math.min(largest, 4 * size)) {
                last = size == largest;
                int terms = size;
                double error = Arrays.stream(pending)
                        .mapToDouble(i -> result[i].error())
                        .max()
                        .orElse(0);
                progress.stage(() ->
                        "series of " + terms + " terms" + (error > 0 ? ", error " + Numbers.rounded(error, 1) : ""));
                addSmoothPart(
                        pending,
                        new FourierInversion(times[pending[pending.length - 1]], size),
                        needed > size,
                        progress);
                pending = Arrays.stream(pending)
                        .filter(i -> !(result[i].error() <= tolerance / 2))
                        .toArray();
            }
        }

        /**
         * The series adds a damped image of each reward from one period later, which no number of terms removes. A rough
         * inversion over a longer span tells how large that is.
         */
        private void findFloors(int[] group, Progress progress) {
            if (rewards.isEmpty()) {
                return;
            }
            double horizon = times[group[group.length - 1]];
            double[] later = Arrays.stream(group)
                    .mapToDouble(i -> times[i] + FourierInversion.SPAN * horizon)
                    .toArray();
            FourierInversion wide = new FourierInversion((1 + FourierInversion.SPAN) * horizon, ROUGH_TERMS);
            List<FourierInversion.Spectrum> spectra = smooth.transform(wide, false, progress.part(0, 0));
            for (int r = 0; r < rewards.size(); r++) {
                FourierInversion.Inverse image = wide.invert(spectra.get(process.size() + r), later);
                for (int j = 0; j < group.length; j++) {
                    floors[group[j]][r] = IMAGE * (Math.abs(image.values()[j]) + image.errors()[j]);
                }
            }
        }

        private void addSmoothPart(int[] indices, FourierInversion inversion, boolean unresolved, Progress progress) {
            double[] at = Arrays.stream(indices).mapToDouble(i -> times[i]).toArray();
            List<FourierInversion.Inverse> inverses =
                    smooth.transform(inversion, sharp.coversDetours(), progress).parallelStream()
                            .map(spectrum -> {
                                progress.report(1);
                                return inversion.invert(spectrum, at);
                            })
                            .toList();
            for (int j = 0; j < indices.length; j++) {
                double[] p = sharpPart[indices[j]].probabilities().clone();
                double[] earned = sharpPart[indices[j]].accumulated().clone();
                double error = 0;
                for (int i = 0; i < p.length; i++) {
                    p[i] = Math.max(0, Math.min(1, p[i] + inverses.get(i).values()[j]));
                    error += withProbabilities ? inverses.get(i).errors()[j] : 0;
                }
                double[] errors = new double[earned.length];
                for (int r = 0; r < earned.length; r++) {
                    FourierInversion.Inverse inverse = inverses.get(p.length + r);
                    double floor = floors[indices[j]][r];
                    earned[r] += inverse.values()[j];
                    errors[r] = inverse.errors()[j] + floor;
                    if (inverse.errors()[j] > 0) {
                        error = Math.max(
                                error, inverse.errors()[j] / Math.max(Math.abs(earned[r]), 2 * floor / tolerance));
                    }
                }
                result[indices[j]] =
                        new Instant(p, earned, unresolved ? Double.POSITIVE_INFINITY : error + ERROR_FLOOR, errors);
            }
        }
    }
}
