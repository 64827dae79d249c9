package org.sojourn.markov;

import org.sojourn.core.Progress;

/** Carries a distribution and its accumulated rewards forward in time. */
interface Stepper {
    Instant advance(Instant start, double span, Progress progress);
}
