package org.thalweg.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a page into pixels with Java2D, which needs no display. */
final class RasterPen implements Pen {
    private static final double MOST_PIXELS = 40e6;

    /** The common readers of PNG refuse a longer side. */
    private static final double LONGEST_SIDE = 1e6;

    /** At a smaller scale dashes cannot be seen, and a long line would have millions. */
    private static final double LEAST_SCALE_FOR_DASHES = 0.25;

    private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, FONT_PIXELS);
    private static final Font BOLD = PLAIN.deriveFont(Font.BOLD);
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final boolean showsDashes;

    /** At twice the page's size, for print, unless that would be huge. */
    RasterPen(Rectangle2D page) {
        this(
                page,
                Math.min(
                        Math.min(2, Math.sqrt(MOST_PIXELS / page.getWidth() / page.getHeight())),
                        LONGEST_SIDE / Math.max(page.getWidth(), page.getHeight())));
    }

    RasterPen(Rectangle2D page, double scale) {
        image = new BufferedImage(
                (int) Math.max(1, page.getWidth() * scale),
                (int) Math.max(1, page.getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        showsDashes = scale >= LEAST_SCALE_FOR_DASHES;
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.scale(scale, scale);
        graphics.translate(-page.getX(), -page.getY());
    }

    static double measure(String text, boolean bold) {
        return (bold ? BOLD : PLAIN).getStringBounds(text, SMOOTH).getWidth();
    }

    @Override
    public double width(String text, boolean bold) {
        return measure(text, bold);
    }

    @Override
    public void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int colour, double width, boolean dashed) {
        graphics.setColor(new Color(colour, true));
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashed && showsDashes ? new float[] {4, (float) (3 + width)} : null,
                0));
        graphics.draw(shape);
    }

    @Override
    public void write(String text, double x, double y, int colour, boolean bold) {
        graphics.setColor(new Color(colour, true));
        graphics.setFont(bold ? BOLD : PLAIN);
        graphics.drawString(text, (float) x, (float) (y + FONT_PIXELS));
    }

    @Override
    public void picture(byte[] content, Rectangle2D box) {
        try {
            graphics.drawImage(
                    ImageIO.read(new ByteArrayInputStream(content)),
                    (int) box.getX(),
                    (int) box.getY(),
                    (int) box.getWidth(),
                    (int) box.getHeight(),
                    null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void writePng(OutputStream out) throws IOException {
        graphics.dispose();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
        entry.setAttribute("keyword", "Software");
        entry.setAttribute("value", Poster.MARK);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
        metadata.mergeTree(root.getNodeName(), root);
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }
}
