package org.sojourn.plant.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.blocks.Expansion;
import org.sojourn.blocks.Expansion.Element;
import org.sojourn.blocks.StandbyMode;

/**
 * Spares that are drawn in several standby groups, and can serve only one at a time. The group that comes first in the drawing has the
 * first claim, also while a later one is using the spare. So a later group has it just while each earlier one has enough working members
 * before it, and that condition is put in series with it.
 */
public final class SharedSpares {
    /** Per spare, known by its units: how many groups have it, and what must hold for the next of them to get it. */
    private final Map<Set<Integer>, Long> users;

    private final Map<Set<Integer>, List<Element>> claims = new HashMap<>();

    private SharedSpares(Element structure) {
        users = structure
                .all()
                .filter(Element::isStandby)
                .flatMap(group -> group.children().stream().skip(group.need()))
                .collect(Collectors.groupingBy(SharedSpares::unitsOf, Collectors.counting()));
    }

    public static Element oneAtATime(Element structure) {
        return new SharedSpares(structure).rewritten(structure);
    }

    /** Whether there is any. */
    public static boolean occurIn(Element structure) {
        return new SharedSpares(structure).users.values().stream().anyMatch(count -> count > 1);
    }

    private Element rewritten(Element element) {
        List<Element> members = new ArrayList<>();
        for (Element child : element.children()) {
            Element member = rewritten(child);
            if (element.isStandby() && members.size() >= element.need() && users.get(unitsOf(child)) > 1) {
                List<Element> earlier = claims.computeIfAbsent(unitsOf(child), unused -> new ArrayList<>());
                // Even without a condition it is unlike the others now, so they take over again and set it free.
                member = Element.group(
                        earlier.size() + 1,
                        Stream.concat(Stream.of(member), earlier.stream()).toList());
                earlier.add(condition(Element.group(element.need(), List.copyOf(members))));
            }
            members.add(member);
        }
        return new Element(
                element.unit(),
                element.need(),
                List.copyOf(members),
                element.wires(),
                element.reserve(),
                element.label());
    }

    private static Element condition(Element element) {
        return new Element(
                element.unit(),
                element.need(),
                element.children().stream().map(SharedSpares::condition).toList(),
                element.wires(),
                StandbyMode.HOT,
                Expansion.Label.CONDITION);
    }

    private static Set<Integer> unitsOf(Element member) {
        return member.units().boxed().collect(Collectors.toSet());
    }
}
