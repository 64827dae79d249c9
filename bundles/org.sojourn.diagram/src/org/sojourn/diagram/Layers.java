package org.sojourn.diagram;

import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.sojourn.core.Progress;

/** Lays out boxes and the links between them from left to right, with ELK's layered algorithm. */
public final class Layers {
    private final ElkNode root;

    static {
        // ELK finds its algorithms through a service loader, which sees nothing across OSGi bundles.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    /** @param spacing the room between layers, and between the boxes of a layer */
    public Layers(double spacing, EdgeRouting routing) {
        root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(LayeredOptions.EDGE_ROUTING, routing);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.GREEDY);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, spacing);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, spacing);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, spacing * 0.6);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, spacing / 2);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, spacing / 2);
    }

    /** Another seed breaks ties in another way, and so may find an order with fewer crossings. */
    public void seed(int seed) {
        root.setProperty(LayeredOptions.RANDOM_SEED, seed);
    }

    public ElkNode node(double width, double height) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(width, height);
        return node;
    }

    /** A point that has the first layer, or the last, to itself. */
    public ElkNode terminal(boolean first) {
        ElkNode node = node(1, 1);
        node.setProperty(
                LayeredOptions.LAYERING_LAYER_CONSTRAINT,
                first ? LayerConstraint.FIRST_SEPARATE : LayerConstraint.LAST_SEPARATE);
        root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        return node;
    }

    /** @param label the room to keep free along the link; zero for none */
    public ElkEdge link(ElkNode from, ElkNode to, Vec label) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
        if (label.x() > 0) {
            ElkLabel room = ElkGraphUtil.createLabel("label", edge);
            room.setDimensions(label.x(), label.y());
            room.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
        }
        return edge;
    }

    public void layOut(Progress progress) {
        root.setProperty(LayeredOptions.THOROUGHNESS, root.getChildren().size() > 100 ? 1 : 10);
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                progress.report(0);
                return false;
            }
        });
    }

    public static Vec centre(ElkShape shape) {
        return new Vec(shape.getX() + shape.getWidth() / 2, shape.getY() + shape.getHeight() / 2);
    }

    public static List<Vec> bends(ElkEdge edge) {
        return edge.getSections().stream()
                .flatMap(section -> section.getBendPoints().stream())
                .map(point -> new Vec(point.getX(), point.getY()))
                .toList();
    }
}
