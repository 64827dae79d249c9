package org.sojourn.tests.guards;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.blocks.SolvableStructure;
import org.sojourn.analysis.graph.SolvableGraph;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.blocks.Circuit;
import org.sojourn.blocks.Evaluation;
import org.sojourn.blocks.Expansion;
import org.sojourn.blocks.Node;
import org.sojourn.blocks.PartValues;
import org.sojourn.blocks.StandbyMode;
import org.sojourn.clocks.Answer;
import org.sojourn.clocks.ClockedSolver;
import org.sojourn.clocks.LimitMethod;
import org.sojourn.clocks.LimitProblem;
import org.sojourn.clocks.RegimeMethod;
import org.sojourn.clocks.RegimeProblem;
import org.sojourn.clocks.TransientMethod;
import org.sojourn.clocks.TransientProblem;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.clocks.graph.Reading;
import org.sojourn.clocks.graph.Stop;
import org.sojourn.core.Progress;
import org.sojourn.core.law.Exponential;
import org.sojourn.core.method.Budget;
import org.sojourn.core.method.Method;
import org.sojourn.core.result.Diagnostics;
import org.sojourn.core.result.Horizon;
import org.sojourn.core.result.Measure;
import org.sojourn.core.result.Result;
import org.sojourn.logic.Logic;
import org.sojourn.model.blocks.Resources;
import org.sojourn.model.graph.ArcTexts;
import org.sojourn.model.kinds.Phases;
import org.sojourn.plant.components.ComponentModel;
import org.sojourn.plant.components.GraphLife;
import org.sojourn.plant.components.Lifetime;
import org.sojourn.plant.events.EventReliability;
import org.sojourn.plant.events.Events;
import org.sojourn.plant.events.MeanLifeMethod;
import org.sojourn.plant.events.ReliabilitySolver;
import org.sojourn.plant.solving.AvailabilityMethod;
import org.sojourn.plant.solving.AvailabilitySolver;
import org.sojourn.plant.solving.FirstFailure;
import org.sojourn.plant.solving.FirstFailureMethod;
import org.sojourn.plant.solving.PlantProblem;
import org.sojourn.plant.solving.ReliabilityMethod;
import org.sojourn.plant.solving.RepairedReliabilityMethod;
import org.sojourn.plant.solving.TopEvent;
import org.sojourn.plant.solving.TreeMethod;
import org.sojourn.plant.solving.TreeProblem;
import org.sojourn.plant.statespace.ChainMethod;
import org.sojourn.plant.statespace.ChainSolver;
import org.sojourn.plant.statespace.RepairChain;
import org.sojourn.process.Processes;
import org.sojourn.tests.Scratch;
import org.sojourn.tests.clocks.Graphs;
import org.sojourn.tests.plant.Plants;

/** For each family of methods, problems whose answers are known in closed form. */
final class MethodSamples {
    private static final double CREW_UNAVAILABILITY = 0.00875679617108;

    /**
     * One problem.
     *
     * @param problem made afresh for each method, so that none profits from another's work
     */
    record Sample<P, S>(
            String name,
            List<? extends Method<P, S>> family,
            Function<Budget, P> problem,
            Function<S, Result> figure,
            double truth) {
        Sample(
                String name,
                Method<P, S>[] family,
                Function<Budget, P> problem,
                Function<S, Result> figure,
                double truth) {
            this(name, List.of(family), problem, figure, truth);
        }
    }

    private MethodSamples() {}

    static List<Sample<?, ?>> all() {
        return Stream.of(clocks(), plants(), meanLives(), chains(), List.<Sample<?, ?>>of(tree()))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Sample<?, ?>> clocks() {
        ClockedGraph crew = process(Graphs.oneCrew("fixed(10)"));
        ClockedGraph sharp = process(Graphs.parallel(2, "weibull(8,1000)", ""));
        ClockedGraph tested = process(Graphs.of("up down 2e-6", "down repair every(8760)", "repair up fixed(72)"));
        DoubleUnaryOperator failed = time -> -Math.expm1(-2e-6 * time);
        double found = failed.applyAsDouble(8760) / (1 + failed.applyAsDouble(8760) - failed.applyAsDouble(8688));
        double start = new ClockedSolver(tested, Progress.NONE).timetable().settled();
        Function<Answer, Result> down = answer -> answer.figure(Reading.DOWN);
        return List.of(
                new Sample<>(
                        "one crew, long run",
                        LimitMethod.values(),
                        budget -> new LimitProblem(crew, Stop.NEVER),
                        down,
                        CREW_UNAVAILABILITY),
                new Sample<>(
                        "one crew, MTTF",
                        LimitMethod.values(),
                        budget -> new LimitProblem(crew, Stop.AT_DOWN),
                        answer -> answer.figure(Reading.UPTIME),
                        pairBeside(0.01, 0)),
                new Sample<>(
                        "before a repair can end",
                        TransientMethod.values(),
                        budget -> new TransientProblem(crew, Stop.NEVER, new double[] {8}, false),
                        down,
                        Math.pow(Math.expm1(-0.08), 2)),
                new Sample<>(
                        "a pair of sharp lives",
                        TransientMethod.values(),
                        budget -> new TransientProblem(sharp, Stop.NEVER, new double[] {1000}, false),
                        down,
                        Math.pow(Math.expm1(-1), 2)),
                new Sample<>(
                        "4000 h after a test",
                        RegimeMethod.values(),
                        budget -> new RegimeProblem(tested, Stop.NEVER, new double[] {start + 4000}),
                        down,
                        (1 - found) * failed.applyAsDouble(4000) + found * failed.applyAsDouble(3928)));
    }

    /** Like units with one repairer are a birth–death chain. That of six has states that are left out as improbable. */
    private static List<Sample<?, ?>> chains() {
        Function<ChainSolver, Result> down = solver -> solver.figure(Measure.UNAVAILABILITY);
        double twoOrMore = 30e-6 + 120e-9 + 360e-12 + 720e-15 + 720e-18;
        return List.of(
                new Sample<>(
                        "five of six",
                        ChainMethod.values(),
                        likeUnits(5, 6, 0.001, 1),
                        down,
                        twoOrMore / (1.006 + twoOrMore)),
                new Sample<>("a cold pair", ChainMethod.values(), likeUnits(1, 2, 0.1, 0), down, 0.01 / 1.11),
                new Sample<>(
                        "a hot pair, MTTF",
                        ChainMethod.values(),
                        likeUnits(1, 2, 0.1, 1),
                        solver -> solver.figure(Measure.MTTF),
                        1.3 / 0.02));
    }

    /** With one repairer, whose rate is 1. */
    private static Function<Budget, RepairChain> likeUnits(int need, int count, double rate, double dormancy) {
        List<Expansion.Element> units = IntStream.range(0, count)
                .mapToObj(
                        unit -> new Expansion.Element(unit, 0, List.of(), null, StandbyMode.HOT, Expansion.Label.NONE))
                .toList();
        Expansion group = new Expansion(Expansion.Element.group(need, units), new int[count], Map.of());
        return budget -> new RepairChain(group, List.of(new RepairChain.Part(rate, 1, 0)), 1, dormancy);
    }

    private static List<Sample<?, ?>> plants() {
        Path pair = Plants.pair("", "law=0.01 repair=fixed(10)");
        Path phased = Plants.edited(
                Plants.pair("", "law=0.01"), structure -> Phases.add(structure).setDuration("100"));
        Function<AvailabilitySolver, Result> down =
                solver -> solver.over(Horizon.LONG_RUN).down();
        return List.of(
                new Sample<>("a pair", ReliabilityMethod.values(), plant(pair), ReliabilitySolver::mean, 150),
                new Sample<>(
                        "a cold pair",
                        ReliabilityMethod.values(),
                        plant(Plants.pair("standby=cold", "law=weibull(2,1000)")),
                        ReliabilitySolver::mean,
                        1000 * Math.sqrt(Math.PI)),
                new Sample<>(
                        "a mission",
                        ReliabilityMethod.values(),
                        plant(phased),
                        solver -> solver.at(50).fails(),
                        Math.pow(Math.expm1(-0.5), 2)),
                new Sample<>(
                        "a repaired pair",
                        RepairedReliabilityMethod.values(),
                        plant(pair),
                        ReliabilitySolver::mean,
                        pairBeside(0.01, 0)),
                new Sample<>("a repairer each", AvailabilityMethod.values(), plant(pair), down, 1 / 121.0),
                new Sample<>(
                        "one crew",
                        AvailabilityMethod.values(),
                        plant(Plants.edited(pair, structure -> Resources.setCrews(structure, "1"))),
                        down,
                        CREW_UNAVAILABILITY),
                new Sample<>(
                        "one crew for like repairs",
                        AvailabilityMethod.values(),
                        plant(Plants.pair("crews=1", "law=0.01 mttr=10")),
                        down,
                        0.02 / 1.22));
    }

    private static List<Sample<?, ?>> meanLives() {
        Path series = Plants.of(
                "S kind=series",
                "G parent=S kind=parallel",
                "A parent=G law=0.001 repair=fixed(10)",
                "B parent=G law=0.001 repair=fixed(10)",
                "C parent=S law=1e-4");
        ClockedGraph pair = process(Graphs.of("both one 0.02", "one down 0.01", "one both fixed(10) clock=r"));
        Function<Budget, ComponentModel> graph =
                budget -> new GraphLife(Processes.of(pair, String::valueOf, "", budget.progress()), () -> pair);
        ComponentModel part = new Lifetime(new Exponential(0.01), Optional.empty());
        SolvableGraph chain = (SolvableGraph) solvable(Graphs.edited(Graphs.of("up down 0.1"), each -> {
            ArcTexts.setDiscrete(each, true);
            each.setStep("10");
        }));
        Function<Budget, ComponentModel> inSteps = budget -> new GraphLife(
                chain.partFigures(chain.parameters(), budget.progress()), () -> chain.process(chain.parameters()));
        return List.of(
                new Sample<>(
                        "a graph in discrete time and a part",
                        MeanLifeMethod.values(),
                        budget -> inSeries(budget, inSteps.apply(budget), part),
                        mean -> mean,
                        -100 * Math.expm1(-0.1) / (1 - 0.9 * Math.exp(-0.1))),
                new Sample<>(
                        "one block",
                        FirstFailureMethod.values(),
                        firstFailure(Plants.pair("", "law=0.001 repair=0.1")),
                        mean -> mean,
                        51_500),
                new Sample<>(
                        "blocks in series",
                        FirstFailureMethod.values(),
                        firstFailure(series),
                        mean -> mean,
                        pairBeside(0.001, 1e-4)),
                new Sample<>(
                        "two parts", MeanLifeMethod.values(), budget -> inSeries(budget, part, part), mean -> mean, 50),
                new Sample<>(
                        "a graph",
                        MeanLifeMethod.values(),
                        budget -> inSeries(budget, graph.apply(budget)),
                        mean -> mean,
                        pairBeside(0.01, 0)),
                new Sample<>(
                        "a graph and a part",
                        MeanLifeMethod.values(),
                        budget -> inSeries(budget, graph.apply(budget), part),
                        mean -> mean,
                        pairBeside(0.01, 0.01)));
    }

    /** The top event is that two neighbours in a row of events both occur. */
    private static Sample<?, ?> tree() {
        int size = 40;
        double chance = 0.05;
        double[] chances = DoubleStream.generate(() -> chance).limit(size).toArray();
        PartValues values = PartValues.blank(size);
        double lastAbsent = 1;
        double lastOccurs = 0;
        for (int event = 0; event < size; event++) {
            values.set(event, 1 - chance, chance);
            double absent = (lastAbsent + lastOccurs) * (1 - chance);
            lastOccurs = lastAbsent * chance;
            lastAbsent = absent;
        }
        Function<Budget, TreeProblem> problem = budget -> {
            Logic logic = new Logic();
            int top = logic.or(IntStream.range(1, size)
                    .map(i -> logic.and(logic.variable(i - 1), logic.variable(i)))
                    .toArray());
            return new TreeProblem(new TopEvent(logic, top, Collections.nCopies(size, "e")), 24, () -> chances);
        };
        ToDoubleFunction<Circuit> occurs =
                circuit -> new Evaluation(circuit).update(values).unreliability();
        return new Sample<>(
                "neighbours",
                TreeMethod.values(),
                problem,
                circuits ->
                        Result.bounded(occurs.applyAsDouble(circuits.lower()), occurs.applyAsDouble(circuits.upper())),
                1 - lastAbsent - lastOccurs);
    }

    /** The MTTF of a pair with repairs of 10 h, in series with a constant rate. It is the Laplace transform of the pair's R(t) at that rate. */
    private static double pairBeside(double rate, double other) {
        double first = 2 * rate / (2 * rate + other);
        double repaired = Math.exp(-10 * (rate + other));
        return (1 / (2 * rate + other) + first * (1 - repaired) / (rate + other)) / (1 - first * repaired);
    }

    private static EventReliability inSeries(Budget budget, ComponentModel... components) {
        Node root = Node.series(IntStream.range(0, components.length)
                .mapToObj(i -> Node.leaf("", i))
                .toList());
        return new EventReliability(new Events(root, List.of(components), budget), new Diagnostics(), budget);
    }

    private static Function<Budget, FirstFailure> firstFailure(Path table) {
        return budget -> (FirstFailure)
                RepairedReliabilityMethod.STATE_GRAPHS.solve(plant(table).apply(budget), budget);
    }

    private static Function<Budget, PlantProblem> plant(Path table) {
        SolvableStructure structure = (SolvableStructure) solvable(table);
        return budget -> structure.problem();
    }

    private static ClockedGraph process(Path table) {
        SolvableGraph graph = (SolvableGraph) solvable(table);
        return graph.process(graph.parameters());
    }

    private static SolvableDiagram solvable(Path file) {
        return Analyses.solvable(Scratch.open(file).getDiagrams().get(0));
    }
}
