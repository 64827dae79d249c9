package org.sojourn.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.sojourn.diagram.Mark;
import org.sojourn.diagram.Vec;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;

/** What the mouse and the keyboard do on one kind of diagram. The methods that change the model run inside a command. */
public interface Behaviour {
    /** A connection between two nodes. */
    record Link(Element element, Element source, Element target) {}

    /**
     * A tool of the palette.
     *
     * @param create makes an element from the place clicked and the element there; null for the connection tool
     */
    record Tool(String label, String icon, String hint, @Nullable BiFunction<Vec, Optional<Element>, Element> create) {}

    List<Tool> tools();

    List<Link> links();

    /** Shown on a canvas that is still empty. */
    String hint();

    double cornerRadius();

    /** Whether dragging from the node's rim starts a connection. */
    boolean canConnect(Element source);

    boolean canConnect(Element source, Element target);

    Element connect(Element source, Element target);

    void reconnect(Element link, Element source, Element target);

    /** What a double click on the empty canvas creates. */
    Element createAt(Vec place);

    /** Moves the elements that are not placed freely, which were dropped at a place. */
    void drop(List<Element> elements, Vec place, Optional<Element> onto);

    /** What would happen on {@link #drop}, as marks. */
    List<Mark> dropPreview(List<Element> elements, Vec place, Optional<Element> onto);

    void delete(List<Element> elements);

    /** Adds a clipping's content, and returns it. */
    List<Element> paste(Diagram clipping, List<Element> selection);

    /** Adds the commands that suit the selection. */
    void fillMenu(IMenuManager menu, List<Element> selection);
}
