package org.sojourn.exchange.graph;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sojourn.core.SojournException;
import org.sojourn.exchange.table.Flags;
import org.sojourn.exchange.table.ImportedTexts;
import org.sojourn.exchange.table.Row;
import org.sojourn.exchange.table.Sheet;
import org.sojourn.model.Clock;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.graph.Clocks;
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
        int clock = sheet.column("clock");
        int pauses = sheet.column("pauses");
        int resets = sheet.column("resets");
        if (law < 0) {
            throw new SojournException(sheet.file() + ": a table of transitions needs a column 'law' or 'rate'");
        }
        sheet.warnOfOthers(warnings, from, to, law, weight, cost, clock, pauses, resets);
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
            if (row.cell(clock).isEmpty()) {
                sheet.required(row, law);
            }
            Transition transition = builder.transition(source, target, texts.law(row, law));
            transition.setWeight(texts.expression(row, weight));
            transition.setCost(texts.expression(row, cost));
            transition.setClock(row.cell(clock).isEmpty() ? null : Clocks.named(graph, row.cell(clock)));
        }
        readClocks(sheet, graph, pauses, resets);
        texts.declareParameters(builder);
        return builder.study();
    }

    /** A clock's law, and whether it pauses, need stand in only one of its rows. */
    private static void readClocks(Sheet sheet, StateGraph graph, int pauses, int resets) {
        Map<Clock, Boolean> said = new HashMap<>();
        for (int i = 0; i < sheet.rows().size(); i++) {
            Row row = sheet.rows().get(i);
            Transition transition = graph.getTransitions().get(i);
            Clock clock = transition.getClock();
            boolean yes = !row.cell(pauses).isEmpty() && Flags.isYes(sheet, row, pauses);
            if (clock == null && yes) {
                throw sheet.fault(
                        row, "only a clock can pause; give this transition's clock a name in the column 'clock'");
            }
            if (clock != null && !row.cell(pauses).isEmpty()) {
                if (said.computeIfAbsent(clock, first -> yes) != yes) {
                    throw sheet.fault(row, "the clock " + clock.getName() + " pauses in one row and not in another");
                }
                clock.setPauses(yes);
            }
            if (clock != null) {
                Clocks.put(transition, clock);
            }
            try {
                transition.getResets().addAll(Clocks.find(row.cell(resets), graph.getClocks(), "clock"));
            } catch (SojournException e) {
                throw sheet.fault(row, "resets: " + e.getMessage());
            }
        }
    }
}
