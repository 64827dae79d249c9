package org.sojourn.model.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.model.SojournPackage;

/** What one layer knows about each class of the metamodel. It is a plain list, so it needs no running Eclipse. */
public final class Registry<T> {
    private final Map<EClass, T> entries = new LinkedHashMap<>();

    public Registry(Function<T, EClass> key, List<? extends T> values) {
        for (T value : values) {
            if (entries.containsKey(key.apply(value))) {
                throw new IllegalArgumentException(key.apply(value).getName() + " is registered twice");
            }
            entries.put(key.apply(value), value);
        }
    }

    /** The entry for exactly this object's class. */
    public T of(EObject object) {
        T entry = entries.get(object.eClass());
        if (entry == null) {
            throw new IllegalStateException(
                    "nothing is registered for " + object.eClass().getName());
        }
        return entry;
    }

    /** The entries for the object's class and for those it inherits from, in the order of registration. */
    public List<T> inheritedBy(EObject object) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().isInstance(object))
                .map(Map.Entry::getValue)
                .toList();
    }

    public List<T> all() {
        return List.copyOf(entries.values());
    }

    public Set<EClass> classes() {
        return Set.copyOf(entries.keySet());
    }

    /** The class of the metamodel that a generated interface stands for. */
    public static EClass eClassOf(Class<? extends EObject> type) {
        return (EClass) SojournPackage.eINSTANCE.getEClassifier(type.getSimpleName());
    }
}
