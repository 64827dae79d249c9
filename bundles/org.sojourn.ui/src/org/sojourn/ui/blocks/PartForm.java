package org.sojourn.ui.blocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.Instances;
import org.sojourn.model.BasicEvent;
import org.sojourn.model.ComponentDiagram;
import org.sojourn.model.CostModel;
import org.sojourn.model.Part;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.StateGraph;
import org.sojourn.model.blocks.Resources;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Laws;
import org.sojourn.model.tree.Trees;
import org.sojourn.ui.entries.Entry;
import org.sojourn.ui.entries.LawEntries;

/** The form of a part. */
final class PartForm {

    private static final String LAW = "A life law";

    private PartForm() {}

    /** Every change reaches all the places of the physical part. */
    static void add(Part part, List<Entry> entries) {
        List<Entry> own = new ArrayList<>();
        addBehaviour(part, own);
        if (part.getBehaviour() == null) {
            SupplyForms.addCauseChoice(part, own);
        }
        if (!(part instanceof BasicEvent)) {
            addBlockEntries(part, own);
        }
        BlockForms.addIdle(part, own);
        own.forEach(entry -> entries.add(entry.then(() -> {
            Structures.share(part);
            Resources.dropUnused((ComponentDiagram) Resources.diagramOf(part));
        })));
    }

    private static void addBlockEntries(Part part, List<Entry> own) {
        BlockForms.addUsage(part, own);
        if (part.getLife() != null) {
            addMaintenance(part, own);
        }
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
    }

    private static void addBehaviour(Part part, List<Entry> entries) {
        Map<String, StateGraph> graphs = new LinkedHashMap<>();
        Instances.of(StateGraph.class, Ids.studyOf(part).getDiagrams())
                .forEach(graph -> graphs.put("Graph " + graph.getName(), graph));
        String number = part instanceof BasicEvent ? "A probability" : "A reliability";
        String current;
        if (part.getBehaviour() != null) {
            current = "Graph " + part.getBehaviour().getName();
        } else if (part.getLife() != null) {
            current = LAW;
        } else {
            current = number;
        }
        entries.add(Entry.choice(
                "Described by",
                "",
                Stream.concat(Stream.of(number, LAW), graphs.keySet().stream()).toList(),
                way -> way,
                current,
                way -> {
                    part.setReliability(way.equals(number) && !(part instanceof BasicEvent) ? "0.9" : "");
                    if (part instanceof BasicEvent event) {
                        event.setChance(way.equals(number) ? "0.01" : "");
                    }
                    part.setLife(way.equals(LAW) ? Laws.parse("0.001") : null);
                    Structures.dropWhatNeedsALife(part);
                    part.setCommonCause(null);
                    part.setPerDemand(false);
                    part.setBehaviour(graphs.get(way));
                }));
        if (current.equals(number) && part instanceof BasicEvent event) {
            entries.add(Entry.number(
                    "Probability",
                    "Which may use time(); or a life law such as exponential(1e-6)",
                    event.getChance(),
                    text -> Trees.describe(event, text)));
        } else if (current.equals(number)) {
            entries.add(Entry.number(
                    "Reliability",
                    "The probability that it works for the task, or a life law such as weibull(2, 1000)",
                    part.getReliability(),
                    text -> {
                        part.setReliability(Laws.namesLaw(text) ? "" : text);
                        part.setLife(Laws.namesLaw(text) ? Laws.parse(text) : null);
                        part.setPerDemand(part.isPerDemand() && !Laws.namesLaw(text));
                    }));
            if (part.isPerDemand()
                    || Structures.parts(Structures.structureOf(part)).stream()
                            .anyMatch(other -> other.getReliability().isBlank())) {
                entries.add(Entry.check(
                        "Per demand",
                        "It can fail each time that it is called on; otherwise its reliability is drawn once for life",
                        part.isPerDemand(),
                        part::setPerDemand));
            }
        }
        if (current.equals(LAW)) {
            LawEntries.addTime(
                    "Life", part.getLife(), law -> part.setLife(law == null ? Laws.parse("") : law), entries);
            entries.add(Entry.check(
                    "Repair takes time",
                    "Without a repair law it is never repaired, or in a simulation replaced at once",
                    part.getRepair() != null,
                    repaired -> part.setRepair(repaired ? Laws.ofMeanTime("10") : null)));
            if (part.getRepair() != null) {
                LawEntries.addTime("Repair", part.getRepair(), part::setRepair, entries);
            }
            addTests(part, entries);
            if (part instanceof BasicEvent event
                    && (event.getTest().isBlank() || !event.getChance().isBlank())) {
                entries.add(Entry.number(
                        "Failed at the start",
                        "The probability of that; 0 if empty",
                        event,
                        Literals.BASIC_EVENT__CHANCE));
            }
        }
    }

    private static void addTests(Part part, List<Entry> entries) {
        entries.add(Entry.number(
                        "Test interval",
                        "If given, its failures stay hidden until the next test",
                        part,
                        Literals.PART__TEST)
                .then(() -> Stream.of(
                                Literals.PART__FIRST_TEST,
                                Literals.PART__COVERAGE,
                                Literals.PART__FULL_TEST,
                                Literals.PART__TEST_COST)
                        .filter(unused -> part.getTest().isBlank())
                        .forEach(part::eUnset)));
        if (!part.getTest().isBlank()) {
            entries.add(Entry.number(
                    "First test", "To stagger the tests; the interval if empty", part, Literals.PART__FIRST_TEST));
            entries.add(Entry.number(
                    "Coverage",
                    "The share of its failure rate that a test can reveal; 1 if empty",
                    part,
                    Literals.PART__COVERAGE));
            entries.add(Entry.number(
                    "Full test",
                    "The interval of the tests that reveal the rest; never if empty",
                    part,
                    Literals.PART__FULL_TEST));
            if (!(part instanceof BasicEvent)) {
                entries.add(Entry.number("Test cost", "Of each test", part, Literals.PART__TEST_COST));
            }
        }
    }

    private static void addMaintenance(Part part, List<Entry> entries) {
        entries.add(Entry.heading("Maintenance"));
        entries.add(Entry.number("Repair cost", "Of each failure", part, Literals.PART__REPAIR_COST));
        entries.add(Entry.check(
                "Repair leaves it as old",
                "Otherwise a repair makes it as good as new",
                part.isMinimalRepair(),
                part::setMinimalRepair));
        SupplyForms.addChoices(part, entries);
        entries.add(Entry.number(
                "Replacement age",
                "At which a simulation renews it, in place of a strategy's age",
                part,
                Literals.PART__REPLACEMENT_AGE));
        entries.add(
                Entry.check("Serviced", "Strategies renew it before it fails", part.isServiced(), part::setServiced));
        if (part.isServiced()) {
            entries.add(Entry.number(
                    "Threshold",
                    "The share of its life after which an inspection renews it; 0.5 if empty",
                    part,
                    Literals.PART__THRESHOLD));
            entries.add(Entry.number(
                    "Detection",
                    "The chance that an inspection sees that wear; 1 if empty",
                    part,
                    Literals.PART__DETECTION_CHANCE));
        }
        if (part.isServiced() || !part.getReplacementAge().isBlank()) {
            entries.add(Entry.number(
                    "Renewal cost", "Of each preventive replacement", part, Literals.PART__REPLACEMENT_COST));
            entries.add(Entry.number(
                    "Renewal time", "Of each preventive replacement", part, Literals.PART__REPLACEMENT_TIME));
        }
    }
}
