package org.thalweg.analysis.ssdp;

import java.util.stream.IntStream;

/**
 * Evenly spaced storages of each store, with cubic polynomials between them (Johnson et al. 1993). The cubics are
 * limited so that they keep the bend of the values: they are exact for a parabola, and stay straight beside a kink, where
 * one polynomial through all points would swing.
 *
 * @param points for each store; one that can hold only one amount has a single point
 */
public record StorageGrid(double[] least, double[] most, int points) {
    public int stores() {
        return least.length;
    }

    private int points(int store) {
        return most[store] > least[store] ? points : 1;
    }

    public int nodes() {
        return IntStream.range(0, stores()).map(this::points).reduce(1, (a, b) -> a * b);
    }

    double spacing(int store) {
        return (most[store] - least[store]) / (points - 1);
    }

    /** The last store's storage varies fastest. */
    public double[] storages(int node) {
        double[] storages = new double[stores()];
        for (int i = stores() - 1, rest = node; i >= 0; rest /= points(i--)) {
            storages[i] = least[i] + rest % points(i) * spacing(i);
        }
        return storages;
    }

    /** Between the values at the nodes. A storage outside the grid counts as at its edge. */
    public double interpolate(double[] values, double[] storages) {
        return along(0, 0, values, storages);
    }

    private double along(int store, int node, double[] values, double[] storages) {
        if (store == stores()) {
            return values[node];
        }
        int count = points(store);
        if (count == 1) {
            return along(store + 1, node, values, storages);
        }
        double place = Math.max(0, Math.min(count - 1, (storages[store] - least[store]) / spacing(store)));
        int cell = Math.min(count - 2, (int) place);
        int width = Math.min(4, count);
        int first = Math.max(0, Math.min(count - width, cell - 1));
        double[] near = new double[width];
        for (int k = 0; k < width; k++) {
            near[k] = along(store + 1, node * count + first + k, values, storages);
        }
        return cubic(near, cell - first, place - cell);
    }

    /** Hermite's form, written as the chord plus what the second differences at its two ends add. */
    private static double cubic(double[] near, int cell, double share) {
        double chord = near[cell] + share * (near[cell + 1] - near[cell]);
        if (near.length < 3) {
            return chord;
        }
        double left = 2 * near[1] - near[0] - near[2];
        double right = near.length < 4 ? left : 2 * near[2] - near[1] - near[3];
        if (left * right <= 0) {
            return chord;
        }
        double gentler = Math.min(Math.abs(left), Math.abs(right));
        double bend = cell == 1
                ? (1 - share) * Math.min(Math.abs(left), 2 * gentler) + share * Math.min(Math.abs(right), 2 * gentler)
                : gentler;
        return chord + Math.signum(left) * share * (1 - share) * bend / 2;
    }
}
