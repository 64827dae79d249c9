package org.sojourn.plant.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.sojourn.blocks.Expansion;
import org.sojourn.blocks.Expansion.Element;

/**
 * Which members of the standby groups are in service, and so how fast each unit ages. The first working members serve.
 * A repaired member takes over again, without fail, from a later one that is unlike it; beside its like it waits.
 *
 * <p>The members' roles are kept by the caller, one byte each. Groups that are nested, or share a unit, form a
 * <i>family</i>, which is brought up to date as a whole.
 */
public final class StandbyRules {
    private static final byte FAILED = 0;
    private static final byte WAITING = 1;
    private static final byte SERVING = 2;
    /** A role is a number from 0 to this. */
    public static final int MAX_ROLE = SERVING;

    private final List<List<Slot>> families = new ArrayList<>();
    private final List<int[]> familyUnits = new ArrayList<>();
    private final List<Slot> members = new ArrayList<>();
    private final int[] familyOf;
    /** Per unit, 1 if it also stands outside every standby group, and else 0. */
    private final double[] least;

    private final Plant plant;
    private int nextStart;

    /** An element within a standby group. */
    private static final class Slot {
        final Element element;
        final Slot[] children;
        final int firstUnit;
        int member = -1;
        /** The cause that is its failure to take over. */
        int start = -1;

        double risk;
        /** Whether it is like the member before it. */
        boolean alike;

        Slot(Element element) {
            this.element = element;
            children = element.children().stream().map(Slot::new).toArray(Slot[]::new);
            firstUnit = children.length == 0 ? element.unit() : children[0].firstUnit;
        }
    }

    /** @param plant {@linkplain Plant#inDetail in detail} */
    public StandbyRules(Plant plant) {
        this.plant = plant;
        nextStart = (int) plant.causes().stream()
                .filter(cause -> cause.kind() != Cause.Kind.START)
                .count();
        familyOf = new int[plant.units()];
        least = new double[plant.units()];
        Arrays.fill(familyOf, -1);
        List<Slot> outermost = new ArrayList<>();
        find(plant.drawn(), outermost);
        DependencyGroups ties = new DependencyGroups(plant.units());
        outermost.forEach(slot -> ties.join(slot.element.units()));
        for (List<Slot> family : ties.classes(outermost, slot -> slot.element.units())) {
            int[] units = family.stream()
                    .flatMapToInt(slot -> slot.element.units())
                    .distinct()
                    .toArray();
            Arrays.stream(units).forEach(unit -> familyOf[unit] = families.size());
            families.add(family);
            familyUnits.add(units);
        }
    }

    public int members() {
        return members.size();
    }

    public int families() {
        return families.size();
    }

    /** −1 if it never waits. */
    public int familyOf(int unit) {
        return familyOf[unit];
    }

    public int[] unitsOf(int family) {
        return familyUnits.get(family);
    }

    public int[] membersOf(int family) {
        return members.stream()
                .filter(slot -> familyOf[slot.firstUnit] == family)
                .mapToInt(slot -> slot.member)
                .toArray();
    }

    /** The chance that a member fails when it is called on. */
    public double risk(int member) {
        return members.get(member).risk;
    }

    public int startCause(int member) {
        return members.get(member).start;
    }

    /** The number of a group's first member; the others follow it. −1 if it is no standby group. */
    public int firstMember(Element group) {
        return group.isStandby()
                ? members.stream()
                        .filter(slot -> slot.element == group.children().get(0))
                        .findFirst()
                        .orElseThrow()
                        .member
                : -1;
    }

    /**
     * Gives the members their roles, and returns −1; or stops at a waiting member that is called on and may fail, and
     * returns it. The caller then either lets it {@link #serve}, or fails it, and asks again.
     */
    public int assign(int family, IntPredicate failedUnits, byte[] roles) {
        for (Slot slot : families.get(family)) {
            int called = assign(slot, failedUnits, roles);
            if (called >= 0) {
                return called;
            }
        }
        return -1;
    }

    public static void serve(int member, byte[] roles) {
        roles[member] = SERVING;
    }

    /** Writes the speed of ageing of each of the family's units. */
    public void speeds(int family, byte[] roles, double[] speeds) {
        for (int unit : familyUnits.get(family)) {
            speeds[unit] = least[unit];
        }
        for (Slot slot : families.get(family)) {
            spread(slot, 1, roles, speeds);
        }
    }

    private static int assign(Slot slot, IntPredicate failedUnits, byte[] roles) {
        int wanted = slot.element.need();
        Slot[] children = slot.children;
        for (int first = 0, end = 1; first < children.length && children[0].member >= 0; first = end++) {
            while (end < children.length && children[end].alike) {
                end++;
            }
            for (int i = first; i < end; i++) {
                int member = children[i].member;
                if (!children[i].element.worksWithout(failedUnits)) {
                    roles[member] = FAILED;
                } else if (roles[member] == SERVING && wanted-- <= 0) {
                    roles[member] = WAITING;
                }
            }
            for (int i = first; i < end; i++) {
                int member = children[i].member;
                if (roles[member] != SERVING && children[i].element.worksWithout(failedUnits)) {
                    if (wanted > 0 && roles[member] == WAITING && children[i].risk > 0) {
                        return member;
                    }
                    roles[member] = wanted-- > 0 ? SERVING : WAITING;
                }
            }
        }
        for (Slot child : children) {
            int called = assign(child, failedUnits, roles);
            if (called >= 0) {
                return called;
            }
        }
        return -1;
    }

    private static void spread(Slot slot, double speed, byte[] roles, double[] speeds) {
        int unit = slot.element.unit();
        if (unit >= 0 && slot.element.label() != Expansion.Label.CONDITION) {
            speeds[unit] = Math.max(speeds[unit], speed);
        }
        for (Slot child : slot.children) {
            spread(
                    child,
                    child.member < 0 || roles[child.member] == SERVING
                            ? speed
                            : Math.min(speed, slot.element.reserve().dormancy()),
                    roles,
                    speeds);
        }
    }

    private void find(Element element, List<Slot> outermost) {
        if (element.isStandby()) {
            outermost.add(new Slot(element));
            number(outermost.get(outermost.size() - 1));
        } else if (element.unit() >= 0) {
            least[element.unit()] = 1;
        } else {
            element.children().forEach(child -> find(child, outermost));
        }
    }

    private void number(Slot group) {
        for (int i = 0; i < group.children.length && group.element.isStandby(); i++) {
            Slot child = group.children[i];
            child.member = members.size();
            child.risk = group.element.reserve().switchFailure();
            child.start = child.risk > 0 ? nextStart++ : -1;
            child.alike = i > 0 && shape(child.element).equals(shape(group.children[i - 1].element));
            members.add(child);
        }
        Arrays.stream(group.children).forEach(this::number);
    }

    private List<Object> shape(Element element) {
        return element.unit() >= 0
                ? List.of(
                        plant.behaviour(element.unit()).lives(),
                        plant.behaviour(element.unit()).repairs())
                : List.of(
                        element.need(),
                        String.valueOf(element.wires()),
                        element.children().stream().map(this::shape).toList());
    }
}
