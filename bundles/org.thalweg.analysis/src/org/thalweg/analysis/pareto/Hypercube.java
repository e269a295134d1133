package org.thalweg.analysis.pareto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Latin hypercubes, and an order in which to visit their points. */
public final class Hypercube {
    /** Untangling a tour stops after about so many comparisons. */
    private static final long MOST_TRIALS = 20_000_000;

    private Hypercube() {}

    /** Points between 0 and 1, with one in each of {@code count} equal slices of every dimension. */
    public static List<double[]> sample(int count, int dimensions, Random random) {
        List<double[]> points =
                Stream.generate(() -> new double[dimensions]).limit(count).toList();
        for (int dimension = 0; dimension < dimensions; dimension++) {
            List<Integer> slices =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(slices, random);
            for (int i = 0; i < count; i++) {
                points.get(i)[dimension] = (slices.get(i) + random.nextDouble()) / count;
            }
        }
        return points;
    }

    /** The indices of the places, in an order with short steps, so that a warm start has a short way. */
    public static int[] tour(List<double[]> places) {
        int[] order = IntStream.range(0, places.size()).toArray();
        for (int i = 1; i < order.length; i++) {
            double[] here = places.get(order[i - 1]);
            int nearest = i;
            double least = Double.POSITIVE_INFINITY;
            for (int j = i; j < order.length; j++) {
                double distance = distance(here, places.get(order[j]));
                if (distance < least) {
                    least = distance;
                    nearest = j;
                }
            }
            int next = order[nearest];
            order[nearest] = order[i];
            order[i] = next;
        }
        untangle(order, places);
        return order;
    }

    /** Going to the nearest leaves long jumps at the end. This turns stretches round while that shortens the way. */
    private static void untangle(int[] order, List<double[]> places) {
        long trials = 0;
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (int i = order.length - 2; i > 0 && trials < MOST_TRIALS; i--) {
                for (int j = i + 1; j < order.length; j++, trials++) {
                    double[] before = places.get(order[i - 1]);
                    double[] first = places.get(order[i]);
                    double[] last = places.get(order[j]);
                    double saved = distance(before, first) - distance(before, last);
                    if (j + 1 < order.length) {
                        double[] after = places.get(order[j + 1]);
                        saved += distance(last, after) - distance(first, after);
                    }
                    if (saved > 1e-12) {
                        reverse(order, i, j);
                        shorter = true;
                    }
                }
            }
        }
    }

    private static void reverse(int[] order, int first, int last) {
        for (int i = first, j = last; i < j; i++, j--) {
            int held = order[i];
            order[i] = order[j];
            order[j] = held;
        }
    }

    private static double distance(double[] here, double[] there) {
        double sum = 0;
        for (int k = 0; k < here.length; k++) {
            sum += Math.abs(here[k] - there[k]);
        }
        return sum;
    }
}
