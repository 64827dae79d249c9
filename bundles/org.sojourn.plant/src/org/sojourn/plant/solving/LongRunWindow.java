package org.sojourn.plant.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.blocks.Expansion.Element;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.clocks.graph.Topology;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.plant.model.AveragingSpan;
import org.sojourn.plant.model.AveragingSpan.Rhythm;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.LatticeDelays;
import org.sojourn.plant.model.Plant;

/**
 * The stretch of a simulated history that stands for the long run. It follows a warm-up that is long against everything
 * that has a memory, and holds whole cycles of whatever repeats.
 *
 * @param error relative, of an average over it; all histories share that, so their scatter does not show it
 */
record LongRunWindow(double start, double length, double error) {
    /** A window that may end within a cycle has about so many events, which keeps that error small. */
    private static final int EVENTS_TO_AVERAGE = 20_000;

    /** So many of the shortest repair leave a double ample digits to time it in a row of windows, and so many just enough. */
    private static final double AMPLE_REPAIRS = 1e9;

    private static final double MOST_REPAIRS = 2e12;

    private static final int LIVES_TO_FORGET = 6;
    private static final int MOST_LIVES = 1000;
    private static final int JOBS_TO_FORGET = 30;
    private static final double MAX_ERROR = 0.05;

    /**
     * Whether a history forgets its start altogether, so that one window may follow another. It does not if a chance is drawn
     * once for all, if dates or graphs may keep it in step, or if a spare hardly ages.
     */
    static boolean forgets(Plant plant) {
        return ageingSpares(plant).allMatch(plant::hasLikeLives)
                && plant.causes().stream()
                        .map(Cause::behaviour)
                        .noneMatch(behaviour -> behaviour.initial() > 0 && !behaviour.perDemand()
                                || behaviour.graph().isPresent()
                                || behaviour.lives().stream().anyMatch(Fixed.class::isInstance));
    }

    /** @param events about how many it is to hold, unless the plant's memory asks for more */
    static LongRunWindow of(Plant plant, int events) {
        List<FailureBehaviour> behaviours = plant.inDetail().causes().stream()
                .map(Cause::behaviour)
                .distinct()
                .toList();
        if (behaviours.stream()
                .anyMatch(behaviour -> behaviour.minimal() && !behaviour.hasConstantRate() && !behaviour.isFinal())) {
            throw new BeyondReach("a part that stays as old as it was never settles; ask for figures at a time");
        }
        Map<FailureBehaviour, Topology> graphs = behaviours.stream()
                .filter(behaviour -> behaviour.graph().isPresent())
                .collect(Collectors.toMap(
                        behaviour -> behaviour,
                        behaviour -> new Topology(behaviour.graph().get().get())));
        if (graphs.values().stream().anyMatch(topology -> topology.graph().varies())) {
            throw new BeyondReach("a part's rates vary in time");
        }
        double round = plant.hasPhases()
                ? plant.durations().stream().mapToDouble(each -> each).sum()
                : 0;
        double memory = behaviours.stream()
                .mapToDouble(behaviour -> graphs.containsKey(behaviour)
                        ? LIVES_TO_FORGET * scales(graphs.get(behaviour)).max().orElse(0)
                        : memory(behaviour, plant))
                .filter(Double::isFinite)
                .reduce(round, Math::max);
        memory *= ageingSpares(plant)
                .mapToDouble(group -> group.children().size() / 2.0)
                .reduce(1, Math::max);
        List<Rhythm> rhythms = rhythms(plant, graphs.values());
        double perTime = plant.inDetail().causes().stream()
                        .map(Cause::behaviour)
                        .filter(behaviour -> !behaviour.isFinal())
                        .mapToDouble(behaviour -> graphs.containsKey(behaviour)
                                ? 1 / scales(graphs.get(behaviour)).min().orElse(Double.POSITIVE_INFINITY)
                                : behaviour.lives().stream()
                                        .limit(1)
                                        .mapToDouble(life -> 3 / life.mean())
                                        .sum())
                        .sum()
                + plant.calendars().stream()
                        .mapToDouble(calendar -> 1 / calendar.period())
                        .sum()
                + (plant.cyclic() && round > 0 ? plant.durations().size() / round : 0);
        double ample = Math.max(4 * memory, perTime > 0 ? EVENTS_TO_AVERAGE / perTime : 1);
        // What fixed delays keep in step has a cycle that is not known here, so a part of one may be left over.
        double unfinished = DoubleStream.concat(
                        behaviours.stream()
                                .filter(FailureBehaviour::hasFixedCycle)
                                .mapToDouble(
                                        behaviour -> behaviour.lives().get(0).mean() + plant.longestOutage(behaviour)),
                        graphs.values().stream()
                                .filter(topology -> LatticeDelays.holds(topology.graph()))
                                .mapToDouble(topology -> scales(topology).sum()))
                .max()
                .orElse(0);
        double wanted = unfinished > 0
                ? ample
                : Math.max(
                        Math.max(memory / 6, Math.min(memory / 3, EVENTS_TO_AVERAGE / perTime)),
                        perTime > 0 ? Math.min(events / perTime, AMPLE_REPAIRS * shortestRepair(behaviours)) : 1);
        if (memory + wanted > MOST_REPAIRS * shortestRepair(behaviours)) {
            throw new BeyondReach("the lives are too long beside the repairs for a simulation to time both");
        }
        if (rhythms.isEmpty()) {
            return new LongRunWindow(Math.max(Double.MIN_NORMAL, memory), wanted, unfinished / wanted);
        }
        double[] periods = rhythms.stream().mapToDouble(Rhythm::period).toArray();
        double longest = Arrays.stream(periods).max().orElseThrow();
        AveragingSpan span = AveragingSpan.of(periods, () -> rhythms, Math.max(2 * ample, 20 * longest));
        if (span.error() > MAX_ERROR) {
            throw new BeyondReach("the dates take too long to fall together in every way; ask for figures at a time");
        }
        double length = span.error() > 0 ? span.length() : whole(wanted, span.length());
        return new LongRunWindow(
                Math.max(Double.MIN_NORMAL, whole(memory, longest)), length, span.error() + unfinished / length);
    }

    /** The standby groups in which it matters for how long a member has served. */
    private static Stream<Element> ageingSpares(Plant plant) {
        return plant.drawn()
                .all()
                .filter(group -> group.isStandby()
                        && group.reserve().dormancy() < 1
                        && !group.units().allMatch(unit -> plant.behaviour(unit).hasConstantRate()));
    }

    private static double shortestRepair(List<FailureBehaviour> behaviours) {
        return behaviours.stream()
                .flatMap(behaviour -> behaviour.repairs().stream())
                .mapToDouble(TimeLaw::mean)
                .filter(mean -> mean > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** An even number of cycles, so that the two halves can be compared. */
    private static double whole(double time, double cycle) {
        return 2 * cycle * Math.ceil(time / cycle / 2);
    }

    private static List<Rhythm> rhythms(Plant plant, Collection<Topology> graphs) {
        List<Rhythm> rhythms = new ArrayList<>();
        plant.calendars().forEach(calendar -> rhythms.add(new Rhythm(calendar.period(), calendar.period() / 2)));
        if (plant.hasPhases() && plant.cyclic()) {
            rhythms.add(ofPhases(plant.durations()));
        }
        plant.causes().stream()
                .map(Cause::behaviour)
                .filter(FailureBehaviour::hasFixedCycle)
                .distinct()
                .forEach(behaviour -> {
                    double repair = behaviour.repairs().get(0).mean();
                    rhythms.add(new Rhythm(
                            behaviour.lives().get(0).mean() + repair,
                            repair > 0 ? repair : behaviour.lives().get(0).mean()));
                });
        for (Topology topology : graphs) {
            ClockedGraph graph = topology.graph();
            topology.calendars()
                    .forEach(calendar -> rhythms.add(new Rhythm(
                            graph.calendars().get(calendar).period(),
                            scales(topology).min().orElseThrow())));
            if (graph.cyclic() && graph.phases().size() > 1) {
                rhythms.add(ofPhases(graph.phases().stream()
                        .map(ClockedGraph.Phase::duration)
                        .toList()));
            }
        }
        return rhythms;
    }

    private static Rhythm ofPhases(List<Double> durations) {
        return new Rhythm(durations.stream().mapToDouble(each -> each).sum(), Collections.min(durations));
    }

    private static DoubleStream scales(Topology topology) {
        return topology.steps().mapToDouble(topology::timeScale).filter(scale -> scale > 0 && Double.isFinite(scale));
    }

    /** How long it takes to forget how it began. */
    private static double memory(FailureBehaviour behaviour, Plant plant) {
        if (behaviour.isFinal()) {
            return 0;
        }
        double queueing = plant.crewOf(behaviour) < 0 ? 1 : Math.sqrt(plant.units());
        return JOBS_TO_FORGET * plant.longestOutage(behaviour) * queueing
                + behaviour.testing().all().stream()
                        .mapToDouble(calendar -> calendar.first() + calendar.period())
                        .max()
                        .orElse(0)
                + Stream.concat(behaviour.lives().stream(), behaviour.repairs().stream())
                        .filter(law -> !law.isMemoryless() && law.mean() > 0)
                        .mapToDouble(LongRunWindow::memory)
                        .max()
                        .orElse(0);
    }

    /** Some lives, and more if they are so alike that parts stay in step; or more still, until the lives that are longer still make up next to nothing of the mean. */
    private static double memory(TimeLaw law) {
        double tail = 0.01;
        while (tail > 1e-15 && tail * law.upperQuantile(tail) > 0.003 * law.mean()) {
            tail /= 3;
        }
        double spread = (law.upperQuantile(1.0 / 6) - law.quantile(1.0 / 6)) / 2 / law.mean();
        double lives =
                spread > 0 ? Math.max(LIVES_TO_FORGET, Math.min(MOST_LIVES, 0.35 / spread / spread)) : LIVES_TO_FORGET;
        return Math.max(lives * law.mean(), law.upperQuantile(tail));
    }
}
