package org.sojourn.plant.simulation;

/** When the next inspection is due: after a fixed period, or after a share of the shortest life that is forecast. */
final class InspectionSchedule {
    private final double period;
    /** The share of the shortest forecast life; 0 unless the policy is adaptive. */
    private final double lead;

    private final double[] meanSpeeds;
    private final HoltWinters forecasts;
    private double next;

    /** @param meanSpeeds per unit, the speed of wear that is expected before any has been measured */
    InspectionSchedule(Policy policy, double[] meanSpeeds) {
        this.meanSpeeds = meanSpeeds;
        period = policy instanceof Policy.Periodic periodic ? periodic.period() : EventQueue.NEVER;
        lead = policy instanceof Policy.Adaptive adaptive ? adaptive.lead() : 0;
        forecasts = new HoltWinters(
                policy instanceof Policy.Adaptive adaptive ? adaptive.smoothing() : Smoothing.simple(0),
                meanSpeeds.length);
    }

    void restart() {
        forecasts.restart(meanSpeeds);
        next = interval();
    }

    double next() {
        return next;
    }

    /** Whether the dates depend on the speeds of wear that the inspections measure. */
    boolean isAdaptive() {
        return lead > 0;
    }

    void observe(int unit, double speedOfWear) {
        forecasts.observe(unit, speedOfWear);
    }

    /** Sets the next date, once an inspection has observed all that it can. */
    void inspected(double now) {
        if (isAdaptive()) {
            forecasts.advance();
        }
        next = now + interval();
    }

    private double interval() {
        if (!isAdaptive()) {
            return period;
        }
        double fastest = 0;
        for (int unit = 0; unit < meanSpeeds.length; unit++) {
            double speed = forecasts.forecast(unit);
            fastest = speed > fastest ? speed : fastest;
        }
        return lead / fastest;
    }
}
