package org.thalweg.report.show;

import java.awt.geom.Rectangle2D;
import org.thalweg.report.drawing.Chart;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Theme;

/** One series over time, drawn as the workbench draws it. */
public record Steps(String title, Chart chart) implements Figure {
    @Override
    public double height() {
        return 170;
    }

    @Override
    public void paint(Pen pen, Rectangle2D box, Theme theme) {
        chart.paint(pen, box, theme);
    }
}
