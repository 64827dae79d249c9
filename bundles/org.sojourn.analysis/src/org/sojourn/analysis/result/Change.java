package org.sojourn.analysis.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.model.Element;
import org.sojourn.model.Law;
import org.sojourn.model.support.Ids;

/** A new value for one attribute of one element of the model. */
public record Change(String elementId, EStructuralFeature feature, Object value) implements Edit {
    /** Applies those changes whose elements still exist. */
    public static void apply(List<Change> changes, EObject root) {
        Map<String, Element> elements = new HashMap<>();
        Ids.elements(root).forEach(element -> elements.put(element.getId(), element));
        for (Change change : changes) {
            if (elements.containsKey(change.elementId)) {
                Element element = elements.get(change.elementId);
                element.eSet(change.feature, change.value instanceof Law law ? EcoreUtil.copy(law) : change.value);
            }
        }
    }
}
