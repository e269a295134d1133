package org.thalweg.tests.solvers;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.lp.Control;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * Times a synthetic basin of the size of Bekchanov et al. (2019): 151 river nodes, 55 energy sites and 37 farm sites over
 * 12 years. Its linear twin has a fixed head and a straight area at each dam.
 */
public final class NonlinearBenchmark {
    private static final int NODES = 151;
    private static final int ENERGY_SITES = 55;
    private static final int DAMS = 20;
    private static final int FARMS = 37;
    private static final int MARKETS = 5;
    private static final int YEARS = 12;
    private static final int ROUNDS = 3;
    private static final double MOST_RATIO = 5;
    private static final double MOST_GIGABYTES = 2;
    private static final double[] MONSOON = {.3, .25, .25, .35, .55, 1.2, 2.6, 3.2, 2, .8, .45, .35};

    private final Random random;
    private final boolean curved;
    private final StringBuilder text = new StringBuilder();

    /** The mean natural flow at each node, in Mm3 a month. */
    private final double[] flows = new double[NODES];

    private NonlinearBenchmark(long seed, boolean curved) {
        random = new Random(seed);
        this.curved = curved;
    }

    /** The argument, if any, is the seed. */
    public static void main(String[] arguments) throws IOException {
        long seed = arguments.length == 0 ? 1 : Long.parseLong(arguments[0]);
        Case linear = new NonlinearBenchmark(seed, false).generate();
        Case curved = new NonlinearBenchmark(seed, true).generate();
        double[][] seconds = new double[2][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            seconds[0][round] = solve("linear", linear, round == 0);
            seconds[1][round] = solve("non-linear", curved, round == 0);
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        double ratio = seconds[1][ROUNDS / 2] / seconds[0][ROUNDS / 2];
        double gigabytes = peakBytes() / 1e9;
        System.out.printf(
                Locale.ROOT,
                "median solve: linear %.2f s, non-linear %.2f s, ratio %.1f (goal %.0f); peak memory %.2f GB (goal %.0f)%n",
                seconds[0][ROUNDS / 2],
                seconds[1][ROUNDS / 2],
                ratio,
                MOST_RATIO,
                gigabytes,
                MOST_GIGABYTES);
        System.exit(ratio <= MOST_RATIO && gigabytes <= MOST_GIGABYTES ? 0 : 1);
    }

    private static double solve(String name, Case study, boolean describe) {
        Optimisation optimisation = new Optimisation(study);
        Outcome outcome = optimisation.solve(SolverChoice.HIGHS, Control.NONE, System.err::println);
        Results results = outcome.results().orElseThrow(() -> new IllegalStateException(outcome.message()));
        if (describe) {
            System.out.println(name + ": " + optimisation.size() + ", net benefit " + results.objective()
                    + results.convergence().map(reached -> ", " + reached).orElse(""));
        }
        return outcome.seconds();
    }

    /** Resident memory, where the system tells it; otherwise the heap, without the solver's share. */
    private static double peakBytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        if (!Files.exists(status)) {
            return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getCommitted();
        }
        return Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
                .sum();
    }

    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private Case generate() throws IOException {
        line("format 1\nbasin Synthetic { start: 2001-01  end: %d-12 }", 2000 + YEARS);
        List<Integer> sites = IntStream.range(0, NODES - 1).boxed().collect(Collectors.toList());
        Collections.shuffle(sites, random);
        river(sites.subList(0, DAMS));
        grid(sites.subList(DAMS, ENERGY_SITES - MARKETS));
        farms();
        Path file = Files.createTempFile("synthetic", ".basin");
        try {
            Study.Checked checked = Study.open(Files.writeString(file, text)).check("", Window.WHOLE);
            return checked.ready()
                    .orElseThrow(
                            () -> new IllegalStateException(checked.problems().toString()));
        } finally {
            Files.delete(file);
        }
    }

    private void river(List<Integer> dams) {
        double[] wetness = random.doubles(YEARS, 0.7, 1.3).toArray();
        for (int node = 0; node < NODES - 1; node++) {
            double mean = between(5, 50);
            int below = Math.min(NODES - 1, node + 1 + random.nextInt(12));
            flows[node] += mean;
            flows[below] += flows[node];
            String inflow = IntStream.range(0, 12 * YEARS)
                    .mapToObj(t -> Math.rint(100 * mean * MONSOON[t % 12] * wetness[t / 12] * between(.8, 1.2)) / 100)
                    .toList()
                    .toString();
            line(
                    "%s N%d { inflow: %s Mm3/month  to: N%d",
                    dams.contains(node) ? "reservoir" : "node", node, inflow, below);
            if (dams.contains(node)) {
                dam(node);
            } else {
                line("}");
            }
        }
        line("outlet N%d", NODES - 1);
    }

    /** A valley's level and area rise fast at first. The turbines pass one and a half to three times the mean flow. */
    private void dam(int node) {
        double capacity = flows[node] * between(1, 5);
        double low = between(60, 150);
        double rise = between(30, 80);
        double area = capacity / rise;
        line(
                "capacity: %.1f Mm3  initial: %.1f Mm3  evaporation: monthly [50, 70, 120, 170, 190, 160, 120, 110, 100, 90, 60, 50] mm/month",
                capacity, capacity / 2);
        List<Double> shares = curved ? List.of(0.0, 0.1, 0.3, 0.6, 1.0) : List.of(0.0, 1.0);
        List<Double> storages = shares.stream().map(share -> share * capacity).toList();
        line(
                "area: curve %s Mm3 -> %s km2",
                storages,
                shares.stream()
                        .map(share -> area * (0.3 + Math.pow(share, 0.7)))
                        .toList());
        line(
                "level: curve %s Mm3 -> %s m }",
                storages,
                shares.stream().map(share -> low + rise * Math.pow(share, 0.6)).toList());
        turbines(node, low + 0.8 * rise, between(1.5, 3), curved);
    }

    private void turbines(int node, double head, double timesMeanFlow, boolean fromLevel) {
        line(
                "hydropower H%d { at: N%d  market: M%d  capacity: %.2f MW  efficiency: 85 %%  %s }",
                node,
                node,
                node % MARKETS,
                flows[node] / 2.63 * timesMeanFlow * head * 0.85 * 9.81e-3,
                fromLevel ? "tailwater: 0 m" : "head: " + head + " m");
    }

    private void grid(List<Integer> runOfRiver) {
        runOfRiver.forEach(node -> turbines(node, between(40, 200), between(0.5, 1.2), false));
        for (int market = 0; market < MARKETS; market++) {
            line("powerMarket M%d { demand: %.0f MW  value: 200 $/MWh }", market, between(200, 600));
            line(
                    "plant Thermal%d { market: M%d  capacity: 300 MW  cost: %.0f $/MWh }",
                    market, market, between(70, 130));
            line(
                    "line Ring%d { from: M%d  to: M%d  capacity: 300 MW  loss: 3 %% }",
                    market, market, (market + 1) % MARKETS);
            line("line Export%d { from: M%d  to: Abroad  capacity: 400 MW  loss: 5 %% }", market, market);
        }
        line("powerMarket Abroad { price: monthly [60, 62, 66, 70, 68, 55, 40, 38, 42, 50, 55, 58] $/MWh }");
    }

    private void farms() {
        line(
                "catchment Plains { area: 1 km2  to: N0  rainfall: monthly [25, 30, 25, 25, 70, 230, 450, 400, 230, 50, 5, 15] mm/month");
        line("evaporation: monthly [55, 75, 130, 180, 200, 170, 130, 120, 110, 100, 70, 50] mm/month }");
        line("crop Rice  crop Wheat");
        line("culture Paddy { crop: Rice  sowingMonth: jun  phase Early { length: 60 days  kc: 1.1  ky: 0.6 }");
        line("phase Late { length: 70 days  kc: 1.2  ky: 0.9 } }");
        line("culture Winter { crop: Wheat  sowingMonth: nov  phase Early { length: 60 days  kc: 0.7  ky: 0.4 }");
        line("phase Late { length: 80 days  kc: 1.1  ky: 0.7 } }");
        line("field Both { cultures: [Paddy, Winter] }");
        line(
                "farmType Mixed { grows Paddy { yield: 4 t/ha  cost: 500 $/ha }  grows Winter { yield: 3 t/ha  cost: 400 $/ha } }");
        line("cropMarket Bazaar { trades Rice { price: 300 $/t }  trades Wheat { price: 260 $/t } }");
        for (int farm = 0; farm < FARMS; farm++) {
            int node = random.nextInt(NODES - 1);
            line(
                    "farmZone F%d { type: Mixed  land: %.1f kha  market: Bazaar  weather: Plains",
                    farm, Math.min(30, flows[node] * between(.05, .2)));
            line("at: N%d  loss: 40 %%  returnFlow: 20 %% }", node);
        }
    }
}
