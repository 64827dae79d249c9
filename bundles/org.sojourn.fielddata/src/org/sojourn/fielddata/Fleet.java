package org.sojourn.fielddata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.special.Erf;
import org.sojourn.core.law.Quantiles;

/** Repeated failures of some assets, each watched from age 0. It is a point process, and its gaps need not be lives. */
public record Fleet(List<History> assets) {
    /** With fewer assets, their scatter says too little, and the variance is at least Poisson's. */
    private static final int FEW_ASSETS = 10;

    /**
     * @param origin when it was at age 0, on a clock that all share
     * @param failures its ages at them, ascending
     * @param end the age at which it was last seen
     * @param endsAtFailure whether observation stopped because of its last failure
     */
    public record History(double origin, double[] failures, double end, boolean endsAtFailure) {}

    /** The mean number of failures of one asset up to an age. */
    public record Point(double age, double mean, double standardError) {}

    /** Failures come at the rate λ·β·t^(β − 1). */
    public record PowerLaw(double beta, double lambda, Limits betaLimits) {}

    public long failures() {
        return assets.stream().mapToLong(asset -> asset.failures.length).sum();
    }

    /** Nelson's estimate, with the robust variance of Lawless and Nadeau (1995), which lets assets differ. */
    public List<Point> meanCumulative() {
        NavigableMap<Double, List<Integer>> events = new TreeMap<>();
        IntStream.range(0, assets.size()).forEach(i -> Arrays.stream(assets.get(i).failures)
                .forEach(age ->
                        events.computeIfAbsent(age, own -> new ArrayList<>()).add(i)));
        Deque<Integer> watched = IntStream.range(0, assets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> assets.get(i).end))
                .collect(Collectors.toCollection(ArrayDeque::new));
        // An asset's residual is its own share of the steps less the common one, so the sums over those at risk are
        // enough.
        double[] own = new double[assets.size()];
        double common = 0;
        double sum = 0;
        double squares = 0;
        double settled = 0;
        double mean = 0;
        List<Point> points = new ArrayList<>();
        for (Map.Entry<Double, List<Integer>> event : events.entrySet()) {
            while (assets.get(watched.element()).end < event.getKey()) {
                double gone = own[watched.remove()];
                settled += (gone - common) * (gone - common);
                sum -= gone;
                squares -= gone * gone;
            }
            double share = 1.0 / watched.size();
            for (int asset : event.getValue()) {
                squares += share * (2 * own[asset] + share);
                own[asset] += share;
                sum += share;
                mean += share;
                common += share * share;
            }
            double robust = Math.max(0, settled + squares - 2 * common * sum + watched.size() * common * common);
            points.add(new Point(
                    event.getKey(), mean, Math.sqrt(assets.size() < FEW_ASSETS ? Math.max(robust, common) : robust)));
        }
        return points;
    }

    /** Laplace's statistic: standard normal at a constant rate, and positive if failures come ever faster. NaN if nothing can show a trend. */
    public double laplace() {
        double excess = 0;
        double variance = 0;
        for (History asset : assets) {
            int free = asset.failures.length - (asset.endsAtFailure ? 1 : 0);
            excess += Arrays.stream(asset.failures, 0, free).sum() - free * asset.end / 2;
            variance += free * asset.end * asset.end / 12;
        }
        return excess / Math.sqrt(variance);
    }

    /** Two-sided. */
    public double pValue() {
        return Double.isNaN(laplace()) ? Double.NaN : Erf.erfc(Math.abs(laplace()) / Math.sqrt(2));
    }

    /** By maximum likelihood (Crow, 1974). Limits are from χ² if all assets were watched to one age, and else from the profile likelihood. Empty if there is no finite estimate. */
    public Optional<PowerLaw> powerLaw() {
        double oldest = assets.stream().mapToDouble(History::end).max().orElse(0);
        double count = failures();
        double logs = assets.stream()
                .flatMapToDouble(asset -> Arrays.stream(asset.failures))
                .map(age -> Math.log(age / oldest))
                .sum();
        double free = count - assets.stream().filter(History::endsAtFailure).count();
        if (!(logs < 0 && Double.isFinite(logs)) || free < 1) {
            return Optional.empty();
        }
        double[] ends = assets.stream()
                .mapToDouble(asset -> asset.end / oldest)
                .filter(end -> end > 0)
                .toArray();
        DoubleUnaryOperator exposure =
                beta -> Arrays.stream(ends).map(end -> Math.pow(end, beta)).sum();
        double beta = Quantiles.first(trial -> 1 / trial + logs / count
                <= Arrays.stream(ends)
                                .map(end -> Math.pow(end, trial) * Math.log(end))
                                .sum()
                        / exposure.applyAsDouble(trial));
        double lambda = count / exposure.applyAsDouble(beta) / Math.pow(oldest, beta);
        if (Arrays.stream(ends).allMatch(end -> end == 1)) {
            GammaDistribution scatter = new GammaDistribution(free, 1 / count);
            return Optional.of(new PowerLaw(
                    beta,
                    lambda,
                    new Limits(
                            beta * scatter.inverseCumulativeProbability(0.025),
                            beta * scatter.inverseCumulativeProbability(0.975))));
        }
        DoubleUnaryOperator profile = trial -> count * Math.log(trial / exposure.applyAsDouble(trial)) + trial * logs;
        double floor = profile.applyAsDouble(beta) - LawFit.ONE_ARGUMENT;
        return Optional.of(new PowerLaw(
                beta,
                lambda,
                new Limits(
                        Quantiles.first(trial -> trial >= beta || profile.applyAsDouble(trial) >= floor),
                        Quantiles.first(trial -> trial > beta && !(profile.applyAsDouble(trial) > floor)))));
    }

    /** The times of all failures on the common clock, then the total time in service since the failure before. At a constant rate those are exponential. */
    public double[][] pooled() {
        List<double[]> events = new ArrayList<>();
        for (History asset : assets) {
            events.add(new double[] {asset.origin, 1});
            events.add(new double[] {asset.origin + asset.end, -1});
            Arrays.stream(asset.failures).forEach(age -> events.add(new double[] {asset.origin + age, 0}));
        }
        events.sort(Comparator.comparingDouble(event -> event[0]));
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder exposures = DoubleStream.builder();
        double inService = 0;
        double exposure = 0;
        for (int i = 0; i < events.size(); i++) {
            exposure += i == 0 ? 0 : inService * (events.get(i)[0] - events.get(i - 1)[0]);
            inService += events.get(i)[1];
            if (events.get(i)[1] == 0) {
                times.add(events.get(i)[0]);
                exposures.add(exposure);
                exposure = 0;
            }
        }
        return new double[][] {times.build().toArray(), exposures.build().toArray()};
    }
}
