package org.thalweg.report.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.model.Kinds;
import org.thalweg.report.layout.Spot;

/** A kind's vector symbol: a body that takes a colour, and lines upon it. */
public final class Symbol {
    /** Half the width of a symbol at its natural size. */
    public static final double RADIUS = 13;

    private static final Map<String, String> DECLARED = Registry.present(Slot.SYMBOL).stream()
            .collect(Collectors.toMap(symbol -> symbol.get("kind"), symbol -> symbol.get("path")));
    private static final Map<String, Symbol> PARSED = new ConcurrentHashMap<>();

    private final Shape body;
    private final Shape detail;

    private Symbol(String keyword) {
        String[] parts = Objects.requireNonNull(DECLARED.getOrDefault(keyword, DECLARED.get("other")))
                .split("\\|", -1);
        body = path(parts[0]);
        detail = path(parts[1]);
    }

    /** A kind that declares none gets a plain one. */
    public static Symbol of(String keyword) {
        return PARSED.computeIfAbsent(keyword, Symbol::new);
    }

    public static Symbol of(EClass kind) {
        return of(Kinds.keyword(kind));
    }

    private static Shape path(String text) {
        Path2D path = new Path2D.Double();
        Matcher command = Pattern.compile("([A-Z])([^A-Z]*)").matcher(text);
        while (command.find()) {
            double[] n = Arrays.stream(command.group(2).strip().split(" +"))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            switch (command.group(1)) {
                case "M" -> {
                    path.moveTo(n[0], n[1]);
                    IntStream.range(1, n.length / 2).forEach(i -> path.lineTo(n[2 * i], n[2 * i + 1]));
                }
                case "L" -> IntStream.range(0, n.length / 2).forEach(i -> path.lineTo(n[2 * i], n[2 * i + 1]));
                case "C" -> path.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
                case "O" -> path.append(new Ellipse2D.Double(n[0] - n[2], n[1] - n[3], 2 * n[2], 2 * n[3]), false);
                default -> path.closePath();
            }
        }
        return path;
    }

    public void draw(Pen pen, Spot centre, double radius, int fill, int outline) {
        double size = radius / RADIUS;
        AffineTransform placed = new AffineTransform(size, 0, 0, size, centre.x(), centre.y());
        Shape shape = placed.createTransformedShape(body);
        pen.fill(shape, fill);
        pen.stroke(shape, outline, Math.max(1, 1.3 * size), false);
        if (size > 0.5) {
            pen.stroke(
                    placed.createTransformedShape(detail),
                    Theme.isDark(fill) ? Theme.WHITE : Theme.BLACK,
                    Math.max(0.9, 1.2 * size),
                    false);
        }
    }
}
