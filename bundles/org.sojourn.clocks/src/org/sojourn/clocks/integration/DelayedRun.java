package org.sojourn.clocks.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.sojourn.clocks.graph.Reading;
import org.sojourn.clocks.graph.Timetable;
import org.sojourn.core.Gauss;
import org.sojourn.core.Vectors;

/**
 * A run in which fixed clocks, one at a time, are followed exactly. What fires at t is what started at t − d and has
 * stayed with the clock since, so the Kolmogorov equations become delay equations, solved by the method of steps
 * (Bellman and Cooke, 1963). Probability that starts a clock at one instant is kept apart, and fires at one instant.
 * The integration stops wherever the delayed flow jumps or has a corner.
 */
final class DelayedRun extends TransientRun {
    /** A corner this many delays old is smooth enough for the control of the step. */
    private static final int SMOOTH = 4;

    /** As a share of the motion's noise. */
    private static final double NEGLIGIBLE = 1e-13;

    private final int nodes;
    private final int[] clockAt;
    private final Map<Integer, StagedProcess> subordinated = new TreeMap<>();
    private final Integration steps;
    private final List<Cohort> cohorts = new ArrayList<>();

    /** By their start, the recent steps; the derivative of their extra components is the flow that starts a clock. */
    private final NavigableMap<Double, ODEStateInterpolator> history = new TreeMap<>();

    /** The times to stop at, each with the number of delays since the jump that it stems from. */
    private final NavigableMap<Double, Integer> corners = new TreeMap<>(Map.of(0.0, 0));

    private final double shortest;
    private final double longest;
    private double[] lastStarting;
    private double stopping;

    /** Whether a rate has ever been able to start a clock. If only dates do, there is no delayed flow to limit the step. */
    private boolean flows;

    /** What started a clock at one instant, and is still with it. */
    private record Cohort(int clock, double due, TransientRun run) {}

    DelayedRun(StagedProcess motion) {
        super(motion, motion.timetable.start(), 0, new double[motion.expansion.size() + 1]);
        nodes = mass.length;
        clockAt = IntStream.range(0, nodes)
                .map(node -> node == nodes - 1
                        ? -1
                        : motion.expansion.running(node).findFirst().orElse(-1))
                .toArray();
        Arrays.stream(clockAt)
                .filter(clock -> clock >= 0)
                .distinct()
                .forEach(clock -> subordinated.put(clock, motion.following(clock)));
        shortest = subordinated.keySet().stream().mapToDouble(this::delay).min().orElseThrow();
        longest = subordinated.keySet().stream().mapToDouble(this::delay).max().orElseThrow();
        steps = new Integration(motion);
        lastStarting = new double[nodes];
    }

    @Override
    public double[] read() {
        double[] values = super.read();
        values[Reading.STOPPING] += stopping;
        return values;
    }

    @Override
    boolean canSkip() {
        return false;
    }

    @Override
    void begin() {
        super.begin();
        enlist(mass);
    }

    @Override
    void happen(int event) {
        double[] starting = new double[nodes];
        for (PhaseGenerator.Jump jump : event >= 0 ? rules.dates(event) : List.<PhaseGenerator.Jump>of()) {
            starting[jump.to()] += starts(jump) ? mass[jump.from()] * jump.amount() : 0;
        }
        for (Cohort cohort : cohorts) {
            cohort.run.pass(now);
            cohort.run.happen(cohort.run.cursor.pass());
        }
        super.happen(event);
        enlist(starting);
        corners.put(now, 0);
    }

    @Override
    void pass(double end) {
        fireDue();
        flows |= rules.rates().stream().anyMatch(this::starts);
        while (now < end) {
            double from = now;
            double slack = Timetable.SAME_TIME * 10 * from;
            NavigableMap<Double, Integer> reached = corners.headMap(from + slack, true);
            int age = reached.values().stream().min(Integer::compare).orElse(SMOOTH);
            reached.clear();
            double to = Math.min(
                    flows ? Math.min(end, from + shortest) : end, corners.isEmpty() ? end : corners.firstKey());
            to = cohorts.stream().mapToDouble(Cohort::due).reduce(to, Math::min);
            advance(end - to <= slack ? end : to, age);
            fireDue();
        }
    }

    /**
     * What a subtraction leaves over never fires, and in time drifts into states that are rarer still. So the probability that is with
     * a clock is summed anew from all that started it, which has only positive terms.
     */
    private void sumAfresh() {
        double[] sum = new double[nodes];
        for (Cohort cohort : cohorts) {
            cohort.run.pass(now);
            Vectors.addScaled(sum, 1, share(cohort.run.mass, cohort.clock));
        }
        int offset = nodes + totals.length;
        subordinated.forEach((clock, own) -> history.forEach((start, step) -> {
            double from = Math.max(start, now - delay(clock));
            double width = step.getCurrentState().getTime() - from;
            for (int i = 0; i < Gauss.POINTS && width > 0; i++) {
                double then = from + width * Gauss.node(i);
                double[] starting = Arrays.copyOfRange(
                        step.getInterpolatedState(then).getPrimaryDerivative(), offset, offset + nodes);
                Vectors.addScaled(
                        sum,
                        width * Gauss.weight(i),
                        share(own.from(then, share(starting, clock)).to(now).mass, clock));
            }
        }));
        Arrays.setAll(mass, node -> clockAt[node] < 0 ? mass[node] : sum[node]);
    }

    private void advance(double end, int age) {
        if (motion.rare) {
            sumAfresh();
        }
        double from = now;
        double margin = Math.min((end - from) / 2, 20 * Timetable.SAME_TIME * end);
        int offset = nodes + totals.length;
        steps.advance(
                this,
                end,
                nodes,
                (time, vector, change) -> force(Math.max(from + margin, Math.min(end - margin, time)), vector, change),
                step -> history.put(step.getPreviousState().getTime(), step));
        now = end;
        history.headMap(Objects.requireNonNullElse(history.floorKey(from - longest), 0.0), false)
                .clear();
        Map.Entry<Double, ODEStateInterpolator> first = history.ceilingEntry(from);
        if (first == null) {
            corners.merge(now, age, Math::min);
            return;
        }
        double[] starting =
                Arrays.copyOfRange(first.getValue().getPreviousState().getPrimaryDerivative(), offset, offset + nodes);
        for (int node = 0; node < nodes; node++) {
            boolean jumps = Math.abs(starting[node] - lastStarting[node])
                    > 1e-8 * Math.abs(starting[node]) + NEGLIGIBLE * motion.noise();
            if (clockAt[node] >= 0 && (jumps || age < SMOOTH)) {
                corners.merge(from + delay(clockAt[node]), jumps ? 1 : age + 1, Math::min);
            }
        }
        lastStarting = Arrays.copyOfRange(
                history.lastEntry().getValue().getCurrentState().getPrimaryDerivative(), offset, offset + nodes);
    }

    private void force(double time, double[] vector, double[] change) {
        int offset = nodes + totals.length;
        for (PhaseGenerator.Jump jump : rules.rates()) {
            change[offset + jump.to()] += starts(jump) ? vector[jump.from()] * jump.rate(time) : 0;
        }
        double[] booked = new double[Reading.TOTALS];
        stopping = 0;
        subordinated.forEach((clock, own) -> {
            double then = time - delay(clock);
            Map.Entry<Double, ODEStateInterpolator> step = history.floorEntry(then);
            if (step == null || !flows) {
                return;
            }
            double[] past = step.getValue().getInterpolatedState(then).getPrimaryDerivative();
            double[] due = own.from(then, share(Arrays.copyOfRange(past, offset, offset + nodes), clock))
                    .after(delay(clock));
            for (PhaseGenerator.Jump jump : rules.firings(clock)) {
                double flow = due[jump.from()] * jump.amount();
                change[jump.from()] -= flow;
                change[jump.to()] += flow;
                change[offset + jump.to()] += starts(jump) ? flow : 0;
                stopping += jump.to() == nodes - 1 ? flow : 0;
                jump.book(flow, booked);
            }
        });
        for (int i = 0; i < booked.length; i++) {
            change[nodes + i] += booked[i];
        }
    }

    private void fireDue() {
        List<Cohort> due = cohorts.stream()
                .filter(cohort -> cohort.due <= now * (1 + 10 * Timetable.SAME_TIME))
                .toList();
        cohorts.removeAll(due);
        double[] starting = new double[nodes];
        for (Cohort cohort : due) {
            cohort.run.pass(now);
            for (PhaseGenerator.Jump jump : rules.firings(cohort.clock)) {
                double moved = cohort.run.mass[jump.from()] * jump.amount();
                mass[jump.from()] -= moved;
                mass[jump.to()] += moved;
                starting[jump.to()] += starts(jump) ? moved : 0;
                jump.book(moved, totals);
            }
            corners.put(now, 0);
        }
        enlist(starting);
    }

    private void enlist(double[] starting) {
        subordinated.forEach((clock, own) -> {
            double[] share = share(starting, clock);
            if (Arrays.stream(share).sum() > NEGLIGIBLE * motion.noise()) {
                motion.effort.spend(20.0 * cohorts.size());
                cohorts.add(new Cohort(clock, now + delay(clock), new TransientRun(own, cursor.copy(), now, share)));
            }
        });
    }

    private double[] share(double[] vector, int clock) {
        double[] share = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            share[node] = clockAt[node] == clock ? vector[node] : 0;
        }
        return share;
    }

    private boolean starts(PhaseGenerator.Jump jump) {
        int clock = clockAt[jump.to()];
        return clock >= 0 && (clockAt[jump.from()] != clock || jump.cleared().get(clock));
    }

    private double delay(int clock) {
        return motion.expansion.topology().graph().clocks().get(clock).law().mean();
    }
}
