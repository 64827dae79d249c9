package org.sojourn.model.blocks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Instances;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Element;
import org.sojourn.model.Group;
import org.sojourn.model.GroupKind;
import org.sojourn.model.Part;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;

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
        return PartClippings.write(copy);
    }

    /** Moves a clipping's blocks after the anchor, in parallel if it stands so and else in series, as new physical parts, and returns them. */
    public static List<Element> paste(BlockStructure clipping, Block anchor) {
        Study study = Ids.studyOf(anchor);
        List<Part> known = new ArrayList<>(Structures.parts(Structures.structureOf(anchor)));
        Map<String, String> names = new HashMap<>();
        PartClippings.bring(clipping, Structures.structureOf(anchor));
        for (Part part : Structures.parts(clipping)) {
            part.setName(names.computeIfAbsent(part.getName(), name -> Ids.unusedName(name, known)));
            known.add(part);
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
}
