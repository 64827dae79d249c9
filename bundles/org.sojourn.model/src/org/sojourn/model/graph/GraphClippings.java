package org.sojourn.model.graph;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.model.Clock;
import org.sojourn.model.Element;
import org.sojourn.model.Placed;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Clippings;
import org.sojourn.model.edit.ParameterUses;
import org.sojourn.model.edit.Removal;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyFiles;

/** Copy and paste in a state graph. */
public final class GraphClippings {
    private static final int OFFSET = 30;

    private GraphClippings() {}

    /** The states and notes with the transitions between them, and the study's parameters. */
    public static String copy(StateGraph graph, Collection<Element> elements) {
        Set<String> kept = elements.stream().map(Element::getId).collect(Collectors.toSet());
        Study clipping = SojournFactory.eINSTANCE.createStudy();
        clipping.setTimeUnit(Ids.studyOf(graph).getTimeUnit());
        clipping.getParameters().addAll(EcoreUtil.copyAll(Ids.studyOf(graph).getParameters()));
        StateGraph copy = EcoreUtil.copy(graph);
        clipping.getDiagrams().add(copy);
        copy.setShown(null);
        copy.setResults(null);
        copy.getAnalyses().clear();
        copy.getPhases().clear();
        Removal.remove(
                clipping,
                Stream.<Element>concat(copy.getStates().stream(), copy.getNotes().stream())
                        .filter(element -> !kept.contains(element.getId()))
                        .toList());
        return new String(StudyFiles.toBytes(clipping), StandardCharsets.UTF_8);
    }

    /** Moves a clipping's content into the graph, under new ids and free names, and returns what was added. */
    public static List<Element> paste(StateGraph clipping, StateGraph graph) {
        Study study = Ids.studyOf(graph);
        Ids ids = new Ids(study);
        Clippings.bringParameters(clipping, study, ids);
        List<Element> added = Stream.of(
                        clipping.getStates(), clipping.getTransitions(), clipping.getNotes(), clipping.getClocks())
                .<Element>flatMap(List::stream)
                .toList();
        Set<List<Integer>> taken = Ids.elements(graph).stream()
                .filter(Placed.class::isInstance)
                .map(Placed.class::cast)
                .map(placed -> List.of(placed.getX(), placed.getY()))
                .collect(Collectors.toSet());
        List<Placed> placed = added.stream()
                .filter(Placed.class::isInstance)
                .map(Placed.class::cast)
                .toList();
        while (placed.stream().anyMatch(each -> taken.contains(List.of(each.getX(), each.getY())))) {
            placed.forEach(each -> Clippings.move(each, OFFSET, OFFSET));
        }
        boolean hasStart =
                graph.getStates().stream().anyMatch(state -> !state.getInitial().isBlank());
        added.forEach(ids::assign);
        Set<String> names = graph.getStates().stream().map(State::getName).collect(Collectors.toSet());
        List<State> all = Stream.concat(graph.getStates().stream(), clipping.getStates().stream())
                .toList();
        // Renamed while they are still together, so that meanTime goes on meaning the pasted states.
        clipping.getStates().stream()
                .filter(state -> names.contains(state.getName()))
                .forEach(state -> ParameterUses.rename(state, Ids.unusedName(state.getName(), all)));
        for (State state : List.copyOf(clipping.getStates())) {
            state.setInitial(hasStart ? "" : state.getInitial());
            state.setProbability(null);
            state.setMeanSojourn(null);
            state.setMargin(null);
            graph.getStates().add(state);
        }
        clipping.getTransitions().forEach(transition -> transition.setProbability(null));
        graph.getTransitions().addAll(List.copyOf(clipping.getTransitions()));
        for (Clock clock : List.copyOf(clipping.getClocks())) {
            clock.setName(Ids.unusedName(clock.getName(), graph.getClocks()));
            graph.getClocks().add(clock);
        }
        graph.getNotes().addAll(List.copyOf(clipping.getNotes()));
        return added;
    }
}
