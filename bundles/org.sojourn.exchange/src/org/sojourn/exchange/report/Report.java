package org.sojourn.exchange.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.analysis.result.WriteBack;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.analysis.run.Kinds;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.exchange.picture.Drawings;
import org.sojourn.exchange.picture.Look;
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;

/** The report of a model. It opens with each diagram's answer, and then gives the inputs, results, studies and equations. */
public final class Report {
    /** Larger diagrams are neither drawn nor derived: they would not be legible on a page. */
    private static final int LARGEST_SHOWN = 200;

    private static final int LONGEST_EQUATION = 500;

    private final Page page;

    private Report(String title) {
        page = new Page(title);
    }

    /** A diagram with its solution, and each of its studies with a result or else with the reason why it has none. */
    private record Solved(
            Diagram diagram,
            SolvableDiagram solvable,
            Outcome solution,
            Map<Analysis, Outcome> results,
            Map<Analysis, String> faults) {
        boolean isLegible() {
            return solvable.size() <= LARGEST_SHOWN
                    && Drawings.renderer(diagram).draws();
        }
    }

    /**
     * Solves the diagrams afresh, and stores the figures in them.
     *
     * @throws SojournException if a diagram has an error; a study that fails only gets a note
     */
    public static String of(Provenance source, List<Diagram> diagrams, Request request, Progress progress) {
        List<Solved> all = IntStream.range(0, diagrams.size())
                .mapToObj(i ->
                        solve(diagrams.get(i), request, progress.part(0, 0.9).step(i, diagrams.size())))
                .toList();
        Study study = Ids.studyOf(diagrams.get(0));
        Report report = new Report(source.title());
        report.page.aside(source.sentence());
        report.page.paragraph(study.getDescription());
        all.forEach(report::addAnswer);
        report.addParameters(study);
        all.forEach(solved -> report.addDetail(solved, progress.part(0.9, 1)));
        return report.page.html();
    }

    private static Solved solve(Diagram diagram, Request request, Progress progress) {
        int steps = 1 + diagram.getAnalyses().size();
        Solved solved = new Solved(
                diagram,
                Analyses.solvable(diagram),
                Analyses.solve(diagram, request, progress.step(0, steps)),
                new HashMap<>(),
                new HashMap<>());
        for (Analysis study : diagram.getAnalyses()) {
            try {
                solved.results.put(
                        study,
                        Analyses.run(
                                study, progress.step(1 + diagram.getAnalyses().indexOf(study), steps)));
            } catch (SojournException e) {
                solved.faults.put(study, e.getMessage());
            }
        }
        return solved;
    }

    private void addAnswer(Solved solved) {
        Diagram diagram = solved.diagram;
        page.heading(2, diagram.getName());
        page.paragraph(diagram.getDescription());
        Table answer = Table.of(solved.solution.title(), "Measure", "Value");
        WriteBack.card(diagram, measure -> Kinds.of(diagram).title(measure, diagram))
                .forEach(line -> answer.row(line.title(), line.value()));
        page.table(answer);
        solved.solution.remarks().forEach(page::note);
        for (Analysis study : diagram.getAnalyses()) {
            Optional.ofNullable(solved.faults.get(study))
                    .ifPresent(fault -> page.note("The study " + study.getName() + " has no result: " + fault + "."));
            Stream.ofNullable(solved.results.get(study))
                    .flatMap(result -> result.warnings().stream())
                    .filter(warning -> !solved.solution.warnings().contains(warning))
                    .forEach(warning -> page.note("Warning, in " + study.getName() + ": " + warning + "."));
        }
        page.paragraph("Assumptions: " + solved.solvable.assumptions());
        if (solved.isLegible()) {
            Drawings.layOutIfNeeded(diagram, Progress.NONE);
            page.drawing(Drawings.of(diagram, solved.solution.captions(), new Look(false, true, false, true, 0)));
            page.aside(Drawings.renderer(diagram).key(diagram));
        }
    }

    private void addParameters(Study study) {
        page.heading(2, "Units and parameters");
        page.paragraph("Times are in " + study.getTimeUnit() + ", and rates per " + study.getTimeUnit() + ".");
        Parameters values = Parameters.of(study);
        Table table = Table.of("Parameters", "Name", "Definition", "Value", "Distribution", "Description");
        study.getParameters()
                .forEach(parameter -> table.row(
                        parameter.getName(),
                        parameter.getValue(),
                        values.value(parameter.getName()),
                        parameter.getDistribution(),
                        parameter.getDescription()));
        page.inputs(Inputs.withoutEmptyColumns(table));
    }

    private void addDetail(Solved solved, Progress progress) {
        Diagram diagram = solved.diagram;
        page.heading(2, diagram.getName() + " in detail");
        if (solved.isLegible()) {
            Drawings.furtherSheets(diagram).forEach(page::drawing);
        }
        page.heading(3, "Inputs");
        Inputs.tables(diagram).forEach(page::inputs);
        page.heading(3, "Method and results");
        page.outcome(solved.solution, solved.solution.remarks());
        for (Analysis study : diagram.getAnalyses()) {
            Optional.ofNullable(solved.results.get(study)).ifPresent(result -> {
                page.heading(3, study.getName());
                page.paragraph(study.getDescription());
                page.outcome(result, solved.solution.remarks());
            });
        }
        if (solved.isLegible()) {
            page.heading(3, "Equations");
            try {
                solved.solvable
                        .derive(true, "", progress)
                        .abridged(LONGEST_EQUATION)
                        .sections()
                        .forEach(page::section);
            } catch (SojournException e) {
                page.aside("There are none to show: " + e.getMessage() + ".");
            }
        }
    }
}
