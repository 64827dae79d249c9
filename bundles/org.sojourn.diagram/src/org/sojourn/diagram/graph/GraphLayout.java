package org.sojourn.diagram.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.sojourn.core.Progress;
import org.sojourn.diagram.Layers;
import org.sojourn.diagram.Lettering;
import org.sojourn.diagram.Vec;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Transition;

/** Places the states of a graph automatically: the initial state on the left, the others by their distance from it. */
public final class GraphLayout {
    private GraphLayout() {}

    /** Moves the states and replaces every bend. */
    public static void apply(StateGraph graph, Lettering lettering, Progress progress) {
        Layers layers = new Layers(56, EdgeRouting.POLYLINE);
        Set<State> looped = graph.getTransitions().stream()
                .filter(Bends::isLoop)
                .map(Transition::getSource)
                .collect(Collectors.toSet());
        Map<State, ElkNode> nodes = new LinkedHashMap<>();
        GraphDrawing.shapes(graph, lettering)
                .forEach((state, shape) -> nodes.put(
                        state,
                        layers.node(
                                Math.max(104, shape.box().width()),
                                shape.box().height() + (looped.contains(state) ? 90 : 0))));
        Map<Set<State>, List<Transition>> fans = new LinkedHashMap<>();
        graph.getTransitions().stream()
                .filter(transition -> !Bends.isLoop(transition))
                .forEach(transition -> fans.computeIfAbsent(
                                Set.of(transition.getSource(), transition.getTarget()), pair -> new ArrayList<>())
                        .add(transition));
        Map<State, Integer> rank = breadthFirst(graph);
        Map<List<Transition>, ElkEdge> edges = new IdentityHashMap<>();
        for (List<Transition> fan : fans.values()) {
            List<State> ends = Stream.of(fan.get(0).getSource(), fan.get(0).getTarget())
                    .sorted(Comparator.comparing(rank::get))
                    .toList();
            Vec room = fan.stream()
                    .map(transition -> lettering.size(GraphDrawing.label(transition, lettering)))
                    .reduce(new Vec(24, 0), (a, b) -> new Vec(Math.max(a.x(), b.x()), a.y() + b.y() + 12));
            edges.put(fan, layers.link(nodes.get(ends.get(0)), nodes.get(ends.get(1)), room));
        }
        layers.layOut(progress);
        nodes.forEach((state, node) -> {
            state.setX((int) Math.round(Layers.centre(node).x()));
            state.setY((int) Math.round(Layers.centre(node).y()));
        });
        graph.getTransitions().forEach(transition -> transition.getBends().clear());
        Router router = new Router(graph, GraphDrawing.shapes(graph, lettering));
        edges.forEach((fan, edge) -> {
            for (int i = 0; i < fan.size() && router.isBlocked(fan.get(0)); i++) {
                List<Vec> points = thinned(Layers.bends(edge), new Vec(0, 18 * (i - (fan.size() - 1) / 2.0)));
                if (nodes.get(fan.get(i).getSource()) != edge.getSources().get(0)) {
                    Collections.reverse(points);
                }
                Bends.set(fan.get(i), points);
            }
        });
    }

    /** Copies positions and bends from a laid-out copy of the graph. */
    public static void copy(StateGraph from, StateGraph to) {
        for (int i = 0; i < to.getStates().size(); i++) {
            to.getStates().get(i).setX(from.getStates().get(i).getX());
            to.getStates().get(i).setY(from.getStates().get(i).getY());
        }
        for (int i = 0; i < to.getTransitions().size(); i++) {
            Bends.set(
                    to.getTransitions().get(i),
                    Bends.points(from.getTransitions().get(i)));
        }
    }

    /** A smooth curve through points that are close together would wobble. */
    private static List<Vec> thinned(List<Vec> points, Vec shift) {
        List<Vec> kept = new ArrayList<>();
        for (Vec point : points) {
            if (kept.isEmpty()
                    || point.plus(shift).minus(kept.get(kept.size() - 1)).length() > 50) {
                kept.add(point.plus(shift));
            }
        }
        return kept;
    }

    private static Map<State, Integer> breadthFirst(StateGraph graph) {
        Map<State, List<Transition>> exits =
                graph.getTransitions().stream().collect(Collectors.groupingBy(Transition::getSource));
        Map<State, Integer> rank = new HashMap<>();
        for (State root : graph.getStates().stream()
                .sorted(Comparator.comparing(state -> state.getInitial().isBlank()))
                .toList()) {
            for (Deque<State> queue = new ArrayDeque<>(List.of(root)); !queue.isEmpty(); ) {
                State state = queue.remove();
                if (rank.putIfAbsent(state, rank.size()) == null) {
                    exits.getOrDefault(state, List.of()).forEach(transition -> queue.add(transition.getTarget()));
                }
            }
        }
        return rank;
    }
}
