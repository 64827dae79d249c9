package org.sojourn.analysis.input;

import java.util.List;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.model.NamedElement;

/** Finds elements by the names that a user types. */
public final class Names {
    private Names() {}
    /** The element of that name, or the first if the name is empty. */
    public static <T extends NamedElement> T choose(List<T> elements, String name, String noun) {
        return elements.stream()
                .filter(element -> name.isEmpty() || element.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> missing(elements, name, noun));
    }

    public static SojournException missing(List<? extends NamedElement> elements, String name, String noun) {
        return new SojournException(
                "there is no " + noun + (name.isEmpty() && elements.isEmpty() ? "" : " '" + name + "'")
                        + (elements.isEmpty()
                                ? ""
                                : "; choose from "
                                        + Texts.some(elements.stream()
                                                .map(NamedElement::getName)
                                                .toList())));
    }
}
