package org.sojourn.plant.simulation;

import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;

/** What a run tells whoever steers it towards rare failures, and the draws that it leaves to them. */
interface Steering {
    Steering NONE = new Steering() {};

    /** The cause's life has ended, and nothing has changed yet. */
    default void failing(int cause) {}

    /** The cause has come about, in whatever way. */
    default void occurred(int cause, Randomness random) {}

    /** It has come, been revealed, got its repairer or gone. */
    default void changed(int cause) {}

    default void ordered(int stock, double arrival) {}

    default void delivered(int stock) {}

    /** Whether a switch-over, a demand or a part at the start fails. */
    default boolean isUnlucky(double chance, Randomness random) {
        return random.nextDouble() < chance;
    }

    default double repairTime(int cause, TimeLaw law, Randomness random) {
        return law.sample(random);
    }
}
