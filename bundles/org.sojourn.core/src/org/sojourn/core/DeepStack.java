package org.sojourn.core;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs a recursion that may be as deep as its input is large. */
public final class DeepStack {
    private static final int SHALLOW = 400;
    private static final long BYTES_PER_LEVEL = 2000;

    private DeepStack() {}

    /** @param depth how deep it may go */
    public static <T> T call(int depth, Supplier<T> task) {
        if (depth <= SHALLOW) {
            return task.get();
        }
        CompletableFuture<T> result = CompletableFuture.supplyAsync(task, work -> new Thread(
                        null, work, "Sojourn recursion", Math.min(1L << 30, (1 << 20) + depth * BYTES_PER_LEVEL))
                .start());
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
