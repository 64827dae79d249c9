package org.sojourn.ui.blocks;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Texts;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CauseModel;
import org.sojourn.model.CommonCause;
import org.sojourn.model.ComponentDiagram;
import org.sojourn.model.Crew;
import org.sojourn.model.FaultTree;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Stock;
import org.sojourn.model.blocks.Resources;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Laws;
import org.sojourn.ui.entries.Entry;
import org.sojourn.ui.entries.Form;
import org.sojourn.ui.entries.LawEntries;

/** The forms of what parts have in common: causes of failure, crews and stocks. */
public final class SupplyForms {
    public static final List<Form> ALL = List.of(
            Form.of(CommonCause.class, (cause, entries) -> withUsers(cause, SupplyForms::addCause, entries)),
            Form.of(Crew.class, (crew, entries) -> withUsers(crew, SupplyForms::addCrew, entries)),
            Form.of(Stock.class, (stock, entries) -> withUsers(stock, SupplyForms::addStock, entries)));
    private static final String NONE = "(none)";
    private static final String NEW = "(a new one)";

    private SupplyForms() {}

    static void addCauseChoice(Part part, List<Entry> entries) {
        entries.add(choice(
                "Common cause",
                "The group with which it can fail together",
                ((ComponentDiagram) Resources.diagramOf(part)).getCommonCauses(),
                part.getCommonCause(),
                part::setCommonCause,
                () -> Resources.newCommonCause(List.of(part))));
        if (part.getCommonCause() != null) {
            addCause(part.getCommonCause(), entries);
        }
    }

    /** A part's crew and its stock. */
    static void addChoices(Part part, List<Entry> entries) {
        BlockStructure structure = Structures.structureOf(part);
        entries.add(choice(
                "Crew",
                "Who repairs it. With none, its repair never waits",
                structure.getCrews(),
                Resources.crewOf(part),
                crew -> {
                    part.setCrew(crew);
                    part.setOutsideRepair(crew == null && !structure.getCrews().isEmpty());
                },
                () -> Resources.newCrew(structure)));
        if (Resources.crewOf(part) != null) {
            entries.add(Entry.number(
                    "Priority", "The lowest number is repaired first; last if empty", part, Literals.PART__PRIORITY));
        }
        entries.add(choice(
                "Stock",
                "Where its spares come from. With none, they are always at hand",
                structure.getStocks(),
                part.getStock(),
                part::setStock,
                () -> Resources.newStock(List.of(part))));
        if (part.getStock() != null) {
            addStock(part.getStock(), entries);
        }
    }

    private static <T extends NamedElement> Entry choice(
            String label,
            String hint,
            List<T> known,
            @Nullable T current,
            Consumer<@Nullable T> setter,
            Supplier<T> create) {
        List<String> names = Stream.of(Stream.of(NONE), known.stream().map(NamedElement::getName), Stream.of(NEW))
                .flatMap(each -> each)
                .toList();
        return Entry.choice(label, hint, names, name -> name, current == null ? NONE : current.getName(), name -> {
            if (name.equals(NONE)) {
                setter.accept(null);
            } else {
                setter.accept(name.equals(NEW) ? create.get() : known.get(names.indexOf(name) - 1));
            }
        });
    }

    private static <T extends NamedElement> void withUsers(
            T resource, BiConsumer<T, List<Entry>> form, List<Entry> entries) {
        form.accept(resource, entries);
        List<String> names =
                Resources.users(resource).stream().map(Part::getName).distinct().toList();
        entries.add(Entry.remark(names.isEmpty() ? "No part has it." : "For " + Texts.some(names) + "."));
    }

    private static void addCause(CommonCause cause, List<Entry> entries) {
        List<String> models = List.of(
                "β factor", "Multiple Greek letters", "Alpha factors", "Alpha factors, staggered tests", "Phi factors");
        entries.add(Entry.choice(
                "   model",
                "As in NUREG/CR-5485",
                CauseModel.VALUES,
                model -> models.get(model.getValue()),
                cause.getModel(),
                cause::setModel));
        entries.add(
                switch (cause.getModel()) {
                    case BETA -> Entry.number(
                            "   β",
                            "The share of a member's failures in which all fail together",
                            cause,
                            Literals.COMMON_CAUSE__FACTORS);
                    case PHI -> Entry.number(
                            "   φ₁; φ₂; …",
                            "The share of each single set of so many members, adding up to 1",
                            cause,
                            Literals.COMMON_CAUSE__FACTORS);
                    case MGL -> Entry.number(
                            "   β; γ; …",
                            "One fewer than there are members, such as 0.1; 0.3",
                            cause,
                            Literals.COMMON_CAUSE__FACTORS);
                    case ALPHA, ALPHA_STAGGERED -> Entry.number(
                            "   α₁; α₂; …",
                            "One for each number of members, adding up to 1",
                            cause,
                            Literals.COMMON_CAUSE__FACTORS);
                });
        if (cause.eContainer() instanceof FaultTree
                        && Resources.users(cause).stream().anyMatch(part -> part.getLife() != null)
                || cause.isOfProbability()) {
            entries.add(Entry.check(
                    "It splits the probability",
                    "At every time, as Open-PSA does; otherwise it splits the rate",
                    cause.isOfProbability(),
                    cause::setOfProbability));
        }
    }

    private static void addCrew(Crew crew, List<Entry> entries) {
        entries.add(Entry.number("Repairers", "Each does one job at a time", crew, Literals.CREW__SIZE));
        entries.add(Entry.number("Cost", "Of each repairer, per unit of time", crew, Literals.CREW__COST));
        entries.add(Entry.check(
                "Has to be called out",
                "A delay before each repair",
                crew.getCallOut() != null,
                called -> crew.setCallOut(called ? Laws.parse("fixed(2)") : null)));
        if (crew.getCallOut() != null) {
            LawEntries.addTime("Call-out", crew.getCallOut(), crew::setCallOut, entries);
        }
    }

    private static void addStock(Stock stock, List<Entry> entries) {
        entries.add(Entry.number(
                "Spares", "How many are kept; each one used is ordered again", stock, Literals.STOCK__SPARES));
        LawEntries.addTime("Lead time", stock.getLeadTime(), stock::setLeadTime, entries);
        entries.add(Entry.number("Spare cost", "Of each one ordered", stock, Literals.STOCK__SPARE_COST));
        entries.add(Entry.number(
                "Holding cost", "Of each one kept, per unit of time", stock, Literals.STOCK__HOLDING_COST));
    }
}
