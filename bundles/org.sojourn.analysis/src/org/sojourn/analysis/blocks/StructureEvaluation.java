package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.parts.ParsedCause;
import org.sojourn.analysis.parts.ParsedPart;
import org.sojourn.analysis.parts.PartGraph;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.blocks.Expansion;
import org.sojourn.blocks.Expansion.Element;
import org.sojourn.blocks.Node;
import org.sojourn.core.Progress;
import org.sojourn.model.SpareRule;
import org.sojourn.plant.components.ComponentModel;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.SharedSpares;
import org.sojourn.plant.solving.PartSet;
import org.sojourn.plant.solving.PlantModel;
import org.sojourn.plant.solving.PlantModel.Source;

/** Evaluates a parsed structure for one set of parameter values. What it gives means nothing if there are errors. */
final class StructureEvaluation {
    final PartSet parts;
    private final ParsedStructure structure;
    private final Parameters values;

    /** The parameters within each phase. */
    private final List<Parameters> scopes;

    StructureEvaluation(ParsedStructure structure, Parameters values, Problems problems, Progress progress) {
        this.structure = structure;
        this.values = values;
        scopes = structure.plant.scopes(values, problems);
        List<Double> durations = structure.plant.durations(values, problems);
        Node root = structure.arrangement.node(values, problems);
        Map<PartGraph, Optional<ComponentModel>> graphs = new HashMap<>();
        List<FailureBehaviour> behaviours = new ArrayList<>();
        List<ComponentModel> components = new ArrayList<>();
        for (ParsedPart part : structure.parts) {
            FailureBehaviour behaviour =
                    part.behaviour(values, scopes, structure.plant.support(part, values, problems), problems);
            behaviours.add(behaviour);
            components.add(part.graphComponent(graphs, values, problems, progress)
                    .orElseGet(() -> part.needsTime()
                            ? ComponentModel.of(behaviour, durations, structure.plant.cyclic)
                            : part.chance(values, problems)));
        }
        parts = new PartSet(
                structure.place.label(),
                structure.names,
                structure.places,
                structure.traits,
                durations,
                root,
                behaviours,
                components);
    }

    /** The structure unit by unit. */
    PlantModel model(Problems problems) {
        Expansion expansion = Expansion.of(parts.root());
        int[] partOf = expansion.parts();
        List<Cause> causes = new ArrayList<>();
        List<Source> sources = new ArrayList<>();
        for (int part : partOf) {
            causes.add(new Cause(
                    Cause.Kind.OWN,
                    part,
                    List.of(causes.size()),
                    parts.behaviours().get(part)));
            sources.add(new Source(parts.components().get(part), part, Optional.empty()));
        }
        PlantModel model = new PlantModel(
                new Plant(
                        withSpareRule(expansion.root()),
                        structures(expansion, problems).stream()
                                .map(this::withSpareRule)
                                .toList(),
                        parts.durations(),
                        structure.plant.cyclic,
                        partOf.length,
                        causes,
                        structure.plant.crews(values, problems),
                        structure.plant.stocks(values, problems),
                        structure.agesWhileDown),
                sources,
                new ArrayList<>(structure.names));
        structure.plant.causes.forEach((id, group) -> split(
                model,
                group,
                IntStream.range(0, partOf.length)
                        .filter(unit ->
                                structure.parts.get(partOf[unit]).commonCause().equals(id))
                        .boxed()
                        .toList(),
                problems));
        checkSpares(model.plant(), problems);
        if (!problems.hasErrors()) {
            problems.attempt(structure.place, model.plant()::inDetail);
        }
        return model;
    }

    private Element withSpareRule(Element arrangement) {
        return structure.spareRule == SpareRule.ONE ? SharedSpares.oneAtATime(arrangement) : arrangement;
    }

    private void checkSpares(Plant plant, Problems problems) {
        if (structure.spareRule == SpareRule.ONE
                && structure.sharesSpares
                && !SharedSpares.occurIn(Expansion.of(parts.root()).root())) {
            problems.warning(
                    structure.place,
                    "its shared parts serve all their groups at once, since none is a whole spare in two groups; a spare is a member that comes after those which the group needs");
        }
        for (int unit : plant.dormantUnits().stream().toArray()) {
            if (!problems.hasErrors()
                    && plant.behaviour(unit)
                            .graph()
                            .map(Supplier::get)
                            .filter(graph -> graph.varies()
                                    || !graph.calendars().isEmpty()
                                    || graph.phases().size() > 1)
                            .isPresent()) {
                problems.error(
                        structure
                                .parts
                                .get(plant.causes().get(unit).owner())
                                .fields()
                                .place(),
                        "a state graph with dates, phases or rates that vary cannot wait in cold or warm standby; draw the whole group as one graph");
            }
        }
    }

    private void split(PlantModel model, ParsedCause group, List<Integer> units, Problems problems) {
        Plant plant = model.plant();
        List<Source> sources = model.sources();
        List<String> owners = model.owners();
        Map<Integer, String> names = new HashMap<>();
        plant.drawn()
                .all()
                .filter(element -> element.label() != Expansion.Label.CONDITION)
                .forEach(element -> names.put(element.unit(), element.label().name()));
        List<ParsedPart> members = units.stream()
                .map(unit -> structure.parts.get(sources.get(unit).part()))
                .toList();
        for (ParsedCause.Share share :
                group.split(members, units.stream().map(plant::behaviour).toList(), scopes, problems)) {
            List<Integer> struck = share.members().stream().map(units::get).toList();
            int first = struck.get(0);
            Source source = new Source(
                    ComponentModel.of(share.behaviour(), plant.durations(), plant.cyclic()),
                    sources.get(first).part(),
                    Optional.of(share.amount()));
            if (struck.size() == 1) {
                plant.causes().set(first, plant.causes().get(first).with(share.behaviour()));
                sources.set(first, source);
            } else {
                plant.causes().add(new Cause(Cause.Kind.COMMON, owners.size(), struck, share.behaviour()));
                sources.add(source);
                owners.add(group.nameOf(struck.stream().map(names::get).toList(), units.size()));
            }
        }
    }

    private List<Element> structures(Expansion expansion, Problems problems) {
        ParsedPlant parsed = structure.plant;
        if (parts.hasPhases() && !parts.isClassical()) {
            problems.error(
                    structure.place,
                    "a mission with phases takes no use or gain; let each phase's structure say what it needs");
        }
        return IntStream.range(0, scopes.size())
                .mapToObj(phase -> {
                    if (!parts.hasPhases()) {
                        return expansion.root();
                    }
                    Node node = parsed.arrangements
                            .get(phase)
                            .orElse(structure.arrangement)
                            .node(scopes.get(phase), problems);
                    Expansion own = expansion.then(node);
                    if (own.parts().length > expansion.parts().length || !node.equals(node.classical())) {
                        problems.error(
                                parsed.phases.get(phase).place(),
                                "its structure has a use, a gain, or copies that the mission's drawing lacks");
                    }
                    return own.root();
                })
                .toList();
    }
}
