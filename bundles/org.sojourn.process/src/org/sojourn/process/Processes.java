package org.sojourn.process;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.clocks.graph.ClockedGraph;
import org.sojourn.core.Progress;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.markov.Chain;
import org.sojourn.semimarkov.Race;
import org.sojourn.semimarkov.SemiMarkovProcess;

/** The figures of processes that are generated, and not drawn. */
public final class Processes {
    private Processes() {}

    /** @param calendars what a message is to call them */
    public static GraphFigures of(ClockedGraph graph, IntFunction<String> names, String calendars, Progress progress) {
        int size = graph.size();
        StateSpace space = new StateSpace(
                StateSpace.names(size, names), graph.phases().get(0).down(), graph.initial());
        boolean phased = Double.isFinite(graph.phases().get(0).duration());
        if (phased || graph.arcs().stream().anyMatch(arc -> arc.trigger() != ClockedGraph.Trigger.RATE)) {
            return new ClockedFigures(
                    new ClockedModel(
                            graph,
                            space,
                            Collections.nCopies(graph.calendars().size(), calendars),
                            IntStream.rangeClosed(1, phased ? graph.phases().size() : 0)
                                    .mapToObj(phase -> "Phase " + phase)
                                    .toList()),
                    progress);
        }
        Chain.Builder chain = new Chain.Builder(size, graph.arcs().size());
        double[] costs = graph.phases().get(0).reward().clone();
        for (ClockedGraph.Arc arc : graph.arcs()) {
            chain.add(arc.from(), arc.to(), arc.amount()[0]);
            costs[arc.from()] += arc.amount()[0] * arc.cost()[0];
        }
        return new ChainFigures(new MarkovDynamics(space, chain.build(), costs), progress);
    }

    /** Lives and repairs by turns. */
    public static GraphFigures alternating(TimeLaw life, TimeLaw repair, Progress progress) {
        StateSpace space = new StateSpace(List.of("up", "down"), BitSet.valueOf(new long[] {2}), new double[] {1, 0});
        return new ChainFigures(
                new SemiMarkovDynamics(
                        space,
                        new SemiMarkovProcess(List.of(
                                new Race(List.of(new Race.Exit(1, life, Double.NaN, 0))),
                                new Race(List.of(new Race.Exit(0, repair, Double.NaN, 0)))))),
                progress);
    }
}
