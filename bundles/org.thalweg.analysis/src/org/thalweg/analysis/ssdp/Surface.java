package org.thalweg.analysis.ssdp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.analysis.stages.Plane;

/** A future value by its numbers at the nodes of a grid, and the polynomials between them. */
record Surface(StorageGrid grid, double[] values) {
    double at(double[] storages) {
        return grid.interpolate(values, storages);
    }

    /** Of surfaces on one grid. */
    static Surface mean(List<Surface> surfaces) {
        double[] mean = new double[surfaces.get(0).values.length];
        Arrays.setAll(mean, node -> surfaces.stream()
                .mapToDouble(one -> one.values[node])
                .average()
                .orElseThrow());
        return new Surface(surfaces.get(0).grid, mean);
    }

    Surface map(DoubleUnaryOperator change) {
        return new Surface(grid, Arrays.stream(values).map(change).toArray());
    }

    /**
     * For a linear programme: a plane for each cell of a finer grid, with the polynomials' mean slopes there, and just so
     * high that it lies above all its nodes. Where the surface is not concave, they bridge the hollow.
     */
    List<Plane> planes() {
        int parts = grid.stores() == 1 ? 3 : 2;
        StorageGrid fine = new StorageGrid(grid.least(), grid.most(), (grid.points() - 1) * parts + 1);
        double[][] places =
                IntStream.range(0, fine.nodes()).mapToObj(fine::storages).toArray(double[][]::new);
        double[] heights = Arrays.stream(places).mapToDouble(this::at).toArray();
        Map<List<Float>, Plane> planes = new LinkedHashMap<>();
        for (double[] corner : places) {
            if (IntStream.range(0, corner.length).allMatch(i -> corner[i] <= fine.most()[i] - fine.spacing(i) / 2)) {
                Plane level = new Plane(0, slopes(corner, fine));
                planes.computeIfAbsent(
                        Arrays.stream(level.slopes())
                                .mapToObj(slope -> (float) slope)
                                .toList(),
                        key -> new Plane(
                                IntStream.range(0, places.length)
                                        .mapToDouble(node -> heights[node] - level.at(places[node]))
                                        .max()
                                        .orElseThrow(),
                                level.slopes()));
            }
        }
        return List.copyOf(planes.values());
    }

    private double[] slopes(double[] corner, StorageGrid fine) {
        int stores = corner.length;
        double[] slopes = new double[stores];
        double size = 0;
        for (int sides = 0; sides < 1 << stores; sides++) {
            double[] place = corner.clone();
            for (int i = 0; i < stores; i++) {
                place[i] += (sides >> i & 1) * fine.spacing(i);
            }
            double height = at(place);
            size = Math.max(size, Math.abs(height));
            for (int i = 0; i < stores; i++) {
                slopes[i] += (sides >> i & 1) == 0 ? -height : height;
            }
        }
        for (int i = 0; i < stores; i++) {
            boolean level = Math.abs(slopes[i]) <= 1e-11 * size || fine.spacing(i) == 0;
            slopes[i] = level ? 0 : slopes[i] / fine.spacing(i) / (1 << stores - 1);
        }
        return slopes;
    }
}
