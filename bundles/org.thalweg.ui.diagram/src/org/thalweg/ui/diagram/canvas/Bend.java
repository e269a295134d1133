package org.thalweg.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Network;

/** Drags a bend of a link. One that comes into line with its neighbours is gone. */
final class Bend implements Gesture {
    private static final double IN_LINE_PIXELS = 4;

    private final DiagramCanvas canvas;
    private final Network.Edge edge;
    private final Sheet original;
    private final List<Spot> others;
    private final int index;
    private Sheet bent;

    Bend(DiagramCanvas canvas, Picture.Strand strand, Spot start) {
        this.canvas = canvas;
        edge = strand.edge();
        original = canvas.diagram().sheet();
        bent = original;
        others = new ArrayList<>(original.bendsOf(edge.id()));
        double zoom = canvas.viewport().zoom();
        OptionalInt grabbed = IntStream.range(0, others.size())
                .filter(i -> others.get(i).times(zoom).distance(start) <= Marks.GRAB)
                .findFirst();
        grabbed.ifPresent(others::remove);
        index = grabbed.orElse(Math.min(others.size(), strand.nearestPiece(start)));
    }

    @Override
    public void drag(Spot to, boolean free) {
        double zoom = canvas.viewport().zoom();
        Spot spot = to.times(1 / zoom);
        Spot previous = index == 0 ? original.place(edge.from()) : others.get(index - 1);
        Spot next = index == others.size() ? original.place(edge.to()) : others.get(index);
        List<Spot> bends = new ArrayList<>(others);
        if (spot.distanceToSegment(previous, next) * zoom > IN_LINE_PIXELS) {
            bends.add(index, spot.snapped(free ? 1 : Arranger.GRID));
        }
        bent = original.bending(edge.id(), bends);
        canvas.preview(Optional.of(bent));
    }

    @Override
    public void drop() {
        canvas.diagram().arrange(bent);
    }
}
