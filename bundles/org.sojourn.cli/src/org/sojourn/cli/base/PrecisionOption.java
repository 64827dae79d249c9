package org.sojourn.cli.base;

import org.sojourn.analysis.run.Kinds;
import org.sojourn.model.Diagram;
import picocli.CommandLine.Option;

/** The option that sets, for one run, how near a structure's simulated figures must come. */
public final class PrecisionOption {
    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description =
                    "How near the limits of a plant's simulated figures must come, as a share of them (default: the model's, or 0.01).")
    String precision = "";

    public void apply(Diagram diagram) {
        if (!precision.isEmpty()) {
            Kinds.of(diagram).setPrecision(diagram, precision);
        }
    }
}
