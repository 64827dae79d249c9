package org.sojourn.analysis.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.expression.Scope;
import org.sojourn.core.law.LawExpression;
import org.sojourn.core.law.LawKind;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.model.Law;
import org.sojourn.model.support.Laws;

/** A law of a part, parsed once. */
public record ParsedLaw(Place place, String text, LawExpression expression) {
    public static Optional<ParsedLaw> of(Place owner, String name, @Nullable Law law, Problems problems) {
        String text = Laws.text(law);
        Place place = owner.field(name, text);
        return text.isBlank()
                ? Optional.empty()
                : problems.attempt(place, () -> new ParsedLaw(place, text, LawExpression.parse(text)));
    }

    public Optional<TimeLaw> evaluate(Scope scope, Problems problems) {
        return problems.attempt(place, () -> expression.evaluate(scope));
    }

    /** The law in each phase; empty if it has an error in any. */
    public List<TimeLaw> inPhases(List<? extends Scope> phases, Problems problems) {
        List<TimeLaw> laws = phases.stream()
                .flatMap(scope -> evaluate(scope, problems).stream())
                .toList();
        if ((expression.kind() == LawKind.FIXED || expression.kind() == LawKind.UNIFORM)
                && laws.stream().distinct().count() > 1) {
            problems.error(place, "a fixed delay or a uniform one cannot change from phase to phase");
        }
        return laws.size() == phases.size() ? laws : List.of();
    }
}
