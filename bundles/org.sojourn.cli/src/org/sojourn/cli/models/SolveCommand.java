package org.sojourn.cli.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.input.Objective;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.studies.UsedParameters;
import org.sojourn.cli.base.CrewOption;
import org.sojourn.cli.base.ModelCommand;
import org.sojourn.cli.base.PrecisionOption;
import org.sojourn.cli.base.StudyCommand;
import org.sojourn.exchange.picture.EditedCharts;
import org.sojourn.model.Diagram;
import org.sojourn.model.StateModel;
import org.sojourn.model.support.Ids;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sojourn solve}. */
@Command(name = "solve", description = "Compute a diagram's figures, in the long run and at given times.")
public final class SolveCommand extends ModelCommand {
    @Option(names = "--time", paramLabel = "T", description = "A time to give figures at; may be repeated.")
    List<String> times = new ArrayList<>();

    @Option(names = "--mission", paramLabel = "D", description = "The length of a mission, for interval reliability.")
    String mission = "";

    @Option(
            names = "--measure",
            split = ",(?![^(]*\\)|[^{]*\\})",
            splitSynopsisLabel = ",",
            paramLabel = "KEY",
            description = "Compute only these figures, such as mttf, reliability@1000, p(STATE) or a named measure.")
    List<String> measures = new ArrayList<>();

    @Mixin
    SilOption sil = new SilOption();

    @Option(
            names = "--states",
            description = "List the states even if there are more than 10,000, or a tree's gates if more than 100.")
    boolean everyState;

    @Mixin
    CrewOption crews = new CrewOption();

    @Mixin
    PrecisionOption precision = new PrecisionOption();

    @Override
    protected int execute() {
        Diagram diagram = diagramOf(study());
        crews.apply(diagram);
        precision.apply(diagram);
        sil.apply(diagram, this);
        if (diagram instanceof StateModel graph) {
            StudyCommand.ifGiven(mission, graph::setMission);
        } else if (!mission.isEmpty()) {
            throw misuse("--mission applies to state graphs");
        }
        SolvableDiagram solvable = checked(diagram);
        checkSettings(withOptions(UsedParameters.byFigures(diagram)));
        Outcome outcome = solvable.solve(request(solvable.parameters()), progress());
        Path target = applied;
        if (target != null) {
            save(Ids.studyOf(diagram), target);
        }
        return print(EditedCharts.of(outcome, diagram));
    }

    private Request request(Parameters parameters) {
        return Request.of(
                times(times, parameters),
                measures.stream().map(text -> Objective.asked(text, parameters)).toList(),
                everyState,
                wantsCharts());
    }
}
