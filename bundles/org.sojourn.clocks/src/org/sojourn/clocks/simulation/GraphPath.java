package org.sojourn.clocks.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.clocks.graph.ClockedGraph.Trigger;
import org.sojourn.clocks.graph.Step;
import org.sojourn.clocks.graph.Timetable;
import org.sojourn.clocks.graph.Topology;
import org.sojourn.core.simulation.Randomness;

/** A graph followed one event at a time, as a part of a larger simulation. */
public final class GraphPath {
    private final Topology topology;
    private final Timetable timetable;
    private final Map<DoubleUnaryOperator, VaryingRate> tables;
    private final double[] age;
    /** The age at which each clock will fire; NaN until it is drawn. */
    private final double[] due;

    private Timetable.Cursor cursor;
    private @Nullable Step sudden;
    private int firing;
    private int state;
    private double now;
    private double next;
    private double cost;

    /** @param horizon beyond which rates that vary are not followed */
    public GraphPath(ClockedGraph graph, double horizon) {
        topology = new Topology(graph);
        timetable = new Timetable(topology, 0);
        tables = new IdentityHashMap<>();
        cursor = timetable.start();
        age = new double[graph.clocks().size()];
        due = new double[age.length];
        topology.steps()
                .flatMap(step -> step.arc().varying().stream())
                .forEach(rate -> tables.computeIfAbsent(rate, same -> new VaryingRate(same, horizon)));
    }

    /** A path in the same state, with the same next event, that goes on independently. */
    public GraphPath(GraphPath original) {
        topology = original.topology;
        timetable = original.timetable;
        tables = original.tables;
        age = original.age.clone();
        due = original.due.clone();
        cursor = original.cursor.copy();
        sudden = original.sudden;
        firing = original.firing;
        state = original.state;
        now = original.now;
        next = original.next;
        cost = original.cost;
    }

    public void restart(Randomness random) {
        cursor = timetable.start();
        Arrays.fill(age, 0);
        Arrays.fill(due, Double.NaN);
        now = 0;
        cost = 0;
        take(Step.choose(topology.starts(), step -> step.amount()[0], random));
        plan(random);
    }

    /** The time of the next event. */
    public double next() {
        return next;
    }

    public boolean isDown() {
        return phase().down().get(state);
    }

    /** Its costs and rewards up to a time that is not after the next event. */
    public double costUntil(double time) {
        return cost + phase().reward()[state] * (time - now);
    }

    /** The constant rate at which it now fails; failures on clocks, on dates and at rates that vary are not in it. */
    public double failureRate() {
        double rate = 0;
        for (Step step : topology.exits(state)) {
            rate += failureRate(step);
        }
        return rate;
    }

    /** Whether the next event is a failure at that rate. */
    public boolean isNextAtFailureRate() {
        Step step = sudden;
        return step != null && failureRate(step) > 0;
    }

    /** Makes such a failure the next event, at a time that is not after the one that was due. */
    public void failAt(double time, Randomness random) {
        double rate = failureRate();
        sudden = Step.choose(topology.exits(state), step -> failureRate(step) / rate, random);
        next = Math.max(now, time);
    }

    /** Lets the next event happen, and returns whether it was a failure, which may be over at once. */
    public boolean fire(Randomness random) {
        cost = costUntil(next);
        topology.running(state).stream().forEach(clock -> age[clock] += next - now);
        now = next;
        boolean wasDown = isDown();
        Step step = sudden;
        if (step == null) {
            int timer = firing >= 0 ? firing : cursor.pass();
            Trigger trigger = firing >= 0 ? Trigger.CLOCK : Trigger.DATE;
            for (int clock = 0; clock < due.length && timer < 0; clock++) {
                due[clock] = topology.graph().clocks().get(clock).changes() ? Double.NaN : due[clock];
            }
            step = Step.choose(
                    topology.exits(state),
                    exit -> exit.isOn(trigger, timer) ? exit.amount()[cursor.phase()] : 0,
                    random);
        }
        boolean failed = step == null ? isDown() && !wasDown : step.failures(phase()) > 0;
        take(step);
        plan(random);
        return failed;
    }

    private double failureRate(Step step) {
        return step.arc().trigger() == Trigger.RATE && step.arc().varying().isEmpty() && step.failures(phase()) > 0
                ? step.amount()[cursor.phase()]
                : 0;
    }

    private void take(@Nullable Step step) {
        if (step != null) {
            step.cleared().stream().forEach(clock -> {
                age[clock] = 0;
                due[clock] = Double.NaN;
            });
            cost += step.cost()[cursor.phase()];
            state = step.to();
        }
    }

    /** In a tie, the first clock goes before later ones, and any clock before a date. */
    private void plan(Randomness random) {
        next = Math.max(now, cursor.time());
        firing = -1;
        sudden = null;
        BitSet running = topology.running(state);
        for (int clock = running.nextSetBit(0); clock >= 0; clock = running.nextSetBit(clock + 1)) {
            if (Double.isNaN(due[clock])) {
                due[clock] = topology.graph()
                        .clocks()
                        .get(clock)
                        .laws()
                        .get(cursor.phase())
                        .sampleBeyond(age[clock], random);
            }
            double time = now + Math.max(0, due[clock] - age[clock]);
            if (time <= next * (firing < 0 ? 1 + Timetable.SAME_TIME : 1 - Timetable.SAME_TIME)) {
                next = Math.min(next, time);
                firing = clock;
            }
        }
        for (Step step : topology.exits(state)) {
            double time = step.arc().trigger() == Trigger.RATE
                    ? timeOf(step, random.nextExponential() / step.amount()[cursor.phase()])
                    : next;
            if (time < next) {
                next = time;
                sudden = step;
            }
        }
    }

    private double timeOf(Step step, double exposure) {
        if (step.arc().varying().isEmpty()) {
            return now + exposure;
        }
        return tables.get(step.arc().varying().get(cursor.phase())).after(now, exposure);
    }

    private ClockedGraph.Phase phase() {
        return topology.graph().phases().get(cursor.phase());
    }
}
