package org.sojourn.exchange.report;

import java.util.List;
import java.util.function.Consumer;
import org.sojourn.analysis.result.Chart;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Progress;
import org.sojourn.core.Release;
import org.sojourn.core.Texts;
import org.sojourn.diagram.Drawing;
import org.sojourn.equations.Equation;
import org.sojourn.equations.Section;
import org.sojourn.equations.print.MathPrinter;
import org.sojourn.exchange.picture.Pictures;

/** An HTML page in the making. Every text that goes in is escaped; it has no script and refers to no other file. */
public final class Page {
    /** The width of a page, in the characters by which formulas are measured. */
    private static final double LINE = 72;

    private static final String STYLE =
            """
            body { font: 10.5pt/1.45 "DejaVu Sans", Verdana, sans-serif; color: #1f2933; max-width: 52em; margin: 2em auto; padding: 0 1em; }
            h1 { font-size: 1.7em; } h2 { border-bottom: 1px solid #c9d0d8; margin-top: 1.8em; } h4 { margin-bottom: .2em; }
            h2, h3, h4, caption { break-after: avoid; }
            table { border-collapse: collapse; margin: 1em 0; font-size: .88em; font-variant-numeric: tabular-nums; border-bottom: 1px solid #46525e; }
            caption { text-align: left; font-weight: bold; padding-bottom: .3em; min-width: 24em; }
            th, td { text-align: left; padding: .15em 1.3em .15em 0; } th { border-block: 1px solid #46525e; }
            tr, figure, .together { break-inside: avoid; } figure { margin: 1em 0; } figure + .quiet { break-before: avoid; } svg { max-width: 100%; max-height: 235mm; height: auto; }
            .note { border-left: 3px solid #c9d0d8; padding: .1em .7em; } .warning { background: #fff8e1; border-color: #db9200; } .quiet { color: #5b6672; }
            .number { white-space: nowrap; } .long, p, h1, h2, h3, h4 { overflow-wrap: anywhere; } td { vertical-align: top; } sub, sup { line-height: 0; }
            math { font-size: 1.1em; width: max-content; margin: .4em 0 .4em 1em; }
            math > mtable > mtr > mtd { text-align: left; text-align: -webkit-left; padding: .25em 0; math-style: normal; }
            math > mtable > mtr > mtd:first-child { text-align: right; text-align: -webkit-right; }
            @media print { body { margin: 0; max-width: none; font-size: 9pt; } svg { zoom: .75; max-height: 310mm; } @page { size: A4; margin: 18mm; } }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    private final Consumer<String> warnings;

    Page(String title, Consumer<String> warnings) {
        this.warnings = warnings;
        this.title = title;
        heading(1, title);
    }

    /** A page for a single result. */
    public static String of(Outcome outcome) {
        Page page = new Page(outcome.title(), warning -> {});
        page.aside("Made with Sojourn " + Release.VERSION + ".");
        page.outcome(outcome, List.of(), Progress.NONE);
        return page.html();
    }

    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n<title>"
                + Texts.escapeXml(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n" + body
                + "</body>\n</html>\n";
    }

    void heading(int level, String text) {
        element("h" + level, "", text);
    }

    void paragraph(String text) {
        element("p", "", text);
    }

    void note(String text) {
        element("p", text.startsWith("Warning") ? " class=\"note warning\"" : " class=\"note\"", text);
    }

    /** Of something that concerns the page itself, so that both its maker and its reader must know. */
    void warn(String warning) {
        note("Warning: " + warning + ".");
        warnings.accept(warning);
    }

    /** Adds a part, or else a warning that says why it is missing. */
    void attempt(String part, Runnable add) {
        Attempts.of(
                () -> {
                    add.run();
                    return part;
                },
                fault -> warn(part + " is left out: " + fault));
    }

    void drawing(Drawing drawing) {
        figure(Pictures.svg(drawing));
    }

    void aside(String text) {
        element("p", " class=\"quiet\"", text);
    }

    /** @param said remarks that stand on the page already */
    void outcome(Outcome outcome, List<String> said, Progress progress) {
        paragraph(outcome.method());
        outcome.remarks().stream().filter(remark -> !said.contains(remark)).forEach(this::note);
        outcome.tables().forEach(table -> attempt("the table '" + table.title() + "'", () -> table(table)));
        for (Chart chart : outcome.charts()) {
            progress.report(0);
            attempt("the chart '" + chart.title() + "'", () -> {
                // The tables already say that its figures are infinite or undefined.
                if (!chart.isEmpty()) {
                    figure(Pictures.svg(chart));
                }
            });
        }
    }

    void table(Table table) {
        body.append(table.rows().isEmpty() ? "" : new HtmlTable(table, false).html());
    }

    void inputs(Table table) {
        body.append(table.rows().isEmpty() ? "" : new HtmlTable(table, true).html());
    }

    /** Each equation stands alone, so that a page can break between them, and shrinks if it cannot be broken itself. */
    void section(Section section) {
        heading(4, section.title());
        paragraph(section.remark());
        for (Equation equation : section.equations()) {
            double size = Math.min(1, LINE / MathPrinter.width(equation));
            if (size < 0.55) {
                aside("An equation is too wide for the page here; the export of the equations has it.");
            } else {
                body.append(
                                size == 1
                                        ? "<div class=\"together\">"
                                        : "<div class=\"together\" style=\"font-size: " + (int) (100 * size) + "%\">")
                        .append(new MathPrinter().math(List.of(equation)))
                        .append("</div>\n");
            }
        }
    }

    private void figure(String svg) {
        body.append("<figure>\n").append(svg).append("</figure>\n");
    }

    private void element(String tag, String attributes, String text) {
        if (!text.isBlank()) {
            body.append('<')
                    .append(tag)
                    .append(attributes)
                    .append('>')
                    .append(Texts.escapeXml(text))
                    .append("</")
                    .append(tag)
                    .append(">\n");
        }
    }
}
