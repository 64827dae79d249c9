package org.sojourn.plant.simulation;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.plant.model.FailureBehaviour;

/** All that happens to a plant apart from planned work: causes of failure come, are revealed, wait and are repaired. */
final class FailuresAndRepairs {
    /** To blame for a failure of the system that a change of phase brings. */
    static final int NO_CAUSE = -1;

    final CauseTimers timers;
    final UnitStatus units;
    final RepairResources resources;
    final TestSchedule schedule;
    final PartGraphs graphs;
    final CauseStatus status;

    private final CompiledPlant model;
    private final SimulatedCause[] causes;
    private final PlantClock clock;
    private final HistoryTotals totals;
    private final IntConsumer onRepaired;
    private final Steering steering;
    private final RepairEffort effort;

    /** The spares' failures to take over that the present event has brought, and that are still to be revealed. */
    private final int[] failedStarts;

    private int failedStartCount;
    /** Of the causes that are drawn for each demand, those whose units are in demand. */
    private BitSet inDemand = new BitSet();

    private boolean systemFailed;
    private double firstFailure;

    /** How often the system has failed, in side branches too, and the cause that last brought that about. */
    long outages;

    int blamed;

    private final Trail.Restorable restoreSystem = (failed, first) -> {
        systemFailed = failed > 0;
        firstFailure = first;
    };

    /** @param onRepaired told of each cause whose repair has ended */
    FailuresAndRepairs(
            CompiledPlant model,
            PlantClock clock,
            HistoryTotals totals,
            Trail trail,
            Steering steering,
            IntConsumer onRepaired) {
        this.steering = steering;
        this.model = model;
        this.clock = clock;
        this.totals = totals;
        this.onRepaired = onRepaired;
        causes = model.causes;
        schedule = new TestSchedule(model.plant, trail);
        timers = new CauseTimers(causes, clock, schedule, trail);
        units = new UnitStatus(model.plant, timers.ageing, trail);
        resources = new RepairResources(model.plant, totals, trail, steering, this::beginRepair, this::divideEffort);
        graphs = new PartGraphs(model, trail);

        status = new CauseStatus(causes.length, trail);
        effort = new RepairEffort(model.plant, status, timers, resources);

        failedStarts = new int[causes.length];
    }

    void restart(Randomness random) {
        status.restart();
        failedStartCount = 0;
        schedule.restart();
        resources.restart();
        units.restart();
        timers.restart(random);
        timers.ends.fill(this::start);
        inDemand.clear();
        updateDemands();
        units.start(0, random);
        paceGraphs();
        systemFailed = structure().isDown();
        firstFailure = EventQueue.NEVER;
        if (systemFailed) {
            noteFirstFailure();
        }
    }

    /** Notes the state that does not keep its own trail. */
    void keep(Trail trail) {
        trail.keep(restoreSystem, systemFailed ? 1 : 0, firstFailure);
        if (model.demands.causes().length > 0) {
            BitSet demanded = inDemand;
            trail.keep((index, value) -> inDemand = demanded, 0, 0);
        }
    }

    /** After each event, the graphs that stand by take up the speeds of their units. */
    void paceGraphs() {
        for (int cause : model.waitingGraphs) {
            graphs.setSpeed(cause, timers.ageing.speed(cause), clock.now());
            timers.setEnd(cause, graphs.next(cause));
        }
    }

    boolean isSystemFailed() {
        return systemFailed;
    }

    double firstFailure() {
        return firstFailure;
    }

    /** That of the present phase. */
    StructureFunction structure() {
        return units.structure(schedule.phase());
    }

    /** Whether its failure is known, and its repair waits or is under way. */
    boolean isUnderRepair(int cause) {
        return status.of(cause) > CauseStatus.HIDDEN;
    }

    /** As a {@link WearObserver} is told it. */
    double wearOf(int unit) {
        return isUnderRepair(unit) ? Double.NaN : timers.ageing.worn(unit, clock.wear());
    }

    /** The cause has reached the end of its life. */
    void fail(int cause) {
        steering.failing(cause);
        timers.ageing.halt(cause, clock.wear());
        strike(cause);
        if (!causes[cause].hidden()) {
            reveal(cause);
        }
        revealFailedStarts();
    }

    /** Ends the repair that is due, or lets the graph that is due take its step. */
    void endTimer() {
        int cause = timers.ends.first();
        if (!graphs.has(cause)) {
            timers.setEnd(cause, EventQueue.NEVER);
            restore(cause);
            if (resources.crewOf(cause) >= 0) {
                resources.release(resources.crewOf(cause), clock.now());
            }
            return;
        }
        stepGraph(cause);
    }

    /** Makes a cause strike now, as its hazard rate might. */
    void force(int cause) {
        if (graphs.has(cause)) {
            graphs.failAt(cause, clock.now(), timers.lifeStream(cause));
            stepGraph(cause);
        } else {
            fail(cause);
        }
    }

    private void stepGraph(int cause) {
        if (graphs.isNextByHazard(cause)) {
            steering.failing(cause);
        }
        if ((graphs.fire(cause, timers.lifeStream(cause)) || graphs.isDown(cause)) && !status.isPresent(cause)) {
            strike(cause);
        }
        if (!graphs.isDown(cause) && status.isPresent(cause)) {
            clear(cause);
        }
        revealFailedStarts();
        timers.setEnd(cause, graphs.next(cause));
    }

    /** Makes the tests that are due, or changes the phase. */
    void keepDate() {
        int before = schedule.phase();
        int calendar = schedule.pass();
        if (calendar == TestSchedule.PHASE_CHANGE) {
            for (int cause = 0; cause < causes.length; cause++) {
                if (!status.isPresent(cause)) {
                    timers.changeLifeLaw(cause, before);
                } else if (status.of(cause) == CauseStatus.REPAIRING) {
                    timers.changeRepairLaw(cause, before);
                }
            }
            checkSystem(NO_CAUSE);
            return;
        }
        totals.add(ObservationLayout.COST, model.testCosts[calendar]);
        for (int cause : model.revealed[calendar]) {
            if (status.of(cause) == CauseStatus.HIDDEN) {
                reveal(cause);
            }
        }
    }

    /** Takes a unit out of service for planned work, or puts it back. The stop that this may bring is no failure. */
    void takeOut(int unit, boolean out) {
        units.hold(unit, out);
        systemFailed = structure().isDown();
        switchOver(unit, unit);
        checkSystem(unit);
        revealFailedStarts();
    }

    /** Fits a new unit, which also removes any failure that was hidden in the old one. */
    void replace(int unit) {
        renew(unit);
        if (units.missedByTests(unit) >= 0) {
            renew(units.missedByTests(unit));
        }
    }

    /** Puts a cause into its first state, and returns the time of its first timer. */
    private double start(int cause) {
        if (graphs.has(cause)) {
            graphs.restart(cause, timers.lifeStream(cause));
            if (graphs.isDown(cause)) {
                setPresent(cause, true);
            }
            return graphs.next(cause);
        }
        FailureBehaviour behaviour = model.plant.behaviour(cause);
        if (behaviour.initial() > 0
                && !behaviour.perDemand()
                && steering.isUnlucky(behaviour.initial(), timers.otherStream(cause))) {
            steering.occurred(cause, timers.otherStream(cause));
            setPresent(cause, true);
        }
        return EventQueue.NEVER;
    }

    private void strike(int cause) {
        occur(cause);
        for (int unit : causes[cause].units()) {
            switchOver(unit, cause);
        }
        checkSystem(cause);
    }

    private void occur(int cause) {
        totals.countForOwner(causes[cause].owner(), ObservationLayout.PART_FAILURES);
        steering.occurred(cause, timers.otherStream(cause));
        setPresent(cause, true);
    }

    private void setPresent(int cause, boolean present) {
        setStatus(cause, present ? CauseStatus.HIDDEN : CauseStatus.ABSENT);
        for (int unit : causes[cause].units()) {
            units.hold(unit, present);
        }
    }

    /** Calls on the spares that a cause has made necessary, by taking a unit out or giving it back. */
    private void switchOver(int unit, int cause) {
        Randomness random = timers.otherStream(cause);
        for (int start = units.rearrange(unit, clock.wear(), random, steering);
                start >= 0;
                start = units.rearrange(unit, clock.wear(), random, steering)) {
            occur(start);
            failedStarts[failedStartCount++] = start;
        }
    }

    private void revealFailedStarts() {
        int count = failedStartCount;
        failedStartCount = 0;
        for (int i = 0; i < count; i++) {
            reveal(failedStarts[i]);
        }
    }

    /** Draws the chance of each demand that has just begun, and takes away the failures of those that are over. */
    private void updateDemands() {
        if (model.demands.causes().length == 0) {
            return;
        }
        BitSet before = inDemand;
        inDemand = model.demands.inForce(units::isOut);
        for (int cause : model.demands.causes()) {
            if (!inDemand.get(cause) && status.isPresent(cause)) {
                setPresent(cause, false);
            } else if (inDemand.get(cause)
                    && !before.get(cause)
                    && steering.isUnlucky(model.plant.behaviour(cause).initial(), timers.otherStream(cause))) {
                occur(cause);
            }
        }
    }

    /** Books a failure of the system if it has just failed, and charges it to this cause. */
    private void checkSystem(int cause) {
        updateDemands();
        boolean down = structure().isDown();
        if (down && !systemFailed) {
            totals.count(ObservationLayout.FAILURES);
            if (firstFailure == EventQueue.NEVER) {
                noteFirstFailure();
            }
            outages++;
            blamed = cause;
            if (cause != NO_CAUSE) {
                totals.countForOwner(causes[cause].owner(), ObservationLayout.PART_OUTAGES);
            }
        }
        systemFailed = down;
    }

    private void noteFirstFailure() {
        firstFailure = clock.now();
        totals.count(ObservationLayout.FAILED);
    }

    private void reveal(int cause) {
        if (causes[cause].repairs().length > 0) {
            setStatus(cause, CauseStatus.WAITING);
            totals.add(ObservationLayout.COST, causes[cause].cost());
            resources.request(cause, clock.now(), timers.otherStream(cause));
        }
    }

    private void beginRepair(int cause) {
        int crew = resources.crewOf(cause);
        double callOut = crew < 0 ? 0 : model.plant.crews().get(crew).callOut().sample(timers.otherStream(cause));
        setStatus(cause, CauseStatus.REPAIRING);
        double end = timers.drawRepair(cause, callOut, steering);
        if (end > clock.now() || crew >= 0) {
            timers.setEnd(cause, end);
        } else {
            restore(cause);
        }
    }

    private void divideEffort(int crew) {
        effort.divide(crew);
    }

    private void setStatus(int cause, int value) {
        status.set(cause, value);
        steering.changed(cause);
    }

    private void restore(int cause) {
        timers.beginLifeAfterRepair(cause);
        clear(cause);
        onRepaired.accept(cause);
    }

    private void renew(int cause) {
        if (!isUnderRepair(cause)) {
            timers.beginNewLife(cause);
            if (status.of(cause) == CauseStatus.HIDDEN) {
                clear(cause);
            }
        }
    }

    private void clear(int cause) {
        setPresent(cause, false);
        updateDemands();
        for (int unit : causes[cause].units()) {
            switchOver(unit, cause);
        }
        systemFailed = structure().isDown();
    }
}
