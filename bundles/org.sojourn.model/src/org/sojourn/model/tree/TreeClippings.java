package org.sojourn.model.tree;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.model.Element;
import org.sojourn.model.FaultTree;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Study;
import org.sojourn.model.TreeGate;
import org.sojourn.model.blocks.PartClippings;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;

/** Copy and paste in a fault tree. */
public final class TreeClippings {
    private TreeClippings() {}

    /** The nodes with all under them. The state graphs that their events use come after the tree. */
    public static String copy(FaultTree tree, Collection<Element> elements) {
        Set<String> kept =
                Trees.below(elements.stream()
                                .flatMap(element -> Trees.nodeOf(element).stream())
                                .toList())
                        .stream()
                        .map(Element::getId)
                        .collect(Collectors.toSet());
        Study clipping = EcoreUtil.copy(Ids.studyOf(tree));
        FaultTree source = (FaultTree) Ids.find(clipping, tree.getId()).orElseThrow();
        FaultTree copy = new StudyBuilder(clipping).tree("");
        move(source, copy, node -> kept.contains(node.getId()));
        copy.getEvents()
                .forEach(event -> Stream.ofNullable(event.getCommonCause()).forEach(copy.getCommonCauses()::add));
        return PartClippings.write(copy);
    }

    /** Moves a clipping's nodes into a tree, as new ones, and returns the topmost. They become inputs of the gate, if there is one. */
    public static List<Element> paste(FaultTree clipping, FaultTree tree, Optional<TreeGate> gate) {
        Study study = Ids.studyOf(tree);
        List<NamedElement> known = Trees.nodes(tree);
        List<NamedElement> nodes = Trees.nodes(clipping);
        Set<NamedElement> used = Trees.uses(clipping).keySet();
        PartClippings.bring(clipping, tree);
        Ids ids = new Ids(study);
        for (NamedElement node : nodes) {
            ids.assign(node).setName(Ids.unusedName(node.getName(), known));
            known.add(node);
        }
        move(clipping, tree, node -> true);
        List<NamedElement> topmost =
                nodes.stream().filter(node -> !used.contains(node)).toList();
        gate.ifPresent(parent -> topmost.forEach(node -> Trees.feed(parent, node)));
        return List.copyOf(topmost);
    }

    private static void move(FaultTree from, FaultTree to, Predicate<NamedElement> which) {
        to.getGates().addAll(from.getGates().stream().filter(which).toList());
        to.getEvents().addAll(from.getEvents().stream().filter(which).toList());
        to.getHouses().addAll(from.getHouses().stream().filter(which).toList());
    }
}
