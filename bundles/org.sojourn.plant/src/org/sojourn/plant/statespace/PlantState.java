package org.sojourn.plant.statespace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.sojourn.plant.model.Demands;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;
import org.sojourn.plant.model.StandbyRules;

/** A state of a plant, unpacked: the status of each cause, the order of the queues, the spares on order and the standby roles. */
final class PlantState {
    static final byte ABSENT = 0;
    static final byte HIDDEN = 1;
    static final byte AWAITING_SPARE = 2;
    static final byte AWAITING_CREW = 3;
    static final byte CALLED = 4;
    static final byte REPAIRING = 5;

    final byte[] status;
    /** Per cause, how many are before it in its queue. */
    final byte[] rank;

    /** Per standby member, as {@link StandbyRules} keeps them. */
    final byte[] roles;
    /** Per stock, how many spares are on order. */
    final byte[] orders;

    private final Plant plant;

    PlantState(Plant plant, int members) {
        this(
                plant,
                new byte[plant.causes().size()],
                new byte[plant.causes().size()],
                new byte[members],
                new byte[plant.stocks().size()]);
    }

    private PlantState(Plant plant, byte[] status, byte[] rank, byte[] roles, byte[] orders) {
        this.plant = plant;
        this.status = status;
        this.rank = rank;
        this.roles = roles;
        this.orders = orders;
    }

    PlantState copy() {
        return new PlantState(plant, status.clone(), rank.clone(), roles.clone(), orders.clone());
    }

    IntPredicate failedUnits() {
        boolean[] failed = new boolean[plant.units()];
        for (int cause = 0; cause < status.length; cause++) {
            if (status[cause] != ABSENT) {
                plant.causes().get(cause).units().forEach(unit -> failed[unit] = true);
            }
        }
        return unit -> failed[unit];
    }

    /** The failure is known, so its repair is set going. */
    void reveal(int cause) {
        List<Integer> stocks = plant.behaviour(cause).support().stocks();
        if (plant.behaviour(cause).repairs().isEmpty()) {
            return;
        }
        if (!stocks.isEmpty()
                && ++orders[stocks.get(0)] > plant.stocks().get(stocks.get(0)).level()) {
            enqueue(cause, AWAITING_SPARE);
        } else {
            callCrew(cause);
        }
    }

    void deliver(int stock) {
        orders[stock]--;
        for (int cause = 0; cause < status.length; cause++) {
            if (status[cause] == AWAITING_SPARE
                    && rank[cause] == 0
                    && plant.behaviour(cause).support().stocks().get(0) == stock) {
                dequeue(cause);
                callCrew(cause);
                return;
            }
        }
    }

    void restore(int cause) {
        status[cause] = ABSENT;
        int crew = crewOf(cause);
        int first = -1;
        for (int other = 0; other < status.length; other++) {
            if (status[other] == AWAITING_CREW
                    && rank[other] == 0
                    && crewOf(other) == crew
                    && (first < 0 || priority(other) < priority(first))) {
                first = other;
            }
        }
        if (first >= 0) {
            dequeue(first);
            begin(first);
        }
    }

    /** A repair that takes no time; −1 if none is under way. */
    int instantRepair() {
        for (int cause = 0; cause < status.length; cause++) {
            if (status[cause] == REPAIRING && plant.behaviour(cause).isRepairedAtOnce()) {
                return cause;
            }
        }
        return -1;
    }

    /** The share of a repairer's effort that a job under way gets. */
    double effort(int cause) {
        int crew = crewOf(cause);
        return crew < 0 ? 1 : Math.min(1, plant.crews().get(crew).size() / (double) busy(crew));
    }

    /** By how much another job would get on faster without this one. */
    double hindrance(int cause, int other) {
        int crew = crewOf(cause);
        if (crew < 0 || crew != crewOf(other) || status[cause] < CALLED || status[other] < AWAITING_CREW) {
            return 0;
        }
        if (status[other] == AWAITING_CREW) {
            return 1;
        }
        return effort(other) < 1 ? 1.0 / busy(crew) : 0;
    }

    /** Takes away the failures whose demand is over. */
    void endDemands(Demands demands) {
        if (demands.causes().length > 0) {
            BitSet inForce = demands.inForce(failedUnits());
            Arrays.stream(demands.causes())
                    .filter(cause -> !inForce.get(cause))
                    .forEach(cause -> status[cause] = ABSENT);
        }
    }

    private int busy(int crew) {
        int busy = 0;
        for (int other = 0; other < status.length; other++) {
            busy += status[other] >= CALLED && crewOf(other) == crew ? 1 : 0;
        }
        return busy;
    }

    private void callCrew(int cause) {
        int crew = crewOf(cause);

        if (crew < 0
                || plant.crews().get(crew).discipline() == RepairDiscipline.SHARED_EFFORT
                || busy(crew) < plant.crews().get(crew).size()) {
            begin(cause);
        } else {
            enqueue(cause, AWAITING_CREW);
        }
    }

    private void begin(int cause) {
        status[cause] =
                crewOf(cause) >= 0 && plant.crews().get(crewOf(cause)).callOut().mean() > 0 ? CALLED : REPAIRING;
    }

    private void enqueue(int cause, byte queue) {
        status[cause] = queue;
        for (int other = 0; other < status.length; other++) {
            if (sharesQueue(cause, other)) {
                rank[cause]++;
            }
        }
    }

    private void dequeue(int cause) {
        for (int other = 0; other < status.length; other++) {
            if (sharesQueue(cause, other)) {
                rank[other]--;
            }
        }
        status[cause] = HIDDEN;
    }

    private boolean sharesQueue(int cause, int other) {
        if (other == cause || status[other] != status[cause]) {
            return false;
        }
        return status[cause] == AWAITING_CREW
                ? crewOf(other) == crewOf(cause) && priority(other) == priority(cause)
                : plant.behaviour(other)
                        .support()
                        .stocks()
                        .equals(plant.behaviour(cause).support().stocks());
    }

    private int crewOf(int cause) {
        return plant.crewOf(plant.behaviour(cause));
    }

    private double priority(int cause) {
        return plant.behaviour(cause).support().priority();
    }
}
