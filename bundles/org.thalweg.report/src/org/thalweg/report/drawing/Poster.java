package org.thalweg.report.drawing;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.WholeFile;
import org.thalweg.model.basin.Model;
import org.thalweg.report.network.View;

/** A whole diagram on a page, with its title and legend, as an SVG or PNG file. */
public final class Poster {
    /** Stands near the start of every file, which tells it from a picture of the user's own. */
    public static final String MARK = "Drawn by Thalweg";

    private static final double MARGIN = 20;
    private static final double HEADING = 26;
    private static final double LEAST_WIDTH = 720;
    private static final List<Double> ZOOMS = List.of(1.0, 1.3, 1.7, 2.2, 3.0);

    private final String title;
    private final Picture picture;
    private final Optional<Backdrop> backdrop;
    private final Rectangle2D page;

    private Poster(String title, Scene scene, Optional<Backdrop> backdrop, Lettering lettering) {
        this.title = title;
        this.backdrop = backdrop;
        picture = roomy(scene, lettering);
        Rectangle2D content = picture.bounds();
        backdrop.ifPresent(map -> scene.sheet().map().ifPresent(frame -> content.add(map.box(frame, picture.zoom()))));
        double width = Math.max(content.getWidth(), Math.max(LEAST_WIDTH, lettering.width(title, true))) + 2 * MARGIN;
        page = new Rectangle2D.Double(
                content.getCenterX() - width / 2,
                content.getY() - MARGIN - HEADING,
                width,
                content.getHeight() + 2 * MARGIN + HEADING + (scene.overlay().isPresent() ? Legend.HEIGHT : 0));
    }

    /** Nobody can zoom into a page, so it grows until every node has its label. */
    private static Picture roomy(Scene scene, Lettering lettering) {
        return ZOOMS.stream()
                .map(zoom -> new Picture(scene, zoom, lettering))
                .filter(tried -> tried.captions().stream()
                        .map(Picture.Caption::subject)
                        .collect(Collectors.toSet())
                        .containsAll(tried.glyphs().keySet()))
                .findFirst()
                .orElseGet(() -> new Picture(scene, ZOOMS.get(ZOOMS.size() - 1), lettering));
    }

    public static String title(Model model, String scenario, View view) {
        return (model.getBasin() == null ? "" : model.getBasin().getName() + ": ")
                + view
                + (scenario.isEmpty() ? "" : ", scenario " + scenario);
    }

    public static boolean canWrite(Path file) {
        return file.toString().matches("(?is).*\\.(svg|png)");
    }

    /** The file's extension chooses the format. */
    public static void write(Path file, String title, Scene scene, Optional<Backdrop> backdrop) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            SvgPen pen = new SvgPen();
            Poster poster = new Poster(title, scene, backdrop, pen);
            poster.paint(pen);
            WholeFile.write(file, out -> out.write(pen.document(title, poster.page)));
            return;
        }
        try {
            Poster poster = new Poster(title, scene, backdrop, RasterPen::measure);
            RasterPen pen = new RasterPen(poster.page);
            poster.paint(pen);
            WholeFile.writeBytes(file, pen::writePng);
        } catch (LinkageError | InternalError noFonts) {
            throw new BadInput(
                    Code.FILE_UNREADABLE,
                    Place.startOf(file),
                    "this Java cannot draw text into a picture",
                    "install fontconfig and a font, or write an .svg file");
        }
    }

    private void paint(Pen pen) {
        Scene scene = picture.scene();
        pen.fill(page, scene.theme().paper());
        backdrop.ifPresent(
                map -> scene.sheet().map().ifPresent(frame -> map.paint(pen, frame, picture.zoom(), scene.theme())));
        new Painter(pen, picture).paint(page, Set.of());
        pen.write(
                title,
                page.getX() + MARGIN,
                page.getY() + MARGIN / 2,
                scene.theme().ink(),
                true);
        Legend.paint(
                pen,
                picture,
                new Rectangle2D.Double(
                        page.getX() + MARGIN / 2,
                        page.getMaxY() - Legend.HEIGHT - 4,
                        page.getWidth() - MARGIN,
                        Legend.HEIGHT));
    }
}
