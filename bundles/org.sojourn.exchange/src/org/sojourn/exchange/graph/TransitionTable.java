package org.sojourn.exchange.graph;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sojourn.core.SojournException;
import org.sojourn.exchange.table.ImportedTexts;
import org.sojourn.exchange.table.Row;
import org.sojourn.exchange.table.Sheet;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.support.StudyBuilder;

/** A state graph from the columns from, to, and law or rate. A state that is called "down" is down. */
public final class TransitionTable {
    private TransitionTable() {}

    public static Study read(Sheet sheet, String name, Consumer<String> warnings) {
        int from = sheet.column("from");
        int to = sheet.column("to");
        int law = sheet.column("law", "rate");
        int weight = sheet.column("weight");
        int cost = sheet.column("cost");
        if (law < 0) {
            throw new SojournException(sheet.file() + ": a table of transitions needs a column 'law' or 'rate'");
        }
        sheet.warnOfOthers(warnings, from, to, law, weight, cost);
        ImportedTexts texts = new ImportedTexts(sheet, law, weight, cost);
        StudyBuilder builder = new StudyBuilder();
        StateGraph graph = builder.graph(name);
        Map<String, State> states = new HashMap<>();
        Map<String, String> spellings = new HashMap<>();
        Function<String, State> create = state -> {
            String twin = spellings.putIfAbsent(state.toLowerCase(Locale.ROOT), state);
            if (twin != null) {
                warnings.accept("'" + twin + "' and '" + state + "' are read as two different states");
            }
            return builder.state(graph, state, state.equalsIgnoreCase("down") ? StateKind.DOWN : StateKind.UP);
        };
        for (Row row : sheet.rows()) {
            State source = states.computeIfAbsent(sheet.required(row, from), create);
            State target = states.computeIfAbsent(sheet.required(row, to), create);
            sheet.required(row, law);
            Transition transition = builder.transition(source, target, texts.law(row, law));
            transition.setWeight(texts.expression(row, weight));
            transition.setCost(texts.expression(row, cost));
        }
        texts.declareParameters(builder);
        return builder.study();
    }
}
