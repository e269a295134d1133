package org.thalweg.ui.parts;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.layout.Spot;

/** Draws with SWT. */
public final class ScreenPen implements Pen {
    private static final int MOST_WIDTHS = 20_000;
    private static final Map<String, Integer> WIDTHS = new HashMap<>();
    private static final Map<byte[], Image> PICTURES = new IdentityHashMap<>();

    private final GC gc;
    private final Spot origin;

    public ScreenPen(GC gc) {
        this(gc, Spot.ORIGIN);
    }

    /** The {@code origin} of the drawing is at the control's top left corner. */
    public ScreenPen(GC gc, Spot origin) {
        this.gc = gc;
        this.origin = origin;
        gc.setAntialias(SWT.ON);
    }

    private static Font font(boolean bold) {
        String key = "thalweg drawing";
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            int points = SWT.getPlatform().equals("cocoa") ? FONT_PIXELS : FONT_PIXELS * 3 / 4;
            fonts.put(
                    key,
                    FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                            .setHeight(points)
                            .getFontData());
        }
        return bold ? fonts.getBold(key) : fonts.get(key);
    }

    @Override
    public double width(String text, boolean bold) {
        if (WIDTHS.size() > MOST_WIDTHS) {
            WIDTHS.clear();
        }
        // Digits are all as wide, and the figures on a diagram change with every step.
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isDigit(letters[i]) ? '0' : letters[i];
        }
        String shape = new String(letters);
        return WIDTHS.computeIfAbsent(bold + shape, key -> {
            gc.setFont(font(bold));
            return gc.stringExtent(shape).x;
        });
    }

    @Override
    public void fill(Shape shape, int colour) {
        gc.setBackground(Looks.colour(colour));
        gc.setAlpha(colour >>> 24);
        if (shape instanceof Rectangle2D box) {
            gc.fillRectangle(
                    x(box.getX()), y(box.getY()), (int) Math.round(box.getWidth()), (int) Math.round(box.getHeight()));
        } else {
            trace(shape, gc::fillPath);
        }
    }

    @Override
    public void stroke(Shape shape, int colour, double width, boolean dashed) {
        gc.setForeground(Looks.colour(colour));
        gc.setAlpha(colour >>> 24);
        // Round ends take most of the time, and a thin line shows none.
        boolean round = width > 1.25;
        gc.setLineAttributes(new LineAttributes(
                (float) width,
                round ? SWT.CAP_ROUND : SWT.CAP_FLAT,
                round ? SWT.JOIN_ROUND : SWT.JOIN_BEVEL,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? new float[] {4, (float) (3 + width)} : null,
                0,
                10));
        trace(shape, gc::drawPath);
    }

    private int x(double pixel) {
        return (int) Math.round(pixel - origin.x());
    }

    private int y(double pixel) {
        return (int) Math.round(pixel - origin.y());
    }

    private void trace(Shape shape, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        float[] p = new float[6];
        for (PathIterator pieces =
                        shape.getPathIterator(AffineTransform.getTranslateInstance(-origin.x(), -origin.y()));
                !pieces.isDone();
                pieces.next()) {
            switch (pieces.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> path.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> path.quadTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> path.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> path.close();
            }
        }
        use.accept(path);
        path.dispose();
    }

    @Override
    public void write(String text, double x, double y, int colour, boolean bold) {
        gc.setFont(font(bold));
        gc.setForeground(Looks.colour(colour));
        gc.setAlpha(255);
        gc.drawString(text, x(x), y(y), true);
    }

    @Override
    public void picture(byte[] content, Rectangle2D box) {
        if (!PICTURES.containsKey(content)) {
            PICTURES.values().forEach(Image::dispose);
            PICTURES.clear();
        }
        Image image =
                PICTURES.computeIfAbsent(content, bytes -> new Image(gc.getDevice(), new ByteArrayInputStream(bytes)));
        gc.setAlpha(255);
        gc.drawImage(
                image,
                0,
                0,
                image.getBounds().width,
                image.getBounds().height,
                x(box.getX()),
                y(box.getY()),
                (int) box.getWidth(),
                (int) box.getHeight());
    }
}
