package org.sojourn.cli.models;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The help for {@code sojourn edit}. The launch script opens the workbench itself, and comes here only for that. */
@Command(name = "edit", description = "Open the workbench on models, tables or chains.")
public final class EditCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @CommandLine.Parameters(paramLabel = "FILE", description = "What to open.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() {
        throw new ParameterException(spec.commandLine(), "the workbench is started by the script 'sojourn'");
    }
}
