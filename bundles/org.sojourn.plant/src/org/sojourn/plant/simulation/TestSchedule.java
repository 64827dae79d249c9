package org.sojourn.plant.simulation;

import java.util.Arrays;
import java.util.List;
import org.sojourn.clocks.graph.ClockedGraph.Calendar;
import org.sojourn.clocks.graph.Timetable;
import org.sojourn.plant.model.Plant;

/** The dates of a plant's tests and the ends of its phases. At one moment tests come first, from the longest period down. */
final class TestSchedule implements Trail.Restorable {
    static final int PHASE_CHANGE = -1;

    private final List<Calendar> calendars;
    private final List<Double> durations;
    private final boolean cyclic;
    private final double round;
    private final long[] passed;
    private int phase;
    private long rounds;
    private double phaseEnd;
    private double next;

    private final Trail trail;

    TestSchedule(Plant plant, Trail trail) {
        this.trail = trail;
        calendars = plant.calendars();
        durations = plant.durations();
        cyclic = plant.cyclic() && durations.size() > 1;
        round = durations.stream().mapToDouble(duration -> duration).sum();
        passed = new long[calendars.size()];
    }

    void restart() {
        Arrays.fill(passed, 0);
        rounds = 0;
        enter(0);
        findNext();
    }

    double next() {
        return next;
    }

    int phase() {
        return phase;
    }

    /** Goes past the next moment, and returns its calendar or {@link #PHASE_CHANGE}. */
    int pass() {
        int calendar = 0;
        while (calendar < passed.length && date(calendar) > next * (1 + Timetable.SAME_TIME)) {
            calendar++;
        }
        if (calendar < passed.length) {
            trail.keep(this, calendar, passed[calendar]++);
        } else {
            trail.keep(this, ~phase, rounds);
            rounds += (phase + 1) / durations.size();
            enter((phase + 1) % durations.size());
        }
        findNext();
        return calendar < passed.length ? calendar : PHASE_CHANGE;
    }

    /** How many dates of a calendar had passed, or for the complement of a phase how many rounds. */
    @Override
    public void restore(int index, double count) {
        if (index >= 0) {
            passed[index] = (long) count;
        } else {
            rounds = (long) count;
            enter(~index);
        }
        findNext();
    }

    private void enter(int number) {
        phase = number;
        phaseEnd = rounds == 0 ? 0 : rounds * round;
        for (int i = 0; i <= phase; i++) {
            phaseEnd += durations.get(i);
        }
        phaseEnd = cyclic || phase < durations.size() - 1 ? phaseEnd : EventQueue.NEVER;
    }

    /** The next of a calendar. */
    double date(int calendar) {
        return calendars.get(calendar).first()
                + passed[calendar] * calendars.get(calendar).period();
    }

    private void findNext() {
        next = phaseEnd;
        for (int calendar = 0; calendar < passed.length; calendar++) {
            next = Math.min(next, date(calendar));
        }
    }
}
