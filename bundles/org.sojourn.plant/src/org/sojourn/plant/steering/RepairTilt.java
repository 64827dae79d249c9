package org.sojourn.plant.steering;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;

/**
 * The law from which a forced failure draws its repair time. Long repairs do most of the harm, so it draws them more often: in
 * each step of a geometric grid, by the step's probability times its harm. Some of the draws stay natural, which bounds the weights.
 */
public final class RepairTilt {
    private static final double NATURAL = 0.25;
    private static final double STEP = Math.cbrt(2);
    private static final double SHORT = 0.01;
    private static final double FAR_TAIL = 1e-18;
    private static final int MAX_STEPS = 240;

    private final Grid grid;
    private final Proposal steps;
    private final double harm;

    /**
     * A law on the grid; no steps for a fixed time.
     *
     * @param chances of the times below the first edge, and then of each step
     */
    record Grid(TimeLaw law, double[] edges, double[] chances, int[] numbers) {
        static Grid of(TimeLaw law) {
            double first = law instanceof Fixed ? law.mean() : Math.max(law.quantile(SHORT), law.mean() / 1000);
            double last = law instanceof Fixed ? first : law.upperQuantile(FAR_TAIL);
            double[] edges = DoubleStream.concat(
                            DoubleStream.iterate(first, time -> time < last, time -> time * STEP)
                                    .limit(MAX_STEPS),
                            DoubleStream.of(last))
                    .toArray();
            double[] chances = new double[edges.length];
            Arrays.setAll(
                    chances,
                    i -> i == 0 ? law.cdf(edges[0]) : Math.max(0, law.survival(edges[i - 1]) - law.survival(edges[i])));
            return new Grid(
                    law, edges, chances, IntStream.range(1, edges.length).toArray());
        }
    }

    RepairTilt(Grid grid, DoubleUnaryOperator harmOfTime) {
        this.grid = grid;
        double[] weights = new double[grid.numbers.length];
        Arrays.setAll(
                weights, i -> grid.chances[i + 1] * harmOfTime.applyAsDouble((grid.edges[i] + grid.edges[i + 1]) / 2));
        steps = new Proposal(grid.numbers, weights, weights);
        harm = steps.total() + grid.chances[0] * harmOfTime.applyAsDouble(grid.edges[0]);
    }

    /** The mean over all repair times. */
    double harm() {
        return harm;
    }

    /** The repairs that are longer than this do next to none of the harm. */
    double longest() {
        double tail = 0;
        int step = grid.numbers.length;
        for (; step > 0 && tail < 1e-4; step--) {
            tail += steps.total() > 0 ? steps.share(step - 1) : 1;
        }
        return grid.edges[Math.min(step + 1, grid.numbers.length)];
    }

    public double draw(Randomness random) {
        if (steps.total() == 0 || random.nextDouble() < NATURAL) {
            return grid.law.sample(random);
        }
        int step = steps.at(random.nextDouble());
        return grid.edges[step - 1] + random.nextDouble() * (grid.edges[step] - grid.edges[step - 1]);
    }

    /** How much likelier {@link #draw} makes a time than its own law does. */
    public double ratio(double time) {
        if (steps.total() == 0) {
            return 1;
        }
        int step = Arrays.binarySearch(grid.edges, time);
        step = step < 0 ? ~step : step + 1;
        double tilted = step < 1 || step > grid.numbers.length
                ? 0
                : steps.share(step - 1) / (grid.edges[step] - grid.edges[step - 1]);
        return NATURAL + (tilted == 0 ? 0 : (1 - NATURAL) * tilted / grid.law.density(time));
    }
}
