package org.sojourn.exchange.report;

import java.util.List;
import org.sojourn.analysis.Request;
import org.sojourn.analysis.SolvableDiagram;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.analysis.run.Analyses;
import org.sojourn.core.Notation;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;
import org.sojourn.exchange.picture.Drawings;
import org.sojourn.model.Analysis;
import org.sojourn.model.Diagram;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;

/** The report of a model: its parameters, and for each diagram the drawing, results, studies and equations. */
public final class Report {
    /** Larger diagrams are neither drawn nor derived: they would not be legible on a page. */
    private static final int LARGEST_SHOWN = 200;

    private static final int LONGEST_EQUATION = 1500;

    private final Page page;

    private Report(String title) {
        page = new Page(title);
    }

    /**
     * Solves the diagrams afresh, and stores the figures in them.
     *
     * @throws SojournException if a diagram has an error; a study that fails only gets a note
     */
    public static String of(String title, List<Diagram> diagrams, Request request, Progress progress) {
        Report report = new Report(title);
        report.addParameters(Ids.studyOf(diagrams.get(0)));
        for (int i = 0; i < diagrams.size(); i++) {
            report.addDiagram(diagrams.get(i), request, progress.step(i, diagrams.size()));
        }
        return report.page.html();
    }

    private void addParameters(Study study) {
        page.paragraph(study.getDescription());
        page.paragraph("Times are in " + study.getTimeUnit() + ", and rates per " + study.getTimeUnit() + ".");
        Parameters values = Parameters.of(study);
        Table table = Table.of("Parameters", "Name", "Definition", "Value", "Description");
        study.getParameters()
                .forEach(parameter -> table.row(
                        Notation.of(parameter.getName()).unicode(),
                        parameter.getValue(),
                        values.value(parameter.getName()),
                        parameter.getDescription()));
        if (!table.rows().isEmpty()) {
            page.table(table);
        }
    }

    private void addDiagram(Diagram diagram, Request request, Progress progress) {
        int steps = 2 + diagram.getAnalyses().size();
        Outcome solution = Analyses.solve(diagram, request, progress.step(0, steps));
        SolvableDiagram solvable = Analyses.solvable(diagram);
        boolean legible =
                solvable.size() <= LARGEST_SHOWN && Drawings.renderer(diagram).draws();
        page.heading(2, diagram.getName());
        page.paragraph(diagram.getDescription());
        if (legible) {
            Drawings.layOutIfNeeded(diagram, progress.part(0, 0));
            page.drawing(Drawings.of(diagram, solution.captions()));
            Drawings.furtherSheets(diagram).forEach(page::drawing);
        }

        page.heading(3, "Assumptions and inputs");
        page.paragraph(solvable.assumptions());
        Inputs.tables(diagram).forEach(page::table);
        page.heading(3, "Method and results");
        page.outcome(solution);
        for (int i = 0; i < diagram.getAnalyses().size(); i++) {
            Analysis study = diagram.getAnalyses().get(i);
            page.heading(3, study.getName());
            page.paragraph(study.getDescription());
            try {
                page.outcome(Analyses.run(study, progress.step(i + 1, steps)));
            } catch (SojournException e) {
                page.note("This study has no result: " + e.getMessage() + ".");
            }
        }
        if (legible) {
            page.heading(3, "Equations");
            try {
                solvable.derive(true, "", progress.step(steps - 1, steps))
                        .abridged(LONGEST_EQUATION)
                        .sections()
                        .forEach(page::section);
            } catch (SojournException e) {
                page.note("There are none to show: " + e.getMessage() + ".");
            }
        }
    }
}
