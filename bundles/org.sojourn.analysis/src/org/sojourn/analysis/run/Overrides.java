package org.sojourn.analysis.run;

import java.util.List;
import java.util.function.Function;
import org.sojourn.analysis.input.Names;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;
import org.sojourn.model.FaultTree;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;

/** Changes that a user asks for by name, for one run. */
public final class Overrides {
    private Overrides() {}

    public static void set(Study study, String parameter, String value) {
        Names.choose(study.getParameters(), parameter, "parameter").setValue(value);
    }

    /** Makes exactly these states down. Each text is a state's name, or several separated by commas. */
    public static void markDown(Diagram diagram, List<String> texts) {
        Kinds.of(diagram).markDown(diagram, texts);
    }

    /** The element of that name, where a transition is named FROM->TO or FROM:TO. */
    public static Element target(List<Element> elements, String name) {
        Function<Element, String> label = element -> element instanceof Transition transition
                ? transition.getSource().getName() + "->"
                        + transition.getTarget().getName()
                : ((NamedElement) element).getName();
        List<Element> found = elements.stream()
                .filter(element -> label.apply(element).equals(name.replaceAll("\\s*(->|→)\\s*", "->"))
                        || element instanceof Transition && label.apply(element).equals(name.replaceFirst(":", "->"))
                        || element.getId().equals(name))
                .toList();
        if (found.isEmpty()) {
            throw new SojournException("nothing is called '" + name + "'; choose from "
                    + Texts.some(elements.stream().map(label).toList()));
        }
        if (found.size() > 1 && !found.stream().allMatch(Part.class::isInstance)) {
            throw new SojournException("'" + name + "' could be any of several; give the id: "
                    + Texts.some(found.stream().map(Element::getId).toList()));
        }
        return found.get(0);
    }

    public static void setTop(Diagram diagram, String gate) {
        if (!(diagram instanceof FaultTree tree)) {
            throw new SojournException("only a fault tree has a top gate");
        }
        tree.setTop(Names.choose(tree.getGates(), gate, "gate"));
    }
}
