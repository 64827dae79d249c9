package org.sojourn.diagram.blocks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.diagram.DiagramRenderer;
import org.sojourn.diagram.Item;
import org.sojourn.diagram.Lettering;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.SojournPackage.Literals;
import org.sojourn.model.blocks.Structures;

/** Block structures, for drawing. They arrange themselves. */
public final class BlockRenderer implements DiagramRenderer {
    @Override
    public EClass eClass() {
        return Literals.BLOCK_STRUCTURE;
    }

    @Override
    public List<Item> items(Diagram diagram, Lettering lettering) {
        return BlockDrawing.items((BlockStructure) diagram, lettering);
    }

    @Override
    public String key(Diagram diagram) {
        return Structures.parts((BlockStructure) diagram).stream().anyMatch(part -> part.getImportance() != null)
                ? BlockTexts.Shown.in((BlockStructure) diagram).key
                : "";
    }
}
