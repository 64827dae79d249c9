package org.sojourn.ui.blocks;

import java.util.List;
import org.sojourn.core.Instances;
import org.sojourn.core.Texts;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CostModel;
import org.sojourn.model.Forecast;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.Part;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.SpareRule;
import org.sojourn.model.Standby;
import org.sojourn.model.Strategy;
import org.sojourn.model.StrategyKind;
import org.sojourn.model.Wire;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.parts.Parts;
import org.sojourn.model.support.Ids;
import org.sojourn.ui.entries.CommonForms;
import org.sojourn.ui.entries.Entry;
import org.sojourn.ui.entries.Form;

/** The forms of block structures, their blocks and their strategies. */
public final class BlockForms {
    public static final List<Form> ALL = List.of(
            Form.of(BlockStructure.class, BlockForms::addStructure),
            Form.of(Group.class, BlockForms::addGroup),
            Form.of(Part.class, PartForm::add),
            Form.of(Strategy.class, BlockForms::addStrategy),
            Form.of(Wire.class, BlockForms::addWire));

    private BlockForms() {}

    private static void addStructure(BlockStructure structure, List<Entry> entries) {
        entries.add(Entry.choice(
                "Cost model",
                "Upgrade: A·d/(1 − p − d) for a rise d. Design: A·x·exp(B/(1 − x − ε))",
                CostModel.VALUES,
                model -> Texts.capitalised(model.getLiteral()),
                structure.getCostModel(),
                structure::setCostModel));
        CommonForms.addIdle(structure, entries);
        if (Structures.parts(structure).stream().noneMatch(part -> Parts.life(part) != null)) {
            return;
        }
        entries.add(CommonForms.demand(structure));
        addPlant(structure, entries);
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
                "The system, or each serviced part, is out of service for this time",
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
        entries.add(Entry.check(
                "Planned work stops only its part",
                "Otherwise it stops the whole system",
                structure.isStopsOnlyPart(),
                structure::setStopsOnlyPart));
    }

    /** Each is offered only where it can matter. */
    private static void addPlant(BlockStructure structure, List<Entry> entries) {
        long standby = Instances.of(Group.class, Ids.elements(structure)).stream()
                .filter(Structures::standsBy)
                .count();
        if (standby > 1 || structure.getSpareRule() != SpareRule.AUTOMATIC) {
            List<String> rules = List.of("(not chosen)", "All its groups at once", "One group at a time");
            entries.add(Entry.choice(
                    "Shared spare serves",
                    "For a spare that is drawn in several standby groups. Of those that need it, the first in the drawing gets it",
                    SpareRule.VALUES,
                    rule -> rules.get(rule.getValue()),
                    structure.getSpareRule(),
                    structure::setSpareRule));
        }
        if (standby
                                + structure.getCrews().size()
                                + structure.getStocks().size()
                                + structure.getPhases().size()
                        > 0
                || !structure.isAgesWhileDown()
                || !structure.getPrecision().isBlank()) {
            entries.add(Entry.number(
                    "Precision",
                    "How near the limits of a simulated figure must come, as a share of it; 0.01 if empty",
                    structure,
                    Literals.BLOCK_STRUCTURE__PRECISION));
        }
    }

    private static void addWire(Wire wire, List<Entry> entries) {
        if (wire.getSource() != wire.eContainer() && wire.getTarget() != wire.eContainer()) {
            entries.add(Entry.check(
                    "Runs both ways", "As a tie line or a cross-over pipe does", wire.isTwoWay(), wire::setTwoWay));
        }
        entries.add(Entry.remark("It runs as its arrows point. Drag one of its ends to move it."));
    }

    private static void addStandby(Group group, List<Entry> entries) {
        entries.add(Entry.choice(
                "Standby",
                "The state of the spare members: a hot one ages as in service, and a cold one does not age",
                Standby.VALUES,
                standby -> Texts.capitalised(standby.getLiteral()),
                group.getStandby(),
                standby -> {
                    group.setStandby(standby);
                    group.setDormancy(standby == Standby.WARM ? "0.1" : "");
                }));
        if (group.getStandby() == Standby.WARM) {
            entries.add(Entry.number(
                    "Dormancy",
                    "How fast a warm spare ages, as a fraction of its ageing in service",
                    group,
                    Literals.GROUP__DORMANCY));
        }
        entries.add(Entry.number(
                "Switch failure",
                "The chance that a spare fails when it is called on; 0 if empty",
                group,
                Literals.GROUP__SWITCH_FAILURE));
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
        if (group.getKind() == GroupKind.KOF_N || group.getKind() == GroupKind.PARALLEL) {
            addStandby(group, entries);
        }
        addUsage(group, entries);
        entries.add(Entry.check("Folded", "Show it as one block", group.isFolded(), group::setFolded));
        CommonForms.addIdle(group, entries);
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
                        "The next inspection comes after this fraction of the shortest forecast life",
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

    static void addUsage(Block block, List<Entry> entries) {
        entries.add(
                Entry.number("Use ω", "The probability that a task needs it; 1 if empty", block, Literals.BLOCK__USE));
        entries.add(Entry.number(
                "Gain θ", "What its operating regime adds to its reliability", block, Literals.BLOCK__GAIN));
        entries.add(Entry.number("Copies", "How many stand in parallel; 1 if empty", block, Literals.BLOCK__COPIES));
    }
}
