package org.sojourn.model.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Instances;
import org.sojourn.core.SojournException;
import org.sojourn.model.Element;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;

/** Brings an element that was made in a copy of a model into the model itself. */
public final class Transplant {
    private Transplant() {}

    /** It goes to the end of the same list. What it refers to in the copy, it then refers to in the model. */
    public static <T extends NamedElement> T into(Study study, T made) {
        Map<String, Element> own =
                Ids.elements(study).stream().collect(Collectors.toMap(Element::getId, element -> element));
        UnaryOperator<Element> twin = element -> EcoreUtil.isAncestor(made, element)
                ? element
                : Optional.ofNullable(own.get(element.getId()))
                        .orElseThrow(() ->
                                new SojournException("what " + made.getName() + " needs has been deleted meanwhile"));
        for (Element element : Ids.elements(made)) {
            for (EReference reference : element.eClass().getEAllReferences()) {
                if (!reference.isContainment() && element.eIsSet(reference)) {
                    List<Element> twins = Instances.of(Element.class, Restoration.values(element, reference)).stream()
                            .map(twin)
                            .toList();
                    element.eSet(reference, reference.isMany() ? twins : twins.get(0));
                }
            }
        }
        EObject holder = made.eContainer() instanceof Element element ? twin.apply(element) : study;
        EReference list = made.eContainmentFeature();
        List<NamedElement> others = Instances.of(NamedElement.class, Restoration.values(holder, list));
        new Ids(study).assign(made).setName(Ids.unusedName(made.getName(), others));
        holder.eSet(list, Stream.concat(others.stream(), Stream.of(made)).toList());
        return made;
    }
}
