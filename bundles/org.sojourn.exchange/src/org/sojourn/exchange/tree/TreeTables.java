package org.sojourn.exchange.tree;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.SojournException;
import org.sojourn.exchange.table.DiagramTables;
import org.sojourn.model.Diagram;
import org.sojourn.model.FaultTree;
import org.sojourn.model.GateKind;
import org.sojourn.model.NamedElement;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.support.Laws;
import org.sojourn.model.tree.Trees;

/** A fault tree's events and gates as tables. */
public final class TreeTables implements DiagramTables {
    @Override
    public EClass eClass() {
        return Literals.FAULT_TREE;
    }

    @Override
    public List<Table> tables(Diagram diagram) {
        FaultTree tree = (FaultTree) diagram;
        Table events = Table.of(
                "Basic events",
                "name",
                "probability",
                "law",
                "repair",
                "test",
                "first test",
                "coverage",
                "full test",
                "graph",
                "ccf",
                "description");
        tree.getEvents()
                .forEach(event -> events.row(
                        event.getName(),
                        event.getChance(),
                        Laws.text(event.getLife()),
                        Laws.text(event.getRepair()),
                        event.getTest(),
                        event.getFirstTest(),
                        event.getCoverage(),
                        event.getFullTest(),
                        nameOf(event.getBehaviour()),
                        nameOf(event.getCommonCause()),
                        event.getDescription()));
        Table gates = Table.of("Gates", "name", "kind", "k", "inputs", "description");
        tree.getGates()
                .forEach(gate -> gates.row(
                        gate.getName(),
                        gate.getKind().getLiteral(),
                        gate.getKind() == GateKind.VOTE ? gate.getK() : "",
                        Trees.inputs(gate).stream().map(NamedElement::getName).collect(Collectors.joining(", ")),
                        gate.getDescription()));
        Table houses = Table.of("House events", "name", "state", "description");
        tree.getHouses().forEach(house -> houses.row(house.getName(), house.getState(), house.getDescription()));
        Table causes = Table.of("Common causes", "name", "model", "factors", "split");
        tree.getCommonCauses()
                .forEach(cause -> causes.row(
                        cause.getName(),
                        cause.getModel().getLiteral(),
                        cause.getFactors(),
                        cause.isOfProbability() ? "the probability" : ""));
        return Stream.of(events, gates, houses, causes)
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    @Override
    public void requireImportable(Diagram diagram) {
        throw new SojournException("a fault tree is written as Open-PSA, to a file that ends in .xml");
    }

    private static String nameOf(@Nullable NamedElement element) {
        return element == null ? "" : element.getName();
    }
}
