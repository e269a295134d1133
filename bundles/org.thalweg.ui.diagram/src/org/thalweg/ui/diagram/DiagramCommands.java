package org.thalweg.ui.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.report.drawing.Backdrop;
import org.thalweg.report.drawing.Poster;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Alignment;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.ui.diagram.canvas.Diagram;
import org.thalweg.ui.diagram.canvas.DiagramCanvas;
import org.thalweg.ui.open.Focus;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Renamer;

/** The commands on the diagram in front. */
public final class DiagramCommands extends Commands {
    private static final double ZOOM_STEP = 1.3;

    @Override
    protected Optional<Runnable> action(String command) {
        return DiagramEditor.active().filter(canvas -> !canvas.isDisposed()).flatMap(canvas -> {
            Diagram diagram = canvas.diagram();
            Focus focus = diagram.model().focus();
            return switch (command) {
                case "rename" ->
                    Renamer.inFocus().<Runnable>map(own -> own::rename).or(() -> focus.element()
                            .map(name -> () -> canvas.rename(name)));
                case "delete" -> when(!focus.selection().isEmpty(), canvas.changes()::delete);
                case "export" -> when(true, () -> export(diagram));
                case "river", "grid", "trade" ->
                    View.offered().stream()
                            .filter(view -> view.toString().equals(command))
                            .findFirst()
                            .map(view -> () -> diagram.show(view));
                case "zoomIn" -> when(true, () -> canvas.zoom(ZOOM_STEP));
                case "zoomOut" -> when(true, () -> canvas.zoom(1 / ZOOM_STEP));
                case "fit" -> when(true, canvas::fit);
                case "map" ->
                    when(true, () -> Dialogs.fileToOpen(
                                    "Background Map",
                                    diagram.model().file().resolveSibling("."),
                                    "*.geojson;*.json;*.shp;*.png;*.jpg;*.jpeg")
                            .ifPresent(file -> Mapping.show(canvas, file)));
                case "noMap" ->
                    when(
                            diagram.scene().sheet().map().isPresent(),
                            () -> diagram.arrange(diagram.sheet().on(Optional.empty())));
                case "locate" -> when(true, () -> Mapping.locate(canvas));
                default -> arrangement(command, canvas);
            };
        });
    }

    private static Optional<Runnable> arrangement(String command, DiagramCanvas canvas) {
        Diagram diagram = canvas.diagram();
        Set<String> nodes = diagram.selectedNodes();
        return switch (command) {
            case "arrangeAll" ->
                when(true, () -> {
                    rearrange(diagram, diagram.network().vertices().keySet());
                    canvas.fit();
                });
            case "arrangeSelection" -> when(nodes.size() > 1, () -> rearrange(diagram, nodes));
            case "alignRow", "alignColumn" ->
                when(
                        nodes.size() > 1,
                        () -> diagram.arrange(Alignment.align(diagram.sheet(), nodes, "alignRow".equals(command))));
            case "spread" -> when(nodes.size() > 2, () -> diagram.arrange(Alignment.spread(diagram.sheet(), nodes)));
            default -> {
                List<String> chosen = diagram.model().focus().selection();
                List<Network.Edge> bent = diagram.network().edges().stream()
                        .filter(edge ->
                                !diagram.scene().sheet().bendsOf(edge.id()).isEmpty())
                        .filter(edge -> chosen.isEmpty()
                                || Stream.of(edge.id(), edge.from(), edge.to()).anyMatch(chosen::contains))
                        .toList();
                yield when(
                        !bent.isEmpty(), () -> diagram.arrange(diagram.sheet().straightening(bent)));
            }
        };
    }

    private static void rearrange(Diagram diagram, Set<String> names) {
        Network network = diagram.network();
        Sheet before = diagram.sheet();
        diagram.worker().ask(() -> Arranger.rearrange(network, before, names), after -> {
            if (diagram.view() == network.view()) {
                diagram.arrange(after);
            }
        });
    }

    private static void export(Diagram diagram) {
        Dialogs.fileToWrite(
                        "Export Diagram",
                        Dialogs.beside(diagram.model().file(), "-" + diagram.view() + ".svg"),
                        "svg",
                        "png")
                .ifPresent(file -> export(diagram, file));
    }

    /** On white, whatever the desktop's theme, since it is meant for a page. */
    public static void export(Diagram diagram, Path file) {
        OpenModel model = diagram.model();
        Scene shown = diagram.scene();
        Scene scene = new Scene(shown.network(), shown.sheet(), shown.overlay(), shown.step(), Map.of(), Theme.LIGHT);
        Optional<Backdrop> backdrop = diagram.backdrop();
        String title = model.good()
                        .model()
                        .map(whole -> Poster.title(whole, model.scenario(), diagram.view()))
                        .orElse("")
                + (model.runs().isStale() ? " (stale results)" : "");
        diagram.worker().run(() -> Poster.write(file, title, scene, backdrop));
    }
}
