package org.thalweg.tests.pareto;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Unit;

/**
 * A synthetic basin of the size of Dhaubanjar et al. (2017): 170 catchments with irrigation under 7 gauges, 141 plants of
 * which 6 have a dam, and 168 months. The grid is that of the example. The minimum flows are its highest, so that
 * all five objectives conflict.
 */
public final class GeneratedNepal {
    private static final int[] CATCHMENTS = {38, 6, 8, 52, 10, 48, 8};
    private static final double[] KM3_A_YEAR = {44, 2.5, 4, 50.5, 4.3, 45, 1.7};
    private static final double[] FLOW_SHAPE = {2.2, 1.8, 1.8, 2.2, 3.6, 9, 21, 25, 18, 8.4, 4.2, 2.8};
    private static final double[] IRRIGATION_SHAPE = {11, 14, 17, 12, 7, 6, 2, 1, 3, 9, 9, 9};
    private static final double[] RULE_CURVE = {76, 66, 55, 42, 30, 30, 45, 68, 88, 96, 92, 82};
    private static final List<String> REGIONS =
            List.of("Attariya", "Nepalgunj", "Butwal", "Pokhara", "Hetauda", "Kathmandu", "Janakpur", "Biratnagar");
    private static final int ALL_CATCHMENTS = 170;
    private static final int PLANTS = 141;
    private static final int DAMS = 6;

    private final Random random = new Random(1);
    private final StringBuilder text = new StringBuilder();
    private final Set<Integer> withPlant;
    private final Set<Integer> withDam;
    private int first;

    private GeneratedNepal() {
        List<Integer> sites =
                new ArrayList<>(IntStream.range(0, ALL_CATCHMENTS).boxed().toList());
        Collections.shuffle(sites, random);
        withPlant = Set.copyOf(sites.subList(0, PLANTS));
        withDam = Set.copyOf(sites.subList(0, DAMS));
    }

    /** Takes the folder of the example, and the file to write. */
    public static void main(String[] arguments) throws IOException {
        GeneratedNepal nepal = new GeneratedNepal();
        IntStream.range(0, CATCHMENTS.length).forEach(nepal::river);
        Path example = Path.of(arguments[0]);
        String grid = Files.readString(example.resolve("power.basin")).replaceAll("(?s)hydropower .*?}|format 1", "");
        String head = Files.readString(example.resolve("nepal.basin")).replaceAll("include .*", "");
        Files.writeString(Path.of(arguments[1]), head + grid + nepal.text);
    }

    private void river(int river) {
        int count = CATCHMENTS[river];
        double[] years = random.doubles(14, 0.8, 1.2).toArray();
        double[] flows = IntStream.range(0, 168)
                .mapToDouble(t -> FLOW_SHAPE[t % 12] * years[t / 12] * random.nextDouble(0.85, 1.15))
                .toArray();
        double[] areas = random.doubles(count, 0.3, 1.7).toArray();
        double area = Arrays.stream(areas).sum();
        add(
                "gauge G%s { flow: %s Mm3/month  area: %s km2 }  outlet O%1$s",
                river, list(flows, 10 * KM3_A_YEAR[river]), 800 * area);
        add("minimumFlow E%s { at: O%1$s  method: variability  penalty: 0.02 $/m3 }", river);
        double[] upstream = areas.clone();
        for (int i = count - 1; i >= 0; i--) {
            int site = first + i;
            int below = i == 0 ? -1 : random.nextInt(Math.max(0, i - 8), i);
            String to = below < 0 ? "O" + river : "C" + (first + below);
            double mean = KM3_A_YEAR[river] * 1e9 / Unit.MEAN_YEAR_SECONDS * upstream[i] / area;
            upstream[Math.max(0, below)] += below < 0 ? 0 : upstream[i];
            add(
                    "catchment C%s { gauge: G%s  area: %s km2  to: %s }",
                    site, river, 800 * areas[i], withDam.contains(site) ? "D" + site : to);
            add(
                    "user U%s { at: C%1$s  demand: monthly %s Mm3/month  value: 0.04 $/m3 }",
                    site, list(IRRIGATION_SHAPE, 70.3 / ALL_CATCHMENTS * random.nextDouble(0.2, 1.8)));
            if (withPlant.contains(site)) {
                plant(site, to, mean);
            }
        }
        first += count;
    }

    /** The 135 run-of-river plants have about 2,800 MW, and each takes half of its river's mean flow, in m³/s. */
    private void plant(int site, String to, double mean) {
        boolean dam = withDam.contains(site);
        double megawatts = dam ? random.nextDouble(60, 300) : random.nextDouble(2, 40);
        if (dam) {
            double capacity = Math.min(4467, mean * random.nextDouble(3, 12));
            add(
                    "reservoir D%s { capacity: %s Mm3  initial: %s Mm3  maxStorage: monthly %s Mm3  maxStoragePenalty: 0.001 $/m3  to: %s }",
                    site, capacity, 0.82 * capacity, list(RULE_CURVE, capacity / 100), to);
        }
        add(
                "hydropower P%s { at: %s%1$s  market: %s  capacity: %s MW  head: %s m  efficiency: 88 %% }",
                site,
                dam ? "D" : "C",
                REGIONS.get(site * REGIONS.size() / ALL_CATCHMENTS),
                megawatts,
                Math.min(1000, megawatts * 1e3 / (9.81 * 0.88 * mean * (dam ? 1.5 : 0.5))));
    }

    private void add(String line, Object... values) {
        text.append(line.formatted(values)).append('\n');
    }

    private static String list(double[] values, double factor) {
        return Arrays.stream(values)
                .mapToObj(value -> Numbers.significant(value * factor, 5))
                .toList()
                .toString();
    }
}
