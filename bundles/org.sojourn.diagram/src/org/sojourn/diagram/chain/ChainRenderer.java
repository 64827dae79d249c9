package org.sojourn.diagram.chain;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.diagram.Card;
import org.sojourn.diagram.DiagramRenderer;
import org.sojourn.diagram.Item;
import org.sojourn.diagram.Lettering;
import org.sojourn.model.Diagram;
import org.sojourn.model.ImportedChain;
import org.sojourn.model.SojournPackage.Literals;

/** A chain that stays in its own file gets a notice. */
public final class ChainRenderer implements DiagramRenderer {
    @Override
    public EClass eClass() {
        return Literals.IMPORTED_CHAIN;
    }

    @Override
    public List<Item> items(Diagram diagram, Lettering lettering) {
        ImportedChain chain = (ImportedChain) diagram;
        return List.of(Card.notice(
                List.of(chain.getName(), "This chain is too large to draw,", "so it stays in its own file."),
                lettering));
    }

    @Override
    public boolean draws() {
        return false;
    }
}
