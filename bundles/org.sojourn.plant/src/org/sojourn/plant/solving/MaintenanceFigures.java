package org.sojourn.plant.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.result.Diagnostic;
import org.sojourn.core.result.Diagnostic.Code;
import org.sojourn.core.result.Figures;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Target;
import org.sojourn.core.simulation.Replications;
import org.sojourn.core.simulation.SimulationNotes;
import org.sojourn.core.simulation.Tally;
import org.sojourn.plant.simulation.ObservationLayout;
import org.sojourn.plant.simulation.Scenario;
import org.sojourn.plant.simulation.ServiceLifeSimulator;

/** The simulated figures of one scenario. */
public record MaintenanceFigures(Scenario scenario, Tally tally, long seed, boolean classical) implements Figures {

    public static final List<Measure> MEASURES = List.of(
            Measure.FAILURES,
            Measure.MTBF,
            Measure.AVAILABILITY,
            Measure.REPLACEMENTS,
            Measure.INSPECTIONS,
            Measure.COST,
            Measure.COST_RATE);

    /** @param precision stop once the limits are within this share of the means; 0 to run every history */
    public static MaintenanceFigures simulate(
            Scenario scenario,
            boolean classical,
            boolean detailed,
            Replications replications,
            double precision,
            Progress progress) {
        ObservationLayout ledger = new ObservationLayout(scenario, detailed);
        Tally tally = replications.run(
                ledger.size(),
                () -> ServiceLifeSimulator.of(scenario, ledger, progress.part(0, 0)),
                done -> SimulationNotes.isPrecise(
                        done,
                        precision,
                        ObservationLayout.FAILURES,
                        ObservationLayout.DOWNTIME,
                        ObservationLayout.COST),
                progress);
        return new MaintenanceFigures(scenario, tally, replications.seed(), classical);
    }

    public Result estimate(Measure measure) {
        Result outage = tally.estimate(ObservationLayout.DOWNTIME)
                .scaled(1 / scenario.life())
                .within(0, 1);
        return (switch (measure) {
                    case FAILURES -> tally.estimate(ObservationLayout.FAILURES);
                    case MTBF -> tally.ratioToFirst(ObservationLayout.UPTIME);
                    case AVAILABILITY -> outage.complement();
                    case UNAVAILABILITY, MEAN_UNAVAILABILITY -> outage;
                    case MEAN_FAILURE_FREQUENCY -> tally.estimate(ObservationLayout.FAILURES)
                            .scaled(1 / scenario.life());
                    case DOWNTIME -> outage.scaled(scenario.life());
                    case REPLACEMENTS -> tally.estimate(ObservationLayout.REPLACEMENTS);
                    case INSPECTIONS -> tally.estimate(ObservationLayout.INSPECTIONS);
                    case COST -> tally.estimate(ObservationLayout.COST);
                    case COST_RATE -> tally.estimate(ObservationLayout.COST).scaled(1 / scenario.life());
                    case RELIABILITY_WITH_REPAIR -> failed().complement();
                    case UNRELIABILITY_WITH_REPAIR -> failed();
                    case MEAN_DOWN_TIME -> tally.ratioToFirst(ObservationLayout.DOWNTIME);
                    case MTTF_WITH_REPAIR,
                            PROBABILITY,
                            CUT_SET_COUNT,
                            CORRECT_FUNCTIONING,
                            RELIABILITY,
                            UNRELIABILITY,
                            CLASSICAL_RELIABILITY,
                            CORRECT_RELIABILITY,
                            CORRECT_UNRELIABILITY,
                            INTERVAL_RELIABILITY,
                            MTTF,
                            MEAN_CORRECT_TIME,
                            FAILURE_FREQUENCY,
                            UPTIME,
                            PEAK_UNAVAILABILITY,
                            PLANNED_UNAVAILABILITY,
                            PLANNED_DOWNTIME,
                            SD_TIME_TO_FAILURE,
                            LIFE_QUANTILE,
                            B10_LIFE,
                            MEDIAN_LIFE,
                            REACH,
                            TIME_TO,
                            HAZARD_RATE -> throw unknown(measure.key());
                })
                .within(0, Double.POSITIVE_INFINITY);
    }

    @Override
    public Result result(Target target) {
        Measure measure = target.measure();
        if (measure == null || target.isTimed()) {
            throw unknown(target.key());
        }
        return estimate(measure).by(PlantTrials.METHOD).noting(diagnostics());
    }

    @Override
    public List<Target> summary() {
        return MEASURES.stream().map(Target::of).toList();
    }

    @Override
    public String method() {
        return "Event simulation of " + tally.count() + " service lives from seed " + seed
                + "; limits are at 95% and counts are per life. Planned work takes "
                + (scenario.rules().stopsOnlyPart() ? "only its part out of service" : "the system out of service")
                + ", and parts " + (scenario.plant().agesWhileDown() ? "age" : "do not age")
                + " while the system is down. A new part does not age while it is being fitted. A failed part without a repair law "
                + (scenario.plant().hasPhases() ? "stays failed." : "is replaced at once.")
                + scenario.plant().describeCrews()
                + (scenario.plant().stocks().isEmpty()
                        ? ""
                        : " A repair gets its spare first and then its crew; a planned renewal pays for a spare that was ordered ahead.");
    }

    @Override
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> notes = new ArrayList<>(SimulationNotes.of(tally, ObservationLayout.FAILURES));
        if (!classical) {
            notes.add(PlantTrials.USE_NOT_SIMULATED);
        }
        if (scenario.plant().causes().stream()
                .anyMatch(cause -> cause.behaviour().graph().isPresent())) {
            notes.add(
                    new Diagnostic(
                            Code.INPUT_NOT_USED,
                            "A part that is a state graph runs by itself: it takes no crew, and knows nothing of seasons or of the system's being down."));
        }
        return notes;
    }

    /** Where all the histories or none have failed, the limit is by the rule of three. */
    private Result failed() {
        Result share = tally.estimate(ObservationLayout.FAILED);
        double unseen = share.value() == 0 || share.value() == 1 ? 3.0 / tally.count() : 0;
        return Result.withLimits(share.value(), share.low() - unseen, share.high() + unseen)
                .within(0, 1);
    }

    private static SojournException unknown(String key) {
        return new SojournException("a maintenance simulation has no '" + key + "'; it has "
                + MEASURES.stream().map(Measure::key).collect(Collectors.joining(", ")));
    }
}
