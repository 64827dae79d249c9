package org.sojourn.plant.events;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.blocks.Circuit;
import org.sojourn.blocks.Evaluation;
import org.sojourn.blocks.PartValues;
import org.sojourn.core.Grids;
import org.sojourn.core.Lazy;
import org.sojourn.core.Progress;
import org.sojourn.core.Vectors;
import org.sojourn.core.method.Effort;
import org.sojourn.core.result.Result;
import org.sojourn.plant.components.ComponentModel;
import org.sojourn.plant.components.SteadyState;
import org.sojourn.process.AvailabilityCurve;

/**
 * What a logic over independent events does on average over a span of time. At any moment it fails at the sum of the
 * events' own frequencies, each times its Birnbaum importance, whatever their laws.
 */
public final class Averages {
    private final Events events;
    private final double[] gateUp;
    private final double[] gateDown;

    /** Per gate, the down time that would go if it never failed. */
    private final double[] gateCritical;

    private final double[] weights;
    private final double[][] perEvent;
    private final double[] blockUp;
    private final double[] blockDown;
    private final double[] blockFrequency;
    private final double[] curve;

    /** What the events' own errors may do to the unavailability at each time. */
    private final double[] curveErrors;

    private final List<AvailabilityCurve> own;
    private Supplier<Double> summit = () -> 0.0;
    private double error;
    private String excess = "";

    /** What is averaged for each event. The importance is that of all its units together. */
    public enum Mean {
        UP,
        DOWN,
        /** Its own failures per unit of time. */
        FREQUENCY,
        BIRNBAUM,
        /** The importance times its chance of being down. */
        CRITICAL_DOWN,
        CRITICAL_UP,
        /** The failures of the whole that it brings about, per unit of time. */
        OUTAGES
    }

    /**
     * @param availabilities their failures are the shares of the mean frequency that fall to each time
     * @param blocks others over the same events, whose figures are wanted too
     */
    Averages(
            Events events,
            double[] weights,
            Function<ComponentModel, AvailabilityCurve> availabilities,
            List<Circuit> blocks,
            Progress progress) {
        this.events = events;
        Map<ComponentModel, AvailabilityCurve> known = new HashMap<>();
        own = events.components().stream()
                .map(component -> known.computeIfAbsent(component, availabilities))
                .toList();
        gateUp = new double[events.circuit().gates().size()];
        gateDown = new double[gateUp.length];
        gateCritical = new double[gateUp.length];
        this.weights = weights;
        perEvent = new double[Mean.values().length][own.size()];
        blockUp = new double[blocks.size()];
        blockDown = new double[blocks.size()];
        blockFrequency = new double[blocks.size()];
        curve = new double[weights.length];
        curveErrors = new double[weights.length];
        Evaluation whole = new Evaluation(events.circuit());
        List<Evaluation> others = blocks.stream().map(Evaluation::new).toList();
        List<int[]> leaves = blocks.stream().map(Circuit::parts).toList();
        PartValues parts = events.blank();
        double[] importance = new double[own.size()];
        for (int i = 0; i < weights.length; i++) {
            progress.report(0);
            for (int event = 0; event < own.size(); event++) {
                parts.set(event, own.get(event).up()[i], own.get(event).down()[i]);
            }
            double[] effects = whole.update(parts).effects(importance);
            for (int gate = 0; gate < effects.length; gate++) {
                gateCritical[gate] += weights[i] * effects[gate] * whole.unreliability(gate);
            }
            add(whole, importance, i, weights[i]);
            for (int block = 0; block < blocks.size(); block++) {
                others.get(block).update(parts).importance(importance);
                blockUp[block] += weights[i] * others.get(block).reliability();
                blockDown[block] += weights[i] * others.get(block).unreliability();
                for (int event : leaves.get(block)) {
                    blockFrequency[block] += importance[event] * own.get(event).failures()[i];
                }
            }
        }
    }

    public Events events() {
        return events;
    }

    public double up() {
        return up(gateUp.length - 1);
    }

    public double down() {
        return down(gateUp.length - 1);
    }

    public double up(int gate) {
        return Math.min(1, gateUp[gate]);
    }

    public double down(int gate) {
        return Math.min(1, gateDown[gate]);
    }

    /** The share of the time in which the whole is down, and would not be without the failure of a gate. */
    public double critical(int gate) {
        return gateCritical[gate];
    }

    /** The same for several events, each of which would keep only so much of its own down time. */
    public double critical(Map<Integer, Double> kept, Effort effort) {
        effort.spend((double) weights.length * gateUp.length);
        Evaluation whole = new Evaluation(events.circuit());
        PartValues parts = events.blank();
        double[] keeps = Vectors.ones(own.size());
        kept.forEach((event, share) -> keeps[event] = share);
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            for (int event = 0; event < keeps.length; event++) {
                double down = own.get(event).down()[i];
                parts.set(event, own.get(event).up()[i] + (1 - keeps[event]) * down, keeps[event] * down);
            }
            sum += weights[i] * (curve[i] - whole.update(parts).unreliability());
        }
        return Math.max(0, sum);
    }

    public double frequency() {
        return Math.max(0, Arrays.stream(perEvent[Mean.OUTAGES.ordinal()]).sum());
    }

    /** The curve is least accurate where it turns sharply, so a peak has the error of the points about it, and not that of the mean. */
    Result peak() {
        int best = highest(curve);
        double peak = Math.max(curve[best], summit.get());
        double near = Arrays.stream(curveErrors, Math.max(0, best - 2), Math.min(curve.length, best + 3))
                .max()
                .orElse(0);
        return Result.estimated(peak, Math.max(near, estimate(peak).margin()));
    }

    public double of(int event, Mean mean) {
        return perEvent[mean.ordinal()][event];
    }

    /** The averages of one of the other blocks. */
    public SteadyState ofBlock(int block) {
        return new SteadyState(blockUp[block], blockDown[block], blockFrequency[block]);
    }

    public Importance importance(int event) {
        return Importance.of(
                of(event, Mean.BIRNBAUM),
                of(event, Mean.CRITICAL_DOWN),
                of(event, Mean.CRITICAL_UP),
                down(),
                events.units(event));
    }

    /** Empty, or else says which gain took a probability out of its range. */
    public String excess() {
        return excess;
    }

    /**
     * Where an event's going away would fail the whole, Birnbaum's importance has counted its failures against the
     * frequency. This takes that back, and adds its repairs, which are its failures less the rise of its probability.
     */
    Averages withReversals(Map<Integer, Circuit> inhibitors, UnaryOperator<double[]> increments) {
        PartValues parts = events.blank();
        inhibitors.forEach((event, circuit) -> {
            Evaluation inhibited = new Evaluation(circuit);
            double[] rises = increments.apply(own.get(event).down());
            for (int i = 0; i < rises.length; i++) {
                for (int other : circuit.parts()) {
                    parts.set(other, own.get(other).up()[i], own.get(other).down()[i]);
                }
                perEvent[Mean.OUTAGES.ordinal()][event] +=
                        inhibited.update(parts).unreliability()
                                * (2 * own.get(event).failures()[i] - rises[i]);
            }
        });
        return this;
    }

    /** Sets right the frequency where several events fail on one date. */
    Averages withCoincidences(QuadratureSampling sampling, List<Circuit> blocks) {
        List<double[]> sudden =
                events.components().stream().map(sampling::sudden).toList();
        boolean[] dated = new boolean[curve.length];
        sudden.stream().distinct().forEach(jumps -> IntStream.range(0, jumps.length)
                .forEach(i -> dated[i] |= jumps[i] > 0));
        Evaluation whole = new Evaluation(events.circuit());
        List<Evaluation> others = blocks.stream().map(Evaluation::new).toList();
        double length = sampling.panels.length();
        IntStream.range(0, curve.length)
                .filter(i -> dated[i])
                .forEach(i -> SimultaneousFailures.at(i, events, own, sudden).ifPresent(date -> {
                    Vectors.addScaled(perEvent[Mean.OUTAGES.ordinal()], 1 / length, date.corrections(whole));
                    for (int block = 0; block < blocks.size(); block++) {
                        blockFrequency[block] += Arrays.stream(date.corrections(others.get(block)))
                                        .sum()
                                / length;
                    }
                }));
        return this;
    }

    /** A peak that is neither at an end nor at a jump lies between the times, and is closed in on when it is asked for. */
    Averages withSummit(double[] times, UnaryOperator<double[]> down) {
        int best = highest(curve);
        double from = times[Math.max(0, best - 2)];
        double to = times[Math.min(times.length - 1, best + 2)];
        boolean jumps = best + 1 == times.length
                || times[best + 1] - times[best] < 1e-8 * times[best] && curve[best + 1] < (1 - 1e-6) * curve[best];
        if (!jumps && best > 0 && curve[best] > (1 + 1e-9) * curve[curve.length - 1]) {
            summit = new Lazy<>(() -> {
                double[] span = {from, to};
                double top = 0;
                for (int round = 0; round < 5; round++) {
                    double[] probes = Arrays.stream(Grids.even(span[1] - span[0], 16))
                            .map(time -> time + span[0])
                            .toArray();
                    double[] values = down.apply(probes);
                    int at = highest(values);
                    top = Math.max(top, values[at]);
                    span[0] = probes[Math.max(0, at - 1)];
                    span[1] = probes[Math.min(16, at + 1)];
                }
                return top;
            });
        }
        return this;
    }

    private static int highest(double[] values) {
        return IntStream.range(0, values.length).reduce(0, (a, b) -> values[b] > values[a] ? b : a);
    }

    /** Allows for a further absolute error of the unavailability. */
    Averages withError(double more) {
        error += more;
        return this;
    }

    /** One of these averages, with the same relative error as the unavailability, or with the tolerance where that is zero. */
    public Result estimate(double value) {
        return Result.estimated(
                value, value * (down() > 0 ? error / down() : Math.signum(error) * EventAvailability.TOLERANCE));
    }

    public ChanceResults chances() {
        return ChanceResults.estimated(up(), down(), error);
    }

    /** An estimate of the absolute error of the unavailability. */
    double error() {
        return error;
    }

    /** The unavailability at each time. */
    double[] curve() {
        return curve;
    }

    private void add(Evaluation whole, double[] importance, int i, double weight) {
        excess = excess.isEmpty() ? whole.excess() : excess;
        curve[i] = whole.unreliability();
        for (int gate = 0; gate < gateUp.length; gate++) {
            gateUp[gate] += weight * whole.reliability(gate);
            gateDown[gate] += weight * whole.unreliability(gate);
        }
        for (int event = 0; event < importance.length; event++) {
            AvailabilityCurve availability = own.get(event);
            double critical = weight * importance[event];
            perEvent[Mean.UP.ordinal()][event] += weight * availability.up()[i];
            perEvent[Mean.DOWN.ordinal()][event] += weight * availability.down()[i];
            perEvent[Mean.FREQUENCY.ordinal()][event] += availability.failures()[i];
            perEvent[Mean.BIRNBAUM.ordinal()][event] += critical;
            perEvent[Mean.CRITICAL_DOWN.ordinal()][event] +=
                    critical * availability.down()[i];
            perEvent[Mean.CRITICAL_UP.ordinal()][event] +=
                    critical * availability.up()[i];
            perEvent[Mean.OUTAGES.ordinal()][event] +=
                    importance[event] * availability.failures()[i];
            error += critical == 0 ? 0 : Math.abs(critical) * availability.error()[i];
            curveErrors[i] += importance[event] == 0
                    ? 0
                    : Math.abs(importance[event]) * availability.error()[i];
        }
    }
}
