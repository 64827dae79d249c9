package org.sojourn.ui.blocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.Instances;
import org.sojourn.core.Texts;
import org.sojourn.core.law.LawKind;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CostModel;
import org.sojourn.model.Forecast;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.Law;
import org.sojourn.model.Part;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Strategy;
import org.sojourn.model.StrategyKind;
import org.sojourn.model.Wire;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Laws;
import org.sojourn.ui.entries.Entry;
import org.sojourn.ui.entries.Form;
import org.sojourn.ui.entries.LawEntries;

/** The forms of block structures, their blocks and their strategies. */
public final class BlockForms {
    public static final List<Form> ALL = List.of(
            Form.of(BlockStructure.class, BlockForms::addStructure),
            Form.of(Group.class, BlockForms::addGroup),
            Form.of(Part.class, BlockForms::addPart),
            Form.of(Strategy.class, BlockForms::addStrategy),
            Form.of(
                    Wire.class,
                    (wire, entries) ->
                            entries.add(Entry.remark("A one-way connection. Drag one of its ends to move it."))));

    private static final String NUMBER = "A reliability";
    private static final String LAW = "A life law";

    private BlockForms() {}

    private static void addStructure(BlockStructure structure, List<Entry> entries) {
        entries.add(Entry.choice(
                "Cost model",
                "Upgrade: A·d/(1 − p − d) for a rise d. Design: A·x·exp(B/(1 − x − ε))",
                CostModel.VALUES,
                model -> Texts.capitalised(model.getLiteral()),
                structure.getCostModel(),
                structure::setCostModel));
        if (Structures.parts(structure).stream().noneMatch(part -> part.getLife() != null)) {
            return;
        }
        entries.add(Entry.heading("Maintenance"));
        entries.add(Entry.number(
                "Service life",
                "The length of each simulated history",
                structure,
                Literals.BLOCK_STRUCTURE__SERVICE_LIFE));
        entries.add(Entry.number(
                "Chart interval",
                "For statistics along the service life; a fortieth of it if empty",
                structure,
                Literals.BLOCK_STRUCTURE__INTERVAL));
        entries.add(Entry.number("Inspection cost", "", structure, Literals.BLOCK_STRUCTURE__INSPECTION_COST));
        entries.add(Entry.number(
                "Inspection time",
                "The system is out of service meanwhile",
                structure,
                Literals.BLOCK_STRUCTURE__INSPECTION_TIME));
        entries.add(Entry.number(
                "Admin. cost",
                "Once for each service in which anything is replaced",
                structure,
                Literals.BLOCK_STRUCTURE__ADMINISTRATION_COST));
        entries.add(Entry.number(
                "Admin. time",
                "Once for each service in which anything is replaced",
                structure,
                Literals.BLOCK_STRUCTURE__ADMINISTRATION_TIME));
        entries.add(Entry.number(
                "Downtime cost",
                "Per unit of time, planned or not",
                structure,
                Literals.BLOCK_STRUCTURE__DOWNTIME_COST));
        entries.add(Entry.number(
                "Seasons",
                "Factors on the speed of wear, such as 1.5; 1; 0.5; 1",
                structure,
                Literals.BLOCK_STRUCTURE__SEASONS));
        entries.add(Entry.number(
                "Season cycle",
                "The time that the factors divide evenly",
                structure,
                Literals.BLOCK_STRUCTURE__SEASON_CYCLE));
        entries.add(Entry.check(
                "Parts age while the system is down", "", structure.isAgesWhileDown(), structure::setAgesWhileDown));
    }

    private static void addGroup(Group group, List<Entry> entries) {
        entries.add(Entry.choice(
                "Kind",
                "",
                GroupKind.VALUES,
                kind -> kind == GroupKind.KOF_N ? "k-of-n" : Texts.capitalised(kind.getLiteral()),
                group.getKind(),
                kind -> Structures.setKind(group, kind)));
        if (group.getKind() == GroupKind.KOF_N) {
            entries.add(Entry.number("k", "How many must work", group, Literals.GROUP__K));
        }
        addUsage(group, entries);
        entries.add(Entry.check("Folded", "Show it as one block", group.isFolded(), group::setFolded));
    }

    /** Every change reaches all the places of the physical part. */
    private static void addPart(Part part, List<Entry> entries) {
        List<Entry> own = new ArrayList<>();
        addBehaviour(part, own);
        addUsage(part, own);
        own.add(Entry.heading("Allocation"));
        own.add(Entry.number(
                "Price A", "Without a price, an allocation leaves its reliability alone", part, Literals.PART__PRICE));
        if (Structures.structureOf(part).getCostModel() == CostModel.DESIGN) {
            own.add(Entry.number("Difficulty B", "In A·x·exp(B/(1 − x − ε))", part, Literals.PART__DIFFICULTY));
            own.add(Entry.number("Margin ε", "In A·x·exp(B/(1 − x − ε))", part, Literals.PART__MARGIN));
        }
        own.add(Entry.number("Cap", "The highest reliability that it may be given", part, Literals.PART__CAP));
        own.add(Entry.number(
                "Price per copy", "If given, an allocation may add copies", part, Literals.PART__COPY_PRICE));
        if (!part.getCopyPrice().isBlank()) {
            own.add(Entry.number("Most copies", "10 if empty", part, Literals.PART__MAX_COPIES));
        }
        own.add(Entry.check("Locked", "Keep its reliability as it is", part.isLocked(), part::setLocked));
        if (part.getLife() != null) {
            own.add(Entry.heading("Maintenance"));
            own.add(Entry.number("Repair cost", "Of each failure", part, Literals.PART__REPAIR_COST));
            own.add(Entry.check(
                    "Serviced", "Strategies renew it before it fails", part.isServiced(), part::setServiced));
        }
        if (part.isServiced()) {
            own.add(Entry.number(
                    "Threshold",
                    "The share of its life after which an inspection renews it; 0.5 if empty",
                    part,
                    Literals.PART__THRESHOLD));
            own.add(Entry.number(
                    "Renewal cost", "Of each preventive replacement", part, Literals.PART__REPLACEMENT_COST));
            own.add(Entry.number(
                    "Renewal time", "Of each preventive replacement", part, Literals.PART__REPLACEMENT_TIME));
        }
        own.forEach(entry -> entries.add(entry.then(() -> Structures.share(part))));
    }

    private static void addStrategy(Strategy strategy, List<Entry> entries) {
        List<String> kinds = List.of("Repairs only", "By age", "Periodic inspection", "Adaptive inspection");
        entries.add(Entry.choice(
                "Kind",
                "",
                StrategyKind.VALUES,
                kind -> kinds.get(kind.getValue()),
                strategy.getKind(),
                strategy::setKind));
        switch (strategy.getKind()) {
            case NONE -> {
                return;
            }
            case AGE -> entries.add(
                    Entry.number("Age", "At which a serviced part is renewed", strategy, Literals.STRATEGY__AGE));
            case PERIODIC -> entries.add(
                    Entry.number("Period", "Between inspections", strategy, Literals.STRATEGY__PERIOD));
            case ADAPTIVE -> {
                List<String> methods = List.of("Simple smoothing", "Holt", "Holt–Winters");
                entries.add(Entry.number(
                        "Lead",
                        "The next inspection comes after this share of the shortest forecast life",
                        strategy,
                        Literals.STRATEGY__LEAD));
                entries.add(Entry.choice(
                        "Forecast",
                        "",
                        Forecast.VALUES,
                        method -> methods.get(method.getValue()),
                        strategy.getForecast(),
                        strategy::setForecast));
                entries.add(Entry.number(
                        "Level weight", "The share that the past keeps", strategy, Literals.STRATEGY__LEVEL_WEIGHT));
                if (strategy.getForecast() != Forecast.SIMPLE) {
                    entries.add(Entry.number(
                            "Trend weight",
                            "The share that the past keeps",
                            strategy,
                            Literals.STRATEGY__TREND_WEIGHT));
                }
                if (strategy.getForecast() == Forecast.HOLT_WINTERS) {
                    entries.add(Entry.number(
                            "Season weight",
                            "The share that the past keeps",
                            strategy,
                            Literals.STRATEGY__SEASON_WEIGHT));
                    entries.add(Entry.number(
                            "Season length", "In inspections", strategy, Literals.STRATEGY__SEASON_LENGTH));
                }
            }
        }
        entries.add(Entry.number(
                "How many parts",
                "Of those marked as serviced, the shortest-lived first; all if empty",
                strategy,
                Literals.STRATEGY__SERVICED_COUNT));
    }

    private static void addUsage(Block block, List<Entry> entries) {
        entries.add(
                Entry.number("Use ω", "The probability that a task needs it; 1 if empty", block, Literals.BLOCK__USE));
        entries.add(Entry.number(
                "Gain θ", "What its operating regime adds to its reliability", block, Literals.BLOCK__GAIN));
        entries.add(Entry.number("Copies", "How many stand in parallel; 1 if empty", block, Literals.BLOCK__COPIES));
    }

    private static void addBehaviour(Part part, List<Entry> entries) {
        Map<String, StateGraph> graphs = new LinkedHashMap<>();
        Instances.of(StateGraph.class, Ids.studyOf(part).getDiagrams())
                .forEach(graph -> graphs.put("Graph " + graph.getName(), graph));
        String current;
        if (part.getBehaviour() != null) {
            current = "Graph " + part.getBehaviour().getName();
        } else if (part.getLife() != null) {
            current = LAW;
        } else {
            current = NUMBER;
        }
        entries.add(Entry.choice(
                "Described by",
                "",
                Stream.concat(Stream.of(NUMBER, LAW), graphs.keySet().stream()).toList(),
                way -> way,
                current,
                way -> {
                    part.setReliability(way.equals(NUMBER) ? "0.9" : "");
                    part.setLife(way.equals(LAW) ? Laws.parse("0.001") : null);
                    part.setRepair(null);
                    part.setBehaviour(graphs.get(way));
                }));
        if (current.equals(NUMBER)) {
            entries.add(Entry.number(
                    "Reliability",
                    "The probability that it works for the task, or a life law such as weibull(2, 1000)",
                    part.getReliability(),
                    text -> {
                        Law law = Laws.parse(text);
                        boolean isLaw = Laws.kind(law) != LawKind.EXPONENTIAL
                                || text.startsWith(LawKind.EXPONENTIAL.keyword() + "(");
                        part.setReliability(isLaw ? "" : text);
                        part.setLife(isLaw ? law : null);
                    }));
        }
        if (current.equals(LAW)) {
            LawEntries.add("Life", part.getLife(), law -> part.setLife(law == null ? Laws.parse("") : law), entries);
            entries.add(Entry.check(
                    "Repair takes time",
                    "Without a repair law it is never repaired, or in a simulation replaced at once",
                    part.getRepair() != null,
                    repaired -> part.setRepair(repaired ? Laws.parse("0.1") : null)));
            if (part.getRepair() != null) {
                LawEntries.add("Repair", part.getRepair(), part::setRepair, entries);
            }
        }
    }
}
