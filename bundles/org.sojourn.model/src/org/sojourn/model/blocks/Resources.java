package org.sojourn.model.blocks;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.SojournException;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CommonCause;
import org.sojourn.model.ComponentDiagram;
import org.sojourn.model.Crew;
import org.sojourn.model.Diagram;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.Stock;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Laws;
import org.sojourn.model.support.StudyBuilder;

/** Edits of what parts have in common: causes of failure, crews and stocks. */
public final class Resources {
    private static final SojournFactory FACTORY = SojournFactory.eINSTANCE;

    private Resources() {}

    /** Null if its repairs wait for none. A part that names no crew has the first. */
    public static @Nullable Crew crewOf(Part part) {
        if (part.isOutsideRepair() || part.getLife() == null) {
            return null;
        }
        return part.getCrew() == null
                        && diagramOf(part) instanceof BlockStructure structure
                        && !structure.getCrews().isEmpty()
                ? structure.getCrews().get(0)
                : part.getCrew();
    }

    public static Diagram diagramOf(EObject element) {
        return element instanceof Diagram diagram ? diagram : diagramOf(element.eContainer());
    }

    /** The places of the parts that belong to a common-cause group, or rely on a crew or a stock. */
    public static List<Part> users(NamedElement resource) {
        return Structures.parts(resource.eContainer()).stream()
                .filter(part ->
                        part.getCommonCause() == resource || crewOf(part) == resource || part.getStock() == resource)
                .toList();
    }

    /** Makes a common-cause group of the parts, with a β of 5%. They leave any group that they were in. */
    public static CommonCause newCommonCause(List<Part> members) {
        ComponentDiagram structure = (ComponentDiagram) diagramOf(members.get(0));
        CommonCause group = add(structure.getCommonCauses(), FACTORY.createCommonCause(), "CCF ", structure);
        group.setFactors("0.05");
        members.forEach(part -> Structures.places(part).forEach(place -> place.setCommonCause(group)));
        dropUnused(structure);
        return group;
    }

    public static Crew newCrew(BlockStructure structure) {
        Crew crew = add(structure.getCrews(), FACTORY.createCrew(), "Crew ", structure);
        crew.setSize("1");
        return crew;
    }

    /** One spare for the parts to share. */
    public static Stock newStock(List<Part> users) {
        BlockStructure structure = Structures.structureOf(users.get(0));
        Stock stock = add(structure.getStocks(), FACTORY.createStock(), "Stock ", structure);
        stock.setSpares("1");
        stock.setLeadTime(Laws.parse("fixed(168)"));
        users.forEach(part -> Structures.places(part).forEach(place -> place.setStock(stock)));
        dropUnused(structure);
        return stock;
    }

    /** Gives a structure so many repairers. One that has several crews cannot say which. */
    public static void setCrews(BlockStructure structure, String size) {
        if (structure.getCrews().size() > 1) {
            throw new SojournException("the structure has "
                    + structure.getCrews().size() + " crews; make their sizes parameters, and set those");
        }
        (structure.getCrews().isEmpty()
                        ? newCrew(structure)
                        : structure.getCrews().get(0))
                .setSize(size);
    }

    /** A common cause or a stock goes with the last of its parts. */
    public static void dropUnused(ComponentDiagram diagram) {
        List<Part> parts = Structures.parts(diagram);
        diagram.getCommonCauses()
                .retainAll(parts.stream().map(Part::getCommonCause).collect(Collectors.toSet()));
        if (diagram instanceof BlockStructure structure) {
            structure.getStocks().retainAll(parts.stream().map(Part::getStock).collect(Collectors.toSet()));
        }
    }

    private static <T extends NamedElement> T add(EList<T> list, T element, String stem, Diagram diagram) {
        return new StudyBuilder(Ids.studyOf(diagram)).add(list, element, Ids.freeName(stem, list));
    }
}
