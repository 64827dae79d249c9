package org.sojourn.exchange.exports;

import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.model.Diagram;
import org.sojourn.model.FaultTree;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.tree.Trees;

/** The inputs that the formats of other tools hold, or whose loss their writers refuse or name themselves. */
final class KeptFeatures {
    /** A chain is written at the present values, with weights and costs folded into its rates and rewards. */
    private static final Set<EStructuralFeature> CHAIN = Set.of(
            Literals.NAMED_ELEMENT__NAME,
            Literals.IMPORTED_CHAIN__FILE,
            Literals.IMPORTED_CHAIN__DOWN,
            Literals.STATE_GRAPH__STATES,
            Literals.STATE_GRAPH__TRANSITIONS,
            Literals.STATE_GRAPH__CLOCKS,
            Literals.STATE__KIND,
            Literals.STATE__INITIAL,
            Literals.STATE__REWARD,
            Literals.TRANSITION__SOURCE,
            Literals.TRANSITION__TARGET,
            Literals.TRANSITION__LAW,
            Literals.TRANSITION__WEIGHT,
            Literals.TRANSITION__COST,
            Literals.TRANSITION__CLOCK,
            Literals.TRANSITION__RESETS,
            Literals.TRANSITION__RESTART_MEANT,
            Literals.CLOCK__PAUSES);

    private static final Set<EStructuralFeature> OPEN_PSA = Set.of(
            Literals.NAMED_ELEMENT__NAME,
            Literals.DIAGRAM__TIMES,
            Literals.COMPONENT_DIAGRAM__COMMON_CAUSES,
            Literals.COMMON_CAUSE__MODEL,
            Literals.COMMON_CAUSE__FACTORS,
            Literals.COMMON_CAUSE__OF_PROBABILITY,
            Literals.FAULT_TREE__TOP,
            Literals.FAULT_TREE__GATES,
            Literals.FAULT_TREE__EVENTS,
            Literals.FAULT_TREE__HOUSES,
            Literals.TREE_GATE__KIND,
            Literals.TREE_GATE__K,
            Literals.TREE_GATE__INPUTS,
            Literals.GATE_INPUT__TARGET,
            Literals.HOUSE_EVENT__STATE,
            Literals.BASIC_EVENT__CHANCE,
            Literals.PART__LIFE,
            Literals.PART__REPAIR,
            Literals.PART__TEST,
            Literals.PART__FIRST_TEST,
            Literals.PART__COVERAGE,
            Literals.PART__FULL_TEST,
            Literals.PART__COMMON_CAUSE,
            Literals.PART__RELIABILITY,
            Literals.BLOCK_STRUCTURE__ROOT,
            Literals.BLOCK__USE,
            Literals.BLOCK__COPIES,
            Literals.GROUP__KIND,
            Literals.GROUP__K,
            Literals.GROUP__CHILDREN,
            Literals.GROUP__WIRES,
            Literals.WIRE__SOURCE,
            Literals.WIRE__TARGET,
            Literals.WIRE__TWO_WAY,
            // Its value in a new structure matters only with the planned work that is named anyway.
            Literals.BLOCK_STRUCTURE__STOPS_ONLY_PART);

    private KeptFeatures() {}

    static Omissions omittedFromChain(Diagram diagram) {
        return new Omissions()
                .addAllBut(diagram, CHAIN)
                .addDistributions(diagram)
                .addUnit(diagram, "h");
    }

    static Omissions omittedFromOpenPsa(Diagram diagram) {
        Omissions omissions = new Omissions().addAllBut(diagram, OPEN_PSA);
        if (diagram instanceof FaultTree tree) {
            Set<NamedElement> written = Trees.below(Trees.top(tree).stream().toList());
            Trees.nodes(tree).stream()
                    .filter(node ->
                            !written.contains(node) && !(node instanceof Part part && part.getCommonCause() != null))
                    .forEach(omissions::add);
        }
        return omissions;
    }
}
