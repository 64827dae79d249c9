package org.sojourn.core;

import java.util.Collection;
import java.util.List;

/** Picks objects by their class. */
public final class Instances {
    private Instances() {}

    public static <T> List<T> of(Class<T> type, Collection<?> objects) {
        return objects.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
