package org.thalweg.ui.diagram.canvas;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.model.basin.Element;
import org.thalweg.report.drawing.Lettering;
import org.thalweg.report.drawing.Painter;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Notation;
import org.thalweg.report.network.View;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.ScreenPen;

/** Paints a diagram. The Edit menu finds {@link #copy} and its like by their names. */
public final class DiagramCanvas extends Canvas {
    private static final Spot MARGIN = new Spot(64, 46);
    private static final double GREATEST_FIT = 1.25;

    private final Diagram diagram;
    private final Changes changes;
    private final Map<View, Viewport> viewports = new EnumMap<>(View.class);
    /** These follow the window's size, until the user takes over. */
    private final Set<View> fitted = EnumSet.allOf(View.class);

    private final List<Runnable> followers = new ArrayList<>();
    private final Pointer pointer;
    private final NameEditor names;
    private Optional<Picture> picture = Optional.empty();
    private Point formerSize = new Point(0, 0);
    private Optional<Scene> preview = Optional.empty();
    private Optional<String> toReveal = Optional.empty();

    public DiagramCanvas(Composite parent, Diagram diagram) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.diagram = diagram;
        changes = new Changes(diagram);
        names = new NameEditor(this);
        pointer = new Pointer(this);
        new Keys(this);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> resized());
        diagram.listen(() -> {
            moved();
            reveal();
        });
        diagram.model().listen(topic -> {
            if (topic == Topic.REVEAL) {
                diagram.model()
                        .focus()
                        .element()
                        .flatMap(diagram.model().good()::element)
                        .ifPresent(this::turnTo);
            } else if (topic == Topic.SPOTLIGHT
                    || topic == Topic.SELECTION && diagram.model().isCurrent()) {
                redraw();
            }
        });
    }

    public Diagram diagram() {
        return diagram;
    }

    public Changes changes() {
        return changes;
    }

    Pointer pointer() {
        return pointer;
    }

    /** What is on the screen. */
    public Picture picture() {
        Scene scene = preview.orElse(diagram.scene());
        picture = picture.filter(old -> old.zoom() == viewport().zoom()).flatMap(old -> old.reusedFor(scene));
        if (picture.isEmpty()) {
            GC gc = new GC(this);
            Rectangle2D window = viewport().window(getSize());
            boolean whole = window.contains(viewport().pixels(scene.bounds()));
            picture = Optional.of(new Picture(
                    scene,
                    viewport().zoom(),
                    new ScreenPen(gc),
                    Optional.of(window).filter(frame -> whole)));
            gc.dispose();
        }
        return picture.orElseThrow();
    }

    /** Shows other positions while they are being dragged. */
    void preview(Optional<Sheet> sheet) {
        preview = sheet.map(diagram.scene()::with);
        redraw();
    }

    private View shownView() {
        return diagram.scene().network().view();
    }

    public Viewport viewport() {
        return viewports.getOrDefault(shownView(), Viewport.HOME);
    }

    public void look(Viewport other) {
        fitted.remove(shownView());
        viewports.put(shownView(), other);
        names.finish();
        moved();
    }

    /** What the user works on must not shift under the mouse. */
    void holdStill() {
        fitted.remove(shownView());
    }

    public void zoom(double factor) {
        look(viewport().zoomed(factor, new Spot(getSize().x / 2.0, getSize().y / 2.0)));
    }

    public void fit() {
        fitted.add(shownView());
        moved();
    }

    /** Calls back whenever the scene or the part of it that shows changes. Returns what ends that. */
    public Runnable whenMoved(Runnable follower) {
        followers.add(follower);
        return () -> followers.remove(follower);
    }

    /** What was in sight as a whole stays so, as when the results take their room below it. */
    private void resized() {
        Rectangle2D drawing = viewport().pixels(diagram.scene().bounds());
        if (viewport().window(formerSize).contains(drawing)
                && !viewport()
                        .window(new Point(getSize().x, getSize().y - (int) MARGIN.y()))
                        .contains(drawing)
                && formerSize.y - getSize().y > MARGIN.y()) {
            fitted.add(shownView());
        }
        formerSize = getSize();
        picture = Optional.empty();
        moved();
    }

    private void moved() {
        if (fitted.contains(shownView())
                && !diagram.scene().network().vertices().isEmpty()) {
            viewports.put(shownView(), Viewport.fitting(diagram.scene().bounds(), getSize(), MARGIN, GREATEST_FIT));
        }
        redraw();
        followers.forEach(Runnable::run);
    }

    private void turnTo(Element element) {
        if (!diagram.network().shows(element.getName())) {
            Notation.views(element.eClass()).stream().findFirst().ifPresent(diagram::show);
        }
        toReveal = Optional.of(element.getName());
        diagram.showLayer(element.eClass(), true);
        reveal();
    }

    private void reveal() {
        if (toReveal.isPresent() && diagram.isSettled()) {
            picture()
                    .anchor(toReveal.get())
                    .filter(spot -> !viewport().window(getSize()).contains(spot.box(30)))
                    .ifPresent(spot ->
                            look(viewport().centredOn(spot.times(1 / viewport().zoom()), getSize())));
            toReveal = Optional.empty();
        }
    }

    /** Opens a field on the element's name. */
    public void rename(String element) {
        picture().anchor(element).ifPresentOrElse(spot -> names.open(element, spot), () -> Dialogs.name(
                        "Rename", "New name of " + element + ":", element)
                .ifPresent(name -> changes.rename(element, name)));
    }

    /** Adds an element where the user clicked or dropped, and lets them name it. */
    void add(EClass kind, Spot pixel) {
        holdStill();
        diagram.use(Tool.SELECT);
        changes.add(kind, pixel, picture())
                .ifPresent(added -> names.open(
                        added.getKey(), added.getValue().times(viewport().zoom())));
    }

    void nameNew(String element, Spot pixel) {
        names.open(element, pixel);
    }

    private void paint(GC gc) {
        Picture shown = picture();
        Theme theme = shown.scene().theme();
        Pen pen = new ScreenPen(gc, viewport().origin());
        Rectangle2D window = viewport().window(getSize());
        pen.fill(window, theme.paper());
        diagram.backdrop()
                .ifPresent(map ->
                        shown.scene().sheet().map().ifPresent(frame -> map.paint(pen, frame, shown.zoom(), theme)));
        int halo = diagram.model().runs().diagnosis().causes().isEmpty() ? theme.accent() : Theme.ERROR;
        diagram.model().focus().spotlight().forEach(element -> Marks.halo(pen, shown, element, halo));
        new Painter(pen, shown).paint(window, Set.copyOf(diagram.model().focus().selection()));
        if (shown.glyphs().isEmpty() && diagram.isSettled()) {
            String hint = "Pick a symbol in the Palette, and click here to place it.";
            pen.write(
                    hint,
                    window.getCenterX() - pen.width(hint, false) / 2,
                    window.getCenterY() - Lettering.LINE_PIXELS,
                    theme.faint(),
                    false);
        }
        pointer.paint(pen);
        if (!shown.glyphs().isEmpty()) {
            StartTimer.drawn(getDisplay());
        }
    }

    public void copy() {
        changes.copy();
    }

    public void cut() {
        if (changes.copy()) {
            changes.delete();
        }
    }

    public void paste() {
        holdStill();
        changes.paste();
    }

    public void selectAll() {
        diagram.model().focus().select(picture().within(picture().bounds()));
    }
}
