package org.sojourn.model.edit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Instances;
import org.sojourn.core.SojournException;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.Parameter;
import org.sojourn.model.Part;
import org.sojourn.model.Placed;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;

/** Copy and paste. A clipping is a small model file, so that it can travel as text between windows and machines. */
public final class Clippings {
    private static final int OFFSET = 30;

    private Clippings() {}

    /** The blocks, or the states and notes with the transitions between them, and the study's parameters. */
    public static String copy(Diagram diagram, Collection<Element> elements) {
        Set<String> kept = elements.stream().map(Element::getId).collect(Collectors.toSet());
        if (diagram instanceof BlockStructure structure) {
            return copyBlocks(structure, kept);
        }
        Study clipping = SojournFactory.eINSTANCE.createStudy();
        clipping.setTimeUnit(Ids.studyOf(diagram).getTimeUnit());
        clipping.getParameters().addAll(EcoreUtil.copyAll(Ids.studyOf(diagram).getParameters()));
        StateGraph copy = EcoreUtil.copy((StateGraph) diagram);
        clipping.getDiagrams().add(copy);
        copy.setShown(null);
        copy.setResults(null);
        copy.getAnalyses().clear();
        Removal.remove(
                clipping,
                Stream.<Element>concat(copy.getStates().stream(), copy.getNotes().stream())
                        .filter(element -> !kept.contains(element.getId()))
                        .toList());
        return new String(StudyFiles.toBytes(clipping), StandardCharsets.UTF_8);
    }

    /** The diagram of a clipping, if the text is one. */
    public static Optional<Diagram> parse(String text) {
        try {
            return StudyFiles.load(text.getBytes(StandardCharsets.UTF_8), "clipboard").getDiagrams().stream()
                    .findFirst();
        } catch (SojournException e) {
            return Optional.empty();
        }
    }

    /** Moves a clipping's content into the graph, under new ids and free names, and returns what was added. */
    public static List<Element> paste(StateGraph clipping, StateGraph graph) {
        Study study = Ids.studyOf(graph);
        Ids ids = new Ids(study);
        bringParameters(clipping, study, ids);
        List<Element> added = Stream.of(clipping.getStates(), clipping.getTransitions(), clipping.getNotes())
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
            placed.forEach(each -> move(each, OFFSET, OFFSET));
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
            graph.getStates().add(state);
        }
        clipping.getTransitions().forEach(transition -> transition.setProbability(null));
        graph.getTransitions().addAll(List.copyOf(clipping.getTransitions()));
        graph.getNotes().addAll(List.copyOf(clipping.getNotes()));
        return added;
    }

    /** Moves a clipping's blocks after the anchor, in parallel if it stands so and else in series, as new physical parts, and returns them. */
    public static List<Element> paste(BlockStructure clipping, Block anchor) {
        Study study = Ids.studyOf(anchor);
        List<Part> known = new ArrayList<>(Structures.parts(Structures.structureOf(anchor)));
        Map<String, String> names = new HashMap<>();
        bringParameters(clipping, study, new Ids(study));
        for (Part part : Structures.parts(clipping)) {
            part.setName(names.computeIfAbsent(part.getName(), name -> Ids.unusedName(name, known)));
            known.add(part);
            StateGraph graph = part.getBehaviour();
            if (graph != null && graph.eContainer() != study) {
                Optional<StateGraph> own = Instances.of(StateGraph.class, study.getDiagrams()).stream()
                        .filter(each -> each.getName().equals(graph.getName()))
                        .findFirst();
                own.ifPresentOrElse(part::setBehaviour, () -> {
                    bringParameters(graph, study, new Ids(study));
                    study.getDiagrams().add(new Ids(study).assign(graph));
                });
            }
        }
        List<Block> blocks = List.copyOf(clipping.getRoot().getChildren());
        Block last = anchor;
        boolean redundant = anchor.eContainer() instanceof Group group
                && (group.getKind() == GroupKind.PARALLEL || group.getKind() == GroupKind.KOF_N);
        for (Block block : blocks) {
            last = Structures.insert(
                    new Ids(study).assign(block), last, redundant ? GroupKind.PARALLEL : GroupKind.SERIES, false);
        }
        return List.copyOf(blocks);
    }

    /** The structure comes first in the clipping, and the state graphs that its parts use after it. */
    private static String copyBlocks(BlockStructure structure, Set<String> kept) {
        Study clipping = EcoreUtil.copy(Ids.studyOf(structure));
        List<Block> blocks = Structures.outermost(Instances.of(Block.class, Ids.elements(clipping)).stream()
                .filter(block -> kept.contains(block.getId()))
                .toList());
        BlockStructure copy = new StudyBuilder(clipping).structure("");
        copy.getRoot().getChildren().addAll(blocks);
        List<StateGraph> used = Structures.parts(copy).stream()
                .map(Part::getBehaviour)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        clipping.getDiagrams().clear();
        clipping.getDiagrams().add(copy);
        clipping.getDiagrams().addAll(used);
        used.forEach(graph -> {
            graph.setShown(null);
            graph.getAnalyses().clear();
        });
        return new String(StudyFiles.toBytes(clipping), StandardCharsets.UTF_8);
    }

    public static void move(Placed placed, int dx, int dy) {
        placed.setX(placed.getX() + dx);
        placed.setY(placed.getY() + dy);
    }

    /** Adds the parameters that the clipped elements use, directly or not, and that the study lacks. */
    static void bringParameters(Diagram clipping, Study study, Ids ids) {
        Map<String, Parameter> offered = new HashMap<>();
        Ids.studyOf(clipping).getParameters().forEach(parameter -> offered.put(parameter.getName(), parameter));
        study.getParameters().forEach(parameter -> offered.remove(parameter.getName()));
        for (Deque<String> needed = new ArrayDeque<>(ParameterUses.in(clipping)); !needed.isEmpty(); ) {
            Parameter parameter = offered.remove(needed.remove());
            if (parameter != null) {
                needed.addAll(ParameterUses.in(parameter));
                study.getParameters().add(ids.assign(parameter));
            }
        }
    }
}
