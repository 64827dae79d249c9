package org.sojourn.exchange.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.analysis.result.Table;
import org.sojourn.core.Texts;
import org.sojourn.diagram.Drawing;
import org.sojourn.equations.Section;
import org.sojourn.equations.print.MathPrinter;
import org.sojourn.exchange.picture.Pictures;

/** An HTML page in the making. Every text that goes in is escaped; it has no script and refers to no other file. */
public final class Page {
    private static final int MOST_ROWS = 200;
    private static final int DIGITS = 9;
    private static final String STYLE =
            """
            body { font: 10.5pt/1.45 "DejaVu Sans", Verdana, sans-serif; color: #1f2933; max-width: 52em; margin: 2em auto; padding: 0 1em; }
            h1 { font-size: 1.7em; } h2 { border-bottom: 1px solid #c9d0d8; margin-top: 1.8em; } h4 { margin-bottom: .2em; }
            h2, h3, h4, caption { break-after: avoid; }
            table { border-collapse: collapse; margin: 1em 0; font-size: .88em; font-variant-numeric: tabular-nums; border-bottom: 1px solid #46525e; }
            caption { text-align: left; font-weight: bold; padding-bottom: .3em; white-space: nowrap; }
            th, td { text-align: left; padding: .15em 1.3em .15em 0; } th { border-block: 1px solid #46525e; }
            tr, figure, .together { break-inside: avoid; } figure { margin: 1em 0; } svg { max-width: 100%; height: auto; }
            .note { background: #fff8e1; border-left: 3px solid #db9200; padding: .3em .7em; } .quiet { color: #5b6672; }
            .wide { overflow-x: auto; }
            math { font-size: 1.1em; width: max-content; margin: .4em 0 .4em 1em; }
            math > mtable > mtr > mtd { text-align: left; text-align: -webkit-left; padding: .25em 0; math-style: normal; }
            math > mtable > mtr > mtd:first-child { text-align: right; text-align: -webkit-right; }
            @media print { body { margin: 0; max-width: none; font-size: 9pt; } .wide { overflow: visible; } @page { margin: 18mm; } }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private int charts;

    public Page(String title) {
        this.title = title;
        heading(1, title);
    }

    /** A page for a single result. */
    public static String of(Outcome outcome) {
        Page page = new Page(outcome.title());
        page.outcome(outcome);
        return page.html();
    }

    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n<title>"
                + Texts.escapeXml(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n" + body
                + "<p class=\"quiet\">Made with Sojourn.</p>\n</body>\n</html>\n";
    }

    void heading(int level, String text) {
        element("h" + level, "", text);
    }

    void paragraph(String text) {
        element("p", "", text);
    }

    void note(String text) {
        element("p", " class=\"note\"", text);
    }

    void drawing(Drawing drawing) {
        figure(Pictures.svg(drawing));
    }

    void outcome(Outcome outcome) {
        paragraph(outcome.method());
        outcome.remarks().forEach(this::note);
        outcome.tables().forEach(this::table);
        outcome.charts().forEach(chart -> figure(Pictures.svg(chart, "chart" + ++charts)));
    }

    void table(Table table) {
        body.append("<div class=\"wide" + (table.rows().size() < 20 ? " together" : "") + "\"><table>\n");
        element("caption", "", table.title());
        body.append("<thead>");
        row("th", table.columns().stream());
        body.append("</thead>\n");
        table.rows().stream()
                .limit(MOST_ROWS)
                .forEach(cells -> row("td", cells.stream().map(cell -> cell.typeset(DIGITS))));
        body.append("</table></div>\n");
        if (table.rows().size() > MOST_ROWS) {
            element(
                    "p",
                    " class=\"quiet\"",
                    "The first " + MOST_ROWS + " of " + table.rows().size() + " rows; the CSV export has all.");
        }
    }

    void section(Section section) {
        body.append("<div class=\"together\">\n");
        heading(4, section.title());
        paragraph(section.remark());
        if (!section.equations().isEmpty()) {
            body.append("<div class=\"wide\">")
                    .append(new MathPrinter().math(section.equations()))
                    .append("</div>\n");
        }
        body.append("</div>\n");
    }

    private void row(String tag, Stream<String> cells) {
        body.append(cells.map(text -> "<" + tag + ">" + Texts.escapeXml(text) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n")));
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
