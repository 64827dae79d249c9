package org.sojourn.plant.simulation;

/**
 * The three times of a history. Calendar time always runs. Operating time stands still during an outage, if the plant
 * does not age while it is down. The wear clock does so too, and also runs faster or slower with the seasons.
 */
final class PlantClock implements Trail.Restorable {
    private final Seasons seasons;
    private final boolean agesWhileDown;
    private double now;
    /** How far the wear clock lags behind its reading without outages. */
    private double wearLag;
    /** How far the operating time lags behind the calendar. */
    private double timeLag;

    PlantClock(Scenario scenario) {
        seasons = scenario.rules().seasons();
        agesWhileDown = scenario.plant().agesWhileDown();
    }

    void restart() {
        now = 0;
        wearLag = 0;
        timeLag = 0;
    }

    /** Whether the operating time and the wear clock run while the system is in this condition. */
    boolean ages(boolean down) {
        return !down || agesWhileDown;
    }

    /** @param down whether the system is down from now until that later time */
    void advanceTo(double time, boolean down) {
        if (!ages(down)) {
            wearLag += seasons.wear(time) - seasons.wear(now);
            timeLag += time - now;
        }
        now = time;
    }

    double now() {
        return now;
    }

    double operatingTime() {
        return now > timeLag ? now - timeLag : 0;
    }

    double wear() {
        return wearAt(now);
    }

    /** The reading of the wear clock at a calendar time, if it does not stop before. */
    double wearAt(double time) {
        double wear = seasons.wear(time) - wearLag;
        return wear > 0 ? wear : 0;
    }

    /** The calendar time at which the wear clock reaches a reading, if it does not stop before. */
    double timeOfWear(double wear) {
        return seasons.time(wear + wearLag);
    }

    /** The same for a reading of the operating time. */
    double timeOfOperating(double operatingTime) {
        return operatingTime + timeLag;
    }

    /** Notes its present reading. */
    void keep(Trail trail) {
        trail.keep(this, 0, now);
        if (!agesWhileDown) {
            trail.keep(this, 1, wearLag);
            trail.keep(this, 2, timeLag);
        }
    }

    @Override
    public void restore(int index, double value) {
        switch (index) {
            case 0 -> now = value;
            case 1 -> wearLag = value;
            default -> timeLag = value;
        }
    }
}
