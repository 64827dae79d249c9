package org.sojourn.analysis.blocks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.Part;
import org.sojourn.model.SpareRule;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.parts.Parts;

/** What must be said of parts that wait until they are needed: shared spares, and chances beside parts that are repaired. */
final class StandbyChecks {
    private final Problems problems;
    private final Map<String, Group> standbyOf = new HashMap<>();
    private final Map<String, Part> chances = new LinkedHashMap<>();

    /** The chances that are called on again and again, by their names. */
    private final Set<String> recalled = new HashSet<>();

    private final SpareRule rule;
    private boolean sharesSpares;

    private StandbyChecks(SpareRule rule, Problems problems) {
        this.rule = rule;
        this.problems = problems;
    }

    /** Returns whether a part stands in two standby groups. */
    static boolean check(BlockStructure structure, Problems problems) {
        StandbyChecks checks = new StandbyChecks(structure.getSpareRule(), problems);
        checks.visit(structure.getRoot(), null, false);
        checks.chances
                .values()
                .forEach(part -> checks.checkChance(part, !structure.getPhases().isEmpty()));
        if (structure.getSpareRule() != SpareRule.AUTOMATIC && !checks.sharesSpares) {
            problems.warning(
                    Place.of(structure),
                    "its rule for shared spares has no effect, since no part stands by in two groups");
        }
        return checks.sharesSpares;
    }

    /**
     * @param standby the innermost group around it whose members stand by
     * @param relieved whether a group around it has redundancy, and a part that is repaired
     */
    private void visit(Block block, @Nullable Group standby, boolean relieved) {
        if (block instanceof Group group) {
            boolean relieves = relieved
                    || group.getKind() != GroupKind.SERIES
                            && Structures.parts(group).stream().anyMatch(StandbyChecks::isRepaired);
            group.getChildren().forEach(child -> visit(child, Structures.standsBy(group) ? group : standby, relieves));
        } else if (block instanceof Part part) {
            if (!part.getReliability().isBlank()) {
                chances.putIfAbsent(part.getName(), part);
            }
            if (relieved) {
                recalled.add(part.getName());
            }
            if (standby != null) {
                checkSpare(part, standby);
            }
        }
    }

    private void checkSpare(Part part, Group standby) {
        Group other = standbyOf.computeIfAbsent(part.getName(), unused -> standby);
        boolean isShared = !EcoreUtil.isAncestor(other, standby) && !EcoreUtil.isAncestor(standby, other);
        sharesSpares |= isShared;
        if (isShared && rule == SpareRule.AUTOMATIC) {
            problems.warning(
                    Place.of(part),
                    "it stands in both " + Place.of(other).label() + " and "
                            + Place.of(standby).label()
                            + ", and is taken to serve both at once. If it can stand in for only one at a time, the figures are too good; choose whom a shared spare serves, in the diagram's properties");
        }
        if (part.isPerDemand() && !part.getReliability().isBlank()) {
            problems.error(
                    Place.of(part),
                    "in a standby group, the chance of failing at a demand is the group's switch failure");
        }
    }

    private void checkChance(Part part, boolean phased) {
        if (part.isPerDemand() && phased) {
            problems.error(
                    Place.of(part),
                    "a mission with phases takes no reliability per demand; give the part a life law, or a reliability for the whole mission");
        } else if (part.isPerDemand() && !recalled.contains(part.getName())) {
            problems.warning(
                    Place.of(part),
                    "its being per demand has no effect, since no redundant part that is repaired ever ends the demand");
        } else if (!part.isPerDemand()
                && recalled.contains(part.getName())
                && !part.getReliability().strip().equals("1")) {
            problems.warning(
                    Place.of(part),
                    "its reliability is drawn once for life, though it is called on again after each repair beside it. That makes R(t) and the MTTF with repair too good if it can fail at each demand; then mark it as per demand");
        }
    }

    private static boolean isRepaired(Part part) {
        return Parts.repair(part) != null
                || part.getBehaviour() != null
                || !part.getTest().isBlank()
                || part.getStock() != null;
    }
}
