package org.sojourn.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ECrossReferenceAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.SojournException;
import org.sojourn.diagram.Box;
import org.sojourn.diagram.Vec;

/** The shapes of a Sirius diagram and their geometry, which is GMF's. Both are EMF models, so reflection reaches them. */
final class Shapes {
    private Shapes() {}

    /** Each shape comes before those inside it. */
    static List<EObject> in(EObject diagram) {
        List<EObject> shapes = new ArrayList<>();
        diagram.eAllContents().forEachRemaining(shapes::add);
        shapes.removeIf(shape -> shape.eClass().getEStructuralFeature("actualMapping") == null);
        return shapes;
    }

    /** The name of its mapping in the specification. */
    static String kind(EObject shape) {
        return (String) get(part(shape, "actualMapping"), "name");
    }

    static int lines(EObject shape) {
        return (int) ((String) get(shape, "name")).lines().count();
    }

    static EObject part(EObject object, String feature) {
        return (EObject) get(object, feature);
    }

    /** Relative to the shape around it. A size that is automatic is −1. */
    static Box bounds(EObject shape) {
        EObject bounds = part(geometry(shape), "layoutConstraint");
        Vec corner = new Vec((int) get(bounds, "x"), (int) get(bounds, "y"));
        return new Box(
                corner.x(),
                corner.y(),
                corner.x() + (int) get(bounds, "width"),
                corner.y() + (int) get(bounds, "height"));
    }

    static void setBounds(EObject shape, Vec corner, double width, double height) {
        EObject bounds = part(geometry(shape), "layoutConstraint");
        move(bounds, corner);
        set(bounds, "width", Math.round(width));
        set(bounds, "height", Math.round(height));
    }

    /** GMF keeps each point of a route relative to the centres of both ends. */
    static void setRoute(EObject edge, List<Vec> route, Vec source, Vec target, boolean smooth) {
        EObject line = geometry(edge);
        Stream.of("sourceAnchor", "targetAnchor")
                .map(end -> part(line, end))
                .filter(Objects::nonNull)
                .forEach(anchor -> set(anchor, "id", "(0.5,0.5)"));
        set(
                part(line, "bendpoints"),
                "points",
                route.stream()
                        .map(point -> Stream.of(point.minus(source), point.minus(target))
                                .flatMap(offset -> Stream.of(Math.round(offset.x()), Math.round(offset.y())))
                                .toList()
                                .toString())
                        .collect(Collectors.joining("$")));
        line.eContents().stream()
                .filter(style -> style.eClass().getEStructuralFeature("smoothness") != null)
                .forEach(style -> set(style, "smoothness", smooth ? "Normal" : "None"));
    }

    /** @param offset from the middle of the edge: along it, and to its right */
    static void setLabel(EObject edge, Vec offset) {
        geometry(edge).eContents().stream()
                .filter(child -> child.eClass().getName().equals("Node"))
                .findFirst()
                .ifPresent(label -> move(part(label, "layoutConstraint"), offset));
    }

    private static EObject geometry(EObject shape) {
        return ECrossReferenceAdapter.getCrossReferenceAdapter(shape).getInverseReferences(shape).stream()
                .filter(reference -> reference.getEStructuralFeature().getName().equals("element"))
                .map(EStructuralFeature.Setting::getEObject)
                .filter(view -> view.eResource() != null)
                .findFirst()
                .orElseThrow(() -> new SojournException("the diagram is not up to date; refresh it first"));
    }

    private static void move(EObject location, Vec place) {
        set(location, "x", Math.round(place.x()));
        set(location, "y", Math.round(place.y()));
    }

    private static Object get(EObject object, String feature) {
        return object.eGet(object.eClass().getEStructuralFeature(feature));
    }

    private static void set(EObject object, String name, Object value) {
        EAttribute attribute = (EAttribute) object.eClass().getEStructuralFeature(name);
        object.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value.toString()));
    }
}
