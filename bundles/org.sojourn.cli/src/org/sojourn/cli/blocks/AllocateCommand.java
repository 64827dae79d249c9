package org.sojourn.cli.blocks;

import java.util.List;
import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.Allocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn allocate}. */
@Command(
        name = "allocate",
        description = "Reach a reliability or an availability at least cost, or spend a budget best.")
public final class AllocateCommand extends StudyCommand<Allocation> {
    @Option(names = "--target", paramLabel = "R", description = "The reliability to reach.")
    String target = "";

    @Option(names = "--budget", paramLabel = "C", description = "The most to spend.")
    String budget = "";

    @Option(names = "--time", paramLabel = "T", description = "The mission's length, for parts that have a life law.")
    String time = "";

    @Option(
            names = "--measure",
            paramLabel = "reliability|availability",
            description = "What the target is of, or the budget buys (default: reliability).")
    String measure = "";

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
        if (!List.of("", "reliability", "availability").contains(measure)) {
            throw misuse("--measure takes reliability or availability, not '" + measure + "'");
        }
        ifGiven(measure, text -> study.setOfAvailability(text.equals("availability")));
        if (study.isOfAvailability() && !time.isEmpty()) {
            throw misuse("an availability is allocated for the long run, so it takes no --time");
        }
        if (study.getTarget().isBlank() == study.getBudget().isBlank()) {
            throw misuse("give either --target or --budget");
        }
    }
}
