package org.sojourn.plant.solving;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.blocks.Expansion;
import org.sojourn.blocks.Expansion.Element;
import org.sojourn.blocks.Node;
import org.sojourn.core.Texts;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Method;
import org.sojourn.plant.components.ComponentModel;
import org.sojourn.plant.events.Events;
import org.sojourn.plant.model.DependencyGroups;
import org.sojourn.plant.model.FailureBehaviour;
import org.sojourn.plant.model.Plant;

/**
 * A structure as a logic over independent events. A unit is one event, and so is each common failure. Units that depend
 * on each other are taken together, in the smallest block that holds them, and its state graph is one event.
 *
 * @param origins one for each event
 */
public record Decomposition(Node root, Events events, List<Origin> origins) {
    static final String FORMULAS = "the structure function of independent parts";
    static final String STANDBY = "some parts stand by for others";

    /**
     * What an event stands for.
     *
     * @param owner its part or common failure; −1 for a subsystem
     */
    public record Origin(
            String name,
            int owner,
            Optional<PlantModel.Source> source,
            Optional<FailureBehaviour> behaviour,
            Optional<DependentSubsystems.Subsystem> subsystem) {
        public ComponentModel component() {
            return subsystem
                    .<ComponentModel>map(DependentSubsystems.Subsystem::life)
                    .orElseGet(() -> source.orElseThrow().component());
        }
    }

    Decomposition(Node root, List<Origin> origins, Budget budget) {
        this(root, new Events(root, origins.stream().map(Origin::component).toList(), budget), origins);
    }

    /** Where nothing ties the parts, each is an event, with all its copies. */
    static Decomposition plain(PartSet parts, Budget budget) {
        return new Decomposition(
                parts.root(),
                IntStream.range(0, parts.behaviours().size())
                        .mapToObj(part -> new Origin(
                                parts.names().get(part),
                                part,
                                Optional.of(
                                        new PlantModel.Source(parts.components().get(part), part, Optional.empty())),
                                Optional.of(parts.behaviours().get(part)),
                                Optional.empty()))
                        .toList(),
                budget);
    }

    static Decomposition withoutRepair(PlantModel model, DependentSubsystems dependents) {
        Builder builder = new Builder(model, model.plant().unrepaired(), dependents, true);
        return builder.finish(builder.block(model.plant().drawn()));
    }

    /** Why some unit cannot be an independent event with a formula, once repairs count; empty if all can. */
    static Optional<String> dependence(PlantModel model) {
        Plant plant = model.plant().simplified();
        return Method.when(plant.drawn().all().anyMatch(Element::isStandby), STANDBY)
                .or(() -> IntStream.range(0, plant.causes().size())
                        .mapToObj(cause -> repairObstacle(model, plant, cause))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    /** What keeps the repairs of one cause from having a formula. */
    private static Optional<String> repairObstacle(PlantModel model, Plant plant, int cause) {
        FailureBehaviour behaviour = plant.behaviour(cause);
        return Method.when(plant.crewOf(behaviour) >= 0, "parts wait for a crew")
                .or(() -> Method.when(!behaviour.support().stocks().isEmpty(), "parts wait for spares"))
                .or(() -> Method.when(
                        !PartSet.hasFormula(
                                behaviour, model.sources().get(cause).component()),
                        "a part's repairs or tests have no formula"));
    }

    static Decomposition withRepair(PlantModel model, DependentSubsystems dependents) {
        Builder builder = new Builder(model, model.plant().simplified(), dependents, false);
        return builder.finish(
                model.plant().hasPhases() || !model.plant().agesWhileDown()
                        ? builder.whole()
                        : builder.block(model.plant().drawn()));
    }

    /** One graph for the whole plant, which stops at the first failure. */
    static Decomposition asOne(PlantModel model, Plant plant, DependentSubsystems dependents) {
        Builder builder = new Builder(model, plant, dependents, true);
        return builder.finish(builder.whole());
    }

    /** For the first failure with repair: independent blocks in series, each with a graph if repair can help it. */
    static Decomposition inSeries(PlantModel model, Plant plant, DependentSubsystems dependents) {
        Builder builder = new Builder(model, plant, dependents, true);
        return builder.finish(Node.series(builder.ties.factors(plant.drawn()).stream()
                        .map(factor -> {
                            boolean helps = factor.all().anyMatch(element -> element.unit() < 0 && !element.isSeries())
                                    && factor.units().anyMatch(unit -> !plant.behaviour(unit)
                                            .isFinal());
                            return helps ? builder.subsystem(factor) : builder.block(factor);
                        })
                        .toList())
                .classical());
    }

    /** Turns elements into nodes, and numbers the events as it meets them. */
    static final class Builder {
        final List<Origin> origins = new ArrayList<>();
        private final PlantModel model;
        private final Plant plant;
        private final DependentSubsystems dependents;
        private final boolean untilFailure;
        private final DependencyGroups ties;
        private final Map<Integer, Integer> events = new HashMap<>();
        /** Per unit, the common causes that strike it. */
        private final Map<Integer, List<Integer>> commons = new HashMap<>();
        /** The units that no formula can follow. */
        private final BitSet dependent = new BitSet();

        Builder(PlantModel model, Plant plant, DependentSubsystems dependents, boolean untilFailure) {
            this.model = model;
            this.plant = plant;
            this.dependents = dependents;
            this.untilFailure = untilFailure;
            ties = DependencyGroups.of(plant);
            plant.drawn()
                    .all()
                    .filter(Element::isStandby)
                    .flatMapToInt(Element::units)
                    .forEach(dependent::set);
            for (int number = 0; number < plant.causes().size(); number++) {
                boolean waits = repairObstacle(model, plant, number).isPresent();
                for (int unit : plant.causes().get(number).units()) {
                    dependent.set(unit, dependent.get(unit) || waits && !untilFailure);
                    if (number >= plant.units()) {
                        commons.computeIfAbsent(unit, unused -> new ArrayList<>())
                                .add(number);
                    }
                }
            }
        }

        Decomposition finish(Node root) {
            return new Decomposition(root, origins, dependents.budget);
        }

        /** Nothing outside the block may bear on a dependent unit in it. */
        Node block(Element element) {
            if (element.units().noneMatch(dependent::get)) {
                return plain(element);
            }
            List<List<Element>> classes = ties.classes(element.children(), Element::units);
            Predicate<List<Element>> knot = members -> members.size() > 1
                    && members.stream().flatMapToInt(Element::units).anyMatch(dependent::get);
            if (element.unit() >= 0 || element.isStandby()) {
                return subsystem(element);
            }
            if (classes.stream().noneMatch(knot)) {
                return group(
                        element,
                        element.need(),
                        element.children().stream().map(this::block).toList());
            }
            if (classes.size() == 1 || element.wires() != null || element.need() > 1 && !element.isSeries()) {
                return subsystem(element);
            }
            List<Node> children = classes.stream()
                    .flatMap(members -> knot.test(members)
                            ? Stream.of(subsystem(Element.group(element.isSeries() ? members.size() : 1, members)))
                            : members.stream().map(this::block))
                    .toList();
            return group(element, element.isSeries() ? children.size() : 1, children);
        }

        private Node whole() {
            return event(plant.drawn().label(), "the whole", plant);
        }

        private Node subsystem(Element element) {
            String name = element.label().name().isBlank()
                    ? Texts.shortened(
                            element.all()
                                    .filter(each -> each.unit() >= 0 && each.label() != Expansion.Label.CONDITION)
                                    .map(each -> each.label().name())
                                    .distinct()
                                    .collect(Collectors.joining(" / ")),
                            60)
                    : element.label().name();
            return event(element.label(), name, plant.only(element));
        }

        private Node event(Expansion.Label label, String name, Plant own) {
            origins.add(new Origin(
                    name, -1, Optional.empty(), Optional.empty(), Optional.of(dependents.of(own, untilFailure))));
            return leaf(label, name, origins.size() - 1);
        }

        Node plain(Element element) {
            Expansion.Label label = element.label();
            if (element.unit() < 0) {
                return group(
                        element,
                        element.need(),
                        element.children().stream().map(this::plain).toList());
            }
            if (!commons.containsKey(element.unit())) {
                return leaf(label, label.name(), event(element.unit(), label.name()));
            }
            List<Node> causes = new ArrayList<>(List.of(Node.leaf(label.name(), event(element.unit(), label.name()))));
            for (int common : commons.get(element.unit())) {
                String name = model.owners().get(plant.causes().get(common).owner());
                causes.add(Node.leaf(name, event(common, name)));
            }
            return group(element, causes.size(), causes);
        }

        /** The node of one event, with the id, the use and the gain of the block that it stands for. */
        private static Node leaf(Expansion.Label label, String name, int event) {
            return new Node(label.id(), name, event, 0, label.use(), label.gain(), 1, List.of(), null);
        }

        private static Node group(Element element, int need, List<Node> children) {
            Expansion.Label label = element.label();
            return new Node(
                    label.id(), label.name(), -1, need, label.use(), label.gain(), 1, children, element.wires());
        }

        private int event(int cause, String name) {
            return events.computeIfAbsent(cause, unused -> {
                origins.add(new Origin(
                        name,
                        plant.causes().get(cause).owner(),
                        Optional.of(model.sources().get(cause)),
                        Optional.of(plant.behaviour(cause)),
                        Optional.empty()));
                return origins.size() - 1;
            });
        }
    }
}
