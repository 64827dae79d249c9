package org.sojourn.plant.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.blocks.Expansion.Element;
import org.sojourn.blocks.StandbyMode;
import org.sojourn.clocks.graph.ClockedGraph.Calendar;
import org.sojourn.core.SojournException;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;

/**
 * Units, their arrangement, and all that happens to them apart from planned renewals.
 *
 * @param drawn the arrangement that says which units stand by
 * @param structures what must work, in each phase
 * @param durations of the phases; a plant without any has one that never ends
 * @param causes each unit's own comes first, under the unit's number
 * @param agesWhileDown whether units wear while the system is down
 */
public record Plant(
        Element drawn,
        List<Element> structures,
        List<Double> durations,
        boolean cyclic,
        int units,
        List<Cause> causes,
        List<Crew> crews,
        List<Stock> stocks,
        boolean agesWhileDown) {
    /**
     * Repairers.
     *
     * @param callOut the delay before each repair, during which the repairer is taken
     * @param cost of each, per unit of time
     */
    public record Crew(int size, TimeLaw callOut, double cost, RepairDiscipline discipline) {
        public Crew(int size, TimeLaw callOut, double cost) {
            this(size, callOut, cost, RepairDiscipline.FIRST_COME_FIRST_SERVED);
        }
    }

    /**
     * Spares, reordered one for one as they are asked for.
     *
     * @param holdingCost of each, per unit of time
     */
    public record Stock(int level, TimeLaw leadTime, double price, double holdingCost) {}

    public boolean hasPhases() {
        return Double.isFinite(durations.get(0));
    }

    /** How many parts and common failures there are to charge. */
    public int owners() {
        return causes.stream().mapToInt(Cause::owner).max().orElse(-1) + 1;
    }

    public boolean hasStandby() {
        return drawn.all().anyMatch(Element::isStandby);
    }

    /** The units that age more slowly, or not at all, while they stand by. */
    public BitSet dormantUnits() {
        BitSet dormant = new BitSet();
        drawn.all()
                .filter(group -> group.isStandby() && group.reserve().dormancy() < 1)
                .flatMapToInt(Element::units)
                .forEach(dormant::set);
        return dormant;
    }

    /** Whether the members of a group have the same lives and repairs, and so take turns in standby. */
    public boolean hasLikeLives(Element group) {
        return group.children().stream()
                        .map(member -> member.units()
                                .mapToObj(unit -> List.of(
                                        behaviour(unit).lives(), behaviour(unit).repairs()))
                                .toList())
                        .distinct()
                        .count()
                == 1;
    }

    /** The crew that a repair has to wait for; −1 if there is none, or if the job takes no time. */
    public int crewOf(FailureBehaviour behaviour) {
        int crew = behaviour.support().crew();
        return crew < 0
                        || behaviour.isFinal()
                        || behaviour.isRepairedAtOnce()
                                && crews.get(crew).callOut.mean() == 0
                ? -1
                : crew;
    }

    /** The rules that its crews follow, as sentences with a space before each. */
    public String describeCrews() {
        return RepairDiscipline.describe(crews.stream().map(Crew::discipline));
    }

    /** What a repair costs, with its spares. */
    public double costOf(FailureBehaviour behaviour) {
        return behaviour.support().cost()
                + behaviour.support().stocks().stream()
                        .mapToDouble(stock -> stocks.get(stock).price)
                        .sum();
    }

    /** What the crews and the stocks cost per unit of time, whatever happens. */
    public double overhead() {
        return crews.stream().mapToDouble(crew -> crew.size * crew.cost).sum()
                + stocks.stream()
                        .mapToDouble(stock -> stock.level * stock.holdingCost)
                        .sum();
    }

    /** Every calendar of tests, the longest period first, which is the order of those that fall on one date. */
    public List<Calendar> calendars() {
        return causes.stream()
                .flatMap(cause -> cause.behaviour().testing().all().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(calendar -> -calendar.period()))
                .toList();
    }

    /** The causes that a calendar reveals, the most urgent first. */
    public int[] revealedBy(Calendar calendar) {
        return IntStream.range(0, causes.size())
                .filter(cause -> behaviour(cause).testing().all().contains(calendar))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        cause -> behaviour(cause).support().priority()))
                .mapToInt(cause -> cause)
                .toArray();
    }

    public FailureBehaviour behaviour(int cause) {
        return causes.get(cause).behaviour();
    }

    public Plant changing(UnaryOperator<FailureBehaviour> change) {
        return with(causes.stream()
                .map(cause -> cause.with(change.apply(cause.behaviour())))
                .toList());
    }

    public Plant unrepaired() {
        return unrepaired(cause -> true);
    }

    public Plant unrepaired(Predicate<Cause> which) {
        return with(causes.stream()
                .map(cause -> which.test(cause)
                        ? cause.with(cause.behaviour()
                                .repairedBy(List.of(), FailureBehaviour.Testing.NONE, FailureBehaviour.Support.NONE))
                        : cause)
                .toList());
    }

    /** With so many repairers: in its one crew, or else in a new one that mends everything. */
    public Plant withCrew(int size) {
        if (crews.size() > 1) {
            throw new SojournException(
                    "the structure has " + crews.size() + " crews; make their sizes parameters, and set those");
        }
        Plant served = !crews.isEmpty()
                ? this
                : changing(behaviour -> {
                    FailureBehaviour.Support needs = behaviour.support();
                    return behaviour.repairedBy(
                            behaviour.repairs(),
                            behaviour.testing(),
                            new FailureBehaviour.Support(
                                    0, needs.priority(), needs.stocks(), needs.cost(), needs.testCost()));
                });
        Crew team = crews.isEmpty()
                ? new Crew(size, new Fixed(0), 0)
                : new Crew(size, crews.get(0).callOut, crews.get(0).cost, crews.get(0).discipline);
        return served.withCrews(List.of(team));
    }

    /** With this discipline in every crew. */
    public Plant withDiscipline(RepairDiscipline discipline) {
        return withCrews(crews.stream()
                .map(crew -> new Crew(crew.size, crew.callOut, crew.cost, discipline))
                .toList());
    }

    /** With this standby in every group that has none of its own. */
    public Plant withStandby(StandbyMode reserve) {
        return new Plant(
                drawn.withStandby(reserve),
                structures.stream()
                        .map(structure -> structure.withStandby(reserve))
                        .toList(),
                durations,
                cyclic,
                units,
                causes,
                crews,
                stocks,
                agesWhileDown);
    }

    /** Whether a failure is never mended, and is sure to come in the end. */
    public boolean endsFailed(FailureBehaviour behaviour) {
        return behaviour.isFinal()
                && behaviour.lives().stream()
                        .skip(cyclic ? 0 : durations.size() - 1)
                        .anyMatch(life -> Double.isFinite(life.mean()));
    }

    /** The mean time from a failure to the end of its repair, if it waits for no crew and finds no spare. */
    public double longestOutage(FailureBehaviour behaviour) {
        return behaviour.repairs().stream()
                        .mapToDouble(TimeLaw::mean)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                + behaviour.support().stocks().stream()
                        .mapToDouble(stock -> stocks.get(stock).leadTime.mean())
                        .sum()
                + (crewOf(behaviour) < 0
                        ? 0
                        : crews.get(crewOf(behaviour)).callOut.mean());
    }

    /** Without the crews that never keep a job waiting, and without the spares of what is never repaired. */
    public Plant simplified() {
        Map<Integer, Long> jobs = inDetail().causes.stream()
                .collect(Collectors.groupingBy(cause -> crewOf(cause.behaviour()), Collectors.counting()));
        return changing(behaviour -> {
            int crew = crewOf(behaviour);
            boolean ample = crew < 0
                    || crews.get(crew).callOut.mean() == 0 && crews.get(crew).size >= jobs.getOrDefault(crew, 0L);
            FailureBehaviour.Support needs = behaviour.support();
            return behaviour.repairedBy(
                    behaviour.repairs(),
                    behaviour.testing(),
                    new FailureBehaviour.Support(
                            ample ? -1 : crew,
                            needs.priority(),
                            behaviour.isFinal() ? List.of() : needs.stocks(),
                            needs.cost(),
                            needs.testCost()));
        });
    }

    /** With what a test misses as a cause of its own, and last the failures to take over, in the order of {@link StandbyRules}. */
    public Plant inDetail() {
        List<Cause> all = new ArrayList<>();
        causes.forEach(cause -> all.add(cause.with(cause.behaviour().modes().get(0))));
        causes.forEach(cause -> cause.behaviour().modes().stream().skip(1).forEach(mode -> all.add(cause.with(mode))));
        int[] places = places(drawn);
        drawn.all()
                .filter(group -> group.isStandby() && group.reserve().switchFailure() > 0)
                .flatMap(group -> group.children().stream())
                .forEach(member -> all.add(start(member, places)));
        return with(all);
    }

    /** The plant that is made of one block alone. Nothing outside the block may bear on its units, not even by stopping the system. */
    public Plant only(Element block) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        block.units().forEach(unit -> numbers.putIfAbsent(unit, numbers.size()));
        Element root = block.renumbered(numbers::get);
        return new Plant(
                root,
                List.of(root),
                durations,
                cyclic,
                numbers.size(),
                Stream.concat(
                                numbers.keySet().stream().map(causes::get),
                                causes.stream()
                                        .skip(units)
                                        .filter(cause -> numbers.containsKey(
                                                cause.units().get(0))))
                        .map(cause -> new Cause(
                                cause.kind(),
                                cause.owner(),
                                cause.units().stream().map(numbers::get).toList(),
                                cause.behaviour()))
                        .toList(),
                crews,
                stocks,
                true);
    }

    /** Each cause is charged to itself, so that like blocks are equal. */
    public Plant withOwnersByCause() {
        return with(IntStream.range(0, causes.size())
                .mapToObj(i -> new Cause(causes.get(i).kind(), i, causes.get(i).units(), behaviour(i)))
                .toList());
    }

    /** Per unit, how often it appears in a block. */
    public int[] places(Element block) {
        int[] places = new int[units];
        block.units().forEach(unit -> places[unit]++);
        return places;
    }

    private Plant with(List<Cause> others) {
        return new Plant(drawn, structures, durations, cyclic, units, others, crews, stocks, agesWhileDown);
    }

    private Plant withCrews(List<Crew> teams) {
        return new Plant(drawn, structures, durations, cyclic, units, causes, teams, stocks, agesWhileDown);
    }

    /** It shows at once, takes no spare, and is mended like the member's first part. */
    private Cause start(Element member, int[] places) {
        Map<Integer, Long> inside = member.units()
                .boxed()
                .collect(Collectors.groupingBy(unit -> unit, LinkedHashMap::new, Collectors.counting()));
        List<Integer> own = inside.keySet().stream()
                .filter(unit -> inside.get(unit) == places[unit])
                .toList();
        if (member.worksWithout(own::contains)) {
            throw new SojournException(
                    "a spare whose switch-over can fail needs a part that it shares with nothing else");
        }
        Cause first = causes.get(own.get(0));
        FailureBehaviour.Support needs = first.behaviour().support();
        return new Cause(
                Cause.Kind.START,
                first.owner(),
                own,
                new FailureBehaviour(
                        List.of(),
                        first.behaviour().repairs(),
                        0,
                        false,
                        Optional.empty(),
                        FailureBehaviour.Testing.NONE,
                        false,
                        new FailureBehaviour.Support(needs.crew(), needs.priority(), List.of(), needs.cost(), 0)));
    }
}
