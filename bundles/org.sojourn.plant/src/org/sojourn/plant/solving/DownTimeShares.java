package org.sojourn.plant.solving;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.result.Result;
import org.sojourn.plant.model.Plant;

/**
 * The shares of the down time during which something is down, and its repair alone would restore the system. Those of redundant
 * parts overlap.
 *
 * @param owners per part and common failure; of a part with copies, that of each one
 * @param sets per group and type, as in {@link PartSubsets}
 * @param gains per owner, the share that would go if it never failed; empty if that is not known
 * @param gainsAreExact if not, a gain is the owner's own share, and that in which it keeps a repairer from a job that is to blame
 */
public record DownTimeShares(List<Result> owners, List<Result> sets, List<Result> gains, boolean gainsAreExact) {
    /** From the sums over each owner's units. */
    static List<Result> perCopy(Plant plant, List<Result> sums) {
        int[] units = new int[sums.size()];
        plant.causes().stream().limit(plant.units()).forEach(cause -> units[cause.owner()]++);
        return IntStream.range(0, units.length)
                .mapToObj(
                        owner -> sums.get(owner).over(Math.max(1, units[owner])).within(0, 1))
                .toList();
    }
}
