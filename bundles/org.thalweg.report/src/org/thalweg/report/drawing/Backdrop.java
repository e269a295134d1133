package org.thalweg.report.drawing;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.Limits;
import org.thalweg.data.geo.MapFile;
import org.thalweg.data.geo.Outline;
import org.thalweg.data.geo.WorldFile;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.layout.MapFrame;
import org.thalweg.report.layout.Spot;

/**
 * A background map that has been read: outlines, or a picture.
 *
 * @param picture a PNG or JPEG file's content, or nothing
 * @param extent in degrees, or in pixels if it is not {@code geographic}; its y rises to the north
 */
public record Backdrop(List<Outline> outlines, byte[] picture, Rectangle2D extent, boolean geographic) {
    /** The map that a model's layout names. */
    public static Backdrop read(Path model, MapFrame frame) {
        try {
            Backdrop map = read(model.resolveSibling(frame.file()));
            Rectangle2D box = map.box(frame, 1);
            if (!new Spot(box.getMinX(), box.getMinY()).isInRange()
                    || !new Spot(box.getMaxX(), box.getMaxY()).isInRange()) {
                throw new BadInput(
                        Code.OUT_OF_RANGE,
                        Place.startOf(LayoutFile.beside(model)),
                        "the background map reaches too far from the diagram to be drawn",
                        "choose the map again");
            }
            return map;
        } catch (InvalidPathException e) {
            throw new BadInput(
                    Code.FILE_UNREADABLE,
                    Place.startOf(LayoutFile.beside(model)),
                    "the background map has no valid name",
                    "choose the map again");
        }
    }

    public static Backdrop read(Path file) {
        if (file.toString().matches("(?is).*\\.(png|jpe?g)")) {
            return readPicture(file);
        }
        List<Outline> outlines = MapFile.read(file);
        List<Spot> points = outlines.stream()
                .flatMap(outline -> outline.rings().stream())
                .flatMap(ring -> points(ring, Spot::new).stream())
                .toList();
        return new Backdrop(outlines, new byte[0], Spot.bounds(points), true);
    }

    private static Backdrop readPicture(Path file) {
        try {
            byte[] content = Limits.bytesOf(file);
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(content));
            if (image == null) {
                throw new BadInput(
                        Code.FILE_UNREADABLE, Place.startOf(file), "this is no picture", "save it as PNG or JPEG");
            }
            Optional<WorldFile> world = WorldFile.beside(file);
            WorldFile at = world.orElse(new WorldFile(0, 0, 1, 1));
            double height = image.getHeight() * Math.abs(at.degreesPerPixelY());
            return new Backdrop(
                    List.of(),
                    content,
                    new Rectangle2D.Double(
                            at.west(), at.north() - height, image.getWidth() * at.degreesPerPixelX(), height),
                    world.isPresent());
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    private static List<Spot> points(double[] ring, BiFunction<Double, Double, Spot> project) {
        return IntStream.range(0, ring.length / 2)
                .mapToObj(i -> project.apply(ring[2 * i], ring[2 * i + 1]))
                .toList();
    }

    /** The frame that centres the map on a box and makes it at least as large. */
    public MapFrame frameOver(String file, Rectangle2D box) {
        return MapFrame.over(file, extent, geographic, box);
    }

    public Rectangle2D box(MapFrame frame, double zoom) {
        return Spot.bounds(List.of(
                frame.project(extent.getMinX(), extent.getMinY()).times(zoom),
                frame.project(extent.getMaxX(), extent.getMaxY()).times(zoom)));
    }

    public void paint(Pen pen, MapFrame frame, double zoom, Theme theme) {
        if (picture.length > 0) {
            pen.picture(picture, box(frame, zoom));
            pen.fill(box(frame, zoom), Theme.translucent(theme.paper(), 0.45));
        }
        int border = Theme.mix(theme.paper(), theme.faint(), 0.45);
        for (Outline outline : outlines) {
            Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (double[] ring : outline.rings()) {
                List<Spot> points = thinned(
                        points(ring, (east, north) -> frame.project(east, north).times(zoom)));
                path.append(ring.length == 2 ? Painter.disc(points.get(0), 2) : Painter.line(points), false);
            }
            if (outline.closed()) {
                pen.fill(path, theme.land());
            }
            pen.stroke(path, border, 1, false);
        }
    }

    /** Points closer than a pixel or two cost time and show nothing. */
    private static List<Spot> thinned(List<Spot> points) {
        List<Spot> kept = new ArrayList<>(points.subList(0, 1));
        points.stream()
                .filter(point -> point.distance(kept.get(kept.size() - 1)) > 1.5)
                .forEachOrdered(kept::add);
        kept.add(points.get(points.size() - 1));
        return kept;
    }
}
