package org.sojourn.markov.intime;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.Progress;

/** Carries a distribution and its accumulated rewards forward in time. */
interface Stepper {
    Instant advance(Instant start, double span, Progress progress);

    /** One pass through ascending times. */
    default List<Instant> through(double[] initial, double[] times, int rewards, Progress progress) {
        List<Instant> result = new ArrayList<>();
        Instant now = new Instant(initial, new double[rewards], 0);
        for (int i = 0; i < times.length; i++) {
            double span = times[i] - (i == 0 ? 0 : times[i - 1]);
            now = span > 0 ? advance(now, span, progress.step(i, times.length)) : now;
            result.add(now);
        }
        return result;
    }
}
