package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.ssdp.Ssdp;
import org.thalweg.analysis.ssdp.StorageGrid;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;

/** SSDP against {@link BruteForce}. */
class SsdpTest {
    private static final int[][] YEARS = {
        {35, 30, 22, 12, 6, 3, 2, 2, 4, 9, 17, 28},
        {18, 14, 15, 8, 3, 1, 0, 1, 2, 5, 8, 12},
        {52, 47, 31, 20, 11, 7, 4, 5, 9, 16, 27, 40}
    };
    private static final int[] PRICES = {20, 22, 25, 35, 50, 60, 70, 65, 55, 40, 30, 24};

    @TempDir
    Path folder = Path.of("");

    private int[][] years = YEARS;

    /** The turbines take up to 30 Mm3 at 1 kWh/m3, and the farms then value 8 at 0.15 $/m3 and 7 more at 0.05. */
    private static double benefit(int step, int release) {
        return 1e3 * PRICES[step] * Math.min(30, release) + 1e5 * Math.min(8, release) + 5e4 * Math.min(15, release);
    }

    private Path recorded(String basin, String more) {
        StringBuilder rows = new StringBuilder("date,Flow\n");
        for (int year = 0; year < years.length; year++) {
            for (int month = 0; month < 12; month++) {
                rows.append(YearMonth.of(2001 + year, month + 1) + "," + years[year][month] + "\n");
            }
        }
        Models.write(folder, "flow.csv", rows.toString());
        return Models.write(
                folder,
                "recorded.basin",
                Models.text(
                        "start: 2001-01  monthLength: 30 day  " + basin,
                        """
                        reservoir Dam { inflow: csv("flow.csv", 2) Mm3/month  capacity: 100 Mm3  initial: 40 Mm3  final: 0 Mm3  to: Weir }
                        node Weir { to: Sea }
                        outlet Sea
                        hydropower Turbines { at: Dam  market: Grid  capacity: 30 GWh/month  yield: 1 kWh/m3 }
                        powerMarket Grid { price: monthly %s $/MWh }
                        user Orchards { at: Weir  demand: 8 Mm3/month  value: 0.15 $/m3 }
                        user Pasture { at: Weir  demand: 7 Mm3/month  value: 0.05 $/m3 }
                        """.formatted(Arrays.toString(PRICES)) + more));
    }

    private static Ssdp ssdp(Study study, OptionalInt points) {
        Uncertainty uncertainty = Ssdp.scenarios(Models.ready(study, ""));
        return Ssdp.of(
                uncertainty,
                points,
                new Operation.Paths(2, 1, !uncertainty.years().isEmpty()),
                Batch.silent());
    }

    private static Cli policy(Path model, Object... more) {
        return Cli.run(Stream.concat(Stream.of("policy", model, "--method", "ssdp", "--json"), Stream.of(more))
                .toArray());
    }

    private static double bound(Cli run) {
        return run.exits(0).json().get("bound").getAsDouble();
    }

    /** A thermal plant at a cost that changes by the month makes up what the turbines leave of a demand of 60 GWh. */
    @Property(tries = 10, seed = "8")
    void equalsBruteForceWhenEachStepDrawsAnew(@ForAll @IntRange(max = 1_000_000) int seed) {
        Random random = new Random(seed);
        int[] draws = random.ints(3, 0, 9).map(tens -> 10 * tens).toArray();
        int[] costs = random.ints(4, 10, 200).toArray();
        int initial = 10 * random.nextInt(11);
        int last = 10 * random.nextInt(initial / 10 + 1);
        BruteForce oracle = new BruteForce(
                100,
                Arrays.stream(draws)
                        .mapToObj(draw -> new int[] {draw, draw, draw, draw})
                        .toArray(int[][]::new),
                (step, release) -> -1e3 * costs[step] * Math.max(0, 60 - release));
        double[] values = oracle.ending(last);
        for (int step = 3; step >= 0; step--) {
            values = oracle.known(step, values);
        }
        Study study = Models.open(Models.text("start: 2023-01  end: 2023-04", """
                reservoir Dam { inflow: oneOf %s Mm3/month  capacity: 100 Mm3  initial: %d Mm3  final: %d Mm3  to: Sea }
                outlet Sea
                hydropower Turbine { at: Dam  market: Grid  capacity: 1000 MW  yield: 1 kWh/m3 }
                plant Thermal { market: Grid  capacity: 1000 MW  cost: %s $/MWh }
                powerMarket Grid { demand: 60 GWh/month }
                """.formatted(
                        Arrays.toString(draws), initial, last, Arrays.toString(costs))));
        assertEquals(values[initial], ssdp(study, OptionalInt.empty()).expected(), 1 + 1e-6 * -values[initial]);
    }

    @Test
    void agreesWithBruteForceOverTheYearsOfARecord() {
        BruteForce oracle = new BruteForce(100, YEARS, SsdpTest::benefit);
        double[][] values = oracle.forAll(oracle.ending(0));
        for (int step = 8; step >= 0; step--) {
            values = oracle.sampled(step, values);
        }
        Cli run = policy(recorded("end: 2001-09", ""));
        double expected = BruteForce.mean(values)[40];
        assertEquals(expected, bound(run), 1e-3 * expected);
        assertFalse(run.json().get("stationary").getAsBoolean());
    }

    private Ssdp stationary(int rate, OptionalInt points) {
        Ssdp found = ssdp(Study.open(recorded("end: 2003-12  discountRate: " + rate + " %", "")), points);
        assertTrue(
                found.values().isStationary() && found.values().converged(),
                found.values().changes()::toString);
        return found;
    }

    private static double[][] tables(Ssdp found) {
        return found.values().futures().stream()
                .map(future -> IntStream.rangeClosed(0, 100)
                        .mapToDouble(storage -> future.at(new double[] {storage * 1e6}))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Where all years are alike, sampling is plain dynamic programming. To 0.1 % of what a full reservoir is worth. */
    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void stationaryValuesAgreeWithBruteForce(int rate) {
        years = new int[][] {YEARS[0], YEARS[0], YEARS[0]};
        double[][] expected = new BruteForce(100, years, SsdpTest::benefit).stationary(rate / 100.0);
        double[][] found = tables(stationary(rate, OptionalInt.of(101)));
        for (int month = 0; month < 12; month++) {
            double[] table = expected[month];
            for (int storage = 1; storage <= 100; storage++) {
                assertEquals(
                        table[storage] - table[0],
                        found[month][storage] - found[month][0],
                        1e-3 * (table[100] - table[0]),
                        "month " + month + ", storage " + storage);
            }
        }
    }

    /**
     * Where the years differ, brute force's tables have hollows of up to 2 % of a full reservoir's worth, which no
     * concave value can follow. So the two are compared by what they earn, over a hundred years in the record's order.
     */
    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void aStationaryPolicyEarnsWhatBruteForceDoes(int rate) {
        BruteForce oracle = new BruteForce(100, YEARS, SsdpTest::benefit);
        double expected = oracle.earned(oracle.stationary(rate / 100.0), 40, 100);
        double found = oracle.earned(tables(stationary(rate, OptionalInt.empty())), 40, 100);
        double careless = oracle.earned(new double[12][101], 40, 100);
        assertEquals(expected, found, 0.01 * expected);
        assertTrue(careless < 0.9 * expected, "the future must matter");
    }

    /** With no turbines between them, and inflow into the upper one alone, two reservoirs are worth what one of their joint size is. */
    @Test
    void aCascadeIsWorthWhatOneReservoirIs() throws IOException {
        Path model = recorded("end: 2001-09", "");
        double single = bound(policy(model));
        String text = Files.readString(model)
                .replace(
                        "reservoir Dam {",
                        "reservoir Dam { capacity: 50 Mm3  initial: 0 Mm3  to: Weir }\nreservoir Upper {")
                .replace(
                        "100 Mm3  initial: 40 Mm3  final: 0 Mm3  to: Weir",
                        "50 Mm3  initial: 40 Mm3  final: 0 Mm3  to: Dam");
        assertEquals(single, bound(policy(Models.write(folder, "cascade.basin", text), "--points", 6)), 0.01 * single);
    }

    @Test
    void aSavedPolicyFaresTheSameAndThreadsChangeNothing() {
        Path model = recorded("end: 2002-12", "");
        Path saved = folder.resolve("dam.policy");
        JsonObject found = policy(
                        model, "--save", saved, "--table", folder.resolve("releases.csv"), "--jobs", 1, "--points", 9)
                .exits(0)
                .json();
        assertEquals(
                found.get("simulation"),
                policy(model, "--jobs", 2, "--points", 9).json().get("simulation"));
        JsonObject again = Cli.run("policy", model, "--load", saved, "--inflows", "history", "--replay", "--json")
                .exits(0)
                .json();
        assertEquals("ssdp", again.get("method").getAsString());
        assertNear(
                found.get("bound").getAsDouble(),
                again.getAsJsonObject("simulation").get("mean").getAsDouble(),
                "mean");
    }

    @Test
    void aModelThatChangesFromYearToYearGetsNoStationaryPolicy() {
        Cli run = policy(
                recorded("end: 2002-12", "user Town { at: Dam  demand: yearly [12, 24] Mm3/year  value: 1 $/m3 }"),
                "--points",
                5);
        assertFalse(run.exits(0).json().get("stationary").getAsBoolean());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reservoir A { capacity: 5 Mm3 initial: 0 Mm3 to: Dam } reservoir B { capacity: 5 Mm3 initial: 0 Mm3 to: Dam }"
                        + "|1|3 reservoirs, and SSDP takes at most 2",
                "rule Treaty { sum: Pasture.withdrawal  over: year  atMost: 30 Mm3/year }|1|Treaty",
                "minimumFlow Fish { at: Weir  flow: 40 Mm3/month }|3|Fish"
            })
    void refusesByName(String more, int exit, String message) {
        String err = policy(recorded("end: 2001-09", more)).exits(exit).err();
        assertTrue(err.contains(message) && (exit == 3 || err.contains("--method sddp")), err);
    }

    @Test
    void cubicsAreExactForAParabolaAndDoNotSwingAtAKink() {
        StorageGrid grid = new StorageGrid(new double[] {0, 0}, new double[] {6, 6}, 7);
        ToDoubleFunction<double[]> shape = s -> Math.min(s[0], 3) + s[0] * s[1] - s[1] * s[1];
        double[] values = IntStream.range(0, grid.nodes())
                .mapToObj(grid::storages)
                .mapToDouble(shape)
                .toArray();
        for (double[] place : new double[][] {{0.3, 0.5}, {2.5, 3.2}, {3.4, 5.9}, {6, 1.5}}) {
            assertNear(shape.applyAsDouble(place), grid.interpolate(values, place), Arrays.toString(place));
        }
    }
}
