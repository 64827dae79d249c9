package org.sojourn.exchange.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sojourn.core.Numbers;
import org.sojourn.core.Texts;
import org.sojourn.exchange.table.ImportedTexts;
import org.sojourn.exchange.table.NumberStyle;
import org.sojourn.exchange.table.Row;
import org.sojourn.exchange.table.Sheet;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.Study;
import org.sojourn.model.support.StudyBuilder;

/** The states of a graph that is being read from a table. A state that is called "down" is down. */
final class TableStates {
    private static final Map<StateKind, List<String>> KINDS = Map.of(
            StateKind.UP,
            List.of("up", "working", "ok", "operating", "працездатний", "справний"),
            StateKind.DEGRADED,
            List.of("degraded", "погіршений"),
            StateKind.DOWN,
            List.of("down", "failed", "failure", "відмова", "непрацездатний"));

    private final Sheet sheet;
    private final Consumer<String> warnings;
    private final StudyBuilder builder = new StudyBuilder();
    private final StateGraph graph;
    private final Map<String, State> states = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    /** For a generator: what each state's row adds up to, what its diagonal is, and where that stands. */
    private final Map<State, Double> exits = new HashMap<>();

    private final Map<State, Map.Entry<Row, Double>> diagonals = new LinkedHashMap<>();
    private final Map<Integer, NumberStyle> numbers = new HashMap<>();

    TableStates(Sheet sheet, String name, String unit, Consumer<String> warnings) {
        this.sheet = sheet;
        this.warnings = warnings;
        graph = builder.graph(name);
        builder.study().setTimeUnit(unit);
    }

    StudyBuilder builder() {
        return builder;
    }

    StateGraph graph() {
        return graph;
    }

    State named(String name) {
        return states.computeIfAbsent(name, fresh -> {
            // Marks between digits are kept, since 1-12 and 11-2 are meant to differ.
            String twin = spellings.putIfAbsent(
                    fresh.toLowerCase(Locale.ROOT)
                            .replaceAll(
                                    "(?<![0-9])[.,;:!?'’\"_\\s]|[.,;:!?'’\"_\\s](?![0-9])|(?<=\\p{L})-(?=\\p{L})", ""),
                    fresh);
            if (twin != null) {
                warnings.accept("'" + twin + "' and '" + fresh + "' are read as two different states");
            }
            return builder.state(graph, fresh, fresh.equalsIgnoreCase("down") ? StateKind.DOWN : StateKind.UP);
        });
    }

    void noteExit(State source, Row row, int column) {
        exits.merge(source, number(row, column), Double::sum);
    }

    void noteDiagonal(State state, Row row, int column) {
        diagonals.put(state, Map.entry(row, number(row, column)));
    }

    /** @param names the column of the states that the kinds belong to */
    void readKinds(int column, int names) {
        Map<State, StateKind> said = new HashMap<>();
        for (Row row : sheet.rows().stream()
                .filter(each -> !each.cell(column).isEmpty())
                .toList()) {
            StateKind kind = KINDS.keySet().stream()
                    .filter(each -> KINDS.get(each).contains(row.cell(column).toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .orElseThrow(() -> sheet.fault(
                            row,
                            "the kind '" + Texts.shortened(row.cell(column), 40) + "' is not up, degraded or down"));
            if (said.computeIfAbsent(named(row.cell(names)), state -> kind) != kind) {
                throw sheet.fault(row, row.cell(names) + " has another kind in an earlier row");
            }
        }
        said.forEach(State::setKind);
    }

    Study finish(ImportedTexts texts) {
        diagonals.forEach((state, diagonal) -> {
            double total = exits.getOrDefault(state, 0.0);
            if (Math.abs(total + diagonal.getValue()) > 0.01 * Math.abs(diagonal.getValue())) {
                throw sheet.fault(
                        diagonal.getKey(),
                        "the rates out of " + state.getName() + " add up to " + Numbers.rounded(total, 6)
                                + ", but its diagonal is " + Numbers.rounded(diagonal.getValue(), 6)
                                + "; in a generator, each row holds the rates out of one state and adds up to 0");
            }
        });
        texts.declareParameters(builder);
        return builder.study();
    }

    private double number(Row row, int column) {
        return NumberStyle.isNumber(row.cell(column))
                ? numbers.computeIfAbsent(
                                column,
                                own -> new NumberStyle(
                                        sheet,
                                        IntStream.range(0, sheet.headings().size())
                                                .toArray()))
                        .number(row, column)
                : Double.NaN;
    }
}
