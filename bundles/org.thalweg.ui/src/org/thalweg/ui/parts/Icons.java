package org.thalweg.ui.parts;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageFileNameProvider;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.thalweg.data.Problem;
import org.thalweg.data.edition.Edition;
import org.thalweg.report.drawing.Painter;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Symbol;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Spot;

/** Images, made once and kept for as long as the display. */
public final class Icons {
    private static final int SIZE = 16;

    private Icons() {}

    /** An SVG file in the {@code icons} folder of the class's bundle. */
    public static ImageDescriptor file(Class<?> owner, String name) {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(owner).getEntry("icons/" + name + ".svg"));
    }

    public static Image of(Class<?> owner, String name) {
        return kept("file " + name, () -> file(owner, name).createImage());
    }

    public static Image logo(int pixels) {
        return kept("logo " + pixels, () -> Edition.current()
                .branding()
                .icon()
                .map(own -> picture(own, pixels))
                .orElseGet(() -> new Image(
                        Display.getCurrent(), file(Icons.class, "thalweg").getImageData(100 * pixels / SIZE))));
    }

    /** A PNG or SVG file, whose longer side gets that many pixels. The caller disposes of it. */
    public static Image picture(Path file, int pixels) {
        Image own =
                new Image(Display.getCurrent(), (ImageFileNameProvider) zoom -> zoom == 100 ? file.toString() : null);
        Rectangle size = own.getBounds();
        double scale = (double) pixels / Math.max(size.width, size.height);
        Image scaled =
                drawn(Math.max(1, (int) (size.width * scale)), Math.max(1, (int) (size.height * scale)), (gc, box) -> {
                    gc.setInterpolation(SWT.HIGH);
                    gc.drawImage(own, 0, 0, box.x, box.y);
                });
        Image copy = new Image(Display.getCurrent(), scaled.getImageData());
        scaled.dispose();
        own.dispose();
        return copy;
    }

    public static Image of(EClass kind) {
        return of(kind, Optional.empty());
    }

    /** A kind's symbol, with a badge if it has a problem. */
    public static Image of(EClass kind, Optional<Problem.Severity> badge) {
        Theme theme = Looks.theme();
        return drawn(kind.getName() + badge, pen -> {
            Symbol.of(kind).draw(pen, new Spot(SIZE / 2.0, SIZE / 2.0), 7.2, theme.tint(kind), theme.ink());
            badge.ifPresent(severity -> pen.fill(
                    Painter.disc(new Spot(12, 12), 4),
                    severity == Problem.Severity.ERROR ? Theme.ERROR : Theme.WARNING));
        });
    }

    public static Image of(Problem.Severity severity) {
        return drawn(severity.name(), pen -> Painter.badge(pen, severity, new Spot(SIZE / 2.0, SIZE / 2.0)));
    }

    private static Image drawn(String key, Consumer<Pen> drawing) {
        return kept(key, () -> drawn(SIZE, SIZE, (gc, size) -> drawing.accept(new ScreenPen(gc))));
    }

    private static Image drawn(int across, int down, BiConsumer<GC, Point> drawing) {
        ImageGcDrawer drawer = new ImageGcDrawer() {
            @Override
            public void drawOn(GC gc, int width, int height) {
                drawing.accept(gc, new Point(width, height));
            }

            @Override
            public int getGcStyle() {
                return SWT.TRANSPARENT;
            }
        };
        return new Image(Display.getCurrent(), drawer, across, down);
    }

    private static Image kept(String key, Supplier<Image> maker) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.get("thalweg " + key) == null) {
            images.put("thalweg " + key, maker.get());
        }
        return images.get("thalweg " + key);
    }
}
