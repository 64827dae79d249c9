package org.sojourn.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.tests.Accuracy.assertClose;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.Figures;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.measures.Target;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.core.Progress;
import org.sojourn.model.Diagram;
import org.sojourn.model.SojournPackage;
import org.sojourn.model.Study;
import org.sojourn.model.support.Measure;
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
            Matcher time = Pattern.compile("at ([0-9.]+) ")
                    .matcher(diagram.getResults().getMethod());
            String when = time.find() ? "@" + time.group(1) : "";
            // The card may have come to show other figures, but those that it had are still the same.
            SolvableDiagram solvable = Analyses.solvable(diagram);
            Figures now = solvable.figures(solvable.parameters(), Progress.NONE);
            stored.forEach((measure, value) -> assertClose(
                    value,
                    now.value(Target.parse(
                            measure + (Measure.named(measure).span() == Measure.Span.AT_A_TIME ? when : ""),
                            solvable.parameters()))));
        }
    }

    private static Map<String, Double> figures(Diagram diagram) {
        return diagram.getResults().getFigures().stream()
                .collect(Collectors.toMap(org.sojourn.model.Figure::getMeasure, org.sojourn.model.Figure::getValue));
    }
}
