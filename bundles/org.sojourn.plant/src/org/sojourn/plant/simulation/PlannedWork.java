package org.sojourn.plant.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Inspections and renewals. Either the whole system stops for them, or only each unit while it is worked on. In the second
 * case a job waits for a free repairer, and for any other job in its subsystem. A job on a redundant unit also waits while
 * taking that unit out would stop the system.
 */
final class PlannedWork {
    private final WorkPlan plan;
    private final PlantClock clock;
    private final HistoryTotals totals;
    private final FailuresAndRepairs repairs;
    private final WearTrace trace;
    private final InspectionSchedule inspections;
    /** Per place in the plan, the operating time at which the unit is due by its age. */
    private final EventQueue dues;
    /** Per place, when the job on that unit alone ends. */
    private final EventQueue ends;
    /** Per place, the operating time at which the unit was new. */
    private final double[] born;

    private final Job[] jobs;
    private final boolean[] subsystemBusy;
    private final List<Job> deferred = new ArrayList<>();
    /** The jobs for which the whole system was last stopped. */
    private final List<Job> inStop = new ArrayList<>();

    private double stoppedUntil;
    private boolean stopped;

    /** The work on one unit. */
    private static final class Job {
        final int place;
        double duration;
        boolean wanted;
        boolean renews;
        boolean underWay;

        Job(int place) {
            this.place = place;
        }
    }

    PlannedWork(WorkPlan plan, PlantClock clock, HistoryTotals totals, FailuresAndRepairs repairs, WearTrace trace) {
        this.plan = plan;
        this.clock = clock;
        this.totals = totals;
        this.repairs = repairs;
        this.trace = trace;
        inspections = new InspectionSchedule(plan.policy, plan.meanSpeeds());
        dues = new EventQueue(plan.units.length);
        ends = new EventQueue(plan.units.length);
        born = new double[plan.units.length];
        jobs = new Job[plan.units.length];
        Arrays.setAll(jobs, Job::new);
        subsystemBusy = new boolean[plan.subsystems];
    }

    void restart() {
        Arrays.setAll(jobs, Job::new);
        Arrays.fill(born, 0);
        Arrays.fill(subsystemBusy, false);
        deferred.clear();
        inStop.clear();
        dues.fill(place -> plan.ages[place]);
        ends.fill(place -> EventQueue.NEVER);
        stopped = false;
        inspections.restart();
        trace.report();
    }

    boolean stopsSystem() {
        return stopped;
    }

    /** @param ageing whether the operating time runs */
    double next(boolean ageing) {
        if (stopped) {
            return stoppedUntil;
        }
        double due = ageing ? clock.timeOfOperating(dues.earliest()) : EventQueue.NEVER;
        return Math.min(ends.earliest(), Math.min(inspections.next(), due));
    }

    void happen() {
        trace.report();
        if (stopped) {
            stopped = false;
            inStop.forEach(this::finish);
        } else if (ends.earliest() <= clock.now()) {
            finish(jobs[ends.first()]);
        } else {
            service();
        }
        trace.report();
    }

    /** @param asNew false if the repair has left it as old as it was */
    void repaired(int cause, boolean asNew) {
        int place = plan.placeOf[cause];
        if (place >= 0) {
            born[place] = asNew ? clock.operatingTime() : born[place];
            dues.set(place, born[place] + plan.ages[place]);
            if (asNew && jobs[place].wanted) {
                jobs[place].wanted = false;
                deferred.remove(jobs[place]);
            }
        }
        trace.report();
    }

    /** Starts the jobs that have been waiting, and now can. */
    void retry() {
        if (!deferred.isEmpty()) {
            deferred.removeIf(this::start);
        }
    }

    private void service() {
        List<Job> work = new ArrayList<>();
        double inspecting = 0;
        if (inspections.next() <= clock.now()) {
            inspect(work);
            inspecting = plan.rules.inspection().duration();
        } else {
            for (double reading = Math.max(clock.operatingTime(), dues.earliest());
                    dues.earliest() <= reading;
                    dues.set(dues.first(), EventQueue.NEVER)) {
                want(dues.first(), true, work);
            }
        }
        double preparing = 0;
        if (work.stream().anyMatch(job -> job.renews)) {
            totals.add(ObservationLayout.COST, plan.rules.administration().cost());
            preparing = plan.rules.administration().duration();
        }
        double total = inspecting + preparing;
        for (Job job : work) {
            double renewing = job.renews ? plan.parts[job.place].replacement().duration() : 0;
            job.duration = inspecting + (job.renews ? preparing : 0) + renewing;
            total += renewing;
        }
        if (plan.rules.stopsOnlyPart()) {
            deferred.addAll(work);
        } else {
            work.forEach(this::begin);
            inStop.clear();
            inStop.addAll(work);
            stopped = true;
            stoppedUntil = clock.now() + total;
        }
    }

    private void inspect(List<Job> work) {
        totals.count(ObservationLayout.INSPECTIONS);
        totals.add(ObservationLayout.COST, plan.rules.inspection().cost());
        for (int place = 0; place < plan.units.length; place++) {
            double worn = repairs.timers.ageing.worn(plan.units[place], clock.wear());
            if (!plan.parts[place].serviced() || repairs.isUnderRepair(plan.units[place])) {
                continue;
            }
            if (inspections.isAdaptive() && worn > 0 && clock.operatingTime() > born[place]) {
                inspections.observe(place, worn / (clock.operatingTime() - born[place]));
            }
            boolean seen = worn >= plan.parts[place].threshold()
                    && repairs.timers.otherStream(plan.units[place]).nextDouble() < plan.parts[place].detection();
            if (seen || plan.rules.stopsOnlyPart() && plan.rules.inspection().duration() > 0) {
                want(place, seen, work);
            }
        }
        inspections.inspected(clock.now());
    }

    /** A unit that is under repair needs no job. One that has a job which does not renew it gets its renewal afterwards. */
    private void want(int place, boolean renews, List<Job> work) {
        Job job = jobs[place];
        if (job.wanted && renews && !job.renews) {
            deferred.remove(job);
            job.wanted = false;
        }
        if (!job.wanted && !job.underWay && !repairs.isUnderRepair(plan.units[place])) {
            job.wanted = true;
            job.renews = renews;
            work.add(job);
        }
    }

    private boolean start(Job job) {
        int unit = plan.units[job.place];
        int crew = plan.plant.behaviour(unit).support().crew();
        if (repairs.isUnderRepair(unit)) {
            job.wanted = false;
            return true;
        }
        if (job.duration == 0) {
            job.wanted = false;
            renew(job);
            return true;
        }
        boolean avoidableStop = !repairs.units.isOut(unit)
                && !repairs.structure().isCritical(unit)
                && repairs.structure().isStoppedBy(unit);
        if (subsystemBusy[plan.subsystemOf[unit]]
                || avoidableStop
                || crew >= 0 && !repairs.resources.borrow(crew, clock.now())) {
            return false;
        }
        subsystemBusy[plan.subsystemOf[unit]] = true;
        begin(job);
        ends.set(job.place, clock.now() + job.duration);
        repairs.takeOut(unit, true);
        return true;
    }

    private void begin(Job job) {
        job.wanted = false;
        job.underWay = true;
        repairs.units.rest(plan.units[job.place], true, clock.wear());
        if (job.renews) {
            renew(job);
        }
    }

    private void renew(Job job) {
        int unit = plan.units[job.place];
        trace.report();
        totals.count(ObservationLayout.REPLACEMENTS);
        totals.add(
                ObservationLayout.COST,
                plan.parts[job.place].replacement().cost()
                        + plan.plant.costOf(plan.plant.behaviour(unit))
                        - plan.plant.behaviour(unit).support().cost());
        totals.countForOwner(plan.plant.causes().get(unit).owner(), ObservationLayout.PART_REPLACEMENTS);
        repairs.replace(unit);
        born[job.place] = clock.operatingTime();
        dues.set(job.place, job.underWay ? EventQueue.NEVER : born[job.place] + plan.ages[job.place]);
        trace.report();
    }

    /** A new unit begins its life when the work of fitting it ends. */
    private void finish(Job job) {
        int unit = plan.units[job.place];
        int crew = plan.plant.behaviour(unit).support().crew();
        job.underWay = false;
        born[job.place] = job.renews ? clock.operatingTime() : born[job.place];
        dues.set(job.place, born[job.place] + plan.ages[job.place]);
        repairs.units.rest(unit, false, clock.wear());
        if (plan.rules.stopsOnlyPart()) {
            ends.set(job.place, EventQueue.NEVER);
            subsystemBusy[plan.subsystemOf[unit]] = false;
            repairs.takeOut(unit, false);
            if (crew >= 0) {
                repairs.resources.release(crew, clock.now());
            }
        }
    }
}
