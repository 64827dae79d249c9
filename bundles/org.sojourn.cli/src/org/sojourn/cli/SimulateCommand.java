package org.sojourn.cli;

import org.sojourn.model.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn simulate}. */
@Command(name = "simulate", description = "Simulate a state graph, and give figures with 95%% limits.")
final class SimulateCommand extends StudyCommand<Simulation> {
    @Option(names = "--histories", paramLabel = "N", description = "How many histories to run (default: 1000).")
    String histories = "";

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers (default: 1).")
    String seed = "";

    @Option(
            names = {"--horizon", "--time"},
            paramLabel = "T",
            description = "The length of a history.")
    String horizon = "";

    SimulateCommand() {
        super(Simulation.class);
    }

    @Override
    boolean standsAlone() {
        return true;
    }

    @Override
    void configure(Simulation study) {
        ifGiven(histories, study::setHistories);
        ifGiven(seed, study::setSeed);
        ifGiven(horizon, study::setHorizon);
    }
}
