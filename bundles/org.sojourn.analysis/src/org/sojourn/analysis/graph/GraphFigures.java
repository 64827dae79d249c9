package org.sojourn.analysis.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.analysis.Figures;
import org.sojourn.analysis.measures.Measure;
import org.sojourn.analysis.measures.Target;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.markov.Vectors;
import org.sojourn.markov.intime.Instant;
import org.sojourn.markov.longrun.FirstPassage;
import org.sojourn.markov.longrun.LongRun;

/** Every measure of a state process. */
public final class GraphFigures implements Figures {
    /** A figure that is not this many times its error gets a note. */
    private static final double LEAST_SIGNAL = 1e4;

    /** The same for a semi-Markov graph in time, whose stated tolerance is absolute and far wider. */
    private static final double LEAST_SEMI_MARKOV_SIGNAL = 100;

    private final Dynamics dynamics;
    private final StateSpace space;
    private final Progress progress;
    private final Set<String> notes = new LinkedHashSet<>();
    private final GraphSolves solves;

    public GraphFigures(Dynamics dynamics, Progress progress) {
        this.dynamics = dynamics;
        this.progress = progress;
        space = dynamics.space();
        solves = new GraphSolves(dynamics, notes, progress);
    }

    @Override
    public double value(Target target) {
        Measure measure = target.measure();
        if (measure == null) {
            BitSet state = new BitSet();
            state.set(space.indexOf(target.state()));
            return share(state, target.time());
        }
        double time = target.time();
        if (measure.span() == Measure.Span.TIMELESS && target.isTimed()) {
            throw new SojournException("a state graph has no '" + measure.key() + "' at a given time");
        }
        if (measure.span() == Measure.Span.AT_A_TIME && !target.isTimed() && measure != Measure.CLASSICAL_RELIABILITY) {
            throw new SojournException("'" + measure.key() + "' needs a time, as in " + measure.key() + "@1000"
                    + (measure == Measure.COST ? "; the long-run figure is costRate" : ""));
        }
        return switch (measure) {
            case AVAILABILITY -> share(space.working(), time);
            case UNAVAILABILITY -> unavailability(time);
            case CORRECT_FUNCTIONING -> share(space.others(space.notUp()), time);
            case INTERVAL_RELIABILITY -> intervalReliability(time);
            case RELIABILITY -> share(space.working(), space.down(), time);
            case UNRELIABILITY -> share(space.down(), space.down(), time);
            case CORRECT_RELIABILITY -> share(space.others(space.notUp()), space.notUp(), time);
            case CORRECT_UNRELIABILITY -> share(space.notUp(), space.notUp(), time);
            case UPTIME -> accumulated(Dynamics.UPTIME, () -> space.indicator(space.working()), time);
            case COST -> accumulated(Dynamics.COST, dynamics::costRates, time);
            case FAILURES -> accumulated(Dynamics.FAILURES, dynamics::failureRates, time);
            case MTTF -> meanTimeTo(space.down(), "The MTTF", "a down state may never be reached");
            case MEAN_CORRECT_TIME -> meanTimeTo(
                    space.notUp(), "The mean time correct", "the up states may never be left");
            case FAILURE_FREQUENCY -> Vectors.dot(longRun().activity(), dynamics.failureRates());
            case MTBF -> perFailure(Measure.AVAILABILITY);
            case MEAN_DOWN_TIME -> perFailure(Measure.UNAVAILABILITY);
            case COST_RATE -> Vectors.dot(longRun().probabilities(), space.reward())
                    + Vectors.dot(longRun().activity(), dynamics.jumpCost());
            case REPLACEMENTS, INSPECTIONS, CLASSICAL_RELIABILITY -> throw new SojournException(
                    "a state graph has no measure '" + measure.key() + "'");
        };
    }

    @Override
    public List<Target> summary() {
        List<Measure> measures = new ArrayList<>(List.of(
                Measure.AVAILABILITY,
                Measure.UNAVAILABILITY,
                Measure.MTTF,
                Measure.FAILURE_FREQUENCY,
                Measure.MTBF,
                Measure.MEAN_DOWN_TIME));
        if (dynamics.hasCosts()) {
            measures.add(Measure.COST_RATE);
        }
        return measures.stream().map(Target::of).toList();
    }

    @Override
    public String method() {
        String kind = dynamics instanceof MarkovDynamics
                ? "Every rate is constant, so the graph is a Markov chain."
                : "On entry to a state its transitions race, so the graph is a semi-Markov process; its kernel is integrated by adaptive Gauss quadrature.";
        return kind + solves.methods();
    }

    @Override
    public Collection<String> notes() {
        return notes;
    }

    /** For a graph that is a part of a structure: R(t) at ascending times, and then its complement. */
    public double[][] survival(double[] times) {
        List<Instant> instants = dynamics.inTime(space.down(), space.initial(), times, false, progress)
                .instants();
        if (instants.stream().anyMatch(instant -> !(instant.error() <= SemiMarkovDynamics.TOLERANCE))) {
            notes.add("R(t) did not reach the tolerance of 1e-6 at every time.");
        }
        return Stream.of(space.working(), space.down())
                .map(states -> instants.stream()
                        .mapToDouble(instant -> StateSpace.sum(instant.probabilities(), states))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The chance of never failing, and its complement. */
    public double[] survivalInTheEnd() {
        double[] p = LongRun.of(
                        dynamics.chain().stoppedAt(space.down()),
                        Vectors.ones(space.size()),
                        space.initial(),
                        List.of(),
                        progress)
                .probabilities();
        return new double[] {StateSpace.sum(p, space.working()), StateSpace.sum(p, space.down())};
    }

    /** Whether any transition leads from a down state to a working one. */
    public boolean recovers() {
        BitSet recovering = new BitSet();
        dynamics.chain().forEachArc((from, to, rate) -> {
            if (!space.down().get(to)) {
                recovering.set(from);
            }
        });
        return recovering.intersects(space.down());
    }

    /** The absolute error to expect of {@link #survival}, beyond rounding. */
    public double noise() {
        return dynamics instanceof MarkovDynamics ? 0 : SemiMarkovDynamics.TOLERANCE / 10;
    }

    GraphSolves solves() {
        return solves;
    }

    Dynamics dynamics() {
        return dynamics;
    }

    /** @param time NaN for the long run */
    double[] probabilities(double time) {
        return Double.isNaN(time)
                ? longRun().probabilities()
                : solves.instant(new BitSet(), time).probabilities();
    }

    private LongRun longRun() {
        return solves.longRun();
    }

    /** The probability of some states at a time, or in the long run. */
    private double share(BitSet states, double time) {
        if (!Double.isNaN(time)) {
            return share(states, new BitSet(), time);
        }
        double value = StateSpace.sum(probabilities(time), states);
        return noted(
                value,
                longRun().recurrent().intersects(states) ? longRun().accuracy().of(value) : 0,
                "In the long run");
    }

    private double share(BitSet states, BitSet stop, double time) {
        Instant instant = solves.instant(stop, time);
        return noted(
                StateSpace.sum(instant.probabilities(), states),
                states.isEmpty() ? 0 : instant.error(),
                GraphSolves.at(time));
    }

    /** @param rates per state, what accumulates */
    private double accumulated(int index, Supplier<double[]> rates, double time) {
        Instant instant = solves.instant(new BitSet(), time);
        double error = instant.accumulatedErrors().length > 0
                ? instant.accumulatedErrors()[index]
                : instant.error()
                        * time
                        * Arrays.stream(rates.get()).map(Math::abs).max().orElse(0);
        return noted(instant.accumulated()[index], error, LEAST_SIGNAL, GraphSolves.at(time));
    }

    private double noted(double value, double error, String when) {
        return noted(value, error, dynamics instanceof MarkovDynamics ? LEAST_SIGNAL : LEAST_SEMI_MARKOV_SIGNAL, when);
    }

    private double noted(double value, double error, double signal, String when) {
        if (Double.isFinite(error) && Math.abs(value) < signal * error) {
            notes.add(when + " a figure of " + Numbers.rounded(value, 2)
                    + " has few correct digits or none: its absolute error may be " + Numbers.rounded(error, 2) + ".");
        }
        return value;
    }

    private double unavailability(double time) {
        double value = share(space.down(), time);
        if (Double.isNaN(time)
                && value < Double.MIN_NORMAL
                && space.down().stream()
                        .anyMatch(i -> longRun().recurrent().get(i) && longRun().activity()[i] < Double.MIN_NORMAL)) {
            notes.add("The unavailability is not zero, but is below 1e-308, the smallest number that can be shown.");
        }
        return value;
    }

    private double meanTimeTo(BitSet goal, String name, String reason) {
        FirstPassage passage = solves.passage(goal);
        if (Double.isInfinite(passage.meanTime())) {
            notes.add(name
                    + (passage.certain()
                            ? " is finite, but above 1e308, the largest number that can be shown."
                            : " is infinite: " + reason + "."));
        }
        return passage.meanTime();
    }

    private double perFailure(Measure share) {
        double frequency = value(Target.of(Measure.FAILURE_FREQUENCY));
        if (frequency >= Double.MIN_NORMAL) {
            return value(Target.of(share)) / frequency;
        }
        notes.add("MTBF and mean down time are undefined: in the long run there are no failures"
                + (longRun().recurrent().intersects(space.down())
                                && longRun().recurrent().intersects(space.working())
                                && longRun().closedClasses() == 1
                        ? " above a frequency of 1e-308."
                        : "."));
        return Double.NaN;
    }

    private double intervalReliability(double time) {
        if (Double.isNaN(space.mission())) {
            throw new SojournException("interval reliability needs the length of a mission");
        }

        if (dynamics instanceof MarkovDynamics) {
            Instant end = solves.mission(probabilities(time));
            double value = StateSpace.sum(end.probabilities(), space.working());
            return noted(
                    value,
                    end.error()
                            + (Double.isNaN(time)
                                    ? longRun().accuracy().of(value)
                                    : solves.instant(new BitSet(), time).error()),
                    "For the mission,");
        }
        if (!Double.isNaN(time)) {
            notes.add("For a semi-Markov graph, interval reliability is given for the long run only.");
            return Double.NaN;
        }
        // A mission fails if it starts down, or within the last stretch of its own length before a failure.
        double[] recoveries = new double[space.size()];
        dynamics.chain()
                .forEachArc((from, to, rate) -> recoveries[to] +=
                        space.down().get(from) && !space.down().get(to)
                                ? longRun().activity()[from] * rate
                                : 0);
        double frequency = Arrays.stream(recoveries).sum();
        double doomed = frequency == 0
                ? 0
                : frequency
                        * solves.mission(Arrays.stream(recoveries)
                                        .map(flow -> flow / frequency)
                                        .toArray())
                                .accumulated()[Dynamics.UPTIME];
        return Math.max(0, value(Target.of(Measure.AVAILABILITY)) - doomed);
    }
}
