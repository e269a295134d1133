package org.thalweg.report.drawing;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import org.thalweg.data.Numbers;

/** Writes SVG. Text stays text, so its width can only be estimated; the estimate errs on the wide side. */
public final class SvgPen implements Pen {
    private final StringBuilder body = new StringBuilder();

    @Override
    public double width(String text, boolean bold) {
        double ems = text.codePoints()
                .mapToDouble(c -> c > 0x2e7f || "mwMW%@…".indexOf(c) >= 0
                        ? 1
                        : "iljtfr.,:;'/ ".indexOf(c) >= 0 ? 0.35 : Character.isUpperCase(c) ? 0.72 : 0.6)
                .sum();
        return ems * FONT_PIXELS * (bold ? 1.1 : 1);
    }

    @Override
    public void fill(Shape shape, int colour) {
        body.append("<path d=\"")
                .append(data(shape))
                .append('"')
                .append(paint("fill", colour))
                .append("/>\n");
    }

    @Override
    public void stroke(Shape shape, int colour, double width, boolean dashed) {
        String data = data(shape);
        if (!data.isEmpty()) {
            body.append("<path d=\"")
                    .append(data)
                    .append("\" fill=\"none\"")
                    .append(paint("stroke", colour))
                    .append(" stroke-width=\"")
                    .append(number(width))
                    .append(dashed ? "\" stroke-dasharray=\"4 " + number(3 + width) : "")
                    .append("\"/>\n");
        }
    }

    @Override
    public void write(String text, double x, double y, int colour, boolean bold) {
        // Anchored in the middle, so that a font of another width stays centred in its box.
        body.append("<text x=\"")
                .append(number(x + width(text, bold) / 2))
                .append("\" y=\"")
                .append(number(y + FONT_PIXELS))
                .append('"')
                .append(paint("fill", colour))
                .append(bold ? " font-weight=\"bold\">" : ">")
                .append(escaped(text))
                .append("</text>\n");
    }

    @Override
    public void picture(byte[] content, Rectangle2D box) {
        body.append(
                "<image preserveAspectRatio=\"none\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" href=\"data:image/%s;base64,%s\"/>\n"
                        .formatted(
                                number(box.getX()),
                                number(box.getY()),
                                number(box.getWidth()),
                                number(box.getHeight()),
                                content[1] == 'P' ? "png" : "jpeg",
                                Base64.getEncoder().encodeToString(content)));
    }

    /** The elements drawn since the last call, for a page that groups them itself. */
    public String take() {
        String elements = body.toString();
        body.setLength(0);
        return elements;
    }

    String document(String title, Rectangle2D page) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <!-- Drawn by Thalweg -->
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="%s %s %s %s" width="%3$s" height="%4$s"
                 font-family="Helvetica, Arial, sans-serif" font-size="%s" text-anchor="middle"
                 stroke-linecap="round" stroke-linejoin="round">
                <title>%s</title>
                %s</svg>
                """.formatted(
                        number(page.getX()),
                        number(page.getY()),
                        number(page.getWidth()),
                        number(page.getHeight()),
                        FONT_PIXELS,
                        escaped(title),
                        body);
    }

    private static String data(Shape shape) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(points);
            int count = type == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, type);
            data.append("MLQCZ".charAt(type))
                    .append(Arrays.stream(points, 0, count)
                            .mapToObj(SvgPen::number)
                            .collect(Collectors.joining(" ")));
        }
        return data.toString();
    }

    private static String paint(String attribute, int colour) {
        int alpha = colour >>> 24;
        return " %s=\"#%06x\"".formatted(attribute, colour & 0xffffff)
                + (alpha == 255 ? "" : " " + attribute + "-opacity=\"" + number(alpha / 255.0) + "\"");
    }

    private static String number(double value) {
        return Numbers.exact(Math.round(value * 100) / 100.0);
    }

    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]", "\ufffd");
    }
}
