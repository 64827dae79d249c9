package org.sojourn.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.model.Diagram;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;

/** What every kind of diagram takes from its model. */
public abstract class DiagramSubject implements Subject {
    protected final Parameters parameters;
    protected final String timeUnit;
    private final List<Problem> doubts;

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
    public final List<Problem> check() {
        Problems problems = new Problems();
        check(problems);
        problems.addAll(doubts);
        return problems.list();
    }

    protected abstract void check(Problems problems);
}
