package org.sojourn.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.tests.Accuracy.assertClose;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.core.Progress;
import org.sojourn.model.Diagram;
import org.sojourn.model.SojournPackage;
import org.sojourn.model.Study;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.tests.Scratch;

/** Files as each released version wrote them. They are never rewritten, and must keep opening with their figures. */
class ReleasedFormatsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bridge",
                "condition-maintenance",
                "field-data",
                "inspection-interval",
                "pump-station",
                "trajectory-upgrade"
            })
    void version1OpensWhole(String name) {
        Path file = Scratch.PROJECT.resolve("tests/fixtures/format-1/" + name + ".sojourn");
        Study study = StudyFiles.load(file);
        assertEquals(
                Scratch.read(file).replace("urn:sojourn:model:1", SojournPackage.eNS_URI),
                new String(StudyFiles.toBytes(study), StandardCharsets.UTF_8));
        for (Diagram diagram : study.getDiagrams()) {
            Map<String, Double> stored = figures(diagram);
            Analyses.solve(diagram, Request.FIGURES, Progress.NONE);
            stored.forEach(
                    (measure, value) -> assertClose(value, figures(diagram).get(measure)));
        }
    }

    private static Map<String, Double> figures(Diagram diagram) {
        return diagram.getResults().getFigures().stream()
                .collect(Collectors.toMap(org.sojourn.model.Figure::getMeasure, org.sojourn.model.Figure::getValue));
    }
}
