package org.thalweg.analysis.pareto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Payoff;

/**
 * The corners of the front of two objectives, after Aneja and Nair (1979). Weights at right angles to the line between
 * two neighbours find the corner furthest beyond it, or prove that the line is a part of the front.
 */
final class Corners {
    /** A round takes the corners that lie at least this share as far out as the furthest. */
    private static final double NEARLY = 0.25;

    private final Runs runs;
    private final Payoff payoff;
    private final Pareto.Request request;
    private final List<Front.Point> corners;
    /** The best point for each line that has been tried; none where the solve failed. */
    private final Map<Chord, Optional<Front.Point>> tried = new HashMap<>();

    private record Chord(Front.Point from, Front.Point to) {}

    /** The ends are the rows of the payoff table. */
    Corners(Runs runs, Payoff payoff, Pareto.Request request, List<Front.Point> ends) {
        this.runs = runs;
        this.payoff = payoff;
        this.request = request;
        corners = new ArrayList<>(ends);
    }

    List<Front.Point> points() {
        for (List<Chord> bent = probe(); !bent.isEmpty() && corners.size() < request.points(); bent = probe()) {
            double furthest = gap(bent.get(0));
            bent.stream()
                    .filter(chord -> gap(chord) >= NEARLY * furthest)
                    .limit(request.points() - corners.size())
                    .toList()
                    .forEach(chord ->
                            corners.add(corners.indexOf(chord.to), best(chord).orElseThrow()));
            // Weights that run along an edge may have picked a point in its middle.
            for (int i = corners.size() - 2; i > 0; i--) {
                if (beyond(new Chord(corners.get(i - 1), corners.get(i + 1)), corners.get(i)) == 0) {
                    corners.remove(i);
                }
            }
        }
        return corners;
    }

    /** How far the true front lies beyond the lines at most, as a share of the ranges. */
    double gap() {
        return chords().mapToDouble(this::gap).max().orElse(0);
    }

    private Stream<Chord> chords() {
        return IntStream.range(1, corners.size()).mapToObj(i -> new Chord(corners.get(i - 1), corners.get(i)));
    }

    /** Tries the new lines, and returns all that a corner lies beyond, the furthest first. */
    private List<Chord> probe() {
        List<Chord> fresh = chords().filter(chord -> !tried.containsKey(chord))
                .limit(Math.max(0, request.runs() - runs.count()))
                .toList();
        List<double[]> normals = fresh.stream().map(this::normal).toList();
        List<Aim> aims = normals.stream()
                .map(normal -> Aim.weighted(payoff.perUnit(normal)))
                .toList();
        List<Optional<Front.Point>> found =
                tried.isEmpty() ? aims.stream().map(runs::startAt).toList() : runs.solve(aims, normals);
        IntStream.range(0, fresh.size()).forEach(i -> tried.put(fresh.get(i), found.get(i)));
        return chords().filter(chord -> best(chord).isPresent() && gap(chord) > 0)
                .sorted(Comparator.comparingDouble(chord -> -gap(chord)))
                .toList();
    }

    private Optional<Front.Point> best(Chord chord) {
        return tried.getOrDefault(chord, Optional.empty());
    }

    /** Where nothing is known, the front may bend as far as the best of both ends. */
    private double gap(Chord chord) {
        double[] ideal = {chord.from.values()[0], chord.to.values()[1]};
        return beyond(chord, best(chord).orElse(new Front.Point(ideal, chord.from.aim())));
    }

    private double[] normal(Chord chord) {
        double across = Math.abs(regret(chord.to, 0) - regret(chord.from, 0));
        double up = Math.abs(regret(chord.to, 1) - regret(chord.from, 1));
        double length = Math.hypot(across, up);
        return new double[] {up / length, across / length};
    }

    /** The distance by which the point is better than the line; 0 within the tolerance. */
    private double beyond(Chord chord, Front.Point point) {
        double[] normal = normal(chord);
        double distance = 0;
        double noise = 0;
        for (int k = 0; k < normal.length; k++) {
            distance += normal[k] * (regret(chord.from, k) - regret(point, k));
            noise += normal[k] * payoff.tolerance(k) / payoff.range(k);
        }
        return distance > noise ? distance : 0;
    }

    private double regret(Front.Point point, int objective) {
        return payoff.regret(objective, point.values()[objective]);
    }
}
