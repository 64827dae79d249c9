package org.sojourn.analysis;

import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.core.Progress;
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.Registry;
import org.sojourn.model.support.StudyBuilder;

/**
 * One kind of saved study.
 *
 * @param host the diagrams that can have it
 * @param command the menu item that adds one; empty if it is made in another way
 * @param name what a new one is called
 * @param needsDiagram false if it can run while its diagram has errors
 * @param prepare gives a new one, already in its diagram, settings that run as they are
 */
public record StudyKind(
        EClass eClass,
        Class<? extends Diagram> host,
        String command,
        String name,
        boolean needsDiagram,
        BiConsumer<SolvableDiagram, Analysis> prepare,
        Runner<Analysis> runner) {
    /** Runs a study on its diagram, which has been parsed. */
    @FunctionalInterface
    public interface Runner<S> {
        Outcome run(SolvableDiagram solvable, S study, Progress progress);
    }

    public static <S extends Analysis> StudyKind of(
            Class<S> type,
            Class<? extends Diagram> host,
            String command,
            String name,
            boolean needsDiagram,
            BiConsumer<SolvableDiagram, S> prepare,
            Runner<S> runner) {
        return new StudyKind(
                Registry.eClassOf(type),
                host,
                command,
                name,
                needsDiagram,
                (solvable, study) -> prepare.accept(solvable, type.cast(study)),
                (solvable, study, progress) -> runner.run(solvable, type.cast(study), progress));
    }

    /** Adds a new study of this kind to a diagram. */
    public Analysis addTo(Diagram diagram, SolvableDiagram solvable) {
        Analysis study = new StudyBuilder(Ids.studyOf(diagram))
                .add(
                        diagram.getAnalyses(),
                        (Analysis) EcoreUtil.create(eClass),
                        Ids.unusedName(name, diagram.getAnalyses()));
        prepare.accept(solvable, study);
        return study;
    }
}
