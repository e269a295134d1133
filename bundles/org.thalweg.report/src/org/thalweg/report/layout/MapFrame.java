package org.thalweg.report.layout;

import java.awt.geom.Rectangle2D;

/**
 * Ties a background map to a diagram, in an equirectangular projection.
 *
 * @param file as seen from the model's folder
 * @param west the longitude at the diagram's origin or, for a picture with no world file, the pixel
 */
public record MapFrame(String file, double west, double north, double perDegreeX, double perDegreeY) {
    /**
     * The frame that centres an extent on a box and makes it as large.
     *
     * @param extent in degrees if it is {@code geographic}; its y rises to the north
     */
    public static MapFrame over(String file, Rectangle2D extent, boolean geographic, Rectangle2D box) {
        double squeeze = geographic ? Math.max(0.1, Math.cos(Math.toRadians(extent.getCenterY()))) : 1;
        double perDegree = Math.max(box.getWidth(), box.getHeight())
                / Math.max(1e-6, Math.max(extent.getWidth() * squeeze, extent.getHeight()));
        return new MapFrame(
                file,
                extent.getCenterX() - box.getCenterX() / (perDegree * squeeze),
                extent.getCenterY() + box.getCenterY() / perDegree,
                perDegree * squeeze,
                perDegree);
    }

    public Spot project(double longitude, double latitude) {
        return new Spot((longitude - west) * perDegreeX, (north - latitude) * perDegreeY);
    }
}
