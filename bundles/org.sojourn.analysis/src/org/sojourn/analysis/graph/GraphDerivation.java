package org.sojourn.analysis.graph;

import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.equations.Derivation;
import org.sojourn.equations.Formula;
import org.sojourn.equations.derive.Kolmogorov;
import org.sojourn.equations.derive.SymbolicChain;

/** The equations of a state graph. */
final class GraphDerivation {
    private GraphDerivation() {}

    static Derivation of(ParsedGraph graph, GraphSubject subject, boolean complete, String state, Progress progress) {
        Kolmogorov kolmogorov = new Kolmogorov(new SymbolicChain(
                graph.names(),
                graph.states().stream()
                        .map(node -> node.initial().formula(Formula.ZERO))
                        .toList(),
                graph.arcs().stream()
                        .map(arc -> new SymbolicChain.Arc(arc.from(), arc.to(), Formula.of(arc.law())))
                        .toList()));
        return new Derivation(graph.name(), List.of(kolmogorov.system(), kolmogorov.conditions()));
    }
}
