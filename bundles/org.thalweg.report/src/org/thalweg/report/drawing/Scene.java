package org.thalweg.report.drawing;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.thalweg.data.Problem;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Network;
import org.thalweg.report.run.Overlay;

/**
 * All that one diagram shows.
 *
 * @param step the step whose figures, or whose year's, the overlay shows
 * @param badges the worst problem of each element that has one
 */
public record Scene(
        Network network,
        Sheet sheet,
        Optional<Overlay> overlay,
        int step,
        Map<String, Problem.Severity> badges,
        Theme theme) {
    public OptionalDouble value(String element) {
        return overlay.map(figures -> figures.value(element, step)).orElse(OptionalDouble.empty());
    }

    public OptionalDouble flow(Network.Edge edge) {
        return overlay.map(figures -> figures.flow(edge, step)).orElse(OptionalDouble.empty());
    }

    /** The element's value with its unit, or nothing. */
    public String figure(String element) {
        OptionalDouble value = value(element);
        return value.isPresent() ? overlay.orElseThrow().text(element, value.getAsDouble()) : "";
    }

    public OptionalInt colour(String element) {
        OptionalDouble value = value(element);
        return value.isPresent() && overlay.orElseThrow().isOnScale(element)
                ? OptionalInt.of(Theme.colourOf(value.getAsDouble(), overlay.orElseThrow()))
                : OptionalInt.empty();
    }

    /** The box round all nodes and bends. */
    public Rectangle2D bounds() {
        return Spot.bounds(Stream.concat(
                        network.vertices().keySet().stream().map(sheet::place),
                        network.edges().stream().flatMap(edge -> sheet.bendsOf(edge.id()).stream()))
                .toList());
    }

    public Scene with(Sheet other) {
        return new Scene(network, other, overlay, step, badges, theme);
    }
}
