package org.thalweg.ui.diagram.canvas;

import java.util.List;
import java.util.Optional;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Network;

/** Moves the selected nodes. One that is no part of a river yet joins the reach that it is dropped on. */
final class Move implements Gesture {
    private final DiagramCanvas canvas;
    private final Diagram diagram;
    private final Picture before;
    private final Network.Vertex grabbed;
    private final Spot start;
    private final Sheet original;
    private final boolean loose;
    private Sheet moved;
    private Spot at;

    Move(DiagramCanvas canvas, Network.Vertex grabbed, Spot start) {
        this.canvas = canvas;
        this.grabbed = grabbed;
        this.start = start;
        diagram = canvas.diagram();
        before = canvas.picture();
        original = diagram.sheet();
        moved = original;
        at = start;
        loose = diagram.selectedNodes().size() == 1
                && diagram.network().incidence().getOrDefault(grabbed.name(), List.of()).stream()
                        .noneMatch(edge -> edge.bond() == Bond.REACH);
    }

    @Override
    public void drag(Spot to, boolean free) {
        at = to;
        Spot from = original.place(grabbed.name());
        Spot target = from.plus(to.minus(start).times(1 / before.zoom())).snapped(free ? 1 : Arranger.GRID);
        moved = original.moving(diagram.selectedNodes(), target.minus(from), diagram.network());
        canvas.preview(Optional.of(moved));
    }

    private Optional<Picture.Strand> reach() {
        return Changes.reachAt(grabbed.kind(), at, before).filter(strand -> loose);
    }

    @Override
    public void drop() {
        reach().ifPresentOrElse(
                        reach -> canvas.changes().insert(grabbed, reach, at, moved), () -> diagram.arrange(moved));
    }

    @Override
    public void click() {
        diagram.model().focus().select(List.of(grabbed.name()));
    }

    @Override
    public void paint(Pen pen) {
        reach().ifPresent(reach -> Marks.glow(pen, reach, before.scene().theme()));
    }
}
