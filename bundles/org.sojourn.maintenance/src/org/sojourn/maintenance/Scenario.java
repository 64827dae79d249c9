package org.sojourn.maintenance;

import java.util.List;
import org.sojourn.blocks.Expansion;
import org.sojourn.core.law.TimeLaw;

/**
 * An object, how it is maintained, and for how long.
 *
 * @param interval the length of the stretches of the service life for which statistics are kept
 * @param agesWhileDown whether units wear while the system is failed or being serviced
 * @param administration added once to each service in which anything is replaced
 */
public record Scenario(
        Expansion structure,
        List<Part> parts,
        Policy policy,
        double life,
        double interval,
        boolean agesWhileDown,
        Seasons seasons,
        Task inspection,
        Task administration,
        double downtimeCost) {
    /** A piece of planned work, during which the system is out of service. */
    public record Task(double duration, double cost) {}

    /**
     * @param repair the time from a failure to a new unit
     * @param threshold the share of its life after which an inspection renews it
     */
    public record Part(
            TimeLaw life, TimeLaw repair, double repairCost, boolean serviced, double threshold, Task replacement) {}

    public Scenario with(Policy other) {
        return new Scenario(
                structure,
                parts,
                other,
                life,
                interval,
                agesWhileDown,
                seasons,
                inspection,
                administration,
                downtimeCost);
    }

    public Scenario until(double end) {
        return new Scenario(
                structure,
                parts,
                policy,
                end,
                interval,
                agesWhileDown,
                seasons,
                inspection,
                administration,
                downtimeCost);
    }

    public int intervals() {
        return (int) Math.ceil(life / interval * (1 - 1e-12));
    }
}
