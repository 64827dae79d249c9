package org.sojourn.ui.canvas;

import java.util.List;
import org.sojourn.core.SojournException;
import org.sojourn.diagram.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.edit.Removal;
import org.sojourn.ui.session.Session;

/** An imported chain that is too large to draw: its canvas takes only notes. */
record ChainBehaviour(Session session) implements Behaviour {
    @Override
    public String hint() {
        return "";
    }

    @Override
    public Element createAt(Vec place) {
        throw new SojournException("this chain stays in its own file, and cannot be edited here");
    }

    @Override
    public void delete(List<Element> elements) {
        Removal.remove(session.study(), elements);
    }
}
