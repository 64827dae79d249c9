package org.sojourn.exchange.blocks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Instances;
import org.sojourn.core.SojournException;
import org.sojourn.exchange.table.DiagramTables;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.Group;
import org.sojourn.model.Part;
import org.sojourn.model.Phase;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Wire;
import org.sojourn.model.edit.Phases;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Laws;

/** A block structure as a table. */
public final class BlockTables implements DiagramTables {
    @Override
    public EClass eClass() {
        return Literals.BLOCK_STRUCTURE;
    }

    @Override
    public List<Table> tables(Diagram diagram) {
        BlockStructure structure = (BlockStructure) diagram;
        Table table = Table.of(
                "Blocks",
                Stream.concat(
                                Stream.of("name", "parent", "kind", "law", "repair", "graph", "serviced", "locked"),
                                Stream.concat(PartsTable.NUMBERS.keySet().stream(), PlantColumns.HEADINGS.stream()))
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
            Stream<String> own;
            if (block instanceof Part part) {
                own = Stream.of(
                        "",
                        Laws.text(part.getLife()),
                        Laws.text(part.getRepair()),
                        part.getBehaviour() == null ? "" : part.getBehaviour().getName(),
                        part.isServiced() ? "yes" : "",
                        part.isLocked() ? "yes" : "");
            } else {
                own = Stream.of(((Group) block).getKind().getLiteral(), "", "", "", "", "");
            }
            Stream<String> numbers = PartsTable.NUMBERS.values().stream()
                    .map(attribute -> PartsTable.applies(attribute, block) ? (String) block.eGet(attribute) : "");
            table.row(Stream.of(
                            Stream.of(names.get(block), names.getOrDefault(block.eContainer(), "")),
                            own,
                            numbers,
                            PlantColumns.cells(block))
                    .flatMap(cells -> cells)
                    .toList());
        }
        Table phases = Table.of("Phases", "name", "duration", "values", "structure");
        structure
                .getPhases()
                .forEach(phase ->
                        phases.row(phase.getName(), phase.getDuration(), phase.getValues(), Phases.needsText(phase)));
        Table wires = Table.of("Wires", "from", "to", "runs");
        Instances.of(Wire.class, Ids.elements(structure))
                .forEach(wire -> wires.row(
                        wire.getSource() == wire.eContainer()
                                ? "input of " + names.get(wire.getSource())
                                : names.get(wire.getSource()),
                        wire.getTarget() == wire.eContainer()
                                ? "output of " + names.get(wire.getTarget())
                                : names.get(wire.getTarget()),
                        wire.isTwoWay() ? "both ways" : "one way"));
        return Stream.concat(Stream.of(table), Stream.of(wires, phases).filter(more -> !more.rows()
                        .isEmpty()))
                .toList();
    }

    @Override
    public void requireImportable(Diagram diagram) {
        BlockStructure structure = (BlockStructure) diagram;
        if (Ids.elements(structure).stream()
                .anyMatch(element -> element instanceof Wire
                        || element instanceof Phase
                        || element instanceof Part part && part.getBehaviour() != null)) {
            throw new SojournException("a table cannot hold a network, or a part that is a state graph, or phases");
        }
    }
}
