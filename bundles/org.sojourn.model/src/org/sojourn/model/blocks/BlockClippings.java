package org.sojourn.model.blocks;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Instances;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Element;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Clippings;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;

/** Copy and paste in a block structure. */
public final class BlockClippings {
    private BlockClippings() {}

    /** The structure comes first in the clipping, and the state graphs that its parts use after it. */
    public static String copy(BlockStructure structure, Collection<Element> elements) {
        Set<String> kept = elements.stream().map(Element::getId).collect(Collectors.toSet());
        Study clipping = EcoreUtil.copy(Ids.studyOf(structure));
        List<Block> blocks = Structures.outermost(Instances.of(Block.class, Ids.elements(clipping)).stream()
                .filter(block -> kept.contains(block.getId()))
                .toList());
        BlockStructure copy = new StudyBuilder(clipping).structure("");
        copy.getRoot().getChildren().addAll(blocks);
        for (Part part : Structures.parts(copy)) {

            Stream.ofNullable(part.getCommonCause()).forEach(copy.getCommonCauses()::add);
            Stream.ofNullable(part.getCrew()).forEach(copy.getCrews()::add);
            Stream.ofNullable(part.getStock()).forEach(copy.getStocks()::add);
        }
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

    /** Moves a clipping's blocks after the anchor, in parallel if it stands so and else in series, as new physical parts, and returns them. */
    public static List<Element> paste(BlockStructure clipping, Block anchor) {
        Study study = Ids.studyOf(anchor);
        List<Part> known = new ArrayList<>(Structures.parts(Structures.structureOf(anchor)));
        Map<String, String> names = new HashMap<>();
        Clippings.bringParameters(clipping, study, new Ids(study));
        for (Part part : Structures.parts(clipping)) {
            part.setName(names.computeIfAbsent(part.getName(), name -> Ids.unusedName(name, known)));
            known.add(part);
            StateGraph graph = part.getBehaviour();
            if (graph != null && graph.eContainer() != study) {
                Optional<StateGraph> own = Instances.of(StateGraph.class, study.getDiagrams()).stream()
                        .filter(each -> each.getName().equals(graph.getName()))
                        .findFirst();
                own.ifPresentOrElse(part::setBehaviour, () -> {
                    Clippings.bringParameters(graph, study, new Ids(study));
                    study.getDiagrams().add(new Ids(study).assign(graph));
                });
            }
        }
        BlockStructure target = Structures.structureOf(anchor);
        for (Part part : Structures.parts(clipping)) {
            part.setCommonCause(adopted(part.getCommonCause(), target.getCommonCauses(), study));
            part.setCrew(adopted(part.getCrew(), target.getCrews(), study));
            part.setStock(adopted(part.getStock(), target.getStocks(), study));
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

    /** The structure's own of that name; one that it lacks comes along. */
    private static <T extends NamedElement> @Nullable T adopted(@Nullable T element, List<T> known, Study study) {
        if (element == null) {
            return null;
        }
        for (T own : known) {
            if (own.getName().equals(element.getName())) {
                return own;
            }
        }
        known.add(new Ids(study).assign(element));
        return element;
    }
}
