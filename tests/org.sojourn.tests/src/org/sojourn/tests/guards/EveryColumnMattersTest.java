package org.sojourn.tests.guards;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.exchange.blocks.PartColumns;
import org.sojourn.exchange.graph.TransitionColumns;
import org.sojourn.exchange.schema.Column;
import org.sojourn.exchange.schema.TableSchema;
import org.sojourn.exchange.tree.GateColumns;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.Strategy;
import org.sojourn.model.StrategyKind;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.tests.Cli;
import org.sojourn.tests.Scratch;
import org.sojourn.tests.plant.Plants;

/**
 * On each kind of row, each column of a model's table changes a figure under some method, or is refused, or is said to
 * be unused. The columns are those of the schemas, so a new one fails here until it has a trial.
 */
class EveryColumnMattersTest {
    /** Two values of a column, and the other cells without which it means nothing: on its own row, and on its parts'. */
    private record Trial(String first, String second, String beside, String onParts) {}

    private static final Map<String, String> EXEMPT = Map.of(
            "name", "it only names a row",
            "description|(data )?source", "it is only there to be read",
            "graph", "it stands in the report alone; a structure that needs it is refused as a table",
            "level|depth|parallel (group|train)",
                    "they stand in place of the parents, which these tables have; PartsListTest tries them",
            "time unit", "it is asked about in these tables; PartsListTest tries it",
            "part type", "it needs the row of a type; PartTypesTest tries it",
            "distribution", "it only has to agree with the shape",
            "lambda s", "it is always said to be unused");

    private static final String STOCK = "stock=s spares=1 lead_time=exponential(0.01)";
    private static final String CREW = "crew=c crews=1";
    private static final String WORN = "law=weibull(3,400) serviced=yes threshold=0.5";

    private static final Map<String, Trial> PARTS = trials(
            "parent|G||",
            "kind|series|parallel|",
            "k|1|2|",
            "law|0.002|0.004|",
            "repair|0.05|0.2|",
            "mttr|5|20|repair=",
            "repair rate|0.05|0.2|repair=",
            "rate|0.002|0.004|law=",
            "fit|2e6|4e6|law=",
            "fpmh|2000|4000|law=",
            "mtbf|250|500|law=",
            "quantity|1|2|",
            "voting|1oo2|2oo2|",
            "required|1|2|quantity=2",
            "standby units|1|2|required=1 standby=cold",
            "shape|2|3|law= mtbf=300",
            "scale|200|300|law= shape=2",
            "lambda du|0.002|0.004|law=",
            "lambda dd|0.002|0.004|",
            "beta d|0.1|0.3|voting=1oo2 beta=0.1 lambda_dd=0.002",
            "availability|0.8|0.9|law= reliability=",
            "unavailability|0.1|0.2|law= reliability=",
            "added delay|1|9|repair= mttr=5",
            "reliability|0.8|0.9|law= repair=",
            "use|0.5|0.9|",
            "gain|0|0.001|",
            "copies|2|3|",
            "price|1|5|",
            "difficulty|0.01|0.1||price=1 difficulty=0.05",
            "margin|0|0.001||price=1 difficulty=0.05",
            "cap|0.91|0.999||price=1",
            "locked|no|yes||price=1",
            "copy price|0.001|100|max_copies=3|price=1",
            "max copies|2|4|copy_price=0.001|price=1",
            "serviced|no|yes||law=weibull(3,400) threshold=0.5",
            "threshold|0.3|0.8||" + WORN,
            "detection chance|0.3|1||" + WORN,
            "replacement cost|1|9||" + WORN,
            "replacement time|1|9||" + WORN,
            "replacement age|50|200||law=weibull(3,400)",
            "repair cost|1|9|",
            "minimal repair|no|yes||law=weibull(3,400)",
            "per demand|no|yes|",
            "test|100|200|",
            "first test|20|100|test=100",
            "coverage|0.5|0.9|test=100 full_test=200",
            "full test|200|400|test=100 coverage=0.5",
            "test cost|1|9|test=100",
            "standby|hot|cold|",
            "dormancy|0.1|0.6|standby=warm",
            "switch failure|0|0.3|standby=cold",
            "ccf||z|",
            "beta|0.1|0.3|",
            "mgl|0.1|0.3|",
            "alpha|0.9;0.1|0.7;0.3|",
            "alpha staggered|0.9;0.1|0.7;0.3|",
            "phi|0.9;0.1|0.7;0.3|",
            "crew|none|c|",
            "crews|1|2|crew=c",
            "call-out|exponential(1)|exponential(0.1)|" + CREW,
            "crew cost|1|9|" + CREW,
            "crew discipline|queue|shared|" + CREW,
            "priority|1|9||" + CREW + " priority=5",
            "stock|s|t|spares=1 lead_time=exponential(0.01)",
            "spares|0|2|" + STOCK,
            "lead time|exponential(0.01)|exponential(0.1)|" + STOCK,
            "spare cost|1|9|" + STOCK,
            "holding cost|1|9|" + STOCK);

    /** What the row of Y must have, for a column that ties X to it. */
    private static final Map<String, String> NEIGHBOUR = Map.of(
            "ccf", "ccf=z beta=0.2", "crew", CREW, "crews", "crew=c", "priority", CREW + " priority=5", "stock", STOCK);

    /** The kinds of row on which X is tried. A group has the members X1 and X2. */
    private static final List<String> ROWS =
            List.of("life", "copies=2", "reliability", "kind=series", "kind=parallel", "kind=k-of-n k=1");

    private static final Map<String, Trial> GATES =
            trials("parent|Top||", "kind|and|or|k=", "inputs||W|", "probability|0.1|0.2|law= repair=");

    private static final Map<String, Trial> TRANSITIONS = trials(
            "from|a|b|",
            "to|b|down|",
            "law|0.02|0.05|",
            "rate|0.02|0.05|law=",
            "fit|2e7|5e7|law=",
            "fpmh|2e4|5e4|law=",
            "mean time|20|50|law=",
            "weight|0.2|0.7|",
            "probability|0.2|0.7|",
            "cost|1|9|",
            "clock||c|",
            "pauses|no|yes|clock=c",
            "resets||c|",
            "from kind|up|down|",
            "to kind|up|down|");

    private static Map<String, Trial> trials(String... lines) {
        return Arrays.stream(lines)
                .map(line -> (line + "|").split("\\|", -1))
                .collect(Collectors.toMap(
                        cells -> cells[0], cells -> new Trial(cells[1], cells[2], cells[3], cells[4])));
    }

    private static Stream<String> columns(TableSchema schema) {
        return schema.columns().stream().map(Column::heading).filter(column -> EXEMPT.keySet().stream()
                .noneMatch(column::matches));
    }

    static Stream<String> columnsOfParts() {
        return columns(PartColumns.SCHEMA);
    }

    static Stream<String> columnsOfTransitions() {
        // A bare "kind" is read as that of one end, and both ends are tried.
        return columns(TransitionColumns.SCHEMA).filter(column -> !column.equals("kind"));
    }

    @ParameterizedTest
    @MethodSource("columnsOfParts")
    @Tag("slow")
    void ofParts(String column) {
        Trial trial = PARTS.get(column);
        assertNotNull(trial, "give the column a trial, or an exemption");
        List<Function<Path, Solved>> methods = new ArrayList<>();
        if ((column + trial.onParts).contains("price")) {
            methods.add(table -> Solved.by("allocate", table, "--time", 50, "--budget", 3));
        }
        if (trial.onParts.contains("weibull")) {
            methods.add(table -> Solved.by(
                    "simulate",
                    Plants.edited(table, EveryColumnMattersTest::inspect),
                    "--strategy",
                    "periodic",
                    "--histories",
                    20));
        }
        methods.add(table -> Solved.by("solve", table, "--measure", "unreliability@50"));
        methods.add(table ->
                Solved.by("solve", table, "--measure", column.contains("cost") ? "costRate" : "unavailability@150"));
        methods.add(table -> Solved.by("solve", table, "--time", 50));
        check(column, ROWS, (row, value) -> parts(row, column, value, trial), trial, methods);
    }

    @ParameterizedTest
    @MethodSource("columnsOfTransitions")
    void ofTransitions(String column) {
        Trial trial = TRANSITIONS.get(column);
        assertNotNull(trial, "give the column a trial, or an exemption");
        // A constant rate has no memory, so a clock on it is honoured and rightly changes nothing.
        String simplest = column.matches("clock|pauses") ? "erlang(2,0.04)" : "0.02";
        check(
                column,
                List.of(simplest, "weibull(2,50)", "fixed(30)"),
                (law, value) -> {
                    // The last row shares its source and its law with the one on trial, and the clock c runs in a and
                    // in b.
                    String life = column.equals("resets") ? "erlang(2,0.01)" : law;
                    return table(
                            "from=a to=b law=" + law + " " + trial.beside + " " + column.replace(' ', '_') + "="
                                    + value,
                            "from=b to=down law=" + life + " clock=c",
                            "from=b to=a law=0.1",
                            "from=down to=a law=0.1",
                            column.equals("resets")
                                    ? "from=a to=down law=" + life + " clock=c"
                                    : "from=a to=down law="
                                            + Map.of(
                                                            "weight",
                                                            law + " weight=0.5",
                                                            "probability",
                                                            "0.01 probability=rest")
                                                    .getOrDefault(column, "0.01"),
                            "from=b to=e law=0.03",
                            "from=e to=b law=0.2");
                },
                trial,
                List.of(table -> Solved.by("solve", table)));
    }

    @Test
    void aTableOfGatesIsNotWritten() {
        Cli.refused("written as Open-PSA", "convert", Scratch.example("tank-overfill"), Scratch.path("csv"));
    }

    static Stream<String> columnsOfGates() {
        return columns(GateColumns.SCHEMA);
    }

    /** The row of the gate G is tried, and that of the event X. */
    @ParameterizedTest
    @MethodSource("columnsOfGates")
    void ofGates(String column) {
        Trial trial = GATES.getOrDefault(column, PARTS.get(column));
        assertNotNull(trial, "give the column a trial, or an exemption");
        check(
                column,
                List.of("G", "X"),
                (row, value) -> {
                    String own = " " + trial.beside + " " + column.replace(' ', '_') + "=" + value;
                    return table(
                            "name=Top kind=or parent=",
                            "name=G parent=Top kind=vote k=1" + (row.equals("G") ? own : ""),
                            "name=X parent=G law=0.002 repair=0.1" + (row.equals("X") ? own : ""),
                            "name=Y parent=G probability=0.1",
                            "name=Z parent=Top probability=0.01",
                            "name=W probability=0.2");
                },
                trial,
                List.of(table -> Solved.by("solve", table, "--time", 150)));
    }

    private static void check(
            String column,
            List<String> rows,
            BiFunction<String, String, Path> tables,
            Trial trial,
            List<Function<Path, Solved>> methods) {
        Map<String, String> verdicts = new LinkedHashMap<>();
        for (String row : rows) {
            Path first = tables.apply(row, trial.first);
            Path second = tables.apply(row, trial.second);
            Cli checked = Cli.run("check", second);
            Supplier<String> solved = () -> methods.stream()
                    .flatMap(method -> verdict(
                            column,
                            method.apply(first),
                            method.apply(second),
                            method == methods.get(methods.size() - 1))
                            .stream())
                    .findFirst()
                    .orElse("silent");
            verdicts.put(row, checked.code() == 0 ? solved.get() : "refused: " + checked.out() + checked.err());
        }
        assertFalse(verdicts.containsValue("silent"), column + ": " + verdicts);
        assertTrue(verdicts.containsValue("changes"), column + " changes nothing anywhere: " + verdicts);
    }

    /** @param last whether no other method is left, so that its refusal is that of the table */
    private static Optional<String> verdict(String column, Solved first, Solved second, boolean last) {
        if (first.refused() || second.refused()) {
            return Optional.of("refused: " + (first.refused() ? first : second).said())
                    .filter(refusal -> last);
        }
        if (!first.agrees(second)) {
            return Optional.of("changes");
        }
        return second.said()
                .lines()
                .filter(line -> line.matches(".*(not used|no effect).*")
                        && line.toLowerCase(Locale.ROOT).contains(column))
                .findFirst();
    }

    /** X and Y are in parallel, and Z is in series with them. */
    private static Path parts(String row, String column, String value, Trial trial) {
        Random random = new Random(column.hashCode());
        Supplier<String> life = () -> "law=" + (1 + random.nextInt(9)) + "e-3 repair=0." + (1 + random.nextInt(3));
        String own = trial.beside + " " + column.replace(' ', '_') + "=" + value;
        String neighbour = NEIGHBOUR.getOrDefault(column, trial.onParts.contains("price") ? trial.onParts : "");
        List<String> rows = new ArrayList<>(List.of(
                "name=G parent= kind=parallel",
                "name=Y parent=G " + life.get() + " " + neighbour,
                "name=Z " + life.get() + " " + (column.equals("priority") ? neighbour : "")));
        if (row.startsWith("kind")) {
            String member = " parent=X " + life.get() + " " + trial.onParts;
            rows.addAll(List.of("name=X parent=G " + row + " " + own, "name=X1" + member, "name=X2" + member));
        } else {
            rows.add("name=X " + (column.equals("quantity") ? "" : "parent=G ")
                    + (row.equals("reliability") ? "reliability=0.9" : life.get() + " " + row.replace("life", "")) + " "
                    + (row.equals("reliability") ? trial.onParts.replaceAll("law=\\S+", "") : trial.onParts) + " "
                    + own);
        }
        return table(rows.toArray(String[]::new));
    }

    /** Of two cells in one column, the later stands. */
    private static Path table(String... rows) {
        List<Map<String, String>> cells = Arrays.stream(rows)
                .<Map<String, String>>map(row -> Arrays.stream(row.strip().split(" +"))
                        .map(word -> word.split("=", 2))
                        .collect(Collectors.toMap(
                                pair -> pair[0].replace('_', ' '),
                                pair -> pair[1],
                                (earlier, later) -> later,
                                LinkedHashMap::new)))
                .toList();
        List<String> columns =
                cells.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return Scratch.csv(Stream.concat(
                        Stream.of(String.join(",", columns)), cells.stream().map(row -> columns.stream()
                                .map(column -> '"' + row.getOrDefault(column, "") + '"')
                                .collect(Collectors.joining(","))))
                .toArray(String[]::new));
    }

    /** A table has no place for a strategy, without which its columns of maintenance do nothing. */
    static void inspect(BlockStructure structure) {
        structure.setServiceLife("3000");
        Strategy strategy = new StudyBuilder(Ids.studyOf(structure))
                .add(structure.getStrategies(), SojournFactory.eINSTANCE.createStrategy(), "periodic");
        strategy.setKind(StrategyKind.PERIODIC);
        strategy.setPeriod("40");
    }
}
