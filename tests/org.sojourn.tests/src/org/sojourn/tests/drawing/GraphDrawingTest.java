package org.sojourn.tests.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.diagram.Item;
import org.sojourn.diagram.Vec;
import org.sojourn.exchange.picture.Drawings;
import org.sojourn.model.Diagram;
import org.sojourn.model.StateGraph;
import org.sojourn.tests.Cli;
import org.sojourn.tests.RandomGraphs;
import org.sojourn.tests.Scratch;

/** Labels and arcs keep clear, in the examples and in automatically laid-out graphs. */
class GraphDrawingTest {
    static void assertLegible(Diagram diagram) {
        List<Item> items = Drawings.of(diagram, Map.of()).items();
        for (Item item : items) {
            for (Item other : items) {
                assertFalse(
                        item != other && item.body().overlaps(other.body()),
                        () -> item.id() + " overlaps " + other.id());
                List<Vec> route = other.route();
                boolean crossed = IntStream.range(1, route.size()).anyMatch(i -> item.body()
                        .grown(item.route().isEmpty() ? -8 : 0)
                        .isCrossedBy(route.get(i - 1), route.get(i)));
                assertFalse(crossed, () -> other.id() + " runs through " + item.id());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"radar", "inspection", "age"})
    void examples(String name) {
        assertLegible(Scratch.open(Scratch.example(name)).getDiagrams().get(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void randomGraphs(int seed) {
        Random random = new Random(seed * 7919L);
        Path laidOut = Scratch.path("sojourn");
        Cli.text(
                "convert",
                RandomGraphs.of(random, 3 + seed / 2, 2 + seed / 2, true, () -> "0.0" + (1 + random.nextInt(99))),
                laidOut);
        assertLegible(Scratch.open(laidOut).getDiagrams().get(0));
    }

    @Test
    void parallelAndOppositeArcsAndLoopsKeepApart() {
        StateGraph graph = (StateGraph) Scratch.open(Scratch.graph("a,b,1", "a,b,2", "b,a,3", "a,a,4", "a,a,5"))
                .getDiagrams()
                .get(0);
        graph.getStates().get(1).setX(300);
        assertLegible(graph);
        List<Vec> middles = Drawings.of(graph, Map.of()).items().stream()
                .filter(item -> !item.route().isEmpty())
                .map(item -> item.route().get(item.route().size() / 2))
                .toList();
        middles.forEach(one -> assertEquals(
                1,
                middles.stream().filter(other -> other.minus(one).length() < 30).count()));
    }

    @Test
    void statesOnTopOfEachOtherStillDraw() {
        Diagram graph = Scratch.open(Scratch.graph("a,b,1", "b,a,3", "a,a,4"))
                .getDiagrams()
                .get(0);
        assertTrue(Double.isFinite(Drawings.of(graph, Map.of()).bounds().width()));
    }
}
