package org.thalweg.ui.diagram.canvas;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.model.basin.Element;
import org.thalweg.report.drawing.Painter;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.drawing.Symbol;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Connection;
import org.thalweg.report.network.Connections;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Analysis;
import org.thalweg.ui.open.Worker;

/** Draws a new link, or moves an end of one, and says on the way what would come of it. */
final class Linking implements Gesture {
    private final DiagramCanvas canvas;
    private final Spot anchor;
    private final Function<Element, Connection> meaning;
    private final Optional<Network.Edge> replaced;
    private Spot at;

    private Linking(
            DiagramCanvas canvas, Spot anchor, Function<Element, Connection> meaning, Optional<Network.Edge> replaced) {
        this.canvas = canvas;
        this.anchor = anchor;
        this.meaning = meaning;
        this.replaced = replaced;
        at = anchor;
    }

    static Optional<Gesture> from(DiagramCanvas canvas, Picture.Glyph start) {
        Diagram diagram = canvas.diagram();
        return diagram.model()
                .good()
                .element(start.vertex().name())
                .map(from -> new Linking(
                        canvas,
                        start.centre(),
                        to -> diagram.tool() instanceof Tool.Add add
                                ? Connections.join(add.kind(), from, to)
                                : Connections.between(from, to, diagram.view()),
                        Optional.empty()));
    }

    /** Moves the end that the link flows to, or the other. */
    static Optional<Gesture> end(DiagramCanvas canvas, Picture.Strand strand, boolean head) {
        Network.Edge edge = strand.edge();
        Analysis analysis = canvas.diagram().model().good();
        Spot anchor = strand.points().get(head ? strand.points().size() - 2 : 1);
        String property = edge.property().isEmpty() ? head ? Notation.TO : Notation.FROM : edge.property();
        if (edge.property().isEmpty() || !edge.owner().equals(head ? edge.to() : edge.from())) {
            return analysis.element(edge.owner())
                    .map(owner -> new Linking(
                            canvas,
                            anchor,
                            target -> Connections.refer(owner, Notation.end(owner.eClass(), property), target),
                            Optional.empty()));
        }
        return analysis.element(edge.otherEnd(edge.owner()))
                .map(kept -> new Linking(
                        canvas,
                        anchor,
                        owner -> owner.eClass().getEStructuralFeature(property) instanceof EReference same
                                ? Connections.refer(owner, same, kept)
                                : new Connection.Refused(owner.getName() + " has no '" + property + "'"),
                        Optional.of(edge)));
    }

    @Override
    public void drag(Spot to, boolean free) {
        at = to;
    }

    private Optional<Connection> connection() {
        return canvas.picture()
                .glyphAt(at)
                .flatMap(glyph ->
                        canvas.diagram().model().good().element(glyph.vertex().name()))
                .map(meaning);
    }

    @Override
    public void drop() {
        connection()
                .flatMap(connection -> canvas.changes().connect(connection, replaced))
                .ifPresent(name -> canvas.nameNew(name, anchor.towards(at, 0.5)));
        if (canvas.diagram().tool() instanceof Tool.Add) {
            canvas.diagram().use(Tool.SELECT);
        }
    }

    @Override
    public void click() {
        canvas.diagram().model().tell("To draw a link, hold the button down and drag to another symbol.");
    }

    @Override
    public void paint(Pen pen) {
        Theme theme = canvas.diagram().scene().theme();
        Optional<Connection> connection = at.distance(anchor) < Symbol.RADIUS * 2 ? Optional.empty() : connection();
        boolean refused =
                connection.filter(Connection.Refused.class::isInstance).isPresent();
        int colour = refused ? Theme.ERROR : theme.accent();
        pen.stroke(Painter.line(List.of(anchor, at)), colour, 2, connection.isEmpty() || refused);
        connection.ifPresent(present -> {
            canvas.picture()
                    .glyphAt(at)
                    .ifPresent(glyph -> pen.stroke(Painter.disc(glyph.centre(), glyph.radius() + 6), colour, 2, false));
            Marks.note(
                    pen,
                    describe(present),
                    at,
                    canvas.viewport().window(canvas.getSize()),
                    refused ? Theme.ERROR : Theme.BLACK);
        });
    }

    private static String describe(Connection connection) {
        if (connection instanceof Connection.Refer link) {
            return link.owner() + " " + link.property() + ": " + link.target();
        }
        return connection instanceof Connection.Join join
                ? "New " + Notation.title(join.kind()).toLowerCase(Locale.ROOT)
                : Worker.sentence(((Connection.Refused) connection).reason());
    }
}
