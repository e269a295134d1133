package org.thalweg.analysis.pareto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Latin hypercubes, and an order in which to visit their points. */
public final class Hypercube {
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

    /** The indices of the places, each followed by the nearest that is left, so that a warm start has a short way. */
    public static int[] tour(List<double[]> places) {
        int[] order = IntStream.range(0, places.size()).toArray();
        for (int i = 1; i < order.length; i++) {
            double[] here = places.get(order[i - 1]);
            int nearest = i;
            double least = Double.POSITIVE_INFINITY;
            for (int j = i; j < order.length; j++) {
                double[] there = places.get(order[j]);
                double distance = 0;
                for (int k = 0; k < here.length; k++) {
                    distance += Math.abs(here[k] - there[k]);
                }
                if (distance < least) {
                    least = distance;
                    nearest = j;
                }
            }
            int next = order[nearest];
            order[nearest] = order[i];
            order[i] = next;
        }
        return order;
    }
}
