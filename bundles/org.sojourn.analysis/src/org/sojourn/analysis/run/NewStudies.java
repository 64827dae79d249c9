package org.sojourn.analysis.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.sojourn.analysis.Parameters;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;
import org.sojourn.model.Goal;
import org.sojourn.model.Optimisation;
import org.sojourn.model.Range;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.Study;
import org.sojourn.model.Sweep;
import org.sojourn.model.edit.ParameterUses;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyBuilder;

/** New studies with settings that run as they are, for the user to adjust. */
public final class NewStudies {
    private static final SojournFactory FACTORY = SojournFactory.eINSTANCE;

    private NewStudies() {}

    /** Per menu label, the edit that adds such a study to the diagram. */
    public static Map<String, Supplier<Analysis>> offered(Diagram diagram) {
        Map<String, Supplier<Analysis>> studies = new LinkedHashMap<>();
        studies.put("New Sweep", () -> {
            Sweep sweep = add(diagram, FACTORY.createSweep(), "Sweep");
            sweep.getRanges().add(firstRange(diagram, true));
            return sweep;
        });
        studies.put("New Sensitivity Study", () -> add(diagram, FACTORY.createSensitivity(), "Sensitivities"));
        studies.put("New Optimisation", () -> {
            Optimisation optimisation = add(diagram, FACTORY.createOptimisation(), "Optimisation");
            optimisation.setGoal(Goal.MAXIMISE);
            optimisation.getRanges().add(firstRange(diagram, false));
            return optimisation;
        });
        studies.put("New Simulation", () -> add(diagram, FACTORY.createSimulation(), "Simulation"));
        return studies;
    }

    /** Values around the parameter's own, for a sweep or as bounds. */
    public static String around(Study study, String parameter, boolean sweep) {
        double value = Parameters.of(study).value(parameter);
        return value > 0
                ? Numbers.rounded(value / 10, 3) + ":" + Numbers.rounded(value * 10, 3) + (sweep ? ":41:log" : "")
                : sweep ? "0:1:21" : "0:1";
    }

    private static <T extends Analysis> T add(Diagram diagram, T study, String name) {
        return new StudyBuilder(Ids.studyOf(diagram))
                .add(diagram.getAnalyses(), study, Ids.unusedName(name, diagram.getAnalyses()));
    }

    private static Range firstRange(Diagram diagram, boolean sweep) {
        Study study = Ids.studyOf(diagram);
        Set<String> used = ParameterUses.in(diagram);
        String name = used.stream()
                .filter(Parameters.of(study).names()::contains)
                .findFirst()
                .orElseThrow(
                        () -> new SojournException(
                                "this study varies a parameter, and the diagram uses none yet; type a name in place of a number"));
        Range range = FACTORY.createRange();
        range.setParameter(name);
        range.setValues(around(study, name, sweep));
        return range;
    }
}
