package org.sojourn.cli.studies;

import org.sojourn.analysis.input.Names;
import org.sojourn.cli.base.ModelCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code sojourn run}. */
@Command(name = "run", description = "Run a study that is saved in the model (default: the first).")
public final class RunCommand extends ModelCommand {
    @CommandLine.Option(names = "--study", paramLabel = "NAME", description = "The study's name.")
    String studyName = "";

    @Override
    protected int execute() {
        return run(Names.choose(diagram().getAnalyses(), studyName, "saved study"));
    }
}
