package org.sojourn.analysis.blocks;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.parts.ImportanceColumns;
import org.sojourn.analysis.parts.ParsedPart;
import org.sojourn.analysis.result.Cell;
import org.sojourn.analysis.result.Change;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.blocks.Circuit;
import org.sojourn.blocks.CutSets;
import org.sojourn.blocks.Evaluation;
import org.sojourn.blocks.Node;
import org.sojourn.blocks.PartValues;
import org.sojourn.blocks.SharedParts;
import org.sojourn.core.Numbers;
import org.sojourn.core.Texts;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.plant.events.EventReliability;
import org.sojourn.plant.events.Importance;
import org.sojourn.plant.solving.Decomposition;
import org.sojourn.process.ChancePair;

/** What a result says of each part without repair: its reliability and importance, and the minimal cut sets. */
final class PartRows {
    private static final double SECONDS = 10;

    /** By name: the JSON of each part, and of each other event. */
    private final Map<String, Data> blocks = new LinkedHashMap<>();

    private final Map<String, Data> others = new LinkedHashMap<>();

    /** By id: the JSON of each named group. */
    private final Map<String, Data> groups = new LinkedHashMap<>();

    private final BlockFigures figures;
    private final Outcome outcome;
    private final List<ParsedPart> parts;
    private final boolean marks;

    /** The figures that are found here, and not by the structure's own methods. */
    final Map<Target, Result> computed = new HashMap<>();

    PartRows(BlockFigures figures, Outcome outcome) {
        this.figures = figures;
        this.outcome = outcome;
        parts = figures.structure.parts;
        marks = !figures.parts.isRepaired();
        parts.forEach(part -> blocks.put(part.name(), new Data().put("name", part.name())));
    }

    /** @param owner −1 for a subsystem */
    Data of(int owner, String name) {
        return owner >= 0 && owner < parts.size()
                ? blocks.get(parts.get(owner).name())
                : others.computeIfAbsent(name, unused -> new Data().put("name", name));
    }

    Data ofGroup(String id, String name) {
        return groups.computeIfAbsent(id, unused -> new Data().put("name", name));
    }

    void addWithoutRepair(Horizon horizon, String at) {
        double time = horizon.timeOr(0);
        String when = (marks ? "" : " without repair") + at;
        Optional<EventReliability> exact = figures.parts.hasPhases()
                ? Optional.empty()
                : figures.solver.withoutRepair.analytically(method -> (EventReliability) method);
        exact.ifPresentOrElse(
                survival -> {
                    addParts(survival, time, when);
                    addCutSets(survival.partsAt(time));
                },
                () -> {
                    IntStream.range(0, parts.size()).forEach(part -> {
                        double own =
                                figures.parts.components().get(part).at(time).works();
                        ImportanceColumns.into(of(part, "").put("reliability", own), Importance.UNDEFINED);
                    });
                    outcome.notes()
                            .add("Importance and cut sets without repair are not given for "
                                    + (figures.parts.hasPhases()
                                            ? "a mission with phases."
                                            : "a structure that has to be simulated."));
                });
    }

    /** Whatever has been found of the parts, even if some of it could not be. */
    void finish(Horizon time) {
        outcome.data().put("blocks", List.copyOf(blocks.values())).put("groups", List.copyOf(groups.values()));
        if (!others.isEmpty()) {
            outcome.data().put("events", List.copyOf(others.values()));
        }
        if (time.isTimed()) {
            outcome.data().put("blocksTime", time.time());
        }
    }

    private void addParts(EventReliability survival, double time, String when) {
        Decomposition logic = figures.solver.unrepaired();
        PartValues values = survival.partsAt(time);
        Evaluation evaluation = survival.evaluate(time);
        double[] derivatives = new double[logic.origins().size()];
        evaluation.importance(derivatives);
        IntFunction<Importance> importance = event -> Importance.of(
                derivatives[event],
                derivatives[event] * values.unreliability()[event],
                derivatives[event] * values.reliability()[event],
                evaluation.unreliability(),
                logic.events().units(event));
        Map<String, Cell> gates = addGates(logic, evaluation, values);
        Map<Integer, Integer> firstEvents = new HashMap<>();
        IntStream.range(0, derivatives.length)
                .forEach(event ->
                        firstEvents.putIfAbsent(logic.origins().get(event).owner(), event));
        double[] units = new SharedParts(figures.parts.root()).units(figures.parts.root(), parts.size());
        Table table = outcome.table(
                "Parts" + when,
                "Part",
                "Own reliability",
                "With use and copies",
                "Birnbaum",
                "Criticality (Fussell–Vesely)",
                "Risk achievement",
                "Risk reduction");
        Map<String, Importance> all = new LinkedHashMap<>();
        for (int part = 0; part < parts.size(); part++) {
            Importance own =
                    firstEvents.containsKey(part) ? importance.apply(firstEvents.get(part)) : Importance.UNDEFINED;
            Integer event = firstEvents.get(part);
            ChancePair chances = event != null
                            && logic.origins().get(event).component()
                                    == figures.parts.components().get(part)
                    ? new ChancePair(values.reliability()[event], values.unreliability()[event])
                    : figures.parts.components().get(part).at(time);
            Cell alone = Cell.probability(chances.works(), chances.fails());
            Cell effective = gates.getOrDefault(parts.get(part).ids().get(0), alone);
            ImportanceColumns.into(
                            of(part, "")
                                    .put("reliability", chances.works())
                                    .put("effectiveReliability", effective.value()),
                            own)
                    .put("units", units[part]);
            all.put(parts.get(part).name(), own);
            if (event != null) {
                table.row(Stream.concat(
                                Stream.of(parts.get(part).name(), alone, effective),
                                ImportanceColumns.cells(own).stream())
                        .toList());
            }
            mark(parts.get(part), event == null ? Double.NaN : effective.value(), own.fussellVesely());
        }
        for (int event = 0; event < derivatives.length; event++) {
            Decomposition.Origin origin = logic.origins().get(event);
            if (origin.owner() < 0 || origin.owner() >= parts.size()) {
                Cell alone = Cell.probability(values.reliability()[event], values.unreliability()[event]);
                all.put(origin.name(), importance.apply(event));
                ImportanceColumns.into(
                        of(origin.owner(), origin.name()).put("reliability", alone.value()), importance.apply(event));
                table.row(Stream.concat(
                                Stream.of(origin.name(), alone, alone),
                                ImportanceColumns.cells(importance.apply(event)).stream())
                        .toList());
            }
        }
        addNotes(all.values(), Arrays.stream(units).anyMatch(number -> number > 1));
        outcome.rank(
                "criticality",
                "Criticality" + when,
                "Criticality importance",
                List.copyOf(all.keySet()),
                all.values().stream().mapToDouble(Importance::fussellVesely).toArray());
    }

    private void addNotes(Collection<Importance> all, boolean copies) {
        if (copies) {
            outcome.notes().add("The importance of a part with copies is that of each one of them.");
        }

        if (all.contains(Importance.UNDEFINED)) {
            outcome.notes().add("Parts that stand by for each other have no importance of their own; their group has.");
        }
    }

    /** Returns the reliability of each block that has a gate, by its id. */
    private Map<String, Cell> addGates(Decomposition logic, Evaluation evaluation, PartValues values) {
        Set<String> places = figures.parts.places();
        Map<String, Cell> gates = new HashMap<>();
        for (Node node : logic.root().all()) {
            if (places.contains(node.id())
                    && logic.events().circuit().output(node).isEmpty()) {
                Evaluation own = new Evaluation(new Circuit(node, figures.progress)).update(values);
                gates.put(node.id(), Cell.probability(own.reliability(), own.unreliability()));
            }
            logic.events().circuit().output(node).ifPresent(gate -> {
                gates.put(node.id(), Cell.probability(evaluation.reliability(gate), evaluation.unreliability(gate)));
                if (!node.id().isEmpty() && !places.contains(node.id())) {
                    if (marks) {
                        outcome.marks()
                                .add(new Change(node.id(), Literals.BLOCK__PROBABILITY, evaluation.reliability(gate)));
                    }
                    if (!node.name().isBlank()) {
                        ofGroup(node.id(), node.name()).put("reliability", evaluation.reliability(gate));
                    }
                }
            });
        }
        return gates;
    }

    private void mark(ParsedPart part, double reliability, double criticality) {
        for (String id : marks ? part.ids() : List.<String>of()) {
            if (Double.isFinite(reliability)) {
                outcome.marks().add(new Change(id, Literals.BLOCK__PROBABILITY, reliability));
            }
            if (Double.isFinite(criticality)) {
                outcome.marks().add(new Change(id, Literals.BLOCK__IMPORTANCE, criticality));
            }
        }
    }

    private void addCutSets(PartValues values) {
        CutSets.of(
                        figures.solver.classical().circuit(),
                        values,
                        CutSets.Ranking.LOWEST_ORDER,
                        SECONDS,
                        figures.progress)
                .ifPresentOrElse(
                        cuts -> {
                            computed.put(
                                    Target.of(Measure.CUT_SET_COUNT),
                                    Result.exact(cuts.count()).by(CutSets.METHOD));
                            Table table = outcome.table(
                                    "Minimal cut sets",
                                    "Parts",
                                    "Order",
                                    marks ? "Probability" : "Probability without repair");
                            cuts.first().forEach(cut -> table.row(
                                            Texts.shortened(String.join(", ", cut.names()), 300),
                                            cut.order(),
                                            cut.probability())
                                    .about(placesOf(cut)));
                            outcome.data()
                                    .put("cutSetCount", cuts.count())
                                    .put(
                                            "cutSets",
                                            cuts.first().stream()
                                                    .map(cut -> cut.names())
                                                    .toList());
                            if (cuts.count() > cuts.first().size()) {
                                outcome.notes()
                                        .add("Of " + Numbers.rounded(cuts.count(), 9) + " minimal cut sets, the "
                                                + cuts.first().size() + " of lowest order are listed.");
                            }
                        },
                        () -> outcome.notes().add("The minimal cut sets are too many to find."));
    }

    private List<String> placesOf(CutSets.Cut cut) {
        return cut.members().get().stream()
                .map(member ->
                        figures.solver.unrepaired().origins().get(member.part()).owner())
                .filter(owner -> owner >= 0 && owner < parts.size())
                .flatMap(owner -> parts.get(owner).ids().stream())
                .distinct()
                .toList();
    }
}
