package org.sojourn.plant.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.clocks.graph.ClockedGraph.Calendar;
import org.sojourn.clocks.graph.Stop;
import org.sojourn.core.law.Exponential;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;

/**
 * How one kind of failure comes and goes. Laws are given for each phase.
 *
 * @param lives empty if it has none, but is there from the start, or follows a graph
 * @param repairs empty if it is never repaired
 * @param initial the chance that it is there from the start
 * @param perDemand whether that chance is drawn anew for each {@linkplain Demands demand}
 * @param minimal whether a repair leaves the unit as old as it was
 */
public record FailureBehaviour(
        List<TimeLaw> lives,
        List<TimeLaw> repairs,
        double initial,
        boolean perDemand,
        Optional<Supplier<ClockedGraph>> graph,
        Testing testing,
        boolean minimal,
        Support support) {
    /**
     * The tests that alone reveal a failure.
     *
     * @param tests reveal the covered share of the failure rate
     * @param fullTests reveal all
     */
    public record Testing(boolean hidden, List<Calendar> tests, double coverage, List<Calendar> fullTests) {
        public static final Testing NONE = new Testing(false, List.of(), 1, List.of());

        /** Every calendar that reveals the covered share. */
        public List<Calendar> all() {
            return Stream.concat(tests.stream(), fullTests.stream()).distinct().toList();
        }
    }

    /**
     * What a repair needs and costs.
     *
     * @param crew −1 for none
     * @param priority the lowest goes first
     * @param stocks one entry for each spare
     * @param testCost of each of its unit's tests
     */
    public record Support(int crew, double priority, List<Integer> stocks, double cost, double testCost) {
        public static final Support NONE = new Support(-1, 0, List.of(), 0, 0);
    }

    public boolean hasConstantRate() {
        return lives.stream().allMatch(TimeLaw::isMemoryless);
    }

    /** The longest interval of its tests; 0 if it has none. */
    public double longestTest() {
        return testing.all().stream().mapToDouble(Calendar::period).max().orElse(0);
    }

    /** Whether its life and its repair each take one fixed time, so that it fails on dates unless it has to wait. */
    public boolean hasFixedCycle() {
        return !lives.isEmpty()
                && !repairs.isEmpty()
                && lives.get(0) instanceof Fixed
                && repairs.get(0) instanceof Fixed
                && lives.get(0).mean() > 0
                && Double.isFinite(lives.get(0).mean() + repairs.get(0).mean());
    }

    public boolean isRepairedAtOnce() {
        return !repairs.isEmpty() && repairs.stream().allMatch(law -> law.mean() == 0);
    }

    /** Whether a failure, once there, stays for good. */
    public boolean isFinal() {
        return graph.isEmpty()
                && (repairs.isEmpty() || testing.hidden && testing.all().isEmpty());
    }

    /** The same with a constant rate in each phase, or a chance at the start, changed. */
    public FailureBehaviour withAmounts(IntToDoubleFunction amount) {
        return new FailureBehaviour(
                IntStream.range(0, lives.size())
                        .<TimeLaw>mapToObj(phase -> new Exponential(amount.applyAsDouble(phase)))
                        .toList(),
                repairs,
                lives.isEmpty() ? amount.applyAsDouble(0) : 0,
                perDemand,
                graph,
                testing,
                minimal,
                support);
    }

    /** Its constant rate in a phase, or else its chance at the start. */
    public double amount(int phase) {
        return lives.isEmpty() ? initial : rateOf(lives.get(phase));
    }

    public static double rateOf(TimeLaw memoryless) {
        return memoryless instanceof Exponential law ? law.rate() : 1 / memoryless.mean();
    }

    public FailureBehaviour repairedBy(List<TimeLaw> laws, Testing tests, Support needs) {
        return new FailureBehaviour(lives, laws, initial, perDemand, graph, tests, minimal, needs);
    }

    /** If it follows a graph, that stays in its first down state. */
    public FailureBehaviour withoutRecovery() {
        Optional<Supplier<ClockedGraph>> stopped =
                graph.map(own -> () -> own.get().stoppedAt(Stop.AT_DOWN));
        return new FailureBehaviour(lives, repairs, initial, perDemand, stopped, testing, minimal, support);
    }

    /** One behaviour, or two independent ones for what a test does and does not reveal. None of them has a partial test. */
    public List<FailureBehaviour> modes() {
        FailureBehaviour covered =
                repairedBy(repairs, new Testing(testing.hidden, testing.all(), 1, List.of()), support);
        if (testing.coverage == 1) {
            return List.of(covered);
        }
        return List.of(
                covered.withAmounts(phase -> testing.coverage * amount(phase)),
                repairedBy(repairs, new Testing(true, testing.fullTests, 1, List.of()), support)
                        .withAmounts(phase -> (1 - testing.coverage) * amount(phase)));
    }
}
