package org.thalweg.ui.diagram;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.thalweg.report.drawing.Backdrop;
import org.thalweg.report.layout.Geography;
import org.thalweg.report.layout.MapFrame;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.ui.diagram.canvas.Diagram;
import org.thalweg.ui.diagram.canvas.DiagramCanvas;
import org.thalweg.ui.parts.Dialogs;

/** Puts a map behind a diagram, and elements where they are on it. */
public final class Mapping {
    private Mapping() {}

    /** Elements that have coordinates move onto the map at once. */
    public static void show(DiagramCanvas canvas, Path file) {
        Diagram diagram = canvas.diagram();
        diagram.worker().ask(() -> Backdrop.read(file), map -> {
            Sheet sheet = diagram.sheet()
                    .on(Optional.of(
                            map.frameOver(Dialogs.relative(diagram.model().file(), file), room(diagram))));
            diagram.arrange(
                    map.geographic()
                            ? Geography.locate(
                                    diagram.network(),
                                    sheet,
                                    coordinates(diagram),
                                    sheet.map().orElseThrow())
                            : sheet);
            canvas.fit();
        });
    }

    private static Rectangle2D room(Diagram diagram) {
        Rectangle2D box = diagram.scene().bounds();
        box.add(Spot.centre(box).box(400));
        return box;
    }

    private static Map<String, Spot> coordinates(Diagram diagram) {
        return diagram.model()
                .good()
                .model()
                .map(model -> Geography.coordinates(model, diagram.network()))
                .orElse(Map.of());
    }

    static void locate(DiagramCanvas canvas) {
        Diagram diagram = canvas.diagram();
        Map<String, Spot> coordinates = coordinates(diagram);
        if (coordinates.isEmpty()) {
            diagram.model()
                    .tell(
                            "No element of this diagram has a longitude and a latitude; give them in the Properties view.");
        } else if (diagram.backdrop().filter(map -> !map.geographic()).isPresent()) {
            diagram.model()
                    .tell("The background picture does not say where it is; put a world file beside it, or remove it.");
        } else {
            MapFrame frame = diagram.sheet()
                    .map()
                    .orElseGet(() -> MapFrame.over("", Spot.bounds(coordinates.values()), true, room(diagram)));
            diagram.arrange(Geography.locate(diagram.network(), diagram.sheet(), coordinates, frame));
            canvas.fit();
        }
    }
}
