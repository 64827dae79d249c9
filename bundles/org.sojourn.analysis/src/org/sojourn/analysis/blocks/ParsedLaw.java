package org.sojourn.analysis.blocks;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.expression.Scope;
import org.sojourn.core.law.LawExpression;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.model.Law;
import org.sojourn.model.support.Laws;

/** A law of a part, parsed once. */
record ParsedLaw(Place place, String text, LawExpression expression) {
    static Optional<ParsedLaw> of(Place owner, String name, @Nullable Law law, Problems problems) {
        String text = Laws.text(law);
        Place place = owner.field(name, text);
        return text.isBlank()
                ? Optional.empty()
                : problems.attempt(place, () -> new ParsedLaw(place, text, LawExpression.parse(text)));
    }

    Optional<TimeLaw> evaluate(Scope scope, Problems problems) {
        return problems.attempt(place, () -> expression.evaluate(scope));
    }
}
