package org.sojourn.cli.data;

import org.sojourn.cli.base.BaseCommand;
import org.sojourn.model.EstimatorTrial;
import org.sojourn.model.SojournFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn estimator}. */
@Command(
        name = "estimator",
        description = "Simulate the estimate of a jump in the failure rate, against its exact law.",
        showDefaultValues = true)
public final class EstimatorCommand extends BaseCommand {
    private final EstimatorTrial study = SojournFactory.eINSTANCE.createEstimatorTrial();

    @Option(names = "--count", paramLabel = "N", description = "The number of times between failures.")
    String count = study.getCount();

    @Option(names = "--after", paramLabel = "K", description = "How many come before the change.")
    String after = study.getAfter();

    @Option(names = "--factor", paramLabel = "A", description = "The true factor.")
    String factor = study.getFactor();

    @Option(names = "--rate", paramLabel = "L", description = "The rate before the change.")
    String rate = study.getRate();

    @Option(names = "--runs", paramLabel = "N", description = "How many logs to simulate.")
    String runs = study.getRuns();

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers.")
    String seed = study.getSeed();

    @Override
    protected int execute() {
        unused("--rate", "the estimate of the factor has the same law at every rate");
        study.setCount(count);
        study.setAfter(after);
        study.setFactor(factor);
        study.setRate(rate);
        study.setRuns(runs);
        study.setSeed(seed);
        return runAlone(study);
    }
}
