package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Head from the level, and evaporation from the area. */
class HeadTest {
    /** The energy of 1 Mm3 that falls 1 m, in MWh. */
    private static final double MWH = 9.81e9 / 3.6e9;

    private static final String TURBINES = """
            outlet Sea
            hydropower T { at: Dam  market: Grid  capacity: 1000 MW  efficiency: 80 %  tailwater: 100 m }
            """;

    /** 60 Mm3 leave. The level falls from 140 m to 120 m at 40 Mm3, so the head is 30 m. */
    @Test
    void outputIsEfficiencyTimesReleaseTimesMeanHead() {
        Optimum.of(Optimum.months(1), TURBINES + """
                reservoir Dam { capacity: 100 Mm3  initial: 100 Mm3  final: 40 Mm3  to: Sea
                  level: curve [0, 40, 100] Mm3 -> [100, 120, 140] m }
                powerMarket Grid { price: 50 $/MWh }""")
                .earns(0.8 * 60 * 30 * MWH * 50)
                .has("T.head", 30)
                .has("Dam.level", 120)
                .moves("T.discharge", 60);
    }

    /** The level is 110 + 0.4 V − 0.001 V²: 140 m at 100 Mm3 and 127.5 m at 50, so the head is 33.75 m. */
    @Test
    void aLevelMayBeAPolynomial() {
        Optimum.of(Optimum.months(1), TURBINES + """
                reservoir Dam { capacity: 100 Mm3  initial: 100 Mm3  final: 50 Mm3  to: Sea
                  level: polynomial [110, 0.4, -0.001] Mm3 -> m }
                powerMarket Grid { price: 50 $/MWh }""")
                .earns(0.8 * 50 * 33.75 * MWH * 50)
                .has("Dam.level", 127.5);
    }

    @Test
    void anOptimumMayLieBetweenCorners() {
        // The head is 30 m + V · 1 m/Mm3, and 40 Mm3 arrive in February. With s left after January the gain is
        // 60 (100 − s)(80 + s/2) + 40 (s + 40)(30 + s/2), whose slope 200 − 20 s is zero at s = 10.
        Results results = Models.solve(Models.text(Optimum.months(2), TURBINES + """
                reservoir Dam { inflow: [0, 40] Mm3/month  capacity: 100 Mm3  initial: 100 Mm3  final: 0 Mm3  to: Sea
                  level: curve [0, 100] Mm3 -> [130, 230] m }
                powerMarket Grid { price: [60, 40] $/MWh }"""), SolverChoice.HIGHS);
        assertEquals(0.8 * MWH * (60 * 90 * 85 + 40 * 50 * 35), results.objective(), 1e-6 * results.objective());
    }

    /** The area falls from 10 km2 to 4 km2 at 20 Mm3, and 1 m evaporates from their mean: 7 Mm3. The town gets 73. */
    @Test
    void evaporationFollowsTheAreaCurve() {
        Optimum.of(Optimum.months(1), """
                reservoir Dam { capacity: 100 Mm3  initial: 100 Mm3  final: 20 Mm3  to: Sea  evaporation: 1000 mm/month
                  area: curve [0, 20, 100] Mm3 -> [0, 4, 10] km2 }
                outlet Sea
                user Town { at: Dam  demand: 200 Mm3/month  value: 1 $/m3 }""").earns(73e6).moves("Dam.netEvaporation", 7);
    }

    /** The area is 0.2 V − 0.001 V²: 10 km2 at 100 Mm3 and 3.6 km2 at 20, so 6.8 Mm3 evaporate. */
    @Test
    void anAreaMayBeAPolynomial() {
        Optimum.of(Optimum.months(1), """
                reservoir Dam { capacity: 100 Mm3  initial: 100 Mm3  final: 20 Mm3  to: Sea  evaporation: 1000 mm/month
                  area: polynomial [0, 0.2, -0.001] Mm3 -> km2 }
                outlet Sea
                user Town { at: Dam  demand: 200 Mm3/month  value: 1 $/m3 }""").earns(73.2e6);
    }

    /** Only 30 of the 60 Mm3 fit through the turbines, so the rest is kept: the level ends at 130 m and the head is 35. */
    @Test
    void turbinesPassNoMoreThanTheirGreatestDischarge() {
        Optimum.of(Optimum.months(1), TURBINES.replace("100 m", "100 m  maxDischarge: 30 Mm3/month") + """
                reservoir Dam { capacity: 100 Mm3  initial: 100 Mm3  final: 40 Mm3  to: Sea
                  level: curve [0, 40, 100] Mm3 -> [100, 120, 140] m }
                powerMarket Grid { price: 50 $/MWh }""")
                .earns(0.8 * 30 * 35 * MWH * 50);
    }

    private static String firm(double head) {
        return TURBINES + """
                reservoir Dam { inflow: 50 Mm3/month  capacity: 100 Mm3  initial: 100 Mm3  to: Sea
                  level: curve [0, 100] Mm3 -> [100, 140] m }
                powerMarket Grid { demand: %s MWh/month }""".formatted(0.8 * 50 * head * MWH);
    }

    /** The first stand-in has 30 m of head, and the full dam 40 m. */
    @Test
    void aFirmDemandThatOnlyTheTrueHeadMeetsIsMet() {
        Optimum.of(Optimum.months(2), firm(39.9))
                .has("T.output", 0.8 * 50 * 39.9 * MWH / 720, 0.8 * 50 * 39.9 * MWH / 720);
    }

    @Test
    void aFirmDemandBeyondTheHighestHeadIsInfeasible() {
        Optimum.assertNone(Outcome.Status.INFEASIBLE, Optimum.months(1), firm(41));
        Outcome outcome = Models.outcome(
                Models.ready(Models.open(Models.text(Optimum.months(1), firm(41))), ""), SolverChoice.HIGHS);
        // A metre's worth is lacking: 0.8 · 50 · 2.725 MWh.
        assertTrue(outcome.message().contains("109 MWh"), outcome.message());
    }

    @Test
    void aRunThatDoesNotConvergeSaysSoAndExits4(@TempDir Path folder) {
        Path model = Models.write(
                folder,
                "dam.basin",
                Dam.random(new Random(1)).text().replace("basin Test {", "basin Test { maxIterations: 2"));
        Cli run = Cli.run("run", model, "--json").exits(4);
        assertEquals("limit", run.json().get("status").getAsString());
        assertTrue(run.err().contains("did not converge in 2 iterations"), run.err());
    }

    /** The linearisation keeps the optimum, which a coarse grid of storages comes near. */
    @Property(tries = 6, seed = "7")
    void foresightFindsTheSameOptimum(@ForAll long seed) {
        Dam dam = Dam.random(new Random(seed));
        Foresight found = Foresight.of(
                Models.ready(Models.open(dam.text()), ""),
                new Foresight.Request(List.of(12), new Forecast.Perfect(), Ending.FINAL),
                Batch.silent());
        double grid = dam.best(300);
        assertEquals(grid, found.perfect().objective(), 5e-3 * grid);
        assertEquals(0, found.overstated(found.operations().get(0)));
    }

    /** A grid of storages bounds the optimum from below, and what the reported storages truly earn bounds it from above. */
    @Property(tries = 12, seed = "6")
    void itMatchesDynamicProgramming(@ForAll long seed) {
        assertMatchesDynamicProgramming(Dam.random(new Random(seed)));
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("thalweg.models", 12));
    }

    /** Most of these serve a demand, and have water to spare in some months or in all. */
    @ParameterizedTest
    @MethodSource("seeds")
    void itMatchesDynamicProgrammingWhereWaterIsAmple(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        Dam dam = Dam.random(random);
        assertMatchesDynamicProgramming(seed % 4 == 3 ? dam : dam.serving(random.nextDouble(0.05, 0.6)));
    }

    private static void assertMatchesDynamicProgramming(Dam dam) {
        double grid = dam.best(600);
        for (SolverChoice solver : List.of(SolverChoice.OJALGO, SolverChoice.HIGHS)) {
            Results results = Models.solve(dam.text(), solver);
            assertTrue(results.objective() >= (1 - 1e-3) * grid, solver + " on " + dam.text());
            assertEquals(
                    dam.earnings(results.find("Dam.storage").orElseThrow().values()), results.objective(), 1e-6 * grid);
        }
    }
}
