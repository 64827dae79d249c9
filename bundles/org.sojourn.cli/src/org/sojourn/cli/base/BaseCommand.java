package org.sojourn.cli.base;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.InputWarnings;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.result.Edit;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.analysis.run.Overrides;
import org.sojourn.core.AtomicFiles;
import org.sojourn.core.FileException;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.exchange.exports.Exports;
import org.sojourn.exchange.picture.Look;
import org.sojourn.exchange.picture.Pictures;
import org.sojourn.model.Analysis;
import org.sojourn.model.Study;
import org.sojourn.model.support.Fingerprint;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options and the manners that every command shares. */
public abstract class BaseCommand implements Callable<Integer> {

    private final Set<String> warned = new LinkedHashSet<>();
    private Optional<StatusLine> status = Optional.empty();

    @Spec
    public CommandSpec spec = CommandSpec.create();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a parameter another value.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--diagram", paramLabel = "NAME", description = "The diagram to use (default: the first).")
    public String diagramName = "";

    @Option(names = "--json", description = "Print JSON instead of tables.")
    public boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file; .csv, .xlsx, .json and .html choose those formats.")
    @Nullable
    public Path output;

    @Option(
            names = "--chart",
            paramLabel = "FILE",
            description = "Also write a chart of the result, as .svg, .pdf, .png or .tikz.")
    @Nullable
    Path chartFile;

    @Option(names = "--chart-number", paramLabel = "N", description = "Which of the result's charts (default: 1).")
    int chartNumber = 1;

    @Option(names = "--black-and-white", description = "Draw a picture or a chart without colours.")
    boolean grey;

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            description = "The printed width of a picture or a chart, such as 85mm or 3.5in.")
    String width = "";

    @Option(
            names = "--apply",
            paramLabel = "FILE",
            description = "Save the model, with what the result proposes, under this name.")
    @Nullable
    public Path applied;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final Set<Path> written = new HashSet<>();

    /** Does the work and returns the exit code. */
    protected abstract int execute();

    /** What messages that name no file are about; empty if nothing. */
    protected String subject() {
        return "";
    }

    @Override
    public final Integer call() {
        try {
            int code = execute();
            Stream.of(applied, chartFile)
                    .filter(file -> file != null && !written.contains(file))
                    .forEach(file -> warn(file + " is not written: " + spec.name() + " has nothing for "
                            + (file == applied ? "--apply" : "--chart")));
            return code;
        } catch (ParameterException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            String message = Texts.oneLine(SojournException.explain(e));
            tell(
                    subject().isEmpty() || message.contains(subject()) || e instanceof FileException
                            ? message
                            : subject() + ": " + message);
            return 1;
        } finally {
            status.ifPresent(StatusLine::clear);
        }
    }

    /** For what is doubtful in the options or the files; the result will carry it too. */
    protected void warn(String warning) {
        if (warned.add(warning)) {
            tell("warning: " + warning);
        }
    }

    public ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Splits NAME=VALUE. */
    protected Map.Entry<String, String> assignment(String option, String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw misuse(option + " takes a name, '=' and a value, not '" + text + "'");
        }
        return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1));
    }

    /** The study with --set applied. */
    protected Study withSettings(Study study) {
        settings.stream()
                .map(setting -> assignment("--set", setting))
                .forEach(setting -> Overrides.set(study, setting.getKey(), setting.getValue()));
        return study;
    }

    /** Runs a study of a model, and carries out --apply. */
    protected int run(Analysis study) {

        Outcome outcome = Analyses.run(study, wantsCharts(), progress());
        Study model = Ids.studyOf(study);
        Path target = applied;
        if (target != null) {
            if (outcome.proposal().isEmpty()) {
                warn("the result proposes no change, so the model is saved as it is");
            }
            if (study.getName().isEmpty()) {
                EcoreUtil.remove(study);
            }
            Edit.apply(outcome.proposal(), model);
            save(model, target);
        }
        return print(outcome);
    }

    protected void save(Study model, Path target) {
        model.getDiagrams().stream()
                .filter(diagram -> !Fingerprint.isCurrent(diagram))
                .forEach(diagram -> Exports.bringUpToDate(diagram, this::warn, progress()));
        write(target, StudyFiles.contentOf(model, target));
    }

    /** Runs a study that needs no model. */
    protected int runAlone(Analysis study) {
        new StudyBuilder().graph("").getAnalyses().add(study);
        return run(study);
    }

    protected int print(Outcome outcome) {
        Path file = output;
        Path chart = chartFile;
        outcome.warnings().forEach(this::warn);
        outcome.warnings().addAll(warned);
        outcome.notes().forEach(note -> tell("note: " + note));
        if (chart != null) {
            if (chartNumber < 1 || chartNumber > outcome.charts().size()) {
                throw new SojournException("there is no chart " + chartNumber + "; this result has "
                        + outcome.charts().size());
            }
            write(
                    chart,
                    Pictures.of(outcome.charts().get(chartNumber - 1), Texts.extension(chart), look(true, true, true)));
        }
        String extension = file == null ? "" : Texts.extension(file);
        if (file != null && !json) {
            write(file, Exports.bytes(outcome, extension));
            return 0;
        }
        return print(Exports.text(outcome, json ? "json" : ""));
    }

    protected Look look(boolean results, boolean card, boolean descriptions) {
        try {
            return new Look(grey, results, card, descriptions, Look.millimetres(width));
        } catch (SojournException e) {
            throw misuse(e.getMessage());
        }
    }

    protected boolean wantsCharts() {
        Path file = output;
        return chartFile != null || file != null && Texts.extension(file).equals("html");
    }

    /** The values of --time. */
    protected List<Double> times(List<String> texts, Parameters parameters) {
        texts.forEach(text -> InputWarnings.about(text).ifPresent(doubt -> warn("--time " + text + ": " + doubt)));
        try {
            return texts.stream()
                    .map(time -> parameters.evaluate("--time", time, Domain.NOT_NEGATIVE))
                    .toList();
        } catch (SojournException e) {
            throw misuse(e.getMessage());
        }
    }

    protected int print(String text) {
        status.ifPresent(StatusLine::clear);
        Path file = output;
        if (file == null) {
            spec.commandLine().getOut().print(text);
        } else {
            write(file, text.getBytes(StandardCharsets.UTF_8));
        }
        return 0;
    }

    /** Writes a result, but never over the input. */
    protected void write(Path file, byte[] content) {
        try {
            if (!subject().isEmpty() && Files.exists(file) && Files.isSameFile(file, Path.of(subject()))) {
                throw misuse("the output would overwrite the input " + subject());
            }
        } catch (IOException e) {
            throw new FileException(file, "cannot be written: it could not be told apart from the input", e);
        }
        AtomicFiles.write(file, content);
        written.add(file);
    }

    /** Reports now and then, so that a quick command stays silent. */
    protected Progress progress() {
        status.ifPresent(StatusLine::clear);
        status = Optional.of(new StatusLine(spec.commandLine().getErr(), StatusLine.isTerminal(), System::nanoTime));
        return status.get();
    }

    protected void tell(String message) {
        status.ifPresent(StatusLine::clear);
        spec.commandLine().getErr().println("sojourn: " + message);
    }
}
