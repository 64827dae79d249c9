package org.sojourn.cli.blocks;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.cli.base.StudyCommand;
import org.sojourn.model.CrewRule;
import org.sojourn.model.Diagram;
import org.sojourn.model.GraphGeneration;
import org.sojourn.model.Standby;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sojourn generate}. */
@Command(
        name = "generate",
        description = "Generate and solve the state graph of a block structure; --apply saves a small one.")
public final class GenerateCommand extends StudyCommand<GraphGeneration> {
    @Option(
            names = "--crews",
            paramLabel = "N",
            description = "The number of repair crews (default: as many as needed).")
    String crews = "";

    @Option(
            names = "--crew-rule",
            paramLabel = "queue|shared",
            description =
                    "Whether failed parts queue for a repairer, or share the effort of all evenly (default: shared among independent parts, and else queue).")
    @Nullable
    CrewRule crewRule;

    @Option(names = "--standby", paramLabel = "hot|warm|cold", description = "How spares wait (default: hot).")
    @Nullable
    Standby standby;

    @Option(
            names = "--dormancy",
            paramLabel = "SHARE",
            description = "A warm spare's share of its failure rate (default: 0.1).")
    String dormancy = "";

    @Option(names = "--time", paramLabel = "T", description = "A time to give figures at; may be repeated.")
    List<String> times = new ArrayList<>();

    GenerateCommand() {
        super(GraphGeneration.class);
    }

    @Override
    protected boolean standsAlone() {
        return true;
    }

    @Override
    protected void configure(GraphGeneration study) {
        ifGiven(crews, study::setCrews);
        ifGiven(dormancy, study::setDormancy);
        ifGiven(String.join(";", times), ((Diagram) study.eContainer())::setTimes);
        if (crewRule != null) {
            study.setCrewRule(crewRule);
        }
        if (standby != null) {
            study.setStandby(standby);
        }
    }
}
