package org.sojourn.analysis.studies;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.measures.Measure;
import org.sojourn.core.Instances;
import org.sojourn.core.Numbers;
import org.sojourn.core.SojournException;
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;
import org.sojourn.model.Range;
import org.sojourn.model.SampledAnalysis;
import org.sojourn.model.SojournFactory;
import org.sojourn.model.Strategy;
import org.sojourn.model.StrategyKind;
import org.sojourn.model.Study;
import org.sojourn.model.edit.ParameterUses;
import org.sojourn.model.support.Ids;

/** What a study is taken to mean where its user has not said. */
public final class StudyDefaults {
    /** The figures of a maintained structure that only a simulation gives. */
    private static final Set<Measure> SIMULATED = EnumSet.of(
            Measure.MTBF, Measure.FAILURES, Measure.COST, Measure.COST_RATE, Measure.REPLACEMENTS, Measure.INSPECTIONS);

    private StudyDefaults() {}

    /** The strategy that a simulation means if it names none. */
    public static Optional<Strategy> firstStrategy(SampledAnalysis study) {
        return strategies(study).stream().findFirst();
    }

    /**
     * The strategy that a sweep or an optimisation must mean if it names none: the first that uses a varied parameter, or
     * for a figure that only simulation gives, the first that does any maintenance.
     */
    public static Optional<Strategy> impliedStrategy(SampledAnalysis study, String measure) {
        boolean simulated = Measure.find(measure).filter(SIMULATED::contains).isPresent();
        return Instances.of(Range.class, study.eContents()).stream()
                .flatMap(range -> strategies(study).stream()
                        .filter(strategy -> ParameterUses.in(strategy).contains(range.getParameter())))
                .findFirst()
                .or(() -> strategies(study).stream()
                        .filter(strategy -> simulated && strategy.getKind() != StrategyKind.NONE)
                        .findFirst());
    }

    /** Values around the parameter's own, for a sweep or as bounds. */
    public static String around(Study study, String parameter, boolean sweep) {
        double value = Parameters.of(study).value(parameter);
        if (value > 0) {
            return Numbers.rounded(value / 10, 3) + ":" + Numbers.rounded(value * 10, 3) + (sweep ? ":21:log" : "");
        }
        return sweep ? "0:1:21" : "0:1";
    }

    static Range firstRange(Analysis analysis, boolean sweep) {
        Diagram diagram = (Diagram) analysis.eContainer();
        Study study = Ids.studyOf(diagram);
        String name = ParameterUses.in(diagram).stream()
                .filter(Parameters.of(study).names()::contains)
                .findFirst()
                .orElseThrow(
                        () -> new SojournException(
                                "this study varies a parameter, and the diagram uses none yet; type a name in place of a number"));
        Range range = SojournFactory.eINSTANCE.createRange();
        range.setParameter(name);
        range.setValues(around(study, name, sweep));
        return range;
    }

    private static List<Strategy> strategies(Analysis study) {
        return Instances.of(Strategy.class, study.eContainer().eContents());
    }
}
