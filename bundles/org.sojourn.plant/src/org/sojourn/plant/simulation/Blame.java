package org.sojourn.plant.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.plant.model.Cause;

/** Finds what keeps a system down: each unit, common failure and set of them whose repair alone would restore it. */
public final class Blame {
    private final PlantRun run;

    /** Per cause: the sets that it is in, and last one of all the causes of its unit, or of itself if it is common. */
    private final int[][] setsOf;

    /** Per set, its place among the totals, and the last question in which it was tried. */
    private final int[] places;

    private final long[] tried;

    /** Per cause, the last question in which its repair alone would have restored the system. */
    private final long[] criticalIn;

    private long question;

    Blame(PlantRun run, int[][] sets, int count) {
        this.run = run;
        List<Cause> causes = run.model.plant.causes();
        int owners = run.model.plant.owners();
        setsOf = new int[causes.size()][];
        Arrays.setAll(setsOf, cause -> {
            int own = causes.get(cause).kind() == Cause.Kind.COMMON
                    ? cause
                    : causes.get(cause).units().get(0);
            return IntStream.concat(Arrays.stream(sets[cause]), IntStream.of(count + own))
                    .toArray();
        });
        places = IntStream.concat(
                        IntStream.range(owners, owners + count), causes.stream().mapToInt(Cause::owner))
                .toArray();
        criticalIn = new long[causes.size()];
        tried = new long[places.length];
    }

    /**
     * In the present state of the run, in which the system is down, adds a time to the totals of all that are to blame.
     *
     * @param first where the totals of the owners begin; those of the sets follow them
     * @param gains where those begin that also count for keeping a repairer from a job that is to blame
     */
    public void charge(double time, double[] totals, int first, int gains) {
        CauseStatus status = run.repairs.status;
        question++;
        for (int cause = status.first(); cause >= 0; cause = status.next(cause)) {

            suppose(cause, false);
            boolean critical = !run.repairs.structure().isDown();
            for (int set : setsOf[cause]) {
                if (tried[set] != question && (critical || restores(set, cause))) {
                    totals[first + places[set]] += time;
                }
                tried[set] = question;
            }
            suppose(cause, true);
            criticalIn[cause] = critical ? question : 0;
        }
        for (int cause = status.first(); cause >= 0; cause = status.next(cause)) {
            totals[gains + run.model.causes[cause].owner()] +=
                    time * (criticalIn[cause] == question ? 1 : hindrance(cause));
        }
    }

    /** By how much a job that is to blame would get on faster without this one. */
    private double hindrance(int cause) {
        FailuresAndRepairs repairs = run.repairs;
        int crew = repairs.resources.crewOf(cause);
        double most = 0;
        for (int other = crew < 0 || effort(cause) == 0 ? -1 : repairs.status.first();
                other >= 0;
                other = repairs.status.next(other)) {
            if (criticalIn[other] == question
                    && repairs.resources.crewOf(other) == crew
                    && repairs.isUnderRepair(other)
                    && !repairs.resources.lacksSpares(other)
                    && effort(other) < 1) {
                most = Math.max(most, effort(other) == 0 ? 1 : 1.0 / repairs.resources.jobsOf(crew));
            }
        }
        return most;
    }

    private double effort(int cause) {
        return run.repairs.status.of(cause) == CauseStatus.REPAIRING ? run.repairs.timers.effort(cause) : 0;
    }

    /** Whether the system would work without those of a set that come after one cause, which is already taken away. */
    private boolean restores(int set, int last) {
        int other = run.repairs.status.next(last);
        while (other >= 0 && Arrays.binarySearch(setsOf[other], set) < 0) {
            other = run.repairs.status.next(other);
        }
        if (other < 0) {
            return !run.repairs.structure().isDown();
        }
        suppose(other, false);
        boolean restored = restores(set, other);
        suppose(other, true);
        return restored;
    }

    private void suppose(int cause, boolean present) {
        for (int unit : run.model.causes[cause].units()) {
            run.repairs.units.suppose(unit, present);
        }
    }
}
