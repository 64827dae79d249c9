package org.sojourn.analysis.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.blocks.Node;
import org.sojourn.plant.solving.PartSubsets;

/** A structure's named groups, and after them its types, as the sets of parts that get a share of the down time. */
record NamedSubsets(List<String> names, int groups, PartSubsets parts) {
    static NamedSubsets of(ParsedStructure structure, Node root) {
        List<String> names = new ArrayList<>();
        List<PartSubsets.Subset> all = new ArrayList<>();
        for (Node node : root.all()) {
            if (!node.isPart() && !node.id().isEmpty() && !node.name().isBlank()) {
                names.add(node.name());
                all.add(new PartSubsets.Subset(
                        node.id(),
                        node.all().stream()
                                .filter(Node::isPart)
                                .mapToInt(Node::part)
                                .distinct()
                                .sorted()
                                .toArray()));
            }
        }
        int groups = names.size();
        Map<String, Integer> numbers = new HashMap<>();
        structure.names.forEach(name -> numbers.put(name, numbers.size()));
        structure.types.forEach((type, members) -> {
            names.add(type);
            all.add(new PartSubsets.Subset(
                    "", members.stream().mapToInt(numbers::get).sorted().toArray()));
        });
        return new NamedSubsets(names, groups, new PartSubsets(all));
    }
}
