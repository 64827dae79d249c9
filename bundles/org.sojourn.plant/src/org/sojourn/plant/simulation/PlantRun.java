package org.sojourn.plant.simulation;

import org.sojourn.clocks.graph.Timetable;
import org.sojourn.core.Progress;
import org.sojourn.core.simulation.Randomness;

/**
 * One history of any plant, event by event. Of simultaneous events, a failure comes last.
 *
 * <p>Between any two events a run without planned work can {@linkplain #branch branch off}, try what would follow, and come
 * back. The history then goes on as if it had not.
 */
public final class PlantRun {
    final CompiledPlant model;
    final FailuresAndRepairs repairs;
    final Trail trail = new Trail();
    private final Progress progress;
    private final PlantClock clock;
    private final HistoryTotals totals;
    private final WearTrace trace;
    private final PlannedWork planned;
    private long events;

    /** @param progress polled only so that a long history can be cancelled */
    public PlantRun(Scenario scenario, Progress progress) {
        this(new CompiledPlant(scenario), Steering.NONE, progress);
    }

    PlantRun(CompiledPlant model, Steering steering, Progress progress) {
        this.progress = progress;
        this.model = model;
        clock = new PlantClock(model.scenario);
        totals = new HistoryTotals(model.plant, trail);
        repairs = new FailuresAndRepairs(model, clock, totals, trail, steering, this::repaired);
        trace = new WearTrace(clock, repairs::wearOf);
        planned = new PlannedWork(new WorkPlan(model), clock, totals, repairs, trace);
    }

    /** Two per cause: one for its lives, so that they are the same under every strategy, and one for all else. */
    public int streams() {
        return 2 * model.causes.length;
    }

    public void restart(Randomness random) {
        events = model.causes.length;
        clock.restart();
        totals.restart();
        repairs.restart(random);
        planned.restart();
    }

    /** Through all that happens up to a time, and at it. */
    public void advanceTo(double time) {
        advance(justAfter(time), time);
    }

    /** The same without the events at that time. */
    void advanceToJustBefore(double time) {
        advance(ServiceLifeSimulator.justBefore(time), time);
    }

    /** @param quantity one of the totals of {@link ObservationLayout} */
    public double total(int quantity) {
        return switch (quantity) {
            case ObservationLayout.COST -> cost();
            case ObservationLayout.UPTIME -> clock.now() - totals.ofSystem(ObservationLayout.DOWNTIME);
            case ObservationLayout.EVENTS -> events;
            default -> totals.ofSystem(quantity);
        };
    }

    /** Writes the totals of every part, crew and stock to their places in a detailed observation. */
    public void writeDetails(ObservationLayout layout, double[] observation) {
        repairs.resources.bookUntil(clock.now());
        totals.writeDetails(layout, observation);
    }

    public double now() {
        return clock.now();
    }

    public boolean isDown() {
        return repairs.isSystemFailed() || planned.stopsSystem();
    }

    /** Infinite if there has been none. */
    public double firstFailure() {
        return repairs.firstFailure();
    }

    /** The drawing of each first life counts as one. */
    public long events() {
        return events;
    }

    void forgetEvents() {
        events = 0;
    }

    void watch(int[] units, WearObserver observer) {
        trace.watch(units, observer);
    }

    /** A time by which all that happens at this one is over. */
    public static double justAfter(double time) {
        return time * (1 + Timetable.SAME_TIME) + Double.MIN_VALUE;
    }

    /** Begins a side branch, and returns the mark for {@link #leave}. It draws numbers of its own, and adds to no total. */
    int branch() {
        int mark = trail.open();
        clock.keep(trail);
        repairs.keep(trail);
        return mark;
    }

    void leave(int mark) {
        trail.close(mark);
    }

    /** The rate at which a cause strikes now. */
    double hazard(int cause) {
        if (repairs.graphs.has(cause)) {
            return repairs.graphs.hazard(cause);
        }
        return repairs.status.isPresent(cause) || !clock.ages(isDown()) ? 0 : repairs.timers.hazard(cause);
    }

    /** Ends the life of a cause that is absent. */
    void force(int cause) {
        repairs.force(cause);
        endEvent();
    }

    /** The time of the next event. */
    double next() {
        boolean ageing = clock.ages(isDown());
        double failure = ageing ? clock.timeOfWear(repairs.timers.ageing.failures.earliest()) : EventQueue.NEVER;
        return Math.min(
                Math.min(repairs.timers.ends.earliest(), repairs.resources.nextDelivery()),
                Math.min(Math.min(repairs.schedule.next(), planned.next(ageing)), failure));
    }

    /** Lets the event happen that is due at the {@linkplain #next next} time. */
    void step(double next) {
        boolean service = planned.next(clock.ages(isDown())) == next;
        pass(next);
        if (repairs.timers.ends.earliest() == next) {
            repairs.endTimer();
        } else if (repairs.resources.nextDelivery() == next) {
            repairs.resources.deliver(clock.now());
        } else if (repairs.schedule.next() == next) {
            repairs.keepDate();
        } else if (service) {
            planned.happen();
        } else {
            trace.report();
            repairs.fail(repairs.timers.ageing.failures.first());
        }
        endEvent();
    }

    private void endEvent() {
        planned.retry();
        repairs.paceGraphs();
        if ((++events & ServiceLifeSimulator.POLL_MASK) == 0) {
            ServiceLifeSimulator.poll(progress, events, clock.now());
        }
    }

    private double cost() {
        return totals.ofSystem(ObservationLayout.COST)
                + model.overhead * clock.now()
                + model.scenario.rules().downtimeCost() * totals.ofSystem(ObservationLayout.DOWNTIME)
                + repairs.graphs.costUntil(clock.now());
    }

    private void repaired(int cause) {
        planned.repaired(cause, !model.causes[cause].minimal());
    }

    private void advance(double limit, double end) {
        for (double next = next(); next < limit; next = next()) {
            step(next);
        }
        pass(end);
        trace.report();
    }

    /** Lets time pass, in which nothing may be due. */
    void pass(double time) {
        if (time > clock.now()) {
            boolean down = isDown();
            if (down) {
                totals.add(ObservationLayout.DOWNTIME, time - clock.now());
            }
            clock.advanceTo(time, down);
        }
    }
}
