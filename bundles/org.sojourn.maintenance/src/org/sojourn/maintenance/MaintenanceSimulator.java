package org.sojourn.maintenance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.simulation.Randomness;
import org.sojourn.core.simulation.Replications;

/**
 * Simulates one service life after another. A failure is a move of the structure from working to failed; planned work
 * takes the system out of service without being one. Of simultaneous events, planned work comes before a failure.
 */
public final class MaintenanceSimulator implements Replications.Simulator {
    public static final long MAX_EVENTS = 50_000_000;

    private static final int POLL = (1 << 16) - 1;

    private final Scenario scenario;
    private final Units units;
    private final Condition condition;
    private final Account account;
    private final Tournament repairs;
    private final Forecasts forecasts;
    private final double[] meanSpeeds;
    private final boolean[] instant;
    private final int[] replaced;
    private final Seasons seasons;
    private final boolean byAge;
    private final double period;
    private final double lead;
    private final double end;
    private final Progress progress;
    private @Nullable Timeline timeline;
    private int[] watched = {};

    private double now;
    /** How far the wear clock and the operating time lag behind the calendar, through outages without ageing. */
    private double wearLag;

    private double timeLag;
    private double inspectionAt;
    private double plannedUntil;
    private boolean down;
    private long events;

    /** @param progress polled only so that a long history can be cancelled */
    public MaintenanceSimulator(Scenario scenario, Ledger ledger, Progress progress) {
        this.scenario = scenario;
        this.progress = progress;
        Policy policy = scenario.policy();
        units = new Units(scenario);
        condition = new Condition(scenario.structure());
        account = new Account(scenario, ledger);
        repairs = new Tournament(units.parts.length);
        repairs.fill(unit -> Units.NEVER);
        forecasts = new Forecasts(
                policy instanceof Policy.Adaptive adaptive ? adaptive.smoothing() : Smoothing.simple(0),
                units.serviced.length);
        meanSpeeds = Arrays.stream(units.serviced)
                .mapToDouble(unit -> 1 / units.parts[unit].life().mean())
                .toArray();
        replaced = new int[units.serviced.length];
        instant = new boolean[units.parts.length];
        IntStream.range(0, instant.length)
                .forEach(unit -> instant[unit] = units.parts[unit].repair().mean() == 0);
        seasons = scenario.seasons();
        byAge = policy instanceof Policy.ByAge;
        period = policy instanceof Policy.Periodic periodic ? periodic.period() : Units.NEVER;
        lead = policy instanceof Policy.Adaptive adaptive ? adaptive.lead() : 0;
        // An event at the very end does not count, even if rounding has brought it a little earlier.
        end = scenario.life() * (1 - 1e-11);
    }

    /** Reports these units' wear in the histories that follow. */
    public void watch(int[] chosen, Timeline observer) {
        watched = chosen;
        timeline = observer;
    }

    /** Two per unit: one for its lives, one for its repairs. */
    @Override
    public int streams() {
        return 2 * units.parts.length;
    }

    @Override
    public void simulate(Randomness random, double[] observation) {
        restart(random, observation);
        while (true) {
            boolean wearing = !down || scenario.agesWhileDown();
            double failure = wearing ? seasons.time(units.failures.earliest() + wearLag) : Units.NEVER;
            double service;
            if (!byAge) {
                service = inspectionAt;
            } else if (wearing) {
                service = units.dues.earliest() + timeLag;
            } else {
                service = Units.NEVER;
            }
            double back = repairs.earliest();
            if (plannedUntil > now) {
                service = service > plannedUntil ? service : plannedUntil;
                back = back < plannedUntil ? back : plannedUntil;
            }
            double next = back < service ? back : service;
            boolean fails = failure < next;
            next = fails ? failure : next;
            if (next >= end) {
                break;
            }
            pass(next);
            if (fails) {
                fail(units.failures.first(), random);
            } else if (back <= service) {
                finishRepair(random);
            } else {
                service(random);
            }
            down = condition.isDown() || plannedUntil > now;
            if ((++events & POLL) == 0) {
                poll();
            }
        }
        pass(scenario.life());
        report();
        account.close(events);
    }

    private void restart(Randomness random, double[] observation) {
        for (int unit = 0; unit < instant.length; unit++) {
            if (Double.isNaN(units.life[unit])) {
                repairs.set(unit, Units.NEVER);
                condition.set(unit, false);
            }
        }
        now = 0;
        wearLag = 0;
        timeLag = 0;
        plannedUntil = 0;
        down = false;
        events = 0;
        account.open(observation);
        units.restart(random);
        forecasts.restart(meanSpeeds);
        inspectionAt = lead > 0 ? lead / fastestForecast() : period;
        report();
    }

    private void pass(double time) {
        if (time > now) {
            if (down) {
                idle(time);
            }
            now = time;
            account.reach(time);
        }
    }

    private void idle(double until) {
        account.outage(now, until);
        if (!scenario.agesWhileDown()) {
            wearLag += seasons.wear(until) - seasons.wear(now);
            timeLag += until - now;
        }
    }

    private double wear() {
        double wear = seasons.wear(now) - wearLag;
        return wear > 0 ? wear : 0;
    }

    private void fail(int unit, Randomness random) {
        Scenario.Part part = units.parts[unit];
        account.partFailed(units.partOf[unit]);
        account.add(Ledger.COST, part.repairCost());
        account.add(Ledger.FAILURES, condition.isStoppedBy(unit) ? 1 : 0);
        if (instant[unit]) {
            renew(unit, random);
        } else {
            report();
            units.withdraw(unit);
            condition.set(unit, true);
            repairs.set(unit, now + part.repair().sample(random.stream(instant.length + unit)));
        }
    }

    /** Unless the event is only the end of planned work. */
    private void finishRepair(Randomness random) {
        if (repairs.earliest() <= now) {
            int unit = repairs.first();
            repairs.set(unit, Units.NEVER);
            condition.set(unit, false);
            renew(unit, random);
        } else {
            report();
        }
    }

    private void service(Randomness random) {
        double duration = 0;
        double reading = byAge ? Math.max(now - timeLag, units.dues.earliest()) : wear();
        if (!byAge) {
            account.add(Ledger.INSPECTIONS, 1);
            account.add(Ledger.COST, scenario.inspection().cost());
            duration = scenario.inspection().duration();
            inspectionAt = now + (lead > 0 ? lead / measure(reading) : period);
            report();
        }
        if (units.dues.earliest() <= reading) {
            duration = replaceDue(reading, duration, random);
        }
        plannedUntil = now + duration;
    }

    /**
     * The new units begin their lives when the work ends.
     *
     * @param before how long the inspection takes
     * @return how long all the work takes
     */
    private double replaceDue(double reading, double before, Randomness random) {
        double duration = before + scenario.administration().duration();
        account.add(Ledger.COST, scenario.administration().cost());
        int count = 0;
        while (units.dues.earliest() <= reading) {
            int unit = units.serviced[units.dues.first()];
            units.dues.set(units.dues.first(), Units.NEVER);
            Scenario.Task replacement = units.parts[unit].replacement();
            account.partReplaced(units.partOf[unit]);
            account.add(Ledger.REPLACEMENTS, 1);
            account.add(Ledger.COST, replacement.cost());
            duration += replacement.duration();
            replaced[count++] = unit;
            if ((++events & POLL) >= POLL - 1) {
                poll();
            }
        }
        double ageing = scenario.agesWhileDown() ? duration : 0;
        double wear = ageing > 0 ? seasons.wear(now + ageing) - wearLag : wear();
        report();
        for (int i = 0; i < count; i++) {
            units.renew(replaced[i], wear, Math.max(0, now - timeLag) + ageing, random);
        }
        report();
        return duration;
    }

    /** Updates each serviced unit's forecast from its speed of wear so far, and returns the fastest. */
    private double measure(double wear) {
        double operatingTime = now - timeLag;
        for (int i = 0; i < units.serviced.length; i++) {
            int unit = units.serviced[i];
            double span = (operatingTime - units.bornTime[unit]) * units.life[unit];
            // The span is zero for a unit renewed this instant, and NaN for one under repair.
            if (span > 0 && wear > units.bornWear[unit]) {
                forecasts.observe(i, (wear - units.bornWear[unit]) / span);
            }
        }
        forecasts.advance();
        return fastestForecast();
    }

    private double fastestForecast() {
        double fastest = 0;
        for (int i = 0; i < meanSpeeds.length; i++) {
            fastest = Math.max(fastest, forecasts.forecast(i));
        }
        return fastest;
    }

    private void renew(int unit, Randomness random) {
        report();
        units.renew(unit, wear(), Math.max(0, now - timeLag), random);
        report();
    }

    private void report() {
        Timeline observer = timeline;
        if (observer != null) {
            for (int unit : watched) {
                observer.record(unit, now, Math.max(0, wear() - units.bornWear[unit]) / units.life[unit]);
            }
        }
    }

    private void poll() {
        progress.report(0);
        if (events > MAX_EVENTS) {
            throw new SojournException("one history has more than " + MAX_EVENTS + " events by t = "
                    + Numbers.rounded(now, 6) + ": a period, an age or a life is far too short for the service life");
        }
    }
}
