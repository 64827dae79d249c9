package org.sojourn.analysis.graph;

import java.util.List;
import org.sojourn.analysis.measures.Found;
import org.sojourn.analysis.measures.SilBand;
import org.sojourn.analysis.measures.Target;
import org.sojourn.analysis.result.Headline;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.model.Demand;
import org.sojourn.model.support.Measure;

/** Chooses the figures for a graph's card. A graph with dates is read by its averages, over its last time if it has any. */
record GraphHeadline(GraphFigures figures, Outcome outcome, String unit) {
    void add(List<Double> times, Demand demand) {
        double last = times.stream()
                .mapToDouble(time -> time)
                .filter(time -> time > 0)
                .max()
                .orElse(Double.NaN);
        boolean settles = !Double.isNaN(figures.value(Target.of(Measure.AVAILABILITY)));
        if (!Double.isNaN(figures.missionEnd())) {
            show(figures.missionEnd(), Measure.RELIABILITY, Measure.UNRELIABILITY);
            show(figures.missionEnd(), Measure.MEAN_UNAVAILABILITY);
        } else if (figures.isScheduled()) {
            show(last, Measure.MEAN_UNAVAILABILITY, Measure.PEAK_UNAVAILABILITY, Measure.MEAN_FAILURE_FREQUENCY);
            show(Double.NaN, Measure.MTTF);
        } else if (!settles && !Double.isNaN(last)) {
            show(last, Measure.AVAILABILITY, Measure.UNAVAILABILITY, Measure.RELIABILITY, Measure.UNRELIABILITY);
            show(Double.NaN, Measure.MTTF);
        } else {
            show(Double.NaN, Measure.AVAILABILITY, Measure.UNAVAILABILITY);
            if (!figures.space.degraded().isEmpty()) {
                show(Double.NaN, Measure.CORRECT_FUNCTIONING);
            }
            if (!Double.isNaN(figures.space.mission())) {
                show(Double.NaN, Measure.INTERVAL_RELIABILITY);
            }
            show(Double.NaN, Measure.MTTF, Measure.MTBF, Measure.MEAN_DOWN_TIME);
        }
        if (figures.hasCosts()) {
            show(Double.NaN, Measure.COST_RATE);
        }
        if (demand != Demand.NONE) {
            addBand(demand, Double.isNaN(figures.missionEnd()) ? last : figures.missionEnd());
        }
    }

    private void addBand(Demand demand, double time) {
        show(time, SilBand.measure(demand));
        SilBand.report(demand, time, figures.found(Target.at(SilBand.measure(demand), time)), unit, outcome);
    }

    private void show(double time, Measure... measures) {
        for (Measure measure : measures) {
            Found found = figures.found(Target.at(measure, time));
            if (!Double.isNaN(found.value()) || !Double.isNaN(found.margin())) {
                outcome.headline().put(measure, new Headline(found.value(), time, found.margin()));
            }
        }
    }
}
