package org.sojourn.analysis.blocks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.analysis.input.Field;
import org.sojourn.analysis.input.Timing;
import org.sojourn.analysis.parts.ParsedPart;
import org.sojourn.analysis.parts.PartGraph;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problem;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.Instances;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CostModel;
import org.sojourn.model.Demand;
import org.sojourn.model.Part;
import org.sojourn.model.SpareRule;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Wire;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Ids;
import org.sojourn.plant.model.RepairDiscipline;
import org.sojourn.plant.solving.PartSet;

/** A block structure with every text parsed, and the faults that do not depend on the parameters' values. */
final class ParsedStructure {
    final Place place;
    final String name;
    final CostModel costModel;
    final Demand demand;
    final boolean agesWhileDown;
    final boolean sharesSpares;
    final SpareRule spareRule;
    final Field precision;

    /** By the name of each type that is used, the names of its parts. */
    final Map<String, Set<String>> types;

    final Timing timing;
    final List<ParsedPart> parts;
    final List<String> names;

    /** The ids of all the places of the parts. */
    final Set<String> places;

    final Set<PartSet.Trait> traits;
    final Arrangement arrangement;
    final ParsedPlant plant;
    /** How many of its wires run one way, and how many both. */
    final Map<Boolean, Long> wires;

    final Field downtimeCost;
    final MethodScope scope;

    final List<Problem> problems;

    ParsedStructure(BlockStructure structure) {
        Problems found = new Problems();
        place = Place.of(structure);
        name = structure.getName();
        costModel = structure.getCostModel();
        demand = structure.getDemand();
        agesWhileDown = structure.isAgesWhileDown();
        timing = Timing.of(structure, found);
        List<Part> drawn = Structures.parts(structure);
        Map<StateGraph, PartGraph> graphs = new HashMap<>();
        parts = drawn.stream()
                .collect(Collectors.groupingBy(Part::getName, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(twins -> ParsedPart.of(twins, graphs, found))
                .toList();
        arrangement = new Arrangement(structure, parts, found);
        plant = new ParsedPlant(structure, parts, found);
        wires = Instances.of(Wire.class, Ids.elements(structure)).stream()
                .collect(Collectors.partitioningBy(Wire::isTwoWay, Collectors.counting()));
        if (parts.size() < drawn.size()) {
            RepeatedBlocks.check(structure.getRoot(), found);
        }
        sharesSpares = StandbyChecks.check(structure, found);
        spareRule = structure.getSpareRule();
        precision = Field.parse(place, "precision", structure.getPrecision(), found);
        types = new LinkedHashMap<>();
        for (Part part : drawn) {
            if (part.getPartType() != null) {
                types.computeIfAbsent(part.getPartType().getName(), unused -> new LinkedHashSet<>())
                        .add(part.getName());
            }
        }
        downtimeCost = Field.parse(place, "downtime cost", structure.getDowntimeCost(), new Problems());
        scope = new MethodScope(structure);
        BlockKind.IDLE_INPUTS.check(structure, found);
        problems = found.list();
        names = parts.stream().map(ParsedPart::name).toList();
        places = drawn.stream().map(Part::getId).collect(Collectors.toSet());
        traits = Arrays.stream(PartSet.Trait.values()).filter(this::has).collect(Collectors.toSet());
    }

    private boolean has(PartSet.Trait trait) {
        return switch (trait) {
            case NEEDS_TIME -> needsTime();
            case REPAIRABLE -> isRepairable();
            case TESTED -> isTested();
            case PHASES -> !plant.phases.isEmpty();
            case CYCLIC -> plant.cyclic;
            case COMMON_CAUSES -> !plant.causes.isEmpty();
            case RESOURCES -> !plant.crews.isEmpty() || !plant.stocks.isEmpty();
            case NO_AGEING_WHILE_DOWN -> !agesWhileDown;
        };
    }

    boolean needsTime() {
        return parts.stream().anyMatch(ParsedPart::needsTime) || !plant.phases.isEmpty();
    }

    boolean isRepairable() {
        return parts.stream().anyMatch(ParsedPart::isRepairable);
    }

    boolean isTested() {
        return parts.stream().anyMatch(ParsedPart::isTested);
    }

    /** How its crews work and whom its shared spares serve, as sentences with a space before each. */
    String rules() {
        String spares = spareRule == SpareRule.ONE
                ? " A shared spare serves one group at a time, the first in the drawing that needs it."
                : " A shared spare serves all its groups at once.";
        return RepairDiscipline.describe(plant.disciplines.stream().map(CrewRules::discipline))
                + (sharesSpares ? spares : "");
    }
}
