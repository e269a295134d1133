package org.thalweg.report.drawing;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.files.WholeFile;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Notation;

/** A kind's symbol on its own, as a file for other tools. */
public final class SymbolFile {
    private static final Rectangle2D PAGE = new Rectangle2D.Double(0, 0, 32, 32);

    private SymbolFile() {}

    public static void writeSvg(Path file, EClass kind) {
        SvgPen pen = new SvgPen();
        draw(pen, kind);
        WholeFile.write(file, out -> out.write(pen.document(Notation.title(kind), PAGE)));
    }

    public static void writePng(Path file, EClass kind, int pixels) {
        RasterPen pen = new RasterPen(PAGE, pixels / PAGE.getWidth());
        pen.fill(PAGE, Theme.WHITE);
        draw(pen, kind);
        WholeFile.writeBytes(file, pen::writePng);
    }

    private static void draw(Pen pen, EClass kind) {
        Spot centre = new Spot(PAGE.getCenterX(), PAGE.getCenterY());
        Symbol.of(kind).draw(pen, centre, Symbol.RADIUS, Theme.LIGHT.tint(kind), Theme.LIGHT.ink());
    }
}
