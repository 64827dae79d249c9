package org.sojourn.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.core.Progress;
import org.sojourn.model.Diagram;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;

/** What every kind of diagram takes from its model. */
public abstract class DiagramSubject implements Subject {
    protected final Parameters parameters;
    protected final String timeUnit;
    private final List<Problem> doubts;
    private @Nullable List<Problem> checked;

    protected DiagramSubject(Diagram diagram) {
        Study study = Ids.studyOf(diagram);
        parameters = Parameters.of(study);
        timeUnit = study.getTimeUnit();
        doubts = Stream.concat(study.getParameters().stream(), Stream.of(diagram))
                .flatMap(element -> Doubts.in(element).stream())
                .toList();
    }

    @Override
    public final Parameters parameters() {
        return parameters;
    }

    @Override
    public final String timeUnit() {
        return timeUnit;
    }

    @Override
    public final synchronized List<Problem> check() {
        List<Problem> known = checked;
        if (known == null) {
            Problems problems = new Problems();
            problems.addAll(doubts);
            check(problems);
            known = problems.list();
            checked = known;
        }
        return known;
    }

    @Override
    public final Outcome solve(Request request, Progress progress) {
        return solution(request, progress).warnedOf(check());
    }

    protected abstract Outcome solution(Request request, Progress progress);

    protected abstract void check(Problems problems);
}
