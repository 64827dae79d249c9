package org.sojourn.exchange.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.analysis.input.Fields;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Instances;
import org.sojourn.exchange.blocks.PartsTable;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.Group;
import org.sojourn.model.Part;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Strategy;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Laws;

/** What the user put into a diagram, as tables. The first is the one that Sojourn imports. */
public final class Inputs {
    private static final Set<String> NOT_SETTINGS = Set.of("id", "name", "description", "times", "horizon");

    private Inputs() {}

    public static List<Table> tables(Diagram diagram) {
        List<Table> tables = new ArrayList<>(
                diagram instanceof StateGraph graph
                        ? of(graph)
                        : diagram instanceof BlockStructure structure ? of(structure) : List.of());
        Table settings = Table.of("Settings and sources", "of", "setting", "value");
        Stream.concat(Stream.of(diagram), Instances.of(Strategy.class, diagram.eContents()).stream())
                .forEach(owner -> owner.eClass().getEAllAttributes().stream()
                        .filter(attribute -> owner.eIsSet(attribute) && !NOT_SETTINGS.contains(attribute.getName()))
                        .forEach(attribute -> settings.row(
                                Place.of(owner).label(),
                                Fields.title(attribute),
                                String.valueOf(owner.eGet(attribute)))));
        Stream.concat(Ids.studyOf(diagram).getParameters().stream(), Ids.elements(diagram).stream())
                .filter(element -> !element.getOrigin().isBlank())
                .forEach(element -> settings.row(Place.of(element).label(), "source", element.getOrigin()));
        if (!settings.rows().isEmpty()) {
            tables.add(settings);
        }
        return tables.stream().map(Inputs::withoutEmptyColumns).toList();
    }

    private static List<Table> of(StateGraph graph) {
        Table transitions = Table.of("Transitions", "from", "to", "law", "weight", "cost");
        // On import, the first row's source is the initial state.
        graph.getTransitions().stream()
                .sorted(Comparator.comparing(
                        transition -> transition.getSource().getInitial().isBlank()))
                .forEach(transition -> transitions.row(
                        transition.getSource().getName(),
                        transition.getTarget().getName(),
                        Laws.text(transition.getLaw()),
                        transition.getWeight(),
                        transition.getCost()));
        Table states = Table.of("States", "name", "kind", "initial probability", "reward rate", "description");
        graph.getStates()
                .forEach(state -> states.row(
                        state.getName(),
                        state.getKind().getLiteral(),
                        state.getInitial(),
                        state.getReward(),
                        state.getDescription()));
        return List.of(transitions, states);
    }

    private static List<Table> of(BlockStructure structure) {
        Table table = Table.of(
                "Blocks",
                Stream.concat(
                                Stream.of("name", "parent", "kind", "law", "repair", "graph", "serviced", "locked"),
                                PartsTable.NUMBERS.keySet().stream())
                        .toList());
        Map<EObject, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Block block : Instances.of(Block.class, Ids.elements(structure))) {
            // A parent is referred to by name, so each group needs one of its own.
            names.put(
                    block,
                    block instanceof Part || !block.getName().isBlank() && taken.add(block.getName())
                            ? block.getName()
                            : (block.getName() + " (" + block.getId() + ")").strip());
            Stream<String> own = block instanceof Part part
                    ? Stream.of(
                            "",
                            Laws.text(part.getLife()),
                            Laws.text(part.getRepair()),
                            part.getBehaviour() == null
                                    ? ""
                                    : part.getBehaviour().getName(),
                            part.isServiced() ? "yes" : "",
                            part.isLocked() ? "yes" : "")
                    : Stream.of(((Group) block).getKind().getLiteral(), "", "", "", "", "");
            Stream<String> numbers = PartsTable.NUMBERS.values().stream()
                    .map(attribute -> PartsTable.applies(attribute, block) ? (String) block.eGet(attribute) : "");
            table.row(Stream.of(Stream.of(names.get(block), names.getOrDefault(block.eContainer(), "")), own, numbers)
                    .flatMap(cells -> cells)
                    .toList());
        }
        return List.of(table);
    }

    private static Table withoutEmptyColumns(Table table) {
        int[] kept = IntStream.range(0, table.columns().size())
                .filter(column -> column < 2
                        || table.rows().stream()
                                .anyMatch(row -> !row.get(column).exact().isEmpty()))
                .toArray();
        return new Table(
                table.title(),
                Arrays.stream(kept).mapToObj(table.columns()::get).toList(),
                table.rows().stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }
}
