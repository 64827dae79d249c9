package org.sojourn.plant.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.clocks.graph.ClockedGraph.Trigger;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Vectors;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.markov.statespace.TransitionSystem;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.Demands;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.StandbyRules;

/**
 * The transitions of a plant with queues, stocks, standby and tests. Each delay that is not exponential gets a clock, and
 * the clocks are numbered as they are met, so one of these serves one exploration.
 */
final class PlantTransitions implements TransitionSystem<PlantTransitions.Event> {
    /** The cause of an event that is no failure. */
    static final int NO_CAUSE = -1;

    private final Plant plant;
    private final boolean untilFailure;
    private final StandbyRules standby;
    private final Demands demands;
    private final SymmetricUnits symmetry;
    private final PlantStatePacking packing;
    private final int phases;
    /** Per calendar, the causes that it reveals. */
    private final List<int[]> revealed;

    private final Map<Delay, Integer> clockNumbers = new HashMap<>();
    private final List<ClockedGraph.Clock> clocks = new ArrayList<>();
    private final BitSet pausedLives = new BitSet();
    private int clocksAtOnce;

    /**
     * What a transition is.
     *
     * @param timer the number of its clock or calendar
     * @param amounts per phase, its rate, or else its share among the branches on the same trigger
     * @param cause the one whose failure it is
     */
    record Event(Trigger trigger, int timer, double[] amounts, double cost, int cause) {}

    /** The life, the call-out or the repair of a cause, told by the status that the cause has meanwhile. */
    private record Delay(int cause, byte status) {}

    /**
     * @param plant {@linkplain Plant#inDetail in detail}
     * @param untilFailure whether all the states that are down in every phase are one, which is never left
     */
    PlantTransitions(Plant plant, boolean untilFailure) {
        this.plant = plant;
        this.untilFailure = untilFailure;
        standby = new StandbyRules(plant);
        demands = new Demands(plant);
        symmetry = new SymmetricUnits(plant, standby);
        packing = new PlantStatePacking(plant, standby.members());
        phases = plant.durations().size();
        revealed = plant.calendars().stream().map(plant::revealedBy).toList();
    }

    @Override
    public int words() {
        return packing.words();
    }

    @Override
    public void starts(Starts starts) {
        BitSet all = new BitSet();
        all.set(0, plant.causes().size());
        draw(new PlantState(plant, standby.members()), all, all.nextSetBit(0), 1, (state, probability) -> {
            state.endDemands(demands);
            assign(state);
            starts.add(pack(state), probability);
        });
    }

    @Override
    public void successors(long[] state, double odds, Successors<Event> successors) {
        if (!isAbsorbing(state)) {
            new Exits(packing.unpack(state), successors).list();
        }
    }

    SymmetricUnits symmetry() {
        return symmetry;
    }

    /** Whether it is the one state that stands for every failure. */
    boolean isAbsorbing(long[] state) {
        return packing.isAbsorbing(state);
    }

    boolean isDown(long[] state, int phase) {
        return isAbsorbing(state) || isDown(packing.unpack(state).failedUnits(), phase);
    }

    PlantState unpack(long[] state) {
        return packing.unpack(state);
    }

    IntStream presentCauses(long[] state) {
        byte[] status = packing.unpack(state).status;
        return IntStream.range(0, status.length).filter(cause -> status[cause] != PlantState.ABSENT);
    }

    /** Those that have been met so far. */
    List<ClockedGraph.Clock> clocks() {
        return clocks;
    }

    /** The most clocks that have run in one state so far. */
    int clocksAtOnce() {
        return clocksAtOnce;
    }

    /** The clocks of the lives that stand still in some state. */
    IntStream clocksOfPausedLives() {
        return pausedLives.stream()
                .map(cause -> clockNumbers.getOrDefault(new Delay(cause, PlantState.ABSENT), -1))
                .filter(clock -> clock >= 0);
    }

    private boolean isDown(IntPredicate failedUnits, int phase) {
        return !plant.structures().get(phase).worksWithout(failedUnits);
    }

    private long[] pack(PlantState state) {
        symmetry.sort(state);
        if (untilFailure) {
            IntPredicate failed = state.failedUnits();
            if (IntStream.range(0, phases).allMatch(phase -> isDown(failed, phase))) {
                return packing.absorbing();
            }
        }
        return packing.pack(state);
    }

    /** Gives every outcome of the chances of these causes, from one of them on. */
    private void draw(
            PlantState state, BitSet causes, int cause, double share, ObjDoubleConsumer<PlantState> outcomes) {
        if (cause < 0) {
            outcomes.accept(state, share);
            return;
        }
        double failed = plant.behaviour(cause).initial();
        if (failed > 0) {
            PlantState other = state.copy();
            other.status[cause] = PlantState.HIDDEN;
            draw(other, causes, causes.nextSetBit(cause + 1), share * failed, outcomes);
        }
        if (failed < 1) {
            draw(state, causes, causes.nextSetBit(cause + 1), share * (1 - failed), outcomes);
        }
    }

    /** Gives the standby members their roles, and returns −1; or returns one that is called on and may fail to start. */
    private int assign(PlantState state) {
        int called = -1;
        for (int family = 0; family < standby.families() && called < 0; family++) {
            called = standby.assign(family, state.failedUnits(), state.roles);
        }
        return called;
    }

    /** After an event that is no failure: repairs that take no time are over, and no switch-over fails. */
    private PlantState settled(PlantState state) {
        while (state.instantRepair() >= 0) {
            state.restore(state.instantRepair());
        }
        state.endDemands(demands);
        for (int called = assign(state); called >= 0; called = assign(state)) {
            StandbyRules.serve(called, state.roles);
        }
        return state;
    }

    /** The transitions out of one state. */
    private final class Exits {
        private final PlantState state;
        private final Successors<Event> successors;
        /** The phases in which the working units go on ageing in this state. */
        private final BitSet ageing = new BitSet();

        private final BitSet runningClocks = new BitSet();

        Exits(PlantState state, Successors<Event> successors) {
            this.state = state;
            this.successors = successors;
            for (int phase = 0; phase < phases; phase++) {
                ageing.set(phase, untilFailure || plant.agesWhileDown() || !isDown(state.failedUnits(), phase));
            }
        }

        void list() {
            if (state.instantRepair() >= 0) {
                add(settled(state.copy()), Trigger.AT_ONCE, 0, phase -> 1, 0, NO_CAUSE);
                return;
            }
            double[] speeds = Vectors.ones(plant.units());
            IntStream.range(0, standby.families()).forEach(family -> standby.speeds(family, state.roles, speeds));
            for (int cause = 0; cause < state.status.length; cause++) {
                ofCause(cause, speeds);
            }
            IntStream.range(0, plant.stocks().size()).forEach(this::delivery);
            IntStream.range(0, revealed.size()).forEach(this::test);
            clocksAtOnce = Math.max(clocksAtOnce, runningClocks.cardinality());
        }

        private void delivery(int stock) {
            if (state.orders[stock] > 0) {
                PlantState next = state.copy();
                next.deliver(stock);
                double rate = state.orders[stock]
                        * FailureBehaviour.rateOf(plant.stocks().get(stock).leadTime());
                add(settled(next), Trigger.RATE, 0, phase -> rate, 0, NO_CAUSE);
            }
        }

        private void test(int calendar) {
            int[] found = Arrays.stream(revealed.get(calendar))
                    .filter(cause -> state.status[cause] == PlantState.HIDDEN)
                    .toArray();
            if (found.length > 0) {
                PlantState next = state.copy();
                double cost = reveal(next, found);
                add(settled(next), Trigger.DATE, calendar, phase -> 1, cost, NO_CAUSE);
            }
        }

        /** Returns what the repairs cost. */
        private double reveal(PlantState next, int[] causes) {
            Arrays.stream(causes).forEach(next::reveal);
            return Arrays.stream(causes)
                    .mapToDouble(cause -> plant.costOf(plant.behaviour(cause)))
                    .sum();
        }

        private void ofCause(int cause, double[] speeds) {
            FailureBehaviour behaviour = plant.behaviour(cause);
            byte status = state.status[cause];
            if (status == PlantState.ABSENT && !behaviour.lives().isEmpty()) {
                Cause source = plant.causes().get(cause);
                double speed =
                        source.kind() == Cause.Kind.OWN ? speeds[source.units().get(0)] : 1;
                if (speed > 0 && speed < 1 && !behaviour.hasConstantRate()) {
                    throw new BeyondReach("a warm spare's failure rate is not constant");
                }
                if (speed > 0 && !ageing.isEmpty()) {
                    PlantState next = state.copy();
                    next.status[cause] = PlantState.HIDDEN;
                    fail(next, List.of(cause), speed);
                } else {
                    pausedLives.set(cause);
                }
            } else if (status == PlantState.CALLED) {
                PlantState next = state.copy();
                next.status[cause] = PlantState.REPAIRING;
                TimeLaw callOut = plant.crews().get(plant.crewOf(behaviour)).callOut();
                delay(settled(next), cause, Collections.nCopies(phases, callOut), 1, 0);
            } else if (status == PlantState.REPAIRING) {
                PlantState next = state.copy();
                next.restore(cause);
                delay(settled(next), cause, behaviour.repairs(), state.effort(cause), 0);
            }
        }

        /**
         * Follows the switch-overs that a failure calls for, each of which may fail too.
         *
         * @param causes the failure itself, and then the switch-overs that have failed
         */
        private void fail(PlantState next, List<Integer> causes, double share) {
            int called = assign(next);
            if (called < 0) {
                endFailure(next, causes, share);
                return;
            }
            int start = standby.startCause(called);
            double risk = standby.risk(called);
            PlantState stuck = next.copy();
            stuck.status[start] = PlantState.HIDDEN;
            fail(stuck, Stream.concat(causes.stream(), Stream.of(start)).toList(), share * risk);
            if (risk < 1) {
                StandbyRules.serve(called, next.roles);
                fail(next, causes, share * (1 - risk));
            }
        }

        /** Starts the repairs of the failures that show, and draws the chances of the demands that they have begun. */
        private void endFailure(PlantState next, List<Integer> causes, double share) {
            double cost = reveal(
                    next,
                    causes.stream()
                            .mapToInt(cause -> cause)
                            .filter(cause -> !plant.behaviour(cause).testing().hidden()
                                    && !plant.behaviour(cause).isFinal())
                            .toArray());
            BitSet begun = demands.inForce(next.failedUnits());
            begun.andNot(demands.inForce(state.failedUnits()));
            int first = causes.get(0);
            List<TimeLaw> lives = plant.behaviour(first).lives();
            draw(next, begun, begun.nextSetBit(0), share, (end, chance) -> delay(end, first, lives, chance, cost));
        }

        /** The end of a cause's life, call-out or repair, which has a law for each phase. */
        private void delay(PlantState next, int cause, List<TimeLaw> laws, double share, double cost) {
            boolean life = state.status[cause] == PlantState.ABSENT;
            int failure = life ? cause : NO_CAUSE;
            if (laws.stream().allMatch(TimeLaw::isMemoryless)) {
                if (laws.stream().anyMatch(law -> FailureBehaviour.rateOf(law) > 0)) {
                    IntToDoubleFunction rate =
                            phase -> !life || ageing.get(phase) ? share * FailureBehaviour.rateOf(laws.get(phase)) : 0;
                    add(next, Trigger.RATE, 0, rate, cost, failure);
                }
                return;
            }
            if (life && ageing.cardinality() < phases) {
                throw new BeyondReach("a life that is not exponential stands still in only some of the phases");
            }
            int clock = clockNumbers.computeIfAbsent(new Delay(cause, state.status[cause]), unused -> {
                clocks.add(new ClockedGraph.Clock(laws, false));
                return clocks.size() - 1;
            });
            runningClocks.set(clock);
            add(next, Trigger.CLOCK, clock, phase -> share, cost, failure);
        }

        private void add(
                PlantState next, Trigger trigger, int timer, IntToDoubleFunction amount, double cost, int cause) {
            double[] amounts = new double[phases];
            Arrays.setAll(amounts, amount);
            successors.add(pack(next), new Event(trigger, timer, amounts, cost, cause));
        }
    }
}
