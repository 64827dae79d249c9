package org.sojourn.plant.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Progress;
import org.sojourn.core.law.Fixed;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.plant.components.SteadyState;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.SeriesBlocks;

/**
 * Tells a simulation which failures to force in each situation. Every answer depends on its arguments alone, so threads may share a
 * guide. Crews and stocks are numbered together as <i>supplies</i>, the crews first.
 */
public final class Guide {
    /** The kept proposals may hold about so many weights. */
    private static final int ROOM = 1 << 21;

    private final Harm harm;
    private final List<Shortage> supplies = new ArrayList<>();
    private final @Nullable RepairTilt[] tilts;
    private final double[] harms;
    private final Proposal first;
    private final Proposal orders;
    private final double reach;
    private final @Nullable Kept[] kept;

    private record Kept(long key, Proposal proposal) {}

    /**
     * @param plant {@linkplain Plant#inDetail in detail}
     * @param horizon infinite for the long run
     * @param onlyFailures whether it does not matter how long the system stays down
     * @param graphs the long run of a cause that follows a state graph
     */
    public Guide(
            Plant plant, double horizon, boolean onlyFailures, IntFunction<SteadyState> graphs, Progress progress) {
        List<Prospect> prospects = Prospect.of(plant, horizon, graphs);
        Harm estimate = new Harm(plant, prospects, onlyFailures, progress);
        harm = estimate;
        for (Plant.Crew crew : plant.crews()) {
            int number = supplies.size();
            supplies.add(new Shortage(
                    estimate,
                    crew.size(),
                    cause -> plant.crewOf(plant.behaviour(cause)) == number,
                    job -> job.callOut() + job.repair().mean()));
        }
        for (Plant.Stock stock : plant.stocks()) {
            int number = supplies.size() - plant.crews().size();
            supplies.add(new Shortage(
                    estimate,
                    stock.level(),
                    cause -> plant.behaviour(cause).support().stocks().contains(number),
                    job -> Math.min(horizon, stock.leadTime().mean())));
        }
        int[] forced = IntStream.range(0, prospects.size())
                .filter(cause -> prospects.get(cause).canBeForced())
                .toArray();
        double[] rates = Arrays.stream(forced)
                .mapToDouble(cause -> prospects.get(cause).rate())
                .toArray();
        tilts = new @Nullable RepairTilt[prospects.size()];
        harms = new double[prospects.size()];
        Map<TimeLaw, RepairTilt.Grid> grids = new HashMap<>();
        double[] ofOrders = new double[plant.stocks().size()];
        for (int stock = 0; stock < ofOrders.length; stock++) {
            Shortage shortage = supplies.get(plant.crews().size() + stock);
            RepairTilt leadTime = new RepairTilt(
                    RepairTilt.Grid.of(finite(plant.stocks().get(stock).leadTime(), horizon)),
                    time -> shortage.harmOfHolding(Math.min(horizon, time)));
            ofOrders[stock] = leadTime.harm();
        }
        double[] direct = new double[forced.length];
        double[] ordering = new double[forced.length];
        double longest = 0;
        for (int i = 0; i < forced.length; i++) {
            progress.report(0);
            int cause = forced[i];
            Prospect prospect = prospects.get(cause);
            int crew = plant.crewOf(plant.behaviour(cause));
            RepairTilt tilt = new RepairTilt(
                    grids.computeIfAbsent(prospect.repair(), RepairTilt.Grid::of),
                    time -> harmOfRepair(cause, crew, time, horizon));
            tilts[cause] = tilt;
            harms[cause] = tilt.harm();
            direct[i] = rates[i] * tilt.harm();
            longest = Math.max(longest, 2 * prospect.delay() + tilt.longest());
            for (int stock : plant.behaviour(cause).support().stocks()) {
                ordering[i] += rates[i] * ofOrders[stock];
            }
        }
        first = new Proposal(forced, direct, rates);
        orders = new Proposal(forced, ordering, rates);
        reach = 2
                * (longest
                        + plant.stocks().stream()
                                .mapToDouble(stock -> stock.leadTime().upperQuantile(1e-6))
                                .max()
                                .orElse(0));
        int largest = harm.blocks.all().stream()
                .mapToInt(block -> block.causes().length)
                .max()
                .orElse(1);
        kept = new @Nullable
                Kept[Integer.highestOneBit(Math.max(64, Math.min(ROOM / largest, 256 * prospects.size())))];
    }

    public SeriesBlocks blocks() {
        return harm.blocks;
    }

    /** The unavailability of a block whose parts never wait. */
    public double down(int block) {
        return harm.down(block);
    }

    /** Failures, for what follows while they last. */
    public Proposal first() {
        return first;
    }

    /** Failures, for what follows while their spares are on order. */
    public Proposal orders() {
        return orders;
    }

    /** What one failure of a cause is expected to cost. */
    public double harm(int cause) {
        return harms[cause];
    }

    /** Null for a cause that is never forced. */
    public @Nullable RepairTilt tilt(int cause) {
        return tilts[cause];
    }

    /** A failure that is older than this hardly bears on the present. */
    public double reach() {
        return reach;
    }

    /**
     * The failures that would bring a block nearer to being down, for as long as one cause lasts.
     *
     * @param present the first so many are present in the block; the last of them lasts for the window, and the others longer
     * @param wait that a further job would meet
     */
    public Proposal partners(int[] present, int count, double window, double wait) {
        int length = Harm.octave(window);
        int queue = Math.min(length, Harm.octave(wait));
        long key = Randomness.mix(((long) present[count - 1] << 32) + length * 4096 + queue);
        for (int i = 0; i < count - 1; i++) {
            key += Randomness.mix(~present[i]);
        }
        int slot = (int) key & kept.length - 1;
        Kept found = kept[slot];
        if (found == null || found.key != key) {
            found = new Kept(key, harm.partners(Arrays.copyOf(present, count), length, queue));
            kept[slot] = found;
        }
        return found.proposal;
    }

    /** The failures that would use up a supply, or wait for it, while it has so much to spare for a window. */
    public Proposal shortage(int supply, int slack, double window) {
        return supplies.get(supply).during(slack, Harm.octave(window));
    }

    /** How many repairers or spares it has. */
    public int size(int supply) {
        return supplies.get(supply).size;
    }

    private double harmOfRepair(int cause, int crew, double time, double horizon) {
        Prospect prospect = harm.prospects.get(cause);
        double held = crew < 0 ? 0 : Math.min(horizon, prospect.callOut() + time);
        return harm.of(cause, Math.min(horizon, prospect.delay() + time), crew >= 0 && size(crew) == 1 ? held : 0)
                + (crew < 0 ? 0 : supplies.get(crew).harmOfHolding(held));
    }

    /** A spare that never comes does all its harm within the horizon, and none in the long run. */
    private static TimeLaw finite(TimeLaw law, double horizon) {
        return Double.isFinite(law.mean()) ? law : new Fixed(Double.isFinite(horizon) ? horizon : 0);
    }
}
