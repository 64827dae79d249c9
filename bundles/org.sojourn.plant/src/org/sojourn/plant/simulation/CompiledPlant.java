package org.sojourn.plant.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.plant.model.Demands;
import org.sojourn.plant.model.Plant;

/** What no history changes, in the form in which the event loop reads it. A run and all its copies share one. */
final class CompiledPlant {
    final Scenario scenario;
    /** The scenario's plant, {@linkplain Plant#inDetail in detail}. */
    final Plant plant;

    final SimulatedCause[] causes;
    /** The causes that follow a state graph of their own. */
    final int[] graphCauses;

    /** Those of them that can wait in standby. */
    final int[] waitingGraphs;

    final Demands demands;
    /** Per calendar of tests, the causes that it reveals. */
    final int[][] revealed;
    /** Per calendar, what the tests of one date cost. */
    final double[] testCosts;
    /** What the crews and the stocks cost per unit of time. */
    final double overhead;

    CompiledPlant(Scenario scenario) {
        this.scenario = scenario;
        Plant detailed = scenario.plant().inDetail();
        plant = detailed;
        causes = IntStream.range(0, detailed.causes().size())
                .mapToObj(number -> SimulatedCause.of(number, detailed, scenario))
                .toArray(SimulatedCause[]::new);
        graphCauses = IntStream.range(0, causes.length)
                .filter(cause -> detailed.behaviour(cause).graph().isPresent())
                .toArray();
        waitingGraphs =
                Arrays.stream(graphCauses).filter(detailed.dormantUnits()::get).toArray();
        demands = new Demands(detailed);
        revealed = detailed.calendars().stream().map(detailed::revealedBy).toArray(int[][]::new);
        testCosts = Arrays.stream(revealed)
                .mapToDouble(found -> Arrays.stream(found)
                        .filter(cause -> cause < detailed.units())
                        .mapToDouble(
                                cause -> detailed.behaviour(cause).support().testCost())
                        .sum())
                .toArray();
        overhead = detailed.overhead();
    }
}
