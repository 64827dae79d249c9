package org.sojourn.cli.base;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.input.Names;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.model.Analysis;
import org.sojourn.model.Comparison;
import org.sojourn.model.Diagram;
import org.sojourn.model.GraphGeneration;
import org.sojourn.model.Optimisation;
import org.sojourn.model.Range;
import org.sojourn.model.SampledAnalysis;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.SojournPackage;
import org.sojourn.model.Standby;
import org.sojourn.model.Sweep;
import org.sojourn.model.Uncertainty;
import org.sojourn.model.support.ParameterUses;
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
        ParameterUses.respell(study);
        if (study instanceof Sweep || study instanceof Optimisation || study instanceof Uncertainty) {
            checkSampling((SampledAnalysis) study, diagram);
        }
        if (study instanceof Comparison) {
            unused("--strategy", "every strategy is compared");
        }
        if (study instanceof GraphGeneration generation && generation.getStandby() != Standby.WARM) {
            unused("--dormancy", "it needs --standby warm");
        }
        return run(study);
    }

    /** Only a simulation of maintenance takes its histories and its seed from the study. */
    private void checkSampling(SampledAnalysis study, Diagram diagram) {
        if (Stream.of("--histories", "--seed", "--precision").anyMatch(this::isGiven)) {
            SolvableDiagram solvable = Analyses.solvable(diagram);
            if (solvable.modelFor(study) == solvable) {
                Stream.of("--histories", "--seed")
                        .limit(study instanceof Uncertainty ? 1 : 2)
                        .forEach(option -> unused(option, "this study simulates no maintenance"));
            } else {
                unused("--precision", "maintenance is simulated for the number of --histories");
            }
        }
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
