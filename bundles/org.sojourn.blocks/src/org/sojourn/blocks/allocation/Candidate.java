package org.sojourn.blocks.allocation;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What an allocation may do with one part.
 *
 * @param curve null if its reliability must stay as it is
 * @param present its unreliability now
 * @param least the lowest unreliability allowed
 * @param copyPrice of each copy beyond those that it has
 */
public record Candidate(
        @Nullable CostCurve curve, double present, double least, int copies, int mostCopies, double copyPrice) {
    /** The lowest unreliability that can be bought. */
    double best() {
        CostCurve known = curve;
        return known == null ? present : Math.min(known.free(), Math.max(least, known.pole() + known.nearest()));
    }

    /** The unreliability that costs nothing. */
    double worst() {
        CostCurve known = curve;
        return known == null ? present : known.free();
    }

    /** Whether its best is a limit that no finite cost attains. */
    boolean isOpenEnded() {
        CostCurve known = curve;
        return known != null && least <= known.pole() && best() < worst();
    }

    public double cost(double q, int number) {
        CostCurve known = curve;
        return (known == null ? 0 : known.cost(q)) + copyPrice * (number - copies);
    }
}
