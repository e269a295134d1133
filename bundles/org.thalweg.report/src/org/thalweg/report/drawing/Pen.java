package org.thalweg.report.drawing;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** A surface to draw on, in pixels. Colours are ARGB. */
public interface Pen extends Lettering {
    void fill(Shape shape, int colour);

    void stroke(Shape shape, int colour, double width, boolean dashed);

    /** Writes one line whose box has its top left corner at the point. */
    void write(String text, double x, double y, int colour, boolean bold);

    /** Stretches a PNG or JPEG file's content over the box. */
    void picture(byte[] content, Rectangle2D box);
}
