package org.sojourn.plant.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.plant.steering.Guide;
import org.sojourn.plant.steering.Proposal;

/**
 * Turns the state of a run into the failures to force. Each cause that is present aims at its partners in its block, and each job
 * or order at the other users of its crew or stock, for as long as it is expected to last. Blocks and supplies are the <i>sites</i>,
 * and only those that an event has touched are looked at again.
 */
final class Aims {
    /** The most branches that one aim may start in its window, and the fewest that are worth keeping it for. */
    private static final double MOST = 64;

    private static final double FEWEST = 1e-3;
    private static final int NO_SITE = -1;

    /** Per cause that is present, how long its repair will take. */
    final double[] repairTimes;

    private final PlantRun run;
    private final FailuresAndRepairs repairs;
    private final Guide guide;
    private final Aim[] always;
    private final int crews;
    private final int supplies;

    /** Per cause, the calendars that reveal it. */
    private final int[][] calendars;

    /** Per job in a queue, when it is expected to end; and per supply, when it could serve one more. */
    private final double[] expectedEnds;

    private final double[] freeAt;
    private final BitSet touched = new BitSet();
    private Aim[] gathered = new Aim[16];
    private int gatheredCount;

    /** Those of one site, the longest lasting first. */
    private final int[] present;

    private final double[] windows;
    private final int[] queued;
    private int queuedCount;
    private double scale;
    private double end;

    /**
     * Failures to force, and how long the branches that they start will last.
     *
     * @param beside a branch lasts while its own cause is present, and this one too unless it is −1
     * @param until it also lasts until this time, or until its own spare arrives if that is sooner
     * @param limit on the rate of branches
     */
    record Aim(int site, Proposal proposal, int beside, double until, double limit) {}

    Aims(PlantRun run, Guide guide) {
        this.run = run;
        this.guide = guide;
        always = always(guide);
        repairs = run.repairs;
        int causes = run.model.causes.length;
        crews = run.model.plant.crews().size();
        supplies = crews + run.model.plant.stocks().size();
        List<ClockedGraph.Calendar> all = run.model.plant.calendars();
        calendars = run.model.plant.causes().stream()
                .map(cause -> cause.behaviour().testing().all().stream()
                        .mapToInt(all::indexOf)
                        .toArray())
                .toArray(int[][]::new);
        repairTimes = new double[causes];
        expectedEnds = new double[causes];
        freeAt = new double[supplies];
        present = new int[causes];
        windows = new double[causes];
        queued = new int[causes];
    }

    /** Those of a sound plant, which hold in every state. */
    Aim[] restart() {
        Arrays.fill(freeAt, 0);
        return always;
    }

    private static Aim[] always(Guide guide) {
        return Stream.of(
                        new Aim(NO_SITE, guide.first(), -1, 0, Double.POSITIVE_INFINITY),
                        new Aim(NO_SITE, guide.orders(), -1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY))
                .filter(aim -> aim.proposal.total() > 0)
                .toArray(Aim[]::new);
    }

    /** @param branchesPerHarm 0 to force nothing */
    void set(double branchesPerHarm, double endOfHistory) {
        scale = branchesPerHarm;
        end = endOfHistory;
    }

    void touchCause(int cause) {
        int block = guide.blocks().blockOf(cause);
        if (block >= 0) {
            touched.set(supplies + block);
        }
        if (repairs.resources.crewOf(cause) >= 0) {
            touched.set(repairs.resources.crewOf(cause));
        }
        if (repairs.status.of(cause) == CauseStatus.WAITING) {
            queued[queuedCount++] = cause;
        }
    }

    void touchStock(int stock) {
        touched.set(crews + stock);
    }

    /** The branch has ended with the event, or nothing is forced. */
    void forget() {
        queuedCount = 0;
        touched.clear();
    }

    /** @param arrival of the last spare that the event has ordered */
    Aim[] after(Aim[] before, double arrival) {
        while (queuedCount > 0) {
            int cause = queued[--queuedCount];
            if (repairs.status.of(cause) == CauseStatus.WAITING) {
                run.trail.set(expectedEnds, cause, expectedStart(cause, arrival) + repairTimes[cause]);
            }
        }
        if (touched.isEmpty()) {
            return before;
        }
        gatheredCount = 0;
        for (Aim aim : before) {
            if (aim.site == NO_SITE || !touched.get(aim.site)) {
                gather(aim);
            }
        }
        for (int site = touched.nextSetBit(0); site >= 0; site = touched.nextSetBit(site + 1)) {
            if (site < crews) {
                atCrew(site);
            } else if (site < supplies) {
                atStock(site);
            } else {
                atBlock(site);
            }
        }
        touched.clear();
        Aim[] after = new Aim[gatheredCount];
        System.arraycopy(gathered, 0, after, 0, gatheredCount);
        return after;
    }

    private double expectedStart(int cause, double arrival) {
        double start = run.now() + waitOf(cause);
        for (int stock : repairs.resources.stocksOf(cause)) {
            start = guide.size(crews + stock) == 0 ? Math.max(start, arrival) : start;
        }
        return start;
    }

    /** What another job like this one would now have to wait. */
    private double waitOf(int cause) {
        int crew = repairs.resources.crewOf(cause);
        double free = crew < 0 ? 0 : freeAt[crew];
        for (int stock : repairs.resources.stocksOf(cause)) {
            free = Math.max(free, freeAt[crews + stock]);
        }
        return Math.max(0, free - run.now());
    }

    private void atCrew(int crew) {
        int count = 0;
        for (int cause = repairs.status.first(); cause >= 0; cause = repairs.status.next(cause)) {
            if (repairs.resources.crewOf(cause) == crew
                    && repairs.isUnderRepair(cause)
                    && !repairs.resources.lacksSpares(cause)) {
                insert(count++, cause);
            }
        }
        int size = guide.size(crew);
        run.trail.set(freeAt, crew, count < size ? 0 : run.now() + windows[size - 1]);
        for (int rank = 0; rank < Math.min(count, size); rank++) {
            int slack = size - rank - 1;
            if (isWindow(windows[rank])) {
                add(
                        crew,
                        guide.shortage(crew, slack, windows[rank]),
                        windows[rank],
                        slack == 0 ? -1 : present[rank],
                        0);
            }
        }
    }

    private void atStock(int site) {
        double[] arrivals = repairs.resources.ordersOf(site - crews);
        int size = guide.size(site);
        run.trail.set(freeAt, site, size == 0 || arrivals.length < size ? 0 : arrivals[arrivals.length - size]);
        for (int rank = 0; rank < Math.min(arrivals.length, size); rank++) {
            int slack = size - rank - 1;
            double arrival = arrivals[arrivals.length - 1 - rank];
            double window = Math.min(end, arrival) - run.now();
            if (isWindow(window)) {
                add(site, guide.shortage(site, slack, window), window, -1, slack == 0 ? 0 : arrival);
            }
        }
    }

    private void atBlock(int site) {
        int count = 0;
        for (int cause = repairs.status.first(); cause >= 0; cause = repairs.status.next(cause)) {
            if (guide.blocks().blockOf(cause) == site - supplies) {
                insert(count++, cause);
            }
        }
        for (int rank = 0; rank < count; rank++) {
            if (isWindow(windows[rank])) {
                add(
                        site,
                        guide.partners(present, rank + 1, windows[rank], waitOf(present[rank])),
                        windows[rank],
                        present[rank],
                        0);
            }
        }
    }

    private static boolean isWindow(double window) {
        return window > 0 && window < Double.MAX_VALUE / 8;
    }

    private void add(int site, Proposal proposal, double window, int beside, double until) {
        if (scale * proposal.total() * window > FEWEST) {
            gather(new Aim(site, proposal, beside, until, MOST / window));
        }
    }

    private void gather(Aim aim) {
        if (gatheredCount == gathered.length) {
            gathered = Arrays.copyOf(gathered, 2 * gatheredCount);
        }
        gathered[gatheredCount++] = aim;
    }

    private void insert(int count, int cause) {
        double window = Math.min(end - run.now(), remaining(cause));
        int at = count;
        for (; at > 0 && windows[at - 1] < window; at--) {
            windows[at] = windows[at - 1];
            present[at] = present[at - 1];
        }
        windows[at] = window;
        present[at] = cause;
    }

    /** How long a cause is expected to stay. */
    private double remaining(int cause) {
        int status = repairs.status.of(cause);
        if (status == CauseStatus.REPAIRING) {
            int crew = repairs.resources.crewOf(cause);
            double crowding = crew < 0 ? 1 : repairs.resources.jobsOf(crew) / (double) guide.size(crew);
            return repairs.timers.workLeft(cause) * Math.max(1, crowding);
        }
        if (status == CauseStatus.WAITING) {
            return Math.max(expectedEnds[cause] - run.now(), repairTimes[cause]);
        }
        double found = repairs.timers.ends.timeOf(cause);
        for (int calendar : calendars[cause]) {
            found = Math.min(found, repairs.schedule.date(calendar) + repairTimes[cause]);
        }
        return found - run.now();
    }
}
