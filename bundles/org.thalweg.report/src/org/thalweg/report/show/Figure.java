package org.thalweg.report.show;

import java.awt.geom.Rectangle2D;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;

/** A chart that paints itself. */
public interface Figure {
    /** The caption, which the figure does not paint. */
    String title();

    /** The height that suits it, in pixels. */
    default double height() {
        return 280;
    }

    void paint(Pen pen, Rectangle2D box, Theme theme);
}
