package org.sojourn.plant.simulation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.core.Vectors;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.StandbyRules;

/** Which units are out, which serve and which wait, and so whether the system works and how fast each cause ages. */
final class UnitStatus {
    private final StandbyRules standby;
    private final Ageing ageing;
    /** One for each phase. */
    private final StructureFunction[] structures;
    /** Per unit, how many causes and jobs hold it down. */
    private final int[] holds;

    private final IntPredicate out = this::isOut;
    private final boolean[] resting;
    private final double[] speeds;
    private final byte[] roles;
    /** Per unit, the cause that its tests miss; −1 if there is none. */
    private final int[] missed;

    private final Trail trail;
    private final Trail.Restorable restoreHold = (unit, down) -> suppose(unit, down > 0);
    private final Trail.Restorable restoreRole = this::setRole;

    /** Per family of standby groups, its members. */
    private final int[][] members;

    UnitStatus(Plant plant, Ageing ageing, Trail trail) {
        this.trail = trail;
        this.ageing = ageing;
        standby = new StandbyRules(plant);
        structures = plant.structures().stream()
                .map(structure -> new StructureFunction(structure, plant.units()))
                .toArray(StructureFunction[]::new);
        holds = new int[plant.units()];
        resting = new boolean[plant.units()];
        speeds = Vectors.ones(plant.units());
        roles = new byte[standby.members()];
        members = IntStream.range(0, standby.families())
                .mapToObj(standby::membersOf)
                .toArray(int[][]::new);
        missed = new int[plant.units()];
        Arrays.fill(missed, -1);
        IntStream.range(plant.units(), plant.causes().size())
                .filter(cause -> plant.causes().get(cause).kind() == Cause.Kind.OWN)
                .forEach(cause -> missed[plant.causes().get(cause).units().get(0)] = cause);
    }

    /** Everything works, and no member has a role until its unit is {@linkplain #rearrange rearranged}. */
    void restart() {
        for (int unit = 0; unit < holds.length; unit++) {
            while (holds[unit] > 0) {
                hold(unit, false);
            }
        }
        Arrays.fill(resting, false);
        Arrays.fill(roles, (byte) 0);
    }

    void start(double wear, Randomness random) {
        for (int family = 0; family < standby.families(); family++) {
            rearrange(standby.unitsOf(family)[0], wear, random, Steering.NONE);
        }
    }

    boolean isOut(int unit) {
        return holds[unit] > 0;
    }

    /** The cause for the failures of a unit that its tests miss; −1 if there is none. */
    int missedByTests(int unit) {
        return missed[unit];
    }

    StructureFunction structure(int phase) {
        return structures[phase];
    }

    void hold(int unit, boolean down) {
        trail.keep(restoreHold, unit, down ? 0 : 1);
        suppose(unit, down);
    }

    /** The same only to see what would follow. The caller takes it back. */
    void suppose(int unit, boolean down) {
        holds[unit] += down ? 1 : -1;
        if (holds[unit] == (down ? 1 : 0)) {
            for (StructureFunction structure : structures) {
                structure.set(unit, down);
            }
        }
    }

    /** A unit does not age while it is worked on. */
    void rest(int unit, boolean rests, double wear) {
        resting[unit] = rests;
        updateSpeed(unit, wear);
    }

    /**
     * Calls on the spares that a change of this unit makes necessary, and returns −1. If one of them fails to take over,
     * it returns the cause of that instead; the caller must make that cause present, and ask again.
     */
    int rearrange(int unit, double wear, Randomness random, Steering steering) {
        int family = standby.familyOf(unit);
        if (family < 0) {
            return -1;
        }
        // The speeds need no keeping, since they are found anew from the roles.
        for (int member : members[family]) {
            trail.keep(restoreRole, member, roles[member]);
        }
        for (int called = standby.assign(family, out, roles);
                called >= 0;
                called = standby.assign(family, out, roles)) {
            if (steering.isUnlucky(standby.risk(called), random)) {
                return standby.startCause(called);
            }
            StandbyRules.serve(called, roles);
        }
        standby.speeds(family, roles, speeds);
        for (int each : standby.unitsOf(family)) {
            updateSpeed(each, wear);
        }
        return -1;
    }

    private void updateSpeed(int unit, double wear) {
        double speed = resting[unit] ? 0 : speeds[unit];
        ageing.setSpeed(unit, speed, wear);
        if (missed[unit] >= 0) {
            ageing.setSpeed(missed[unit], speed, wear);
        }
    }

    private void setRole(int member, double role) {
        roles[member] = (byte) role;
    }
}
