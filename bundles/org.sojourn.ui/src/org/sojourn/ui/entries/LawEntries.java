package org.sojourn.ui.entries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.law.LawKind;
import org.sojourn.model.ExponentialLaw;
import org.sojourn.model.Law;
import org.sojourn.model.support.Laws;

/** The entries by which a law is chosen and shown. */
public final class LawEntries {
    private LawEntries() {}

    /** The kind of a law, and a field for each of its arguments. */
    public static void add(String label, @Nullable Law law, Consumer<@Nullable Law> setter, List<Entry> entries) {
        add(
                label,
                Arrays.stream(LawKind.values())
                        .filter(kind -> kind != LawKind.EVERY)
                        .toList(),
                law,
                setter,
                entries);
    }

    public static void add(
            String label, List<LawKind> kinds, @Nullable Law law, Consumer<@Nullable Law> setter, List<Entry> entries) {
        LawKind kind = Laws.kind(law);
        List<String> arguments = Laws.arguments(law);
        entries.add(Entry.choice(
                label,
                "The distribution of the time",
                kinds,
                LawKind::title,
                kind,
                other ->
                        setter.accept(Laws.create(other, other == kind ? arguments : kind.convert(arguments, other)))));
        for (int i = 0; i < arguments.size(); i++) {
            int index = i;
            entries.add(new Entry(
                    kind == LawKind.EXPONENTIAL ? Entry.Kind.LAW : Entry.Kind.EXPRESSION,
                    "   " + kind.argumentNames().get(i),
                    "A number, or an expression over parameters",
                    List.of(),
                    arguments.get(i),
                    text -> {
                        List<String> changed = new ArrayList<>(arguments);
                        changed.set(index, text);
                        if (kind == LawKind.EXPONENTIAL) {
                            setter.accept(text.isEmpty() ? null : Laws.parse(text));
                        } else {
                            setter.accept(Laws.create(kind, changed));
                        }
                    }));
        }
    }

    /** For a life, a repair or a delay: a constant rate may also be given as its mean time. */
    public static void addTime(String label, @Nullable Law law, Consumer<@Nullable Law> setter, List<Entry> entries) {
        add(label, law, setter, entries);
        Optional<String> mean = Laws.meanTime(law);
        mean.ifPresent(text -> entries.set(
                entries.size() - 1,
                Entry.number(
                        "   mean time",
                        "One over the rate",
                        text,
                        typed -> setter.accept(typed.isEmpty() ? null : Laws.ofMeanTime(typed)))));
        if (law instanceof ExponentialLaw constant && !constant.getRate().isBlank()) {
            entries.add(Entry.check(
                    label + " as a mean time",
                    "Type and show it as a mean time, and not as a rate",
                    mean.isPresent(),
                    unused -> setter.accept(Laws.turned(law))));
        }
    }

    public static Entry plot(@Nullable Law law) {
        return new Entry(Entry.Kind.PLOT, "", "", List.of(), Laws.text(law), unused -> {});
    }
}
