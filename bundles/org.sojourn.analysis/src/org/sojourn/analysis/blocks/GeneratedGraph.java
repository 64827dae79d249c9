package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.parts.ParsedPart;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.analysis.process.GraphSolution;
import org.sojourn.analysis.result.Edit;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.blocks.Expansion;
import org.sojourn.blocks.StandbyMode;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.core.law.Exponential;
import org.sojourn.core.method.Budget;
import org.sojourn.model.CrewRule;
import org.sojourn.model.Discipline;
import org.sojourn.model.GraphGeneration;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.Standby;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.plant.components.Lifetime;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.RepairDiscipline;
import org.sojourn.plant.statespace.ChainSolution;
import org.sojourn.plant.statespace.RepairChain;
import org.sojourn.plant.statespace.WholeChain;

/** The study that generates the state graph of a structure. A small one is also offered as a diagram, in the user's symbols. */
public final class GeneratedGraph {
    private static final int MAX_DRAWN = 64;
    private static final int MAX_DRAWN_ARCS = 20_000;

    private final List<ParsedPart> parts;
    private final RepairChain chain;

    private GeneratedGraph(BlockFigures figures, int crews, double standby) {
        parts = figures.structure.parts;
        List<RepairChain.Part> rates = new ArrayList<>();
        // Parts are lumped only if their rates are written alike, since a drawn graph keeps the symbols.
        Map<List<String>, Integer> kinds = new HashMap<>();

        for (int i = 0; i < parts.size(); i++) {
            if (!(figures.parts.components().get(i) instanceof Lifetime laws
                    && laws.life() instanceof Exponential life
                    && laws.repair().stream().allMatch(Exponential.class::isInstance))) {
                throw new SojournException(parts.get(i).fields().place().label()
                        + ": a state graph needs constant rates of failure and repair");
            }
            rates.add(new RepairChain.Part(
                    life.rate(),
                    laws.repair().map(repair -> ((Exponential) repair).rate()).orElse(0.0),
                    kinds.computeIfAbsent(List.of(rate(i, false), rate(i, true)), unused -> kinds.size())));
        }
        chain = new RepairChain(Expansion.of(figures.parts.root()), rates, crews, standby);
    }

    public static Outcome run(SolvableStructure solvable, GraphGeneration study, Progress progress) {
        Parameters parameters = solvable.parameters();
        BlockFigures figures = solvable.evaluate(parameters, progress);
        int crews = study.getCrews().isBlank()
                ? Integer.MAX_VALUE
                : (int) parameters.evaluate("the number of crews", study.getCrews(), Domain.WHOLE);
        double standby =
                switch (study.getStandby()) {
                    case HOT -> 1;
                    case COLD -> 0;
                    case WARM -> parameters.evaluate("the dormancy", study.getDormancy(), Domain.PROBABILITY);
                };
        Problems problems = new Problems();
        List<Double> times = solvable.structure.timing.times(parameters, problems);
        problems.requireNoErrors();
        boolean drawable = figures.parts.isPlain()
                && !figures.structure.isTested()
                && figures.structure.parts.stream().noneMatch(ParsedPart::perDemand);
        CrewRule usual = drawable ? CrewRule.SHARED : CrewRule.QUEUE;
        CrewRule rule = study.getCrewRule() == CrewRule.AUTOMATIC ? usual : study.getCrewRule();
        Plant plant = GeneratedPlant.plant(figures, crews, standby);
        boolean drawn = drawable && (rule == CrewRule.SHARED || plant.crews().isEmpty());
        List<Discipline> own = figures.structure.plant.disciplines;
        boolean isChosen = own.stream().anyMatch(discipline -> discipline != Discipline.QUEUE);
        boolean hasOwnRule = isChosen && study.getCrewRule() == CrewRule.AUTOMATIC;
        Outcome outcome = drawn
                ? drawn(figures, study, crews, standby, times, solvable, progress)
                : GeneratedPlant.run(
                        figures,
                        hasOwnRule ? plant : plant.withDiscipline(CrewRules.discipline(rule)),
                        times,
                        solvable,
                        progress);
        if (hasOwnRule) {
            outcome.data().put(CrewRules.KEY, CrewRules.name(own));
        } else if (!plant.crews().isEmpty()) {
            if (isChosen) {
                outcome.notes().add("The study's crew rule is taken, and not the discipline of the model's crews.");
            }
            outcome.data().put(CrewRules.KEY, rule.getLiteral());
            if (study.getCrewRule() == CrewRule.AUTOMATIC) {
                CrewRules.warnUnchosen(rule, plant, figures.structure.place, outcome, progress.part(1, 1));
            }
        } else if (study.getCrewRule() != CrewRule.AUTOMATIC) {
            outcome.notes().add("The crew rule is not used, since no part waits for a crew.");
        }
        figures.structure.scope.withoutPlannedWork().ifPresent(outcome.notes()::add);
        figures.structure.scope.inGeneratedGraph(drawn).ifPresent(outcome.notes()::add);
        noteStandby(study, figures, outcome);
        return outcome;
    }

    private static void noteStandby(GraphGeneration study, BlockFigures figures, Outcome outcome) {
        Expansion.Element root = figures.model().plant().drawn();
        if (study.getStandby() != Standby.WARM && study.eIsSet(Literals.GRAPH_GENERATION__DORMANCY)) {
            outcome.notes().add("The study's dormancy is not used, since its standby is not warm.");
        }
        if (study.getStandby() == Standby.HOT) {
            return;
        }
        if (root.withStandby(new StandbyMode(0, 0))
                        .all()
                        .filter(Expansion.Element::isStandby)
                        .count()
                == root.all().filter(Expansion.Element::isStandby).count()) {
            outcome.notes()
                    .add(
                            "The study's standby is not used, since no group is left that has spares and no standby of its own.");
        } else if (figures.structure.parts.stream().anyMatch(part -> part.ids().size() > 1)) {
            outcome.warnings().add("a spare that stands in several groups is taken to serve them all at once");
        }
    }

    private static Outcome drawn(
            BlockFigures figures,
            GraphGeneration study,
            int crews,
            double standby,
            List<Double> times,
            SolvableStructure solvable,
            Progress progress) {
        GeneratedGraph graph = new GeneratedGraph(figures, crews, standby);
        ChainSolution solution = new ChainSolution(graph.chain, Budget.usual(progress));
        Optional<WholeChain> whole = solution.wholeChain();
        Outcome outcome = whole.map(all -> graph.solve(all, solvable, times, progress))
                .orElseGet(() -> BoundedGraph.outcome(solution, graph.chain.count(), solvable.timeUnit()));
        if (!figures.parts.isClassical()) {
            outcome.notes().add("Use and gain do not enter a state graph: every part counts as needed.");
        }
        whole.flatMap(all -> graph.diagram(
                        all,
                        solvable.structure.name + " states",
                        study.getStandby() == Standby.WARM ? study.getDormancy() : "",
                        standby))
                .map(Edit.NewDiagram::new)
                .ifPresent(outcome.proposal()::add);
        return outcome.described(
                "Generated state graph",
                (whole.isPresent()
                                ? Texts.count(solution.states(), "state")
                                        + ", each named by its failed parts; identical neighbours are lumped, so one name may stand for any of them. "
                                : "")
                        + (crews == Integer.MAX_VALUE
                                ? "Every failed part is repaired at once."
                                : "The crew has " + Texts.count(crews, "repairer") + ". "
                                        + RepairDiscipline.describe(Stream.of(RepairDiscipline.SHARED_EFFORT))
                                                .strip())
                        + " Standby is " + study.getStandby().getLiteral() + ", and switching never fails. "
                        + outcome.method());
    }

    private Outcome solve(WholeChain whole, SolvableStructure solvable, List<Double> times, Progress progress) {
        Outcome outcome = GraphSolution.of(
                whole.figures(state -> name(whole, state), progress.part(WholeChain.GENERATING, 0.7)),
                solvable.studyRequest(),
                times,
                OptionalDouble.empty(),
                solvable.structure.demand,
                solvable.timeUnit(),
                progress.part(0.7, 1));
        outcome.data().put("stateCount", whole.states());
        return outcome;
    }

    private String rate(int part, boolean repair) {
        return (repair ? parts.get(part).repair() : parts.get(part).life())
                .map(law -> law.expression().sources().get(0))
                .orElse("");
    }

    private String name(WholeChain whole, int state) {
        return name(whole.failedParts(state).mapToObj(part -> parts.get(part).name()));
    }

    static String name(Stream<String> failed) {
        Map<String, Long> counts =
                failed.collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? "None failed"
                : counts.entrySet().stream()
                        .map(entry -> entry.getKey() + (entry.getValue() == 1 ? "" : " ×" + entry.getValue()))
                        .collect(Collectors.joining(" + "));
    }

    /** Empty if it is too large to draw. */
    private Optional<StateGraph> diagram(WholeChain whole, String title, String dormancy, double standby) {
        if (whole.states() > MAX_DRAWN) {
            return Optional.empty();
        }
        List<WholeChain.Arc> arcs = whole.arcs();
        if (arcs.size() >= MAX_DRAWN_ARCS) {
            return Optional.empty();
        }
        StudyBuilder builder = new StudyBuilder();
        StateGraph graph = builder.graph(title);
        List<State> states = IntStream.range(0, whole.states())
                .mapToObj(i -> builder.state(
                        graph,
                        Ids.unusedName(name(whole, i), graph.getStates()),
                        whole.isDown(i) ? StateKind.DOWN : StateKind.UP))
                .toList();
        Map<List<Integer>, Map<String, Double>> sums = new LinkedHashMap<>();
        for (WholeChain.Arc arc : arcs) {
            RepairChain.Event event = arc.event();
            int part = chain.partOf(event.unit());
            boolean dormant = !event.repair() && event.factor() != 1 && event.factor() == standby;
            sums.computeIfAbsent(List.of(arc.from(), arc.to()), unused -> new LinkedHashMap<>())
                    .merge(
                            dormant
                                    ? Texts.grouped(dormancy) + "*" + Texts.grouped(rate(part, false))
                                    : Texts.grouped(rate(part, event.repair())),
                            dormant ? 1 : event.factor(),
                            Double::sum);
        }
        sums.forEach((ends, terms) -> builder.transition(
                states.get(ends.get(0)),
                states.get(ends.get(1)),
                terms.entrySet().stream()
                        .map(term -> multiple(term.getValue(), term.getKey()))
                        .collect(Collectors.joining(" + "))));
        return Optional.of(graph);
    }

    /** The factor is a ratio of small whole numbers: units, crews and failed units. */
    private static String multiple(double factor, String rate) {
        int divisor = IntStream.iterate(1, d -> d + 1)
                .filter(d -> Math.abs(factor * d - Math.rint(factor * d)) < 1e-9)
                .findFirst()
                .orElseThrow();
        long multiplier = Math.round(factor * divisor);
        return (multiplier == 1 ? "" : multiplier + "*") + rate + (divisor == 1 ? "" : "/" + divisor);
    }
}
