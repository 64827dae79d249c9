package org.sojourn.clocks.graph;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.simulation.Randomness;

/**
 * An arc together with the zero delays that follow it.
 *
 * @param path the states entered, in their order
 * @param cleared the clocks that lose their age
 */
public record Step(ClockedGraph.Arc arc, int[] path, double[] amount, double[] cost, BitSet cleared) {
    public int to() {
        return path[path.length - 1];
    }

    public boolean isOn(ClockedGraph.Trigger trigger, int timer) {
        return arc.trigger() == trigger && arc.timer() == timer;
    }

    public boolean stops(Stop stop, ClockedGraph.Phase phase) {
        for (int state : path) {
            if (stop.holds(phase, state)) {
                return true;
            }
        }
        return false;
    }

    /** How often it goes from a working state to a down one. */
    public int failures(ClockedGraph.Phase phase) {
        int count = 0;
        int before = arc.from();
        for (int state : path) {
            count += before >= 0 && !phase.down().get(before) && phase.down().get(state) ? 1 : 0;
            before = state;
        }
        return count;
    }

    /** Draws one of the steps; null if none has a share. */
    public static @Nullable Step choose(List<Step> steps, ToDoubleFunction<Step> share, Randomness random) {
        double left = random.nextDouble();
        Step chosen = null;
        for (int i = 0; i < steps.size() && left >= 0; i++) {
            double own = share.applyAsDouble(steps.get(i));
            chosen = own > 0 ? steps.get(i) : chosen;
            left -= own;
        }
        return chosen;
    }
}
