package org.sojourn.plant.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Instances;
import org.sojourn.core.Lazy;
import org.sojourn.core.SojournException;
import org.sojourn.core.method.Attempt;
import org.sojourn.core.method.Budget;
import org.sojourn.core.result.Diagnostic;
import org.sojourn.core.result.Diagnostic.Code;
import org.sojourn.core.result.Diagnostics;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.plant.components.GraphLife;
import org.sojourn.plant.events.EventReliability;
import org.sojourn.plant.events.Events;
import org.sojourn.plant.events.ReliabilitySolver;
import org.sojourn.plant.solving.PartSet.Trait;

/** Every measure of a block structure, each by the most exact method that can honour the whole model. Not thread-safe. */
public final class PlantFigures {
    public final NotingSelector<ReliabilitySolver> withoutRepair;
    public final NotingSelector<ReliabilitySolver> withRepair;
    public final NotingSelector<AvailabilitySolver> availability;
    private final PlantProblem problem;
    private final PartSet parts;
    private final Budget budget;
    private final Diagnostics notes;
    private final double downtimeCost;
    private final Lazy<Events> classical;
    private final Map<Target, Result> known = new LinkedHashMap<>();
    private List<Double> planned = List.of();

    /** @param downtimeCost per unit of time */
    public PlantFigures(PlantProblem problem, double downtimeCost, Budget budget) {
        this.problem = problem;
        this.downtimeCost = downtimeCost;
        this.budget = budget;
        parts = problem.parts;
        notes = problem.notes;
        classical = new Lazy<>(() -> parts.isClassical()
                ? unrepaired().events()
                : new Events(
                        unrepaired().root().classical(), unrepaired().events().components(), budget));
        withoutRepair = new NotingSelector<>(
                parts.isRepaired() ? "R(t) and the MTTF without repair" : "R(t) and the MTTF",
                List.of(ReliabilityMethod.values()),
                problem,
                budget);
        withRepair = parts.repairCouldHelp()
                ? new NotingSelector<>(
                        "R(t) and the MTTF with repair", List.of(RepairedReliabilityMethod.values()), problem, budget)
                : withoutRepair;
        availability = new NotingSelector<>(
                "The availability and the frequency of failures",
                List.of(AvailabilityMethod.values()),
                problem,
                budget);
    }

    /** Announces times that will be asked for, so that one pass may serve them all. */
    public void expect(List<Double> times) {
        planned = times;
    }

    public PlantModel model() {
        return problem.model();
    }

    /** The logic without repair. It throws {@link BeyondReach} if standby or phases leave it none. */
    public Decomposition unrepaired() {
        return problem.withoutRepair(budget);
    }

    /** The same with every part always needed. */
    public Events classical() {
        return classical.get();
    }

    /** @throws SojournException if a structure has no such figure */
    public Result result(Target target) {
        if (!known.containsKey(target)) {
            known.put(
                    target,
                    GraphCautions.added(target.held(notes.attachedTo(() -> find(target))), target, this::ofGraphs));
        }
        return known.get(target);
    }

    /**
     * By how much one kind of waiting raises the mean unavailability; empty if nothing waits so. The plant that it is compared with
     * gets half the precision.
     */
    public Optional<Result> costOf(Waiting waiting, Horizon time) {
        if (!parts.has(Trait.RESOURCES) || !waiting.occursIn(model().plant())) {
            return Optional.empty();
        }
        PlantProblem relieved = new PlantProblem(
                parts, () -> waiting.removedFrom(model()), () -> PartSubsets.NONE, 2 * problem.precision);
        Result without = new PlantFigures(relieved, 0, budget)
                .availability.figure(method -> method.over(time).down());
        return Optional.of(
                parts.isClassical() && without.isDefined()
                        ? availability
                                .figure(method -> method.over(time).down())
                                .plus(-1, without)
                        : Result.UNDEFINED);
    }

    /** Whether any figure so far is only known to a precision. */
    public boolean hasLimits() {
        return hasSimulated() || known.values().stream().anyMatch(Result::hasLimits);
    }

    /** The figures that have been asked for. */
    public Map<Target, Result> computed() {
        return Collections.unmodifiableMap(known);
    }

    /** The figures worth listing for every point of a sweep. */
    public List<Target> summary() {
        if (parts.hasPhases()) {
            return Stream.of(parts.isRepaired() ? Measure.RELIABILITY_WITH_REPAIR : Measure.RELIABILITY)
                    .map(measure -> Target.at(measure, parts.missionEnd()))
                    .toList();
        }
        List<Measure> measures = new ArrayList<>(
                parts.has(Trait.NEEDS_TIME)
                        ? List.of(Measure.MTTF)
                        : List.of(Measure.RELIABILITY, Measure.UNRELIABILITY));
        if (parts.has(Trait.REPAIRABLE)) {
            measures.addAll(List.of(
                    Measure.AVAILABILITY,
                    Measure.UNAVAILABILITY,
                    Measure.FAILURE_FREQUENCY,
                    Measure.MTBF,
                    Measure.MEAN_DOWN_TIME));
        }
        return measures.stream().map(Target::of).toList();
    }

    /** What the reader should know about the figures computed so far. */
    public List<Diagnostic> diagnostics() {
        notes.addAll(ofGraphs());
        return notes.list();
    }

    private List<Diagnostic> ofGraphs() {
        Stream<Diagnostic> own = Instances.of(GraphLife.class, parts.components()).stream()
                .distinct()
                .flatMap(graph -> graph.figures().diagnostics().stream())
                .map(note -> note.within("a part's state graph"));
        Stream<Diagnostic> generated = problem.generatedGraphs().stream()
                .flatMap(graph -> graph.diagnostics().stream())
                // What is infinite or reducible in a subsystem's graph need not be so in the structure.
                .filter(note -> note.code() != Code.CLOSED_CLASSES && note.code() != Code.INFINITE)
                .map(note -> note.within("a generated state graph"));
        return Stream.concat(own, generated).toList();
    }

    /** Whether any figure so far rests on a generated state graph. */
    public boolean usesGeneratedGraphs() {
        return !problem.generatedGraphs().isEmpty() && !(parts.isPlain() && withRepair.hasSimulated());
    }

    public boolean hasSimulated() {
        return withoutRepair.hasSimulated() || withRepair.hasSimulated() || availability.hasSimulated();
    }

    /** A time on the scale of its life without repair; 1 if a part's own can only be simulated. */
    public double timeScale() {
        return Attempt.of(() -> Events.timeScale(parts.components())).orElse(reason -> 1.0);
    }

    private Result find(Target target) {
        Measure measure = target.measure();
        Horizon time = target.horizon();
        if (measure == null || measure.span() == Measure.Span.TIMELESS && target.isTimed()) {
            throw unknown(target);
        }
        return switch (measure) {
            case RELIABILITY, UNRELIABILITY, MTTF -> firstFailure(measure, time, false);
            case RELIABILITY_WITH_REPAIR, UNRELIABILITY_WITH_REPAIR, MTTF_WITH_REPAIR -> firstFailure(
                    measure, time, true);
            case SD_TIME_TO_FAILURE, LIFE_QUANTILE, B10_LIFE, MEDIAN_LIFE -> statistic(target);
            case CLASSICAL_RELIABILITY -> parts.isClassical()
                    ? firstFailure(Measure.RELIABILITY, time, false)
                    : withoutRepair.figure(method -> (method instanceof EventReliability
                                    ? new EventReliability(classical(), notes, budget)
                                    : method)
                            .at(timed(time))
                            .works());
            case AVAILABILITY,
                    UNAVAILABILITY,
                    MEAN_UNAVAILABILITY,
                    PEAK_UNAVAILABILITY,
                    FAILURE_FREQUENCY,
                    MEAN_FAILURE_FREQUENCY,
                    MTBF,
                    MEAN_DOWN_TIME,
                    COST_RATE,
                    UPTIME,
                    DOWNTIME,
                    FAILURES -> {
                if (!parts.has(Trait.REPAIRABLE) && !target.isTimed()
                        || measure.span() == Measure.Span.AT_A_TIME && !target.isTimed()) {
                    throw unknown(target);
                }
                yield performance(measure, time);
            }
            case CORRECT_FUNCTIONING,
                    CORRECT_RELIABILITY,
                    CORRECT_UNRELIABILITY,
                    INTERVAL_RELIABILITY,
                    MEAN_CORRECT_TIME,
                    PLANNED_UNAVAILABILITY,
                    PLANNED_DOWNTIME,
                    REACH,
                    TIME_TO,
                    HAZARD_RATE,
                    COST,
                    PROBABILITY,
                    CUT_SET_COUNT,
                    REPLACEMENTS,
                    INSPECTIONS -> throw unknown(target);
        };
    }

    private Result statistic(Target target) {
        noteRepair(false);
        return parts.has(Trait.NEEDS_TIME)
                ? withoutRepair.figure(method -> LifeStatistics.of(target, method, timeScale(), notes, budget))
                : notes.undefined(Code.UNDEFINED, "There is no time to failure, since no part has a life law.");
    }

    private void noteRepair(boolean repaired) {
        if (parts.repairCouldHelp() && !repaired) {
            notes.add(
                    Code.ASSUMPTION,
                    "R(t) and the MTTF without repair take no credit for repairing a redundant part while the system still works; those with repair do.");
        }
        if (parts.repairCouldHelp() && repaired && !parts.isClassical()) {
            notes.add(
                    Code.INPUT_NOT_USED,
                    "Use and gain do not enter R(t) and the MTTF with repair: every part counts as needed.");
        }
    }

    private Result firstFailure(Measure measure, Horizon time, boolean repaired) {
        noteRepair(repaired);
        NotingSelector<ReliabilitySolver> methods = repaired ? withRepair : withoutRepair;
        if (measure.span() == Measure.Span.AT_A_TIME) {
            return methods.figure(method -> {
                method.expect(planned);
                return method.at(timed(time)).of(measure);
            });
        }
        if (!parts.has(Trait.NEEDS_TIME)) {
            return notes.undefined(Code.UNDEFINED, "There is no MTTF, since no part has a life law.");
        }
        return methods.figure(ReliabilitySolver::mean);
    }

    private Result performance(Measure measure, Horizon time) {
        noteLimits(time);
        if (measure == Measure.PEAK_UNAVAILABILITY) {
            return availability.analyticFigure(
                    method -> method.peak(time), "The peak unavailability needs an exact method.");
        }
        if ((measure == Measure.AVAILABILITY || measure == Measure.UNAVAILABILITY) && time.isTimed()) {
            return availability.figure(method -> {
                method.expect(planned);
                return method.at(time.time()).of(measure);
            });
        }
        if (measure == Measure.COST_RATE) {
            Result down = availability.figure(method -> method.over(time).down());
            Result rate = availability.figure(AvailabilitySolver::costRate);
            return downtimeCost == 0 || down.isDefined() && rate.isDefined()
                    ? rate.plus(downtimeCost, down)
                    : Result.UNDEFINED;
        }
        return availability.figure(method -> average(measure, method.over(time), time));
    }

    private Result average(Measure measure, AvailabilitySolver.Performance mean, Horizon time) {
        return switch (measure) {
            case AVAILABILITY -> mean.up();
            case UPTIME -> mean.up().scaled(time.time());
            case DOWNTIME -> mean.down().scaled(time.time());
            case FAILURES -> time.isStart() ? Result.exact(0) : mean.frequency().scaled(time.time());
            case FAILURE_FREQUENCY, MEAN_FAILURE_FREQUENCY -> time.isStart()
                    ? notes.undefined(Code.ZERO_SPAN, "There is no mean failure frequency over a time of zero.")
                    : mean.frequency();
            case MTBF -> perFailure(mean.up(), mean.frequency());
            case MEAN_DOWN_TIME -> perFailure(mean.down(), mean.frequency());
            default -> mean.down();
        };
    }

    private Result perFailure(Result share, Result frequency) {
        if (frequency.value() == 0) {
            return notes.undefined(
                    Code.UNDEFINED, "MTBF and mean down time are undefined: in the long run there are no failures.");
        }
        return Double.isNaN(frequency.value()) ? Result.UNDEFINED : share.over(frequency);
    }

    private void noteLimits(Horizon time) {
        if (time.isLongRun()
                && parts.behaviours().stream()
                        .anyMatch(behaviour -> !behaviour.lives().isEmpty()
                                && behaviour.repairs().isEmpty())) {
            notes.add(Code.ASSUMPTION, "Parts without a repair law count as failed in the long-run availability.");
        }
        if (time.isLongRun()
                && parts.behaviours().stream()
                        .anyMatch(behaviour -> behaviour.testing().coverage() < 1
                                && behaviour.testing().fullTests().isEmpty())) {
            notes.add(
                    Code.ASSUMPTION,
                    "What no test reveals has failed in the long run. Read the figures over the equipment's life, or give a full test.");
        }
        if (parts.restsWhileDown()
                && parts.behaviours().stream()
                        .anyMatch(behaviour -> behaviour.graph().isPresent())) {
            notes.add(
                    Code.INPUT_NOT_USED,
                    "A part that is a state graph goes on while the system is down, though the other parts do not age.");
        }
    }

    private double timed(Horizon time) {
        if (time.isLongRun() && parts.has(Trait.NEEDS_TIME)) {
            throw new SojournException("parts with a life law need a time, as in reliability@1000");
        }
        return time.timeOr(0);
    }

    private SojournException unknown(Target target) {
        return new SojournException("this structure has no analytic '" + target.key() + "'; it has "
                + summary().stream().map(Target::key).collect(Collectors.joining(", "))
                + (parts.has(Trait.NEEDS_TIME) ? " and reliability@T" : "")
                + (parts.has(Trait.REPAIRABLE)
                        ? ", with mttfWithRepair, costRate, availability@T and meanUnavailability@T"
                        : ""));
    }
}
