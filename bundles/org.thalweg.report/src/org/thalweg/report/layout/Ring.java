package org.thalweg.report.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Spots round a hub that stay clear of its links. */
final class Ring {
    static final double RADIUS = 90;

    /** The least distance between two neighbours on a ring. */
    private static final double PITCH = 46;

    private static final double BARE_REACH = 50;
    private static final int DIRECTIONS = 48;

    private Ring() {}

    private static double radius(int satellites) {
        return Math.max(RADIUS, (satellites + 4) * PITCH / (2 * Math.PI));
    }

    /** The radius of the circle that a hub needs with so many satellites. */
    static double reach(int satellites) {
        return satellites == 0 ? BARE_REACH : radius(satellites) + (satellites > 2 ? PITCH / 3 : -PITCH / 3);
    }

    /** Offsets from the hub, clockwise. Each goes into the gap between bearings that then has the most room. */
    static List<Spot> slots(int count, List<Double> taken) {
        List<Double> walls =
                taken.isEmpty() ? List.of(Math.PI / 2) : taken.stream().sorted().toList();
        double[] widths = IntStream.range(0, walls.size())
                .mapToDouble(i -> (i + 1 < walls.size() ? walls.get(i + 1) : walls.get(0) + 2 * Math.PI) - walls.get(i))
                .toArray();
        int[] shares = new int[walls.size()];
        for (int n = 0; n < count; n++) {
            shares[
                    IntStream.range(0, shares.length)
                            .reduce((a, b) -> widths[b] / (shares[b] + 2) >= widths[a] / (shares[a] + 2) ? b : a)
                            .orElseThrow()]++;
        }
        List<Spot> slots = new ArrayList<>();
        for (int gap = 0; gap < shares.length; gap++) {
            for (int n = 1; n <= shares[gap]; n++) {
                slots.add(Spot.polar(walls.get(gap) + widths[gap] * n / (shares[gap] + 1), radius(count)));
            }
        }
        return slots;
    }

    /** The nearest spot round the centre that is clear of the others, as far from the bearings as it can be. */
    static Spot freeSpot(Spot centre, List<Double> taken, Collection<Spot> others) {
        List<Double> angles = IntStream.range(0, DIRECTIONS)
                .mapToObj(i -> 2 * Math.PI * i / DIRECTIONS - Math.PI / 2)
                .sorted(Comparator.comparingDouble(angle -> taken.stream()
                        .mapToDouble(wall -> Math.cos(angle - wall))
                        .max()
                        .orElse(0)))
                .toList();
        for (double radius = RADIUS; ; radius += PITCH) {
            for (double angle : angles) {
                Spot spot = centre.plus(Spot.polar(angle, radius));
                if (others.stream().allMatch(other -> other.distance(spot) > PITCH)) {
                    return spot;
                }
            }
        }
    }
}
