package org.sojourn.cli.base;

import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.input.Names;
import org.sojourn.core.Instances;
import org.sojourn.model.Diagram;
import org.sojourn.model.SampledAnalysis;
import org.sojourn.model.Strategy;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a study whose figures may be simulated. */
public final class SamplingOptions {
    @Option(names = "--strategy", paramLabel = "NAME", description = "The maintenance strategy to simulate.")
    String strategy = "";

    @Option(names = "--histories", paramLabel = "N", description = "How many histories to simulate (default: 1000).")
    String histories = "";

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers (default: 1).")
    String seed = "";

    @Mixin
    CrewOption crews = new CrewOption();

    /** A study that names no strategy gets the one that its settings point to, if any. */
    public void configure(SampledAnalysis study, Optional<Strategy> implied) {
        crews.apply((Diagram) study.eContainer());
        StudyCommand.ifGiven(histories, study::setHistories);
        StudyCommand.ifGiven(seed, study::setSeed);
        List<Strategy> strategies =
                Instances.of(Strategy.class, study.eContainer().eContents());
        if (!strategy.isEmpty()) {
            study.setStrategy(Names.choose(strategies, strategy, "strategy"));
        } else if (study.getId() == null) {
            implied.ifPresent(study::setStrategy);
        }
    }
}
