package org.thalweg.ui.diagram.canvas;

import java.awt.geom.Rectangle2D;
import org.eclipse.swt.graphics.Point;
import org.thalweg.report.layout.Spot;

/**
 * The part of a diagram that a window shows.
 *
 * @param origin the picture's pixel at the window's top left corner
 */
public record Viewport(double zoom, Spot origin) {
    public static final Viewport HOME = new Viewport(1, Spot.ORIGIN);
    private static final double LEAST_ZOOM = 0.01;
    private static final double MOST_ZOOM = 8;

    /** Centres a box of the diagram, as large as the margins and the greatest zoom allow. */
    public static Viewport fitting(Rectangle2D box, Point window, Spot margin, double greatest) {
        double across = (window.x - 2 * margin.x()) / Math.max(1, box.getWidth());
        double down = (window.y - 2 * margin.y()) / Math.max(1, box.getHeight());
        return new Viewport(Math.max(LEAST_ZOOM, Math.min(greatest, Math.min(across, down))), Spot.ORIGIN)
                .centredOn(Spot.centre(box), window);
    }

    public Viewport centredOn(Spot place, Point window) {
        return new Viewport(
                zoom,
                place.times(zoom)
                        .minus(new Spot(window.x / 2.0, window.y / 2.0))
                        .snapped(1));
    }

    /** Keeps what lies under a point of the window where it is. */
    public Viewport zoomed(double factor, Spot about) {
        double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        return new Viewport(
                next, origin.plus(about).times(next / zoom).minus(about).snapped(1));
    }

    public Viewport panned(Spot by) {
        return new Viewport(zoom, origin.plus(by));
    }

    /** In the picture's pixels. */
    public Rectangle2D window(Point size) {
        return new Rectangle2D.Double(origin.x(), origin.y(), size.x, size.y);
    }

    /** A box of the diagram in the picture's pixels, never empty. */
    Rectangle2D pixels(Rectangle2D box) {
        return new Rectangle2D.Double(
                box.getX() * zoom, box.getY() * zoom, box.getWidth() * zoom + 1, box.getHeight() * zoom + 1);
    }
}
