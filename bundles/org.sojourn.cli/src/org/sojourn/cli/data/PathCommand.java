package org.sojourn.cli.data;

import java.util.stream.Stream;
import org.sojourn.cli.base.BaseCommand;
import org.sojourn.model.PathModel;
import org.sojourn.model.SamplePath;
import org.sojourn.model.SojournFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn path}. */
@Command(name = "path", description = "Simulate readings of a monitored parameter.", showDefaultValues = true)
public final class PathCommand extends BaseCommand {
    private final SamplePath study = SojournFactory.eINSTANCE.createSamplePath();

    @Option(names = "--model", paramLabel = "MODEL", description = "none, step, linear or quadratic.")
    PathModel model = study.getModel();

    @Option(names = "--count", paramLabel = "N", description = "The number of readings.")
    String count = study.getCount();

    @Option(names = "--step", paramLabel = "T", description = "The time between readings.")
    String step = study.getStep();

    @Option(names = "--level", paramLabel = "Y", description = "The mean before the onset.")
    String level = study.getLevel();

    @Option(names = "--sd", paramLabel = "S", description = "The scatter before the onset.")
    String sd = study.getSd();

    @Option(names = "--onset", paramLabel = "T", description = "When the change begins.")
    String onset = study.getOnset();

    @Option(names = "--size", paramLabel = "A", description = "The step, or the drift's coefficient.")
    String size = study.getSize();

    @Option(names = "--scaling", paramLabel = "B", description = "A drift scales the level and the scatter by 1 + B.")
    String scaling = study.getScaling();

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers.")
    String seed = study.getSeed();

    @Override
    protected int execute() {
        if (model == PathModel.NONE) {
            Stream.of("--onset", "--size", "--scaling")
                    .forEach(option -> unused(option, "nothing changes in this model"));
        } else if (model == PathModel.STEP) {
            unused("--scaling", "only a drift scales the readings");
        }
        study.setModel(model);
        study.setCount(count);
        study.setStep(step);
        study.setLevel(level);
        study.setSd(sd);
        study.setOnset(onset);
        study.setSize(size);
        study.setScaling(scaling);
        study.setSeed(seed);
        return runAlone(study);
    }
}
