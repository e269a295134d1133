package org.thalweg.tests.policies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/**
 * The Brazilian hydrothermal system of MSPPy (Ding 2019) as a model. Its unit, a megawatt for a month, is a million cubic
 * metres here, and its months have 720 hours; so the net benefit is −720 times its cost.
 */
public final class Brazil {
    static final double HOURS = 720;
    private static final int REGIONS = 4;
    private static final double SPILL_COST = 0.001;

    private final Path data;
    private final StringBuilder text = new StringBuilder();

    private Brazil(Path data) {
        this.data = data;
    }

    /** The arguments are the folder of the data, the number of months, and a folder to write the model into. */
    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]), Integer.parseInt(arguments[1]), Path.of(arguments[2]));
    }

    /** Writes the model into the folder. It reads the inflows where they are. */
    static Path write(Path data, int stages, Path folder) throws IOException {
        Brazil brazil = new Brazil(data);
        brazil.add("format 1");
        brazil.add(
                "basin Brazil { start: 1931-01  end: %s  monthLength: 30 day  inflowModel: history",
                YearMonth.of(1931, 1).plusMonths(stages - 1L));
        brazil.add("  discountRate: %s %%  discounting: step }", 100 * (Math.pow(0.9906, -12) - 1));
        brazil.add("outlet Sea  powerMarket Market%s", REGIONS);
        for (int region = 0; region < REGIONS; region++) {
            brazil.hydro(region);
            brazil.market(region);
        }
        brazil.lines();
        return Files.writeString(folder.resolve("brazil.basin"), brazil.text);
    }

    private void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** Without the labels of rows and columns. */
    private List<double[]> table(String name) throws IOException {
        return Files.readAllLines(data.resolve(name + ".csv")).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** All that is released pays the cost of a spill, and the turbines get it back. */
    private void hydro(int region) throws IOException {
        List<double[]> hydro = table("hydro");
        String record = data.resolve("hist_" + region + ".csv")
                .toAbsolutePath()
                .toString()
                .replace('\\', '/');
        add(
                "reservoir Dam%s { to: Sea  capacity: %s Mm3  initial: %s Mm3  final: 0 Mm3",
                region, hydro.get(region)[0], hydro.get(region)[1]);
        add("  inflow: csv(\"%s\", 2) Mm3/month  initialInflow: %s Mm3/month", record, hydro.get(REGIONS + region)[1]);
        add("  maxRelease: 0 m3/s  maxReleasePenalty: %s $/Mm3 }", SPILL_COST * HOURS);
        add(
                "hydropower Hydro%1$s { at: Dam%1$s  market: Market%1$s  capacity: %2$s MW  yield: 0.72 kWh/m3  cost: %3$s $/MWh }",
                region, hydro.get(2 * REGIONS + region)[0], -SPILL_COST);
    }

    private void market(int region) throws IOException {
        List<double[]> demand = table("demand");
        DoubleFunction<String> monthly = share -> demand.stream()
                .map(month -> Double.toString(share * month[region]))
                .toList()
                .toString();
        add("powerMarket Market%s { demand: monthly %s MW }", region, monthly.apply(1));
        int count = 0;
        for (double[] tier : table("deficit")) {
            add(
                    "plant Deficit%1$s_%2$s { market: Market%1$s  capacity: monthly %3$s MW  cost: %4$s $/MWh }",
                    region, count++, monthly.apply(tier[1]), tier[0]);
        }
        for (double[] plant : table("thermal_" + region)) {
            add(
                    "plant Thermal%1$s_%2$s { market: Market%1$s  minOutput: %3$s MW  capacity: %4$s MW  cost: %5$s $/MWh }",
                    region, count++, plant[0], plant[1], plant[2]);
        }
    }

    private void lines() throws IOException {
        List<double[]> limits = table("exchange");
        List<double[]> costs = table("exchange_cost");
        for (int from = 0; from <= REGIONS; from++) {
            for (int to = 0; to <= REGIONS; to++) {
                if (limits.get(from)[to] > 0) {
                    add(
                            "line Line%1$s%2$s { from: Market%1$s  to: Market%2$s  oneWay: true  capacity: %3$s MW  cost: %4$s $/MWh }",
                            from, to, limits.get(from)[to], costs.get(from)[to]);
                }
            }
        }
    }
}
