package org.sojourn.ui.canvas.editparts;

import java.util.List;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.sojourn.core.Instances;
import org.sojourn.diagram.Box;
import org.sojourn.diagram.Vec;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;

/** The casts that GEF's raw collections need, kept in one place. */
public final class Gef {
    private Gef() {}

    /** The model elements behind edit parts, leaving out the diagram itself. */
    public static List<Element> elements(List<?> parts) {
        return Instances.of(EditPart.class, parts).stream()
                .map(EditPart::getModel)
                .filter(model -> !(model instanceof Diagram))
                .map(Element.class::cast)
                .toList();
    }

    public static Rectangle rectangle(Box box) {
        int left = (int) Math.floor(box.left());
        int top = (int) Math.floor(box.top());
        return new Rectangle(left, top, (int) Math.ceil(box.right()) - left, (int) Math.ceil(box.bottom()) - top);
    }

    public static org.eclipse.draw2d.geometry.Point point(Vec vec) {
        return new org.eclipse.draw2d.geometry.Point((int) Math.round(vec.x()), (int) Math.round(vec.y()));
    }
}
