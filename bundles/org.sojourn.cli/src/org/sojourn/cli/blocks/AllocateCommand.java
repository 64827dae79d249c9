package org.sojourn.cli.blocks;

import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.Allocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn allocate}. */
@Command(name = "allocate", description = "Reach a reliability at least cost, or spend a budget best.")
public final class AllocateCommand extends StudyCommand<Allocation> {
    @Option(names = "--target", paramLabel = "R", description = "The reliability to reach.")
    String target = "";

    @Option(names = "--budget", paramLabel = "C", description = "The most to spend.")
    String budget = "";

    @Option(names = "--time", paramLabel = "T", description = "The mission's length, for parts that have a life law.")
    String time = "";

    AllocateCommand() {
        super(Allocation.class);
    }

    @Override
    protected boolean standsAlone() {
        return !(target + budget).isEmpty();
    }

    @Override
    protected void configure(Allocation study) {
        if (standsAlone()) {
            study.setTarget(target);
            study.setBudget(budget);
        }
        ifGiven(time, study::setTime);
        if (study.getTarget().isBlank() == study.getBudget().isBlank()) {
            throw misuse("give either --target or --budget");
        }
    }
}
