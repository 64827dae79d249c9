package org.sojourn.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.sojourn.model.Diagram;
import org.sojourn.ui.Messages;

/** Adds a diagram that is made from another, and shows it. */
public final class Conversions {
    private Conversions() {}

    /** @param convert is given a copy of the current diagram, and where to put its warnings */
    public static void run(Session session, BiFunction<Diagram, Consumer<String>, Diagram> convert) {
        List<String> warnings = new ArrayList<>();
        session.createLater(
                "Convert",
                copy -> {
                    warnings.clear();
                    return convert.apply(copy, warnings::add);
                },
                made -> Messages.remark("Converted, with warnings", warnings));
    }
}
