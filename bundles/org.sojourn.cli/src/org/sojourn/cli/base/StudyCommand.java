package org.sojourn.cli.base;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.sojourn.analysis.input.Names;
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;
import org.sojourn.model.Range;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.SojournPackage;
import picocli.CommandLine.Option;

/** A command that runs a study: a saved one with the options laid over it, or one made of the options alone. */
public abstract class StudyCommand<T extends Analysis> extends ModelCommand {
    @Option(names = "--study", paramLabel = "NAME", description = "Start from this saved study.")
    String studyName = "";

    private final Class<T> kind;

    protected StudyCommand(Class<T> kind) {
        this.kind = kind;
    }

    /** Whether the options say enough to do without a saved study. */
    protected abstract boolean standsAlone();

    protected abstract void configure(@NonNull T study);

    @Override
    protected final int execute() {
        Diagram diagram = diagram();
        List<T> saved = diagram.getAnalyses().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
        T study;
        if (studyName.isEmpty() && (standsAlone() || saved.isEmpty())) {
            study = kind.cast(EcoreUtil.create((EClass) SojournPackage.eINSTANCE.getEClassifier(kind.getSimpleName())));
            diagram.getAnalyses().add(study);
        } else {
            study = Names.choose(saved, studyName, "such study");
        }
        configure(study);
        return run(study);
    }

    /** Replaces the ranges by those of --vary, if there are any. */
    protected void setRanges(List<Range> ranges, List<String> varied) {
        if (!varied.isEmpty()) {
            ranges.clear();
        }
        for (String text : varied) {
            Map.Entry<String, String> assignment = assignment("--vary", text);
            Range range = SojournFactory.eINSTANCE.createRange();
            range.setParameter(assignment.getKey());
            range.setValues(assignment.getValue());
            ranges.add(range);
        }
        if (ranges.isEmpty()) {
            throw misuse("give --vary, since the diagram has no saved study of this kind");
        }
    }

    public static void ifGiven(String option, Consumer<String> setter) {
        if (!option.isEmpty()) {
            setter.accept(option);
        }
    }
}
