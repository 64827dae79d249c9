package org.sojourn.analysis.input;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.Texts;
import org.sojourn.core.expression.Scope;
import org.sojourn.model.Element;

/** The number fields of one element, parsed once and looked up by their attributes. */
public final class Fields {
    private final Place place;
    private final Map<EAttribute, Field> fields = new HashMap<>();

    /** Messages call an attribute {@code repairCost} "repair cost". */
    public Fields(Element element, Problems problems, EAttribute... attributes) {
        place = Place.of(element);
        for (EAttribute attribute : attributes) {
            String text = (String) element.eGet(attribute);
            if (!text.isBlank()) {
                fields.put(attribute, Field.parse(place, title(attribute), text, problems));
            }
        }
    }

    public Place place() {
        return place;
    }

    public boolean has(EAttribute attribute) {
        return fields.containsKey(attribute);
    }

    public Field get(EAttribute attribute) {
        return has(attribute) ? fields.get(attribute) : new Field(place, null);
    }

    /** The value of a field that must be given; 1 stands in if it is missing or in error. */
    public double required(EAttribute attribute, Scope scope, Domain domain, Problems problems) {
        if (!has(attribute)) {
            problems.error(place, "its " + title(attribute) + " is missing");
        }
        return get(attribute).value(scope, 1, domain, problems);
    }

    /** The value of a cost or a duration, which is 0 if not given. */
    public double amount(EAttribute attribute, Scope scope, Problems problems) {
        return get(attribute).value(scope, 0, Domain.NOT_NEGATIVE, problems);
    }

    /** An attribute's name in words. */
    public static String title(EAttribute attribute) {
        return Texts.words(attribute.getName());
    }
}
