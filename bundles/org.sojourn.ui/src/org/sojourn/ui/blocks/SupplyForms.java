package org.sojourn.ui.blocks;

import java.util.List;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Crew;
import org.sojourn.model.Discipline;
import org.sojourn.model.Part;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Stock;
import org.sojourn.model.blocks.Resources;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Laws;
import org.sojourn.ui.entries.Entry;
import org.sojourn.ui.entries.Form;
import org.sojourn.ui.entries.LawEntries;
import org.sojourn.ui.parts.SharedEntries;

/** The forms of repair crews and stocks of spares. */
public final class SupplyForms {
    public static final List<Form> ALL =
            List.of(Form.of(Crew.class, SupplyForms::addCrew), Form.of(Stock.class, (stock, entries) -> {
                addStock(stock, entries);
                entries.add(SharedEntries.users(Resources.users(stock)));
            }));

    private SupplyForms() {}

    /** A part's crew and its stock. */
    static void addChoices(Part part, List<Entry> entries) {
        BlockStructure structure = Structures.structureOf(part);
        entries.add(SharedEntries.choice(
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
        entries.add(SharedEntries.choice(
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

    private static void addCrew(Crew crew, List<Entry> entries) {
        List<String> rules = List.of("One job at a time", "Urgent jobs interrupt", "Effort is shared");
        entries.add(Entry.number("Repairers", "", crew, Literals.CREW__SIZE));
        entries.add(Entry.choice(
                "Discipline",
                "What the crew does when there are more jobs than repairers",
                Discipline.VALUES,
                discipline -> rules.get(discipline.getValue()),
                crew.getDiscipline(),
                crew::setDiscipline));
        entries.add(Entry.number("Cost", "Of each repairer, per unit of time", crew, Literals.CREW__COST));
        entries.add(Entry.check(
                "Has to be called out",
                "A delay before each repair",
                crew.getCallOut() != null,
                called -> crew.setCallOut(called ? Laws.parse("fixed(2)") : null)));
        if (crew.getCallOut() != null) {
            LawEntries.addTime("Call-out", crew.getCallOut(), crew::setCallOut, entries);
        }
        entries.add(SharedEntries.users(Resources.users(crew)));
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
