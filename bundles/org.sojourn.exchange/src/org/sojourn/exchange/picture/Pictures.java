package org.sojourn.exchange.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.analysis.result.Chart;
import org.sojourn.core.SojournException;
import org.sojourn.diagram.Box;
import org.sojourn.diagram.Drawing;
import org.sojourn.diagram.Ink;
import org.sojourn.diagram.Mark;
import org.sojourn.diagram.Vec;

/** A drawing or a chart as a file. */
public final class Pictures {
    /** Extension to title, the default first. */
    public static final Map<String, String> DRAWING_TYPES =
            ordered("svg", "SVG", "png", "PNG", "tikz", "TikZ, for LaTeX");

    public static final Map<String, String> CHART_TYPES = ordered("svg", "SVG", "png", "PNG");

    private static final int MARGIN = 12;
    private static final double PRINT_SCALE = 3;
    private static final double MAX_PIXELS = 60e6;
    private static final int CHART_WIDTH = 680;
    private static final int CHART_HEIGHT = 380;

    private Pictures() {}

    public static byte[] of(Drawing drawing, String extension) {
        Box box = drawing.bounds().grown(MARGIN);
        return switch (extension) {
            case "svg" -> svg(drawing).getBytes(StandardCharsets.UTF_8);
            case "tikz" -> Tikz.of(drawing).getBytes(StandardCharsets.UTF_8);
            default -> Bitmaps.png(
                    image(drawing, box, Math.min(PRINT_SCALE, Math.sqrt(MAX_PIXELS / box.width() / box.height()))));
        };
    }

    public static byte[] of(Chart chart, String extension) {
        if (!CHART_TYPES.containsKey(extension)) {
            throw new SojournException("a chart is written as .svg or .png");
        }
        return extension.equals("svg")
                ? svg(chart, "chart").getBytes(StandardCharsets.UTF_8)
                : Bitmaps.png(Charts.image(chart, CHART_WIDTH, CHART_HEIGHT, PRINT_SCALE));
    }

    public static String svg(Drawing drawing) {
        return Svg.of(drawing, drawing.bounds().grown(MARGIN));
    }

    /** @param id starts the ids inside the picture, which must be unique on a page */
    public static String svg(Chart chart, String id) {
        try {
            SVGGeneratorContext context =
                    SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultNSInstance()
                            .newDocumentBuilder()
                            .newDocument());
            context.setComment(null);
            context.setPrecision(2);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(@Nullable String prefix) {
                    return super.generateID(id + "-" + prefix);
                }
            });
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.setSVGCanvasSize(new Dimension(CHART_WIDTH, CHART_HEIGHT));
            Charts.draw(chart, graphics, CHART_WIDTH, CHART_HEIGHT);
            org.w3c.dom.Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + CHART_WIDTH + " " + CHART_HEIGHT);
            StringWriter text = new StringWriter();
            graphics.stream(root, text, false, false);
            // Without the prolog, whose DOCTYPE names a web address, the picture can also stand inside a page.
            return text.toString()
                    .substring(text.toString().indexOf("<svg"))
                    .replace("font-family=\"'Dialog'\"", "font-family=\"sans-serif\"");
        } catch (ParserConfigurationException | IOException e) {
            throw new SojournException("the chart could not be written: " + e.getMessage(), e);
        }
    }

    /** The part of a drawing inside a box. */
    public static BufferedImage image(Drawing drawing, Box box, double scale) {
        return Bitmaps.paint(box.width(), box.height(), scale, graphics -> {
            graphics.translate(-box.left(), -box.top());
            drawing.marks().forEach(mark -> paint(mark, graphics));
        });
    }

    private static void paint(Mark mark, Graphics2D graphics) {
        if (mark instanceof Mark.Text text) {
            graphics.setFont(Drawings.font(text.face()));
            graphics.setColor(new Color(text.colour()));
            graphics.drawString(
                    text.text(),
                    (float) (text.bounds().centre().x() - Drawings.width(text.text(), text.face()) / 2),
                    (float) text.baseline());
        } else if (mark instanceof Mark.Shape shape) {
            List<Vec> p = shape.curve().points();
            Path2D path = new Path2D.Double();
            path.moveTo(p.get(0).x(), p.get(0).y());
            for (int i = 1; i < p.size(); i += 3) {
                path.curveTo(
                        p.get(i).x(),
                        p.get(i).y(),
                        p.get(i + 1).x(),
                        p.get(i + 1).y(),
                        p.get(i + 2).x(),
                        p.get(i + 2).y());
            }
            if (shape.curve().closed()) {
                path.closePath();
            }
            if (shape.fill() != Ink.NONE) {
                graphics.setColor(new Color(shape.fill()));
                graphics.fill(path);
            }
            if (shape.stroke() != Ink.NONE) {
                graphics.setColor(new Color(shape.stroke()));
                graphics.setStroke(new BasicStroke(
                        (float) shape.width(),
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        shape.dashed() ? new float[] {5, 2.5f} : null,
                        0));
                graphics.draw(path);
            }
        }
    }

    private static Map<String, String> ordered(String... pairs) {
        Map<String, String> map = new LinkedHashMap<>();
        IntStream.range(0, pairs.length / 2).forEach(i -> map.put(pairs[2 * i], pairs[2 * i + 1]));
        return Collections.unmodifiableMap(map);
    }
}
