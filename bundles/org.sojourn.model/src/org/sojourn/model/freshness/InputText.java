package org.sojourn.model.freshness;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.core.ChainPaths;
import org.sojourn.model.BasicEvent;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;
import org.sojourn.model.Group;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Parameter;
import org.sojourn.model.Part;
import org.sojourn.model.Phase;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.kinds.Phases;
import org.sojourn.model.parts.Parts;
import org.sojourn.model.support.DiagramUse;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Role;
import org.sojourn.model.tree.Trees;

/**
 * The inputs of a diagram or a study, written out for a {@link Fingerprint}. Saved figures carry the digest of this text,
 * so a change in how it is written makes them stale.
 */
final class InputText {
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder fileStamps = new StringBuilder();
    private final StringBuilder fits = new StringBuilder();
    private final Set<String> expressions = new HashSet<>();
    private final Map<Diagram, Set<NamedElement>> underTop = new HashMap<>();

    /** Which inputs of the objects in one diagram are read. */
    private interface InputFilter {
        boolean reads(EObject object, EStructuralFeature feature);
    }

    /** With all that it contains, and what it reads of the diagrams that it uses. */
    InputText add(EObject root) {
        write(root, (object, feature) -> true);
        return this;
    }

    /** @param distribution whether that is read too, as it is only by a study of uncertainty */
    void add(Parameter parameter, boolean distribution) {
        write(parameter, (object, feature) -> distribution || feature != Literals.PARAMETER__DISTRIBUTION);
    }

    String text() {
        return text.toString();
    }

    /** The texts among the inputs that may name parameters. */
    Set<String> expressions() {
        return expressions;
    }

    /** The size and the date of each file that an input names. */
    String fileStamps() {
        return fileStamps.toString();
    }

    /** The fits to field data that the elements keep. A study of uncertainty samples from them. */
    String fits() {
        return fits.toString();
    }

    private void write(EObject object, InputFilter filter) {
        if (object instanceof Element element && !element.getFit().isEmpty()) {
            fits.append('\0').append(element.getId()).append('\2').append(element.getFit());
        }
        text.append('\0').append(object.eClass().getName());
        // The shading of repaired parts is named, since a file may hold their shares of the outages in its place.
        if (object instanceof Group root
                && root.eContainer() instanceof Diagram
                && Structures.parts(root).stream().anyMatch(part -> Parts.repair(part) != null)) {
            text.append("\1down time");
        }
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            // Features left at their default are skipped, so that a new one does not make saved figures stale.
            if (Role.of(feature).isInput() && object.eIsSet(feature) && filter.reads(object, feature)) {
                text.append('\1').append(feature.getName());
                for (Object value : feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature))) {
                    write(object, feature, value, filter);
                }
            }
        }
        text.append('\3');
    }

    private void write(EObject owner, EStructuralFeature feature, Object value, InputFilter filter) {
        if (value instanceof Diagram used && isFollowed(owner, feature)) {
            DiagramUse use = DiagramUse.by(owner, feature);
            write(
                    use.content(used),
                    use == DiagramUse.PHASE_STRUCTURE ? inPhaseOf(Ids.diagramOf(owner), used) : use::reads);
        } else if (value instanceof EObject child && child.eContainingFeature() == feature) {
            write(child, filter);
        } else {
            text.append('\2').append(value instanceof Element element ? element.getId() : value);
            Role role = Role.of(feature);
            if (role == Role.EXPRESSION || role == Role.MEASURE) {
                expressions.add((String) value);
            } else if (role == Role.FILE) {
                fileStamps.append(stamp((String) value));
            }
        }
    }

    /** No solver follows a structure named by a graph's phase, or the graph of an event that its tree leaves out. */
    private boolean isFollowed(EObject user, EStructuralFeature reference) {
        if (user instanceof Phase) {
            return Phases.CRITERIA.of(user.eContainer()).feature() == reference;
        }
        if (user instanceof BasicEvent event && event.getCommonCause() == null) {
            return underTop.computeIfAbsent(
                            Trees.treeOf(event),
                            unused -> Trees.below(
                                    Trees.top(Trees.treeOf(event)).stream().toList()))
                    .contains(event);
        }
        return true;
    }

    /**
     * A phase's structure takes each part's data from the mission's part of that name. Other data are never read: all that
     * counts is that they differ, since the result warns of it.
     */
    private static InputFilter inPhaseOf(Diagram mission, Diagram structure) {
        Map<String, Part> known = Parts.in(mission).stream()
                .collect(Collectors.toMap(Part::getName, part -> part, (first, other) -> first));
        Set<Part> differing = Parts.in(structure).stream()
                .filter(part -> !known.containsKey(part.getName())
                        || Parts.difference(known.get(part.getName()), part).isPresent())
                .collect(Collectors.toSet());
        return (object, feature) -> differing.contains(object)
                ? feature == Literals.NAMED_ELEMENT__NAME
                : DiagramUse.PHASE_STRUCTURE.reads(object, feature);
    }

    private static String stamp(String chainFile) {
        try {
            return ChainPaths.stamp(Path.of(chainFile));
        } catch (InvalidPathException e) {
            // Such as a path from another system; solving will say so.
            return "";
        }
    }
}
