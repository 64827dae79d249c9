package org.sojourn.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sojourn.model.Diagram;
import org.sojourn.ui.Messages;

/** Adds a diagram that is made from another, and shows it. */
public final class Conversions {
    private Conversions() {}

    /** @param convert is given where to put its warnings */
    public static void run(Session session, Function<Consumer<String>, Diagram> convert) {
        List<String> warnings = new ArrayList<>();
        session.create("Convert", () -> convert.apply(warnings::add));
        Messages.remark("Converted, with warnings", warnings);
    }
}
