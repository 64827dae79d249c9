package org.sojourn.plant.steering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.blocks.Expansion.Element;
import org.sojourn.core.law.Exponential;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.plant.components.SteadyState;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.StandbyRules;

/**
 * One cause of failure in round figures.
 *
 * @param chance of being present, if that does not depend on what else has just failed; else NaN
 * @param rate of failure, on average
 * @param delay the mean time that it is present besides its repair and any queue
 * @param isFresh whether it is a spare that begins as new when it is called on
 * @param canBeForced false if it strikes at no rate
 */
record Prospect(
        double chance,
        double rate,
        TimeLaw life,
        TimeLaw repair,
        double callOut,
        double delay,
        boolean isFresh,
        boolean canBeForced) {
    private static final TimeLaw NEVER = new Exponential(0);
    private static final TimeLaw AT_ONCE = new Fixed(0);

    /**
     * @param plant {@linkplain Plant#inDetail in detail}
     * @param horizon infinite for the long run
     * @param graphs the long run of a cause that follows a state graph
     */
    static List<Prospect> of(Plant plant, double horizon, IntFunction<SteadyState> graphs) {
        double[] chances = new double[plant.causes().size()];
        Arrays.setAll(chances, cause -> {
            FailureBehaviour behaviour = plant.behaviour(cause);
            if (behaviour.lives().isEmpty()) {
                return behaviour.initial();
            }
            return Double.isInfinite(horizon) && plant.endsFailed(behaviour) ? 1 : Double.NaN;
        });
        StandbyRules standby = new StandbyRules(plant);
        IntStream.range(0, standby.members())
                .filter(member -> standby.startCause(member) >= 0)
                .forEach(member -> chances[standby.startCause(member)] = standby.risk(member));
        BitSet fresh = freshUnits(plant, horizon);
        return IntStream.range(0, chances.length)
                .mapToObj(cause -> plant.behaviour(cause).graph().isPresent()
                        ? of(graphs.apply(cause))
                        : of(plant, plant.behaviour(cause), chances[cause], fresh.get(cause), horizon))
                .toList();
    }

    /** The mean time for which it is present, if it waits in no queue. */
    double outage() {
        return delay + repair.mean();
    }

    /** The chance of its being present at the end of a time in which it may strike, if it then lasts so long. */
    double chanceAfter(double window, double lasting) {
        if (!Double.isNaN(chance)) {
            return chance;
        }
        double rateWithin = isFresh && window > 0 && Double.isFinite(window) ? life.cdf(window) / window : rate;
        return Math.min(0.5, rateWithin * Math.min(window, lasting));
    }

    private static Prospect of(SteadyState graph) {
        boolean recurs = graph.frequency() > 0 && graph.down() >= 0;
        return recurs
                ? new Prospect(
                        Double.NaN, graph.frequency(), NEVER, AT_ONCE, 0, graph.down() / graph.frequency(), false, true)
                : new Prospect(graph.down() > 0 ? graph.down() : 0, 0, NEVER, AT_ONCE, 0, 0, false, false);
    }

    private static Prospect of(
            Plant plant, FailureBehaviour behaviour, double chance, boolean isFresh, double horizon) {
        TimeLaw life = behaviour.lives().stream()
                .min(Comparator.comparingDouble(TimeLaw::mean))
                .orElse(NEVER);
        TimeLaw repair = behaviour.repairs().stream()
                .filter(law -> Double.isFinite(law.mean()))
                .findFirst()
                .orElse(AT_ONCE);
        int crew = plant.crewOf(behaviour);
        double callOut = crew < 0 ? 0 : plant.crews().get(crew).callOut().mean();
        double delay = callOut
                + behaviour.testing().all().stream()
                        .mapToDouble(calendar -> calendar.period() / 2)
                        .min()
                        .orElse(0)
                + behaviour.support().stocks().stream()
                        .map(plant.stocks()::get)
                        .mapToDouble(
                                stock -> stock.level() == 0 ? stock.leadTime().mean() : 0)
                        .max()
                        .orElse(0);
        boolean stays = behaviour.isFinal() || repair == AT_ONCE;
        double longest = Math.min(horizon, Double.MAX_VALUE / 8);
        delay = Math.min(longest, stays ? horizon / 2 : delay);
        double rate = horizon < life.mean()
                ? life.cdf(horizon) / horizon
                : 1 / (life.mean() + (stays ? 0 : delay + repair.mean()));
        boolean canBeForced =
                Double.isNaN(chance) && !(life instanceof Fixed) && rate > 0 && delay < Double.MAX_VALUE / 8;
        return new Prospect(
                chance,
                Double.isFinite(rate) ? rate : 0,
                life,
                repair,
                callOut,
                delay,
                isFresh && !life.isMemoryless(),
                canBeForced);
    }

    /** In a cold group that needs one member, like members serve until they fail; and a young plant's spares have hardly served. */
    private static BitSet freshUnits(Plant plant, double horizon) {
        BitSet fresh = new BitSet();
        plant.drawn()
                .all()
                .filter(group -> group.isStandby()
                        && group.need() == 1
                        && group.reserve().dormancy() == 0)
                .filter(group -> Double.isFinite(horizon) || plant.hasLikeLives(group))
                .flatMapToInt(Element::units)
                .forEach(fresh::set);
        return fresh;
    }
}
