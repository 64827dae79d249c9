package org.sojourn.analysis.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.analysis.input.Field;
import org.sojourn.analysis.input.Timing;
import org.sojourn.analysis.problems.Place;
import org.sojourn.analysis.problems.Problem;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.law.LawExpression;
import org.sojourn.core.law.LawKind;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.Transition;
import org.sojourn.model.support.Laws;

/** A state graph with every text parsed, and the faults that do not depend on the parameters' values. */
record ParsedGraph(
        Place place,
        String name,
        List<Node> states,
        List<Arc> arcs,
        Field mission,
        Timing timing,
        List<Problem> problems) {
    /** A state. */
    record Node(Place place, String name, StateKind kind, Field initial, Field reward, List<Arc> exits) {}

    /**
     * A transition.
     *
     * @param law a rate of zero stands in for one that is missing or does not parse
     */
    record Arc(Place place, Place lawPlace, int from, int to, LawExpression law, Field weight, Field cost) {}

    private static final LawExpression NEVER = LawExpression.parse("0");

    static ParsedGraph of(StateGraph graph) {
        Problems problems = new Problems();
        Place place = Place.of(graph);
        problems.checkNames(graph.getStates());
        Map<State, Integer> index = new HashMap<>();
        List<Node> states = new ArrayList<>();
        for (State state : graph.getStates()) {
            Place at = Place.of(state);
            index.put(state, states.size());
            states.add(new Node(
                    at,
                    state.getName(),
                    state.getKind(),
                    Field.parse(at, "initial probability", state.getInitial(), problems),
                    Field.parse(at, "reward", state.getReward(), problems),
                    new ArrayList<>()));
        }
        List<Arc> arcs = graph.getTransitions().stream()
                .map(transition -> arc(transition, index, problems))
                .toList();
        arcs.forEach(arc -> states.get(arc.from).exits.add(arc));
        if (states.isEmpty()) {
            problems.error(place, "it has no states yet");
        } else if (states.stream().noneMatch(state -> state.kind == StateKind.DOWN)) {
            problems.warning(
                    place,
                    "no state is marked down, so the system never fails; mark the failed states, or in a table call one down");
        }
        return new ParsedGraph(
                place,
                graph.getName(),
                states,
                arcs,
                Field.parse(place, "mission", graph.getMission(), problems),
                Timing.of(graph, problems),
                problems.list());
    }

    boolean isMarkov() {
        return arcs.stream().allMatch(arc -> arc.law.kind() == LawKind.EXPONENTIAL);
    }

    List<String> names() {
        return states.stream().map(Node::name).toList();
    }

    BitSet statesOfKind(StateKind kind) {
        BitSet set = new BitSet();
        IntStream.range(0, states.size())
                .filter(i -> states.get(i).kind == kind)
                .forEach(set::set);
        return set;
    }

    private static Arc arc(Transition transition, Map<State, Integer> index, Problems problems) {
        Place place = Place.of(transition);
        String text = Laws.text(transition.getLaw());
        Place lawPlace = place.field("law", text);
        if (text.isBlank()) {
            problems.error(place, "it has no rate or law yet");
        }
        LawExpression law = text.isBlank()
                ? NEVER
                : problems.attempt(lawPlace, () -> LawExpression.parse(text)).orElse(NEVER);
        return new Arc(
                place,
                lawPlace,
                index.get(transition.getSource()),
                index.get(transition.getTarget()),
                law,
                Field.parse(place, "weight", transition.getWeight(), problems),
                Field.parse(place, "cost", transition.getCost(), problems));
    }
}
