package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.AtomicFiles;
import org.sojourn.examples.Example;
import org.sojourn.model.Block;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.FaultTree;
import org.sojourn.model.Group;
import org.sojourn.model.Parameter;
import org.sojourn.model.Part;
import org.sojourn.model.State;
import org.sojourn.model.StateGraph;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.blocks.Structures;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.sirius.Labels;
import org.sojourn.sirius.Services;

/** What the Sirius viewpoint calls, without Sirius. */
@Tag("slow")
class SiriusServicesTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private final Services services = new Services();
    private final Labels labels = new Labels();
    private final StudyBuilder builder = new StudyBuilder();

    private static Resource resource(Path file) {
        return new ResourceSetImpl().createResource(URI.createFileURI(file.toString()));
    }

    private void dismiss(String title, String words) {
        workbench.awaitDialog(title);
        assertTrue(
                workbench.read(() -> workbench.screen.controls(Label.class).stream()
                        .anyMatch(label -> label.getText().contains(words))),
                words);
        workbench.user.keys("Escape");
    }

    private Part typed(Part part, String text) {
        return (Part) services.typeText(part, text);
    }

    @Test
    void aGraphIsDrawnCheckedAndSolved() {
        StateGraph graph = builder.graph("Pump");
        State up = services.addState(graph, "up");
        State down = services.addState(graph, "down");
        services.typeText(services.connectTo(up, down), "lambda");
        services.typeText(services.reconnectTo(services.connectTo(down, down), down, up), "0.09");
        Parameter lambda = builder.study().getParameters().get(0);
        assertTrue(labels.problemText(lambda, graph, true).startsWith("Parameter lambda"));
        workbench.act(() -> services.solveDiagram(graph));
        dismiss("Sojourn", "lambda");

        services.typeText(lambda, "rate = 0.01");
        assertEquals("", labels.problemText(lambda, graph, true) + labels.problemText(graph, graph, true));
        assertEquals("rate", services.typedText(graph.getTransitions().get(0)));
        workbench.act(() -> services.solveDiagram(graph));
        assertEquals(
                List.of("s₁\n0.9", "s₁"),
                List.of(labels.labelText(up, graph, true), labels.labelText(up, graph, false)));
        assertTrue(labels.cardText(graph).contains("MTTF:  100 h"));

        services.removeElement(down);
        assertEquals(List.of(), graph.getTransitions());
        assertEquals("s₁", labels.labelText(up, graph, true));
        assertTrue(labels.cardText(graph).contains("Out of date"));
    }

    @Test
    void aSolveShowsItsWarningsAndTheDiagramAnswersForWhatIsNotDrawn() {
        StateGraph graph = (StateGraph)
                StudyFiles.load(workbench.example("radar")).getDiagrams().get(0);
        State apart = services.addState(graph, "up");
        assertTrue(graph.getStates().stream().allMatch(other -> other == apart || other.getY() < apart.getY() - 100));
        assertNotEquals("", labels.problemText(apart, graph, false));
        workbench.act(() -> services.solveDiagram(graph));
        dismiss("About these figures", "Warning");
        graph.setTimes("soon");
        assertTrue(labels.problemText(graph, graph, true).contains("soon"));
    }

    @Test
    void blocksAreJoinedByTheFlowOrByWires() {
        BlockStructure structure = builder.structure("Line");
        Group line = structure.getRoot();
        Part a = typed(services.addPart(line, "series"), "A");
        Part b = typed(services.addPart(a, "series"), "B; reliability = 0.8");
        Part c = typed(services.addPart(b, "parallel"), "C; reliability = 0.7");
        Group pair = (Group) c.eContainer();
        assertEquals(
                List.of(List.of(a), List.of(pair), List.of(b, c, line), List.of(pair)),
                Stream.of(line, a, pair, b).map(services::nextBlocks).toList());
        workbench.act(() -> services.solveDiagram(structure));
        dismiss("About these figures", "There is no MTTF");
        assertEquals("parallel  ·  0.94", labels.labelText(pair, structure, true));

        services.moveInto(a, services.setGroupKind(pair, "network"));
        assertEquals(List.of(), services.nextBlocks(a));
        assertFalse(services.canWire(a, line));
        services.connectTo(pair, a);
        services.connectTo(a, pair);
        workbench.act(() -> services.solveDiagram(structure));
        assertEquals(1 - 0.1 * 0.2 * 0.3, pair.getProbability(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B|another part is called B",
                "A; lfe = 2|only '; reliability",
                "A; reliability 0.99|only '; reliability",
                "life = 2|only '; reliability",
                "A; life = 2; mttr = 3|only '; reliability",
                "C; k = 2|only a k-of-n group",
                "C; repair = 2|either a reliability"
            })
    void whatIsRefusedChangesNothing(String text, String message) {
        Part a = typed(services.addPart(builder.structure("Line").getRoot(), "series"), "A");
        typed(services.addPart(a, "series"), "B");
        typed(a, text);
        dismiss("Sojourn", message.substring(1));
        assertEquals("A; reliability = 0.9", services.typedText(a));
    }

    @Test
    void aReliabilityDoesNotWipeOutProofTests() {
        Part part =
                Structures.parts(StudyFiles.load(workbench.example("pressure"))).get(0);
        typed(part, "PT-A; reliability = 0.9");
        dismiss("Sojourn", "would lose");
        assertEquals("T_s", part.getTest());
    }

    @Test
    void theTextOfEveryElementTypesBackAsItWas() {
        for (Example example : Example.all().stream()
                .filter(each -> each.fileName().endsWith(StudyFiles.EXTENSION))
                .toList()) {
            Study study = StudyFiles.load(example.content(), example.fileName());
            byte[] before = StudyFiles.toBytes(study);
            Ids.elements(study).stream()
                    .filter(element -> !(element.eContainer() instanceof FaultTree))
                    .filter(element -> element instanceof Parameter
                            || element instanceof State
                            || element instanceof Transition
                            || element instanceof Block)
                    .forEach(element -> services.typeText(element, services.typedText(element)));
            assertEquals(
                    new String(before, StandardCharsets.UTF_8),
                    new String(StudyFiles.toBytes(study), StandardCharsets.UTF_8));
        }
    }

    @Test
    void emfReadsAnOldFileAndNeverSavesOneThatWouldNotOpen() throws IOException {
        Path file = workbench.write(
                "old.sojourn",
                AtomicFiles.read(Path.of(
                        System.getProperty("sojourn.root"), "tests/fixtures/format-1/inspection-interval.sojourn")));
        byte[] upgraded = StudyFiles.toBytes(StudyFiles.load(file));
        Resource resource = resource(file);
        resource.load(null);
        resource.save(null);
        assertArrayEquals(upgraded, AtomicFiles.read(file));

        ((Transition) resource.getEObject("t1")).setTarget(null);
        assertTrue(assertThrows(IOException.class, () -> resource.save(null))
                .getMessage()
                .contains("does not join two states"));
        assertArrayEquals(upgraded, AtomicFiles.read(file));
        Resource cut = resource(workbench.write("cut.sojourn", Arrays.copyOf(upgraded, 700)));
        assertTrue(assertThrows(IOException.class, () -> cut.load(null))
                .getMessage()
                .contains("cut short"));
    }
}
