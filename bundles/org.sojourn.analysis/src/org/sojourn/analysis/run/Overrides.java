package org.sojourn.analysis.run;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;
import org.sojourn.model.ImportedChain;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Part;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.StateKind;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;

/** Changes that a user asks for by name, for one run. */
public final class Overrides {
    private Overrides() {}

    public static void set(Study study, String parameter, String value) {
        choose(study.getParameters(), parameter, "parameter").setValue(value);
    }

    /** Makes exactly these states down. Each text is a state's name, or several separated by commas. */
    public static void markDown(Diagram diagram, List<String> texts) {
        if (diagram instanceof ImportedChain chain) {
            chain.setDown(String.join(",", texts));
            return;
        }
        if (!(diagram instanceof StateGraph graph)) {
            throw new SojournException("only a state graph has down states");
        }
        Set<String> known = graph.getStates().stream().map(State::getName).collect(Collectors.toSet());
        Set<String> names = texts.stream()
                .flatMap(text -> known.contains(text)
                        ? Stream.of(text)
                        : Arrays.stream(text.split(",", -1)).map(String::strip))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        names.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw missing(graph.getStates(), name, "state");
        });
        graph.getStates()
                .forEach(state -> state.setKind(
                        names.contains(state.getName())
                                ? StateKind.DOWN
                                : state.getKind() == StateKind.DOWN ? StateKind.UP : state.getKind()));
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

    /** The element of that name, or the first if the name is empty. */
    public static <T extends NamedElement> T choose(List<T> elements, String name, String noun) {
        return elements.stream()
                .filter(element -> name.isEmpty() || element.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> missing(elements, name, noun));
    }

    private static SojournException missing(List<? extends NamedElement> elements, String name, String noun) {
        return new SojournException(
                "there is no " + noun + (name.isEmpty() && elements.isEmpty() ? "" : " '" + name + "'")
                        + (elements.isEmpty()
                                ? ""
                                : "; choose from "
                                        + Texts.some(elements.stream()
                                                .map(NamedElement::getName)
                                                .toList())));
    }
}
