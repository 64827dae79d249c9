package org.sojourn.exchange.table;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.analysis.result.Table;
import org.sojourn.model.Diagram;

/** How what the user put into one kind of diagram is written as tables. */
public interface DiagramTables {
    /** The other methods are given only diagrams of this class. */
    EClass eClass();

    /** The first is the one that Sojourn imports. */
    List<Table> tables(Diagram diagram);

    /** @throws SojournException if the first table could not be read back as this diagram */
    default void requireImportable(Diagram diagram) {}
}
