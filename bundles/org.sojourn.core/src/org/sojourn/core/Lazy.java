package org.sojourn.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is worked out once, when it is first asked for. So is the fault that it ends in. Not thread-safe. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private final List<T> value = new ArrayList<>(1);
    private @Nullable SojournException fault;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        SojournException known = fault;
        if (known != null) {
            throw known;
        }
        if (value.isEmpty()) {
            try {
                value.add(source.get());
            } catch (SojournException e) {
                fault = e;
                throw e;
            }
        }
        return value.get(0);
    }
}
