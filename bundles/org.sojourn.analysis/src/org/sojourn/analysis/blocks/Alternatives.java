package org.sojourn.analysis.blocks;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Lazy;

/** An exact method, and a simulation for whatever lies beyond it. Each is set up when it is first needed. */
final class Alternatives<T> {
    private final String subject;
    private final Set<String> notes;
    private final Lazy<T> exact;
    private final Lazy<T> simulated;
    private boolean hasSimulated;

    /** @param subject the figures, as a sentence begins */
    Alternatives(String subject, Supplier<T> exact, Supplier<T> simulated, Set<String> notes) {
        this.subject = subject;
        this.notes = notes;
        this.exact = new Lazy<>(exact);
        this.simulated = new Lazy<>(simulated);
    }

    /** Empty if neither can answer; a note then says why. */
    <R> Optional<R> ask(Function<T, R> question) {
        try {
            return Optional.of(question.apply(exact.get()));
        } catch (BeyondReach obstacle) {
            try {
                Optional<R> answer = Optional.of(question.apply(simulated.get()));
                hasSimulated = true;
                notes.add(subject + " are simulated where they have limits, since " + obstacle.getMessage()
                        + ". The limits are at 95%.");
                return answer;
            } catch (BeyondReach second) {
                notes.add(subject + " are missing where they could not be found: " + obstacle.getMessage()
                        + (second.getMessage().equals(obstacle.getMessage()) ? "" : ", and " + second.getMessage())
                        + ".");
                return Optional.empty();
            }
        }
    }

    /** Empty if the exact method cannot answer. */
    <R> Optional<R> exactly(Function<T, R> question) {
        try {
            return Optional.of(question.apply(exact.get()));
        } catch (BeyondReach obstacle) {
            return Optional.empty();
        }
    }

    boolean hasSimulated() {
        return hasSimulated;
    }
}
