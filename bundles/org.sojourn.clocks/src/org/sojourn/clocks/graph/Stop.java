package org.sojourn.clocks.graph;

/** Where a process is stopped, for the figures of a first passage. */
public enum Stop {
    NEVER,
    AT_DOWN,
    AT_NOT_UP;

    public boolean holds(ClockedGraph.Phase phase, int state) {
        return this != NEVER
                && (phase.down().get(state)
                        || this == AT_NOT_UP && phase.degraded().get(state));
    }
}
