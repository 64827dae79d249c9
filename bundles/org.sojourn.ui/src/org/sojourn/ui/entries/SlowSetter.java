package org.sojourn.ui.entries;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.sojourn.model.Diagram;

/**
 * The setter of an entry whose change must first be tried on the model. A form has that done in a job.
 *
 * @param plan from the new text and a copy of the diagram, finds the change, which then runs inside a command
 */
public record SlowSetter(Diagram diagram, BiFunction<String, Diagram, Runnable> plan) implements Consumer<String> {
    @Override
    public void accept(String text) {
        plan.apply(text, diagram).run();
    }
}
