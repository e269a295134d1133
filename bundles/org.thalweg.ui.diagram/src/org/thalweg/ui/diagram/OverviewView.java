package org.thalweg.ui.diagram;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.thalweg.report.drawing.Painter;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Spot;
import org.thalweg.ui.diagram.canvas.DiagramCanvas;
import org.thalweg.ui.diagram.canvas.Viewport;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ModelView;
import org.thalweg.ui.parts.ScreenPen;

/** The whole diagram in small, with a frame round what the editor shows. A click or a drag moves the frame. */
public final class OverviewView extends ModelView {
    private static final int LAG_MILLIS = 80;
    private static final Spot MARGIN = new Spot(10, 10);

    @Override
    protected Content create(Composite parent, OpenModel model) {
        DiagramCanvas editor = DiagramEditor.active().orElseThrow();
        Canvas small = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        small.setBackground(Looks.colour(Looks.theme().paper()));
        small.addPaintListener(event -> {
            if (!editor.isDisposed()) {
                Viewport whole = whole(editor, small);
                paint(new ScreenPen(event.gc, whole.origin()), editor, whole.zoom());
            }
        });
        Listener pan = event -> {
            if (event.type == SWT.MouseDown || (event.stateMask & SWT.BUTTON1) != 0) {
                Viewport whole = whole(editor, small);
                editor.look(editor.viewport()
                        .centredOn(
                                new Spot(event.x, event.y).plus(whole.origin()).times(1 / whole.zoom()),
                                editor.getSize()));
                small.redraw();
            }
        };
        small.addListener(SWT.MouseDown, pan);
        small.addListener(SWT.MouseMove, pan);
        Runnable redraw = small::redraw;
        // The diagram itself is painted first.
        Runnable unfollow = editor.whenMoved(() -> small.getDisplay().timerExec(LAG_MILLIS, redraw));
        small.addDisposeListener(event -> {
            unfollow.run();
            event.display.timerExec(-1, redraw);
        });
        return new Content(small, topic -> {});
    }

    private static Viewport whole(DiagramCanvas editor, Canvas small) {
        return Viewport.fitting(editor.diagram().scene().bounds(), small.getSize(), MARGIN, 0.3);
    }

    private static void paint(Pen pen, DiagramCanvas editor, double zoom) {
        Scene scene = editor.diagram().scene();
        Theme theme = scene.theme();
        Path2D links = new Path2D.Double();
        scene.network()
                .edges()
                .forEach(edge -> links.append(
                        Painter.line(List.of(
                                scene.sheet().place(edge.from()).times(zoom),
                                scene.sheet().place(edge.to()).times(zoom))),
                        false));
        pen.stroke(links, theme.of(scene.network().view()), 1, false);
        Path2D nodes = new Path2D.Double();
        scene.network()
                .vertices()
                .values()
                .forEach(vertex -> nodes.append(
                        scene.sheet().place(vertex.name()).times(zoom).box(vertex.hub() ? 1.8 : 1), false));
        pen.fill(nodes, theme.faint());
        double scale = zoom / editor.viewport().zoom();
        Shape frame = AffineTransform.getScaleInstance(scale, scale)
                .createTransformedShape(editor.viewport().window(editor.getSize()));
        pen.stroke(frame, theme.accent(), 1.2, false);
    }
}
