package org.sojourn.ui;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;

/* * Stops work that nobody asked for once it turns out to be slow. It counts the processor time of the job's own thread,
 * so a busy machine stops nothing that an idle one would finish.
 */
public final class Unasked {
    private static final long MOST_NANOSECONDS = 10_000_000_000L;
    private static final java.lang.management.ThreadMXBean THREADS =
            java.lang.management.ManagementFactory.getThreadMXBean();

    private Unasked() {}

    /**
     * Call in a job.
     *
     * @throws SojournException with the message, if the work is slow
     */
    public static <T> T run(Function<Progress, T> work, Progress progress, String message) {
        long thread = Thread.currentThread().getId();
        long start = THREADS.getThreadCpuTime(thread);
        AtomicLong due = new AtomicLong(System.nanoTime() + MOST_NANOSECONDS);
        AtomicBoolean slow = new AtomicBoolean();
        try {
            return work.apply(new Progress() {
                @Override
                public void report(double fraction) {
                    progress.report(fraction);
                    // Reading the processor time is dear, and none is used faster than the clock runs.
                    if (System.nanoTime() - due.get() > 0 && !slow.get()) {
                        long left = start < 0 ? 0 : MOST_NANOSECONDS - (THREADS.getThreadCpuTime(thread) - start);
                        due.set(System.nanoTime() + left);
                        slow.compareAndSet(false, left <= 0);
                    }
                    // A solver would take a SojournException for one method's refusal, and try the next.
                    if (slow.get()) {
                        throw new CancellationException();
                    }
                }

                @Override
                public void stage(@NonNull Supplier<String> words) {
                    progress.stage(words);
                }
            });
        } catch (CancellationException e) {
            if (slow.get()) {
                throw new SojournException(message, e);
            }
            throw e;
        }
    }
}
