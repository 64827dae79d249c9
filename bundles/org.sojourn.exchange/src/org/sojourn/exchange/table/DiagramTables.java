package org.sojourn.exchange.table;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.TimeUnits;
import org.sojourn.model.Diagram;
import org.sojourn.model.support.Ids;

/** How what the user put into one kind of diagram is written as tables. */
public interface DiagramTables {
    /** The other methods are given only diagrams of this class. */
    EClass eClass();

    /** The first is the one that Sojourn imports. */
    List<Table> tables(Diagram diagram);

    /** @throws SojournException if the first table could not be read back as this diagram */
    default void requireImportable(Diagram diagram) {}

    /** The first table with what it needs to stand alone, such as its units. */
    default Table completed(Table table, Diagram diagram) {
        return table;
    }

    /** A feature's value in the form in which two models that mean the same agree; null where it means nothing. */
    default @Nullable Object meaning(EObject owner, EStructuralFeature feature) {
        return owner.eGet(feature);
    }

    /** The table with the model's unit in the headings of its rates and its times, unless that is the hour or no unit of time. */
    static Table withUnit(Table table, Diagram diagram, Set<String> rates, Set<String> times) {
        String unit = TimeUnits.usualName(Ids.studyOf(diagram).getTimeUnit());
        if (unit.equals("h") || TimeUnits.ratio(unit, "h").isEmpty()) {
            return table;
        }
        return new Table(
                table.title(),
                table.columns().stream()
                        .map(heading -> {
                            String per = rates.contains(heading) ? "1/" : "";
                            return rates.contains(heading) || times.contains(heading)
                                    ? heading + " (" + per + unit + ")"
                                    : heading;
                        })
                        .toList(),
                table.rows());
    }
}
