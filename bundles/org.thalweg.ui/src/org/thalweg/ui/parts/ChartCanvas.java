package org.thalweg.ui.parts;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.report.drawing.Chart;

/** Shows a chart. */
public final class ChartCanvas extends Canvas {
    private Optional<Chart> chart = Optional.empty();
    private IntConsumer picked = index -> {};

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(Looks.colour(Looks.theme().paper()));
        addPaintListener(event -> chart.ifPresent(shown -> shown.paint(new ScreenPen(event.gc), box(), Looks.theme())));
        addListener(SWT.MouseDown, event -> chart.ifPresent(shown -> picked.accept(shown.indexAt(event.x, box()))));
        addListener(
                SWT.MouseMove,
                event -> setToolTipText(
                        chart.map(shown -> Dialogs.literal(shown.describe(shown.indexAt(event.x, box()))))
                                .orElse(null)));
    }

    private Rectangle2D box() {
        return new Rectangle2D.Double(0, 0, getSize().x, getSize().y);
    }

    public void show(Optional<Chart> other) {
        chart = other;
        redraw();
    }

    public void onPick(IntConsumer listener) {
        picked = listener;
    }
}
