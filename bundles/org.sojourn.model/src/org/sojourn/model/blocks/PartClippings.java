package org.sojourn.model.blocks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.CommonCause;
import org.sojourn.model.ComponentDiagram;
import org.sojourn.model.Crew;
import org.sojourn.model.Diagram;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.edit.Clippings;
import org.sojourn.model.edit.Likeness;
import org.sojourn.model.edit.Original;
import org.sojourn.model.support.Ids;

/** What goes along with copied parts and events: their common causes, crews and stocks. */
public final class PartClippings {
    private PartClippings() {}

    /** Before the parts that were not chosen leave a clipping: takes away what only they rely on. */
    public static void keepFor(List<? extends Part> chosen, ComponentDiagram copy) {
        Set<String> names = chosen.stream().map(Part::getName).collect(Collectors.toSet());
        Set<@Nullable EObject> used = chosen.stream()
                .<@Nullable EObject>flatMap(part ->
                        Stream.concat(part.eCrossReferences().stream(), Stream.ofNullable(Resources.crewOf(part))))
                .collect(Collectors.toSet());
        for (CommonCause cause : copy.getCommonCauses()) {
            List<Part> others = Resources.users(cause).stream()
                    .filter(part -> !names.contains(part.getName()))
                    .toList();
            if (used.contains(cause) && !others.isEmpty()) {
                Clippings.leftBehind(
                        copy,
                        "the common cause " + cause.getName() + " comes without its members "
                                + Clippings.names(others));
            }
        }
        copy.getCommonCauses().retainAll(used);
        if (copy instanceof BlockStructure structure) {
            structure.getCrews().retainAll(used);
            structure.getStocks().retainAll(used);
        }
    }

    /** Moves a clipping's common causes, crews and stocks to the target, or points its parts at those that are there. */
    public static void bring(ComponentDiagram clipping, ComponentDiagram target) {
        List<Part> parts = Structures.parts(clipping);
        if (clipping instanceof BlockStructure from && target instanceof BlockStructure structure) {
            bringCrews(from, structure);
            adopt(from.getStocks(), structure.getStocks(), parts, clipping, target);
        }
        adopt(clipping.getCommonCauses(), target.getCommonCauses(), parts, clipping, target);
    }

    /** A part that names no crew has the first, so a paste can change whose crew that is on either side. */
    private static void bringCrews(BlockStructure clipping, BlockStructure target) {
        List<Part> parts = Structures.parts(clipping);
        List<Part> unnamed = parts.stream()
                .filter(part -> part.getCrew() == null && Resources.crewOf(part) != null)
                .toList();
        unnamed.forEach(part -> part.setCrew(Resources.crewOf(part)));
        boolean hadCrews = !target.getCrews().isEmpty();
        if (clipping.getCrews().isEmpty() && hadCrews) {
            tellOfWaiting(
                    parts, "had no crew to wait for, and now", target.getCrews().get(0), clipping);
        }
        adopt(clipping.getCrews(), target.getCrews(), parts, clipping, target);
        if (!hadCrews && !target.getCrews().isEmpty()) {
            tellOfWaiting(
                    Structures.parts(target),
                    "named no crew, and now",
                    target.getCrews().get(0),
                    clipping);
        }
        unnamed.stream()
                .filter(part -> part.getCrew() == target.getCrews().get(0))
                .forEach(part -> part.setCrew(null));
    }

    private static void tellOfWaiting(List<Part> parts, String why, Crew crew, Diagram clipping) {
        List<Part> waiting = parts.stream()
                .filter(part -> part.getRepair() != null && !part.isOutsideRepair())
                .toList();
        if (!waiting.isEmpty()) {
            Clippings.remark(
                    clipping, "the repairs of " + Clippings.names(waiting) + " " + why + " wait for " + crew.getName());
        }
    }

    private static <T extends NamedElement> void adopt(
            List<T> offered, List<T> known, List<Part> parts, Diagram clipping, Diagram target) {
        Optional<Original> original = Original.of(clipping, target);
        Ids ids = new Ids(Ids.studyOf(target));
        List<T> there = List.copyOf(known);
        for (T resource : List.copyOf(offered)) {
            Optional<? extends NamedElement> own = original.flatMap(from -> from.now(resource, NamedElement.class));
            // Two plants' groups that happen to have one name do not fail together.
            if (original.isEmpty() && !(resource instanceof CommonCause)) {
                own = there.stream()
                        .filter(each -> each.getName().equals(resource.getName()) && Likeness.of(each, resource))
                        .findFirst();
                own.ifPresent(shared -> Clippings.remark(
                        clipping, "what you paste shares " + shared.getName() + " with the parts that are here"));
            }
            offered.remove(resource);
            own.ifPresentOrElse(shared -> parts.forEach(part -> redirect(part, resource, shared)), () -> {
                resource.setName(Ids.unusedName(resource.getName(), known));
                known.add(ids.assign(resource));
            });
        }
    }

    private static void redirect(Part part, NamedElement from, NamedElement to) {
        part.eClass().getEAllReferences().stream()
                .filter(reference -> part.eGet(reference) == from)
                .forEach(reference -> part.eSet(reference, to));
    }
}
