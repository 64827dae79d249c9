package org.sojourn.analysis.blocks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CostModel;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.StrategyKind;

/** The inputs that a structure gives, but that only some of its methods read. The others say so. */
final class MethodScope {
    private static final List<EStructuralFeature> OF_INSPECTIONS = List.of(
            Literals.PART__THRESHOLD,
            Literals.PART__DETECTION_CHANCE,
            Literals.BLOCK_STRUCTURE__INSPECTION_COST,
            Literals.BLOCK_STRUCTURE__INSPECTION_TIME);
    private static final List<EStructuralFeature> OF_RENEWALS = List.of(
            Literals.PART__REPLACEMENT_COST,
            Literals.PART__REPLACEMENT_TIME,
            Literals.BLOCK_STRUCTURE__ADMINISTRATION_COST,
            Literals.BLOCK_STRUCTURE__ADMINISTRATION_TIME);
    private static final List<EStructuralFeature> OF_STANDING_COSTS = List.of(
            Literals.PART__TEST_COST,
            Literals.BLOCK_STRUCTURE__DOWNTIME_COST,
            Literals.CREW__COST,
            Literals.STOCK__HOLDING_COST);

    private final String inspections;
    private final String renewals;
    private final String serviced;
    private final String ages;
    private final String standingCosts;
    private final String repairCosts;
    private final String design;
    private final String precision;
    private final boolean planned;

    MethodScope(BlockStructure structure) {
        inspections = BlockKind.IDLE_INPUTS.given(structure, OF_INSPECTIONS);
        renewals = BlockKind.IDLE_INPUTS.given(structure, OF_RENEWALS);
        serviced = BlockKind.IDLE_INPUTS.given(structure, List.of(Literals.PART__SERVICED));
        ages = BlockKind.IDLE_INPUTS.given(structure, List.of(Literals.PART__REPLACEMENT_AGE));
        standingCosts = BlockKind.IDLE_INPUTS.given(structure, OF_STANDING_COSTS);
        repairCosts = BlockKind.IDLE_INPUTS.given(structure, List.of(Literals.PART__REPAIR_COST));
        design = structure.getCostModel() == CostModel.DESIGN
                ? ""
                : BlockKind.IDLE_INPUTS.given(structure, List.of(Literals.PART__DIFFICULTY, Literals.PART__MARGIN));
        precision = BlockKind.IDLE_INPUTS.given(structure, List.of(Literals.BLOCK_STRUCTURE__PRECISION));
        planned = !(inspections + renewals + serviced + ages + structure.getSeasons()).isBlank()
                || structure.getStrategies().stream().anyMatch(strategy -> strategy.getKind() != StrategyKind.NONE);
    }

    /** For any method but a simulation of the service life. */
    Optional<String> withoutPlannedWork() {
        return Optional.of("Planned renewals, inspections and seasons enter only a simulation, and not these figures.")
                .filter(note -> planned);
    }

    /** For a structure that has no cost rate, since nothing in it is repaired. */
    Optional<String> withoutRepairs() {
        return unused("No part has a repair law, so only a simulation uses", repairCosts, standingCosts);
    }

    /** @param drawn whether it is the graph of independent parts, which has no costs at all */
    Optional<String> inGeneratedGraph(boolean drawn) {
        return unused("The generated graph does not use", standingCosts, drawn ? repairCosts : "", precision);
    }

    Optional<String> inAllocation() {
        return unused("The cost model is that of an upgrade, which does not use", design);
    }

    /** A simulation of the service life is run for the histories of its own study. */
    Optional<String> inHistories() {
        return unused("This study says how many histories are run, so it does not use the diagram's", precision);
    }

    /** @param ownAges whether parts are renewed at their own replacement ages */
    Optional<String> inSimulation(StrategyKind kind, boolean ownAges) {
        return switch (kind) {
            case NONE -> unused(
                    "No strategy renews or inspects here, so this simulation does not use",
                    serviced,
                    inspections,
                    ownAges && !ages.isEmpty() ? "" : renewals,
                    ownAges ? "" : ages);
            case AGE -> unused("Renewal by age makes no inspections, so it does not use", inspections);
            case PERIODIC, ADAPTIVE -> Optional.empty();
        };
    }

    private static Optional<String> unused(String opening, String... inputs) {
        String all = Stream.of(inputs).filter(each -> !each.isEmpty()).collect(Collectors.joining(", "));
        return all.isEmpty() ? Optional.empty() : Optional.of(opening + " " + all + ".");
    }
}
