package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.AtomicFiles;
import org.sojourn.ui.Clipboards;

/** The studies of the Analysis menu run as they are made, and show a result. */
class StudyMenuTest {
    @RegisterExtension
    final Desk desk = new Desk();

    private final Screen screen = desk.screen;
    private final Hands hands = desk.hands;

    private Path table(String name, String... lines) {
        return desk.write(name, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "radar,New Simulation,Simulated and analytic",
        "radar,Study the Estimator of a Jump,Estimat",
        "radar,Simulate a Monitored Parameter,Reading",
        "condition,Compare the Strategies,Strategies",
        "condition,New Maintenance Strategy,Over the service life"
    })
    void aNewStudyHasAResult(String example, String item, String table) {
        desk.openExample(example);
        hands.choose("Analysis", item);
        Table first = screen.result().tables().get(0);
        assertTrue(first.title().startsWith(table) && !first.rows().isEmpty(), first.title());
    }

    @Test
    void aGeneratedGraphOpensAsADiagram() {
        desk.open(table("pair.csv", "name,parent,kind,law,repair", "g,,parallel,,", "A,g,,0.01,0.5", "B,g,,0.01,0.5"));
        hands.choose("Analysis", "Generate a State Graph");
        hands.click(screen.button("Open as Diagram"));
        desk.awaitDrawn("Markov graph", "2650 h");
    }

    @Test
    void aLawIsFittedToLivesAndApplied() {
        desk.openExample("radar");
        hands.click(screen.on("transition x0 → x3"));
        desk.open(table(
                "lives.csv",
                "hours,status",
                "410,failed",
                "655,failed",
                "720,running",
                "930,failed",
                "1210,failed",
                "1500,running"));
        desk.awaitDialog("Field Data");
        hands.pick(screen.field("Analysis"), 1);
        hands.click(screen.button("Finish"));
        hands.pick(screen.field("Law"), 2);
        hands.click(screen.button("Apply"));
        desk.await("the law", () -> screen.drawn().stream().anyMatch(text -> text.startsWith("weibull(")));
    }

    @Test
    void readingsAreMonitored() {
        desk.openExample("radar");
        desk.open(desk.example("transmitter"));
        desk.awaitDialog("Field Data");
        hands.pick(screen.field("Analysis"), 2);
        hands.click(screen.button("Finish"));
        hands.click(screen.field("Limit"));
        hands.enter("85");
        assertTrue(
                screen.result().notes().toString().contains("cross the limit at 6017"),
                screen.result().notes().toString());
    }

    @Test
    void severalPartsAreEditedAtOnceAndANetworkIsWired() {
        desk.openExample("bridge");
        hands.click(screen.on("part C"));
        hands.keys("Delete");
        desk.awaitDrawn("0.9639");
        hands.drag(screen.rimOf("part A"), screen.on("part E"));
        desk.awaitDrawn("0.972");

        hands.click(screen.on("part A"));
        hands.controlClick(screen.on("part B"));
        hands.click(screen.field("Reliability"));
        hands.enter("0.5");
        desk.awaitDrawn("0.72");
        hands.keys("ctrl+z");
        desk.awaitDrawn("0.972");
    }

    @Test
    void useIsEstimatedFromALog() {
        desk.open(table("one.csv", "name,reliability", "pump,0.9"));
        hands.pickFile(
                () -> hands.contextOnly(screen.on("part pump"), "l"),
                "Open a usage log",
                table("use.csv", "start,end", "0,30", "70,100"));
        desk.awaitDrawn("0.94");
    }

    @Test
    void aSmallChainIsDrawnCopiedAndExported() {
        Path chain = table("pair.tra", "2 2", "0 1 0.001", "1 0 0.999");
        AtomicFiles.write(
                chain.resolveSibling("pair.lab"), "0=\"init\" 1=\"down\"\n0: 0\n1: 1".getBytes(StandardCharsets.UTF_8));
        desk.open(chain);
        desk.awaitDrawn("1000 h");

        hands.click(screen.inView("Equations", 150, 55));
        hands.keys("ctrl+c");
        assertTrue(desk.read(Clipboards::text).contains("\\frac"));

        Path picture = chain.resolveSibling("out.svg");
        hands.pickFile(() -> hands.chooseOnly("E&xport", "Picture of the Diagram…"), "Export Picture", picture);
        desk.await("the picture", () -> Files.exists(picture));
        assertTrue(new String(AtomicFiles.read(picture), StandardCharsets.UTF_8).contains("1000 h"));
    }

    @Test
    void aDoubleClickEditsAParameter() {
        desk.openExample("bridge");
        Point name = screen.row("r");
        hands.doubleClick(new Point(name.x + 90, name.y));
        hands.enter("0.5");
        desk.awaitDrawn("x = r", "0.5");
    }
}
