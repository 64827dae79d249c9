package org.sojourn.tests.plant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sojourn.analysis.blocks.SolvableStructure;
import org.sojourn.core.Progress;
import org.sojourn.core.method.Budget;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Result;
import org.sojourn.model.BlockStructure;
import org.sojourn.plant.solving.AvailabilityMethod;
import org.sojourn.plant.solving.AvailabilitySolver;
import org.sojourn.plant.solving.PlantProblem;
import org.sojourn.tests.Scratch;

/** Random plants with unavailabilities from 1e-2 down to 1e-12, and answers that owe nothing to the simulator. */
final class RarePlants {
    private RarePlants() {}

    record Sample(Path table, double unavailability) {}

    static PlantProblem problem(Path file) {
        return new SolvableStructure(
                        (BlockStructure) Scratch.open(file).getDiagrams().get(0))
                .problem();
    }

    static AvailabilitySolver by(AvailabilityMethod method, Path file) {
        return method.solve(problem(file), Budget.usual(Progress.NONE));
    }

    static Result unavailability(AvailabilityMethod method, Path file) {
        return by(method, file).over(Horizon.LONG_RUN).down();
    }

    /**
     * Votes in series, with lives of any law. Either the repairs are exponential with one mean, or the crew shares its effort among
     * repairs of any law. The answer is summed here over the numbers of failed parts.
     */
    static Sample withProductForm(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        int order = 1 + random.nextInt(3);
        int groups = 2 + random.nextInt(12);
        int repairers = 1 + random.nextInt(3);
        boolean shares = random.nextBoolean();
        double odds = Math.min(
                0.01,
                Math.pow(Math.pow(10, -2 - (order == 1 ? 6 : 10) * random.nextDouble()) / groups / 3, 1.0 / order));
        List<String> rows = new ArrayList<>();
        double[] all = {1};
        double[] up = {1};
        double[] down = {0};
        for (int group = 0; group < groups; group++) {
            int size = order + random.nextInt(3);
            int fatal = Math.min(size, order + random.nextInt(4) / 3);
            rows.add("G" + group + " kind=k-of-n k=" + (size - fatal + 1));
            double[] own = {1};
            for (int member = 0; member < size; member++) {
                double repair = shares ? 2 + 40 * random.nextDouble() : 12;
                double life = repair / odds * Math.exp(random.nextGaussian() / 2);
                rows.add("P" + group + "x" + member + " parent=G" + group + " law=" + law(life, random) + " repair="
                        + (shares ? law(repair, random) : "1/12") + " crews=" + repairers
                        + (shares ? " crew_discipline=shared" : ""));
                own = times(own, new double[] {1, repair / life});
            }
            double[] failed = own.clone();
            Arrays.fill(failed, 0, fatal, 0);
            down = plus(times(down, own), times(up, failed));
            up = times(up, Arrays.copyOf(own, fatal));
            all = times(all, own);
        }
        return new Sample(Plants.of(rows.toArray(String[]::new)), weigh(down, repairers) / weigh(all, repairers));
    }

    /** A few parts with constant rates, and any of standby, switches, priorities, call-outs, stocks, tests and common causes. The answer is that of their whole state graph. */
    static Sample withRules(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        double rate = Math.pow(10, -2.7 - 4.3 * random.nextDouble());
        String crew =
                " crews=" + (1 + random.nextInt(4) / 3) + (random.nextInt(4) == 0 ? " call-out=exponential(0.3)" : "");
        int feature = random.nextInt(4);
        List<String> rows = new ArrayList<>();
        for (int group = 0; group < 2; group++) {
            int size = group == 0 && feature != 1 ? 2 + random.nextInt(2) : 2;
            String standby = List.of(
                            "", "standby=cold", "standby=warm dormancy=0.3", "standby=cold switch_failure=0.001")
                    .get(feature == 2 ? 0 : random.nextInt(4 - group));
            boolean common = feature == 2 && group == 0;
            rows.add("G" + group + " kind=k-of-n k=" + (size - 1 - random.nextInt(size - 1)) + " " + standby
                    + (common ? " beta=0.001" : ""));
            String laws = "";
            for (int member = 0; member < size; member++) {
                laws = member > 0 && (common || size > 2)
                        ? laws
                        : " law=" + rate * (0.5 + random.nextDouble()) + " mttr=" + (1 + random.nextInt(40))
                                + " priority=" + random.nextInt(2);
                rows.add("P" + group + member + " parent=G" + group + laws + crew
                        + (feature == 0 && group == 1
                                ? " stock=s spares=" + seed % 3 + " lead_time=exponential(0.001)"
                                : "")
                        + (feature == 1 && group == 0 ? " test=200" : ""));
            }
        }
        Path table = Plants.of(rows.toArray(String[]::new));
        return new Sample(
                table, unavailability(AvailabilityMethod.STATE_GRAPHS, table).value());
    }

    private static String law(double mean, Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> "weibull(2," + mean / 0.886226925452758 + ")";
            case 1 -> "weibull(0.7," + mean / 1.2658235060572833 + ")";
            case 2 -> "lognormal(" + (Math.log(mean) - 0.5) + ",1)";
            case 3 -> "uniform(" + mean / 2 + "," + 1.5 * mean + ")";
            default -> "exponential(" + 1 / mean + ")";
        };
    }

    private static double weigh(double[] byJobs, int repairers) {
        double sum = 0;
        double weight = 1;
        for (int jobs = 0; jobs < byJobs.length; jobs++) {
            weight *= Math.max(1, jobs / (double) repairers);
            sum += weight * byJobs[jobs];
        }
        return sum;
    }

    private static double[] plus(double[] longer, double[] other) {
        return IntStream.range(0, longer.length)
                .mapToDouble(i -> longer[i] + (i < other.length ? other[i] : 0))
                .toArray();
    }

    private static double[] times(double[] one, double[] other) {
        double[] product = new double[one.length + other.length - 1];
        for (int i = 0; i < one.length; i++) {
            for (int j = 0; j < other.length; j++) {
                product[i + j] += one[i] * other[j];
            }
        }
        return product;
    }
}
