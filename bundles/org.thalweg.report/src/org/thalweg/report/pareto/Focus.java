package org.thalweg.report.pareto;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.analysis.pareto.Front;

/**
 * What a reader has picked on a front.
 *
 * @param brushes for some objectives, by their index, the values that a point must lie between
 * @param chosen the index of a point
 */
public record Focus(Map<Integer, Brush> brushes, OptionalInt chosen) {
    public static final Focus NONE = new Focus(Map.of(), OptionalInt.empty());

    /** Both ends are included. */
    public record Brush(double least, double most) {}

    /** The two values may come in either order. */
    public Focus brushed(int objective, double one, double other) {
        Map<Integer, Brush> all = new HashMap<>(brushes);
        all.put(objective, new Brush(Math.min(one, other), Math.max(one, other)));
        return new Focus(Map.copyOf(all), chosen);
    }

    public Focus unbrushed(int objective) {
        Map<Integer, Brush> all = new HashMap<>(brushes);
        all.remove(objective);
        return new Focus(Map.copyOf(all), chosen);
    }

    public Focus choosing(int point) {
        return new Focus(brushes, OptionalInt.of(point));
    }

    /** The indices of the points that pass every brush. */
    public IntStream admitted(Front front) {
        return IntStream.range(0, front.points().size())
                .filter(point -> admits(front.points().get(point)));
    }

    public boolean admits(Front.Point point) {
        return brushes.entrySet().stream().allMatch(brush -> {
            double value = point.values()[brush.getKey()];
            return value >= brush.getValue().least()
                    && value <= brush.getValue().most();
        });
    }

    /** The admitted point that is nearest by this measure, if it is within reach of a pointer. */
    OptionalInt nearest(Front front, IntToDoubleFunction pixels) {
        return admitted(front)
                .filter(point -> pixels.applyAsDouble(point) <= FrontFigure.REACH)
                .boxed()
                .min(Comparator.comparingDouble(pixels::applyAsDouble))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }
}
