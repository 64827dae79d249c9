package org.sojourn.ui.entries;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.model.Element;
import org.sojourn.model.support.Registry;

/** The entries that one class of the metamodel adds to the form of its elements. */
public record Form(EClass eClass, BiConsumer<Element, List<Entry>> filler) {
    public static <E extends Element> Form of(Class<E> type, BiConsumer<E, List<Entry>> filler) {
        return new Form(Registry.eClassOf(type), (element, entries) -> filler.accept(type.cast(element), entries));
    }
}
