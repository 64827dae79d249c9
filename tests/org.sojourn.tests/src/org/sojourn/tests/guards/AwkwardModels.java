package org.sojourn.tests.guards;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.core.AtomicFiles;
import org.sojourn.core.Texts;
import org.sojourn.model.BasicEvent;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.FaultTree;
import org.sojourn.model.GateKind;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.Part;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.TreeGate;
import org.sojourn.model.support.Laws;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.tests.Scratch;

/** Seeded models of every kind whose figures and names are hard to draw. */
final class AwkwardModels {
    static final Map<EClass, Function<Random, Path>> KINDS = Map.of(
            Literals.STATE_GRAPH, AwkwardModels::graph,
            Literals.BLOCK_STRUCTURE, AwkwardModels::structure,
            Literals.FAULT_TREE, AwkwardModels::tree,
            Literals.IMPORTED_CHAIN, AwkwardModels::chain);

    private static final List<String> NAMES = List.of(
            "Pump",
            "مضخة رئيسية",
            "משאבה 1",
            "冷却ポンプ",
            "पंप",
            "Fan 🔥",
            "Насос",
            "a<b&c $x% #1 \\ {~^",
            "λ_g",
            "ปั๊มน้ำหล่อเย็นหลัก".repeat(4));
    private static final List<String> RATES = List.of("x", "x", "1e-15", "1e-9", "2e-6", "0.001", "0.5", "1000");
    private static final List<String> CHANCES = List.of("0", "1", "0.5", "1e-15", "1e-200", "0.9999999999999", "x");

    private AwkwardModels() {}

    /** Histories of a single failure, of like times, and of times of every size. */
    static List<Path> fieldData() {
        return Stream.of(
                        DoubleStream.of(5),
                        DoubleStream.generate(() -> 100).limit(12),
                        DoubleStream.iterate(1e-9, time -> 100 * time).limit(12),
                        new Random(1).doubles(30, 1e9, 1e9 + 1),
                        new Random(2).doubles(30, 1, 100))
                .map(times ->
                        Scratch.csv("interval", times.mapToObj(String::valueOf).collect(Collectors.joining("\n"))))
                .toList();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String name(int number, Random random) {
        return pick(NAMES, random) + " " + number;
    }

    private static StudyBuilder builder(Random random) {
        StudyBuilder builder = new StudyBuilder();
        builder.parameter("x", pick(List.of("1e-13", "1e-7", "0.01"), random)).setDistribution("uniform(1e-13, 2e-13)");
        return builder;
    }

    /** It may never fail, never be repaired, or have a single state. */
    private static Path graph(Random random) {
        StudyBuilder builder = builder(random);
        StateGraph graph = builder.graph(name(0, random));
        int count = 1 + random.nextInt(4);
        boolean fails = random.nextInt(6) > 0;
        List<State> states = IntStream.range(0, count)
                .mapToObj(i ->
                        builder.state(graph, name(i, random), fails && i == count - 1 ? StateKind.DOWN : StateKind.UP))
                .toList();
        for (int i = 1; i < count; i++) {
            builder.transition(
                    states.get(i - 1), states.get(i), random.nextInt(6) == 0 ? "weibull(2, 1e9)" : pick(RATES, random));
            if (random.nextInt(4) > 0) {
                builder.transition(states.get(i), states.get(0), pick(List.of("1", "1", "0.1", "1000"), random));
            }
        }
        return Scratch.model(builder.study());
    }

    private static Path structure(Random random) {
        StudyBuilder builder = builder(random);
        BlockStructure structure = builder.structure(name(0, random));
        Group group = builder.group(
                structure.getRoot(), name(9, random), random.nextBoolean() ? GroupKind.SERIES : GroupKind.PARALLEL);
        int data = random.nextInt(4);
        for (int i = random.nextInt(3); i >= 0; i--) {
            Part part = builder.part(group, name(i, random));
            part.setDescription(pick(NAMES, random));
            if (data == 0) {
                part.setReliability(pick(CHANCES, random));
            } else {
                part.setLife(Laws.parse(pick(RATES.subList(0, 6), random)));
                part.setRepair(data > 1 ? Laws.parse("0.5") : null);
                part.setTest(data > 2 ? "8760" : "");
            }
        }
        return Scratch.model(builder.study());
    }

    private static Path tree(Random random) {
        StudyBuilder builder = builder(random);
        FaultTree tree = builder.tree(name(0, random));
        TreeGate top = builder.gate(tree, name(9, random), random.nextBoolean() ? GateKind.AND : GateKind.OR);
        for (int i = random.nextInt(3); i >= 0; i--) {
            BasicEvent event = builder.event(tree, name(i, random));
            event.setDescription(pick(NAMES, random));
            if (random.nextBoolean()) {
                event.setChance(pick(CHANCES, random));
            } else {
                event.setLife(Laws.parse(pick(RATES, random)));
                event.setRepair(random.nextBoolean() ? Laws.parse("0.5") : null);
                tree.setTimes("1000");
            }
            builder.input(top, event);
        }
        return Scratch.model(builder.study());
    }

    /** Too many states to be drawn, and nearly always in the first. */
    private static Path chain(Random random) {
        int states = 120;
        String rate = pick(RATES.subList(2, 6), random);
        Path file = Scratch.file(
                "tra",
                states + " " + 2 * (states - 1) + "\n"
                        + IntStream.range(0, states)
                                .mapToObj(i -> (i > 0 ? i + " 0 1\n" : "")
                                        + (i + 1 < states ? i + " " + (i + 1) + " " + rate + "\n" : ""))
                                .collect(Collectors.joining()));
        AtomicFiles.write(
                file.resolveSibling(Texts.stem(file) + ".lab"),
                "0=\"init\" 1=\"down\"\n0: 0\n2: 1\n".getBytes(StandardCharsets.UTF_8));
        return file;
    }
}
