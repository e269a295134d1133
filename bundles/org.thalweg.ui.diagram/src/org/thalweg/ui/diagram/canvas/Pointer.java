package org.thalweg.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.thalweg.data.edition.Edition;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Focus;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Views;
import org.thalweg.ui.parts.Widgets;

/** Follows the mouse over a diagram, and starts the gesture that a press means. */
final class Pointer {
    private static final double LEAST_DRAG = 4;
    private static final double ZOOM_PER_LINE = 1.06;

    private final DiagramCanvas canvas;
    private final Diagram diagram;
    private final Focus focus;
    private Optional<Gesture> gesture = Optional.empty();
    private Optional<Spot> hover = Optional.empty();
    private Optional<String> near = Optional.empty();
    private Spot pressed = Spot.ORIGIN;
    private boolean dragged;
    private boolean panning;
    private boolean grabbing;

    Pointer(DiagramCanvas canvas) {
        this.canvas = canvas;
        diagram = canvas.diagram();
        focus = diagram.model().focus();
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseEnter, event -> hoverAt(pixel(event)));
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, event -> canvas.picture()
                .glyphAt(pixel(event))
                .filter(glyph -> event.button == 1)
                .ifPresent(glyph -> {
                    cancel();
                    canvas.rename(glyph.vertex().name());
                }));
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> canvas.look(
                        canvas.viewport().zoomed(Math.pow(ZOOM_PER_LINE, event.count), new Spot(event.x, event.y))));
        canvas.addListener(SWT.MouseExit, event -> {
            hover = Optional.empty();
            near = Optional.empty();
            canvas.redraw();
        });
        diagram.listen(() -> {
            canvas.setCursor(
                    diagram.tool() instanceof Tool.Select
                            ? null
                            : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
            if (gesture.isEmpty() && !diagram.worker().isBusy()) {
                canvas.preview(Optional.empty());
            }
        });
        acceptDrops();
    }

    /** A symbol may also be dragged in from the palette. */
    private void acceptDrops() {
        DropTarget target = new DropTarget(canvas, DND.DROP_MOVE);
        target.setTransfer(org.eclipse.jface.util.LocalSelectionTransfer.getTransfer());
        target.addListener(DND.Drop, event -> {
            Point at = canvas.toControl(event.x, event.y);
            if (diagram.tool() instanceof Tool.Add add) {
                Views.page().ifPresent(page -> page.activate(page.getActiveEditor()));
                canvas.add(
                        add.kind(), new Spot(at.x, at.y).plus(canvas.viewport().origin()));
            }
        });
    }

    private Spot pixel(Event event) {
        return new Spot(event.x, event.y).plus(canvas.viewport().origin());
    }

    /** While the space bar is held, the left button pans too. */
    void grab(boolean held) {
        grabbing = held;
    }

    void cancel() {
        gesture = Optional.empty();
        canvas.preview(Optional.empty());
    }

    private void press(Event event) {
        canvas.forceFocus();
        pressed = pixel(event);
        dragged = false;
        panning = event.button != 1 || grabbing;
        if (!panning) {
            canvas.holdStill();
            gesture = begin(pressed, (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0);
        }
    }

    private Optional<Gesture> begin(Spot at, boolean adding) {
        Picture picture = canvas.picture();
        Optional<Picture.Glyph> glyph = picture.glyphAt(at);
        if (diagram.tool() instanceof Tool.Add add && !Notation.isConduit(add.kind())) {
            // Once the click is over, or the canvas would take the keyboard back from the name.
            return Optional.of(new Placing(canvas, add.kind(), at));
        }
        if (!(diagram.tool() instanceof Tool.Select)) {
            if (glyph.isEmpty()) {
                diagram.model().tell("Drag from one symbol to another, or press Escape.");
            }
            return glyph.flatMap(start -> Linking.from(canvas, start));
        }
        return onHandle(at).or(() -> {
            Optional<String> hit = hit(at);
            if (hit.isEmpty()) {
                return Optional.of(new Marquee(canvas, at, adding));
            }
            select(hit.get(), adding);
            return adding
                    ? Optional.empty()
                    : glyph.<Gesture>map(node -> new Move(canvas, node.vertex(), at))
                            .or(() -> picture.strandAt(at).map(strand -> new Bend(canvas, strand, at)));
        });
    }

    private Optional<Gesture> onHandle(Spot at) {
        Picture picture = canvas.picture();
        return selectedStrand()
                .flatMap(strand -> Stream.of(true, false)
                        .filter(head -> Marks.endHandle(strand, head, picture).distance(at) <= Marks.GRAB)
                        .findFirst()
                        .flatMap(head -> Linking.end(canvas, strand, head)))
                .or(() -> near.map(picture.glyphs()::get)
                        .filter(glyph -> Marks.linkHandle(glyph).distance(at) <= Marks.GRAB)
                        .flatMap(glyph -> Linking.from(canvas, glyph)));
    }

    private Optional<String> hit(Spot at) {
        return canvas.picture().glyphAt(at).map(glyph -> glyph.vertex().name()).or(() -> canvas.picture()
                .strandAt(at)
                .map(strand -> strand.edge().id()));
    }

    private void select(String id, boolean adding) {
        List<String> selection = new ArrayList<>(focus.selection());
        if (adding && !selection.remove(id)) {
            selection.add(id);
        }
        focus.select(adding || selection.contains(id) ? selection : List.of(id));
    }

    private Optional<Picture.Strand> selectedStrand() {
        return focus.selection().size() != 1
                ? Optional.empty()
                : canvas.picture().strands().stream()
                        .filter(strand ->
                                focus.selection().contains(strand.edge().id()))
                        .findFirst();
    }

    private void move(Event event) {
        Spot at = pixel(event);
        hover = Optional.of(at);
        dragged |= at.distance(pressed) > LEAST_DRAG;
        if (panning && dragged) {
            canvas.look(canvas.viewport().panned(pressed.minus(at)));
        } else if (gesture.isPresent() && dragged) {
            gesture.get().drag(at, (event.stateMask & SWT.ALT) != 0);
            canvas.redraw();
        } else if (gesture.isEmpty()) {
            hoverAt(at);
        }
    }

    private void hoverAt(Spot at) {
        Picture picture = canvas.picture();
        Optional<String> before = near;
        near = near.map(picture.glyphs()::get)
                .filter(glyph -> Marks.linkHandle(glyph).distance(at) <= Marks.GRAB + 4)
                .or(() -> picture.glyphAt(at))
                .filter(glyph -> !Edition.current().viewer())
                .map(glyph -> glyph.vertex().name());
        String tip = hit(at).filter(id -> diagram.tool() instanceof Tool.Select)
                .map(id -> Dialogs.literal(Tips.of(id, diagram)))
                .orElse(null);
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
        if (!near.equals(before) || diagram.tool() instanceof Tool.Add) {
            canvas.redraw();
        }
    }

    private void release(Event event) {
        Optional<Gesture> ending = gesture;
        gesture = Optional.empty();
        panning = false;
        ending.ifPresent(dragged ? Gesture::drop : Gesture::click);
        if (diagram.isSettled()) {
            canvas.preview(Optional.empty());
        }
        if (event.button == 3 && !dragged) {
            hit(pixel(event)).ifPresentOrElse(id -> select(id, false), () -> focus.select(List.of()));
            contextMenu();
        }
        canvas.redraw();
    }

    private void contextMenu() {
        Widgets.popUp(canvas, menu -> {
            boolean any = !focus.selection().isEmpty();
            if (any) {
                Widgets.item(menu, "Cut", canvas::cut);
                Widgets.item(menu, "Copy", canvas::copy);
            }
            Widgets.item(menu, "Paste", canvas::paste);
            new MenuItem(menu, SWT.SEPARATOR);
            Commands.offer(
                    menu,
                    any
                            ? List.of(
                                    "explain",
                                    "rename",
                                    "delete",
                                    "arrangeSelection",
                                    "alignRow",
                                    "alignColumn",
                                    "spread",
                                    "straighten")
                            : List.of("fit", "arrangeAll", "map", "export"));
        });
    }

    void paint(Pen pen) {
        Picture picture = canvas.picture();
        Theme theme = picture.scene().theme();
        if (gesture.isPresent() && dragged) {
            gesture.get().paint(pen);
        } else if (diagram.tool() instanceof Tool.Add add && !Notation.isConduit(add.kind())) {
            hover.ifPresent(at -> Placing.ghost(pen, add.kind(), at, picture));
        } else if (diagram.tool() instanceof Tool.Select) {
            near.map(picture.glyphs()::get).ifPresent(glyph -> Marks.linkHandle(pen, glyph, theme));
            selectedStrand().ifPresent(strand -> Marks.strandHandles(pen, strand, picture));
        }
    }
}
