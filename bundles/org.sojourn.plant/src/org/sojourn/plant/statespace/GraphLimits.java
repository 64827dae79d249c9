package org.sojourn.plant.statespace;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.blocks.Expansion;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;

/** What keeps a plant from having a state graph, as far as can be told before generating it, and how large one may be. */
final class GraphLimits {
    private static final int MAX_CAUSES = 60;
    private static final int MAX_SPARES = 60;
    private static final int MAX_AT_START = 10;

    private static final int MAX_STATES = 200_000;
    private static final int MAX_WITH_DATES = 5000;
    private static final int MAX_WITH_CLOCKS = 500;
    private static final int MAX_COMPARED = 2000;

    private GraphLimits() {}

    /** The limit for a graph that the user has asked for. */
    static int statesOnRequest(int clocksAtOnce, boolean hasDates) {
        if (clocksAtOnce > 0) {
            return MAX_WITH_CLOCKS;
        }
        return hasDates ? MAX_WITH_DATES : MAX_STATES;
    }

    /** The limit for a graph that is solved only to compare repair disciplines. */
    static int statesForComparison(int clocksAtOnce, boolean hasDates) {
        return clocksAtOnce > 0 ? 0 : MAX_COMPARED / (hasDates ? 10 : 1);
    }

    /** @throws BeyondReach if no graph can express the plant */
    static void requireExpressible(Plant plant) {
        if (plant.causes().size() > MAX_CAUSES
                || plant.causes().stream()
                                .filter(cause -> cause.behaviour().initial() > 0)
                                .count()
                        > MAX_AT_START) {
            throw new BeyondReach("too many parts depend on each other");
        }
        plant.causes().forEach(cause -> requireExpressible(cause.behaviour(), plant));
    }

    /** Each class of like units that never stand by, and are not repaired at once, can have any number failed. */
    static double fewestStates(Plant plant, SymmetricUnits symmetry) {
        BitSet spares = new BitSet();
        plant.drawn()
                .all()
                .filter(Expansion.Element::isStandby)
                .flatMapToInt(Expansion.Element::units)
                .forEach(spares::set);
        return IntStream.range(0, plant.units())
                .filter(unit -> !spares.get(unit)
                        && symmetry.like(unit).min().orElseThrow() == unit
                        && !plant.behaviour(unit).isRepairedAtOnce()
                        && plant.behaviour(unit).lives().stream()
                                .anyMatch(life -> life.isMemoryless() && FailureBehaviour.rateOf(life) > 0))
                .mapToDouble(unit -> symmetry.like(unit).count() + 1)
                .reduce(1, (a, b) -> a * b);
    }

    private static void requireExpressible(FailureBehaviour behaviour, Plant plant) {
        if (behaviour.graph().isPresent()) {
            throw new BeyondReach(
                    "a part has a state graph of its own, which is not merged with the states of the others");
        }
        if (behaviour.minimal() && !behaviour.hasConstantRate() && !behaviour.isFinal()) {
            throw new BeyondReach("a repair leaves a part as old as it was");
        }
        if (behaviour.support().stocks().size() > 1) {
            throw new BeyondReach("a common failure takes several spares");
        }
        for (int stock : behaviour.support().stocks()) {
            Plant.Stock store = plant.stocks().get(stock);
            if (!store.leadTime().isMemoryless() || store.level() > MAX_SPARES) {
                throw new BeyondReach("many spares can be on order, or their lead time is not exponential");
            }
        }
        int crew = plant.crewOf(behaviour);
        if (crew >= 0 && plant.crews().get(crew).discipline() == RepairDiscipline.PREEMPTIVE) {
            throw new BeyondReach("urgent jobs interrupt others");
        }
        if (crew >= 0
                && plant.crews().get(crew).discipline() == RepairDiscipline.SHARED_EFFORT
                && (plant.crews().get(crew).callOut().mean() > 0
                        || !behaviour.repairs().stream().allMatch(TimeLaw::isMemoryless))) {
            throw new BeyondReach("a crew can share its effort only among exponential repairs without a call-out");
        }
    }
}
