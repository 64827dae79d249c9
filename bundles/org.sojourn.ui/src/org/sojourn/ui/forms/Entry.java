package org.sojourn.ui.forms;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One line of a form.
 *
 * @param hint a tooltip that says what the value means
 * @param value the text to show; for a plot, the law
 * @param setter changes the model; it runs inside a command
 */
public record Entry(Kind kind, String label, String hint, List<String> choices, String value, Consumer<String> setter) {
    /** Which control the entry gets. */
    public enum Kind {
        TEXT,
        EXPRESSION,
        LAW,
        CHOICE,
        SUGGESTIONS,
        CHECK,
        PLOT,
        REMARK
    }

    static Entry text(String label, String hint, String value, Consumer<String> setter) {
        return new Entry(Kind.TEXT, label, hint, List.of(), value, setter);
    }

    static Entry number(String label, String hint, String value, Consumer<String> setter) {
        return new Entry(Kind.EXPRESSION, label, hint, List.of(), value, setter);
    }

    static Entry check(String label, String hint, boolean value, Consumer<Boolean> setter) {
        return new Entry(
                Kind.CHECK,
                label,
                hint,
                List.of(),
                String.valueOf(value),
                text -> setter.accept(Boolean.valueOf(text)));
    }

    static <T> Entry choice(
            String label, String hint, List<T> values, Function<T, String> name, T value, Consumer<T> setter) {
        List<String> names = values.stream().map(name).toList();
        return new Entry(
                Kind.CHOICE,
                label,
                hint,
                names,
                name.apply(value),
                chosen -> setter.accept(values.get(names.indexOf(chosen))));
    }

    static Entry remark(String text) {
        return new Entry(Kind.REMARK, "", "", List.of(), text, unused -> {});
    }

    /** What decides the controls; entries with the same shape can reuse them. */
    List<Object> shape() {
        return List.of(kind, label, choices);
    }
}
