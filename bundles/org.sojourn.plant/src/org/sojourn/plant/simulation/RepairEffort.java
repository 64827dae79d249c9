package org.sojourn.plant.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.sojourn.core.BeyondReach;
import org.sojourn.plant.model.Cause;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;

/** Divides the effort of the crews that keep no queue: evenly, or all of it to the most urgent jobs. */
final class RepairEffort {
    private final Plant plant;
    private final CauseStatus status;
    private final CauseTimers timers;
    private final RepairResources resources;

    RepairEffort(Plant plant, CauseStatus status, CauseTimers timers, RepairResources resources) {
        if (plant.causes().stream()
                .map(Cause::behaviour)
                .anyMatch(behaviour -> plant.crewOf(behaviour) >= 0
                        && plant.crews().get(plant.crewOf(behaviour)).discipline()
                                != RepairDiscipline.FIRST_COME_FIRST_SERVED
                        && Set.copyOf(behaviour.repairs()).size() > 1)) {
            throw new BeyondReach("a phase changes the law of a repair that its crew may interrupt or slow down");
        }
        this.plant = plant;
        this.status = status;
        this.timers = timers;
        this.resources = resources;
    }

    /** Planned work keeps its repairers. Of equally urgent jobs, the earlier goes on. */
    void divide(int crew) {
        List<Integer> jobs = new ArrayList<>();
        for (int cause = status.first(); cause >= 0; cause = status.next(cause)) {
            if (status.of(cause) == CauseStatus.REPAIRING && resources.crewOf(cause) == crew) {
                jobs.add(cause);
            }
        }
        Plant.Crew team = plant.crews().get(crew);
        double free = team.size() - (resources.jobsOf(crew) - jobs.size());
        jobs.sort(Comparator.comparingInt(resources::levelOf).thenComparingDouble(timers::begunAt));
        for (int i = 0; i < jobs.size(); i++) {
            double share = team.discipline() == RepairDiscipline.SHARED_EFFORT ? free / jobs.size() : free - i;
            timers.setEffort(jobs.get(i), Math.max(0, Math.min(1, share)));
        }
    }
}
