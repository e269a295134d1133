package org.thalweg.tests.pareto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.analysis.pareto.Hypercube;
import org.thalweg.analysis.pareto.Pareto;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

class ParetoTest {
    private Path folder = Path.of("");

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    private Cli pareto(String objectives, Object... options) {
        return Cascade.pareto(Cascade.write(folder, objectives), options);
    }

    private static void assertPoints(double[][] expected, Cli run) {
        double[][] points = Cascade.values(run.exits(0), "points");
        assertEquals(expected.length, points.length, run.out());
        IntStream.range(0, points.length).forEach(i -> assertNear(points[i], "point " + i, expected[i]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void twoObjectivesGiveTheCornersThatWereDerivedByHand(String solver) {
        for (int most : new int[] {4, 50}) {
            Cli run = pareto(Cascade.TWO, "--points", most, "--solver", solver);
            assertPoints(Cascade.CORNERS, run);
            assertEquals(0, run.json().get("gap").getAsDouble());
            assertEquals(
                    "[{\"name\":\"Water\",\"sense\":\"min\",\"unit\":\"Mm3\"},{\"name\":\"Power\",\"sense\":\"min\",\"unit\":\"GWh\"}]",
                    run.json().get("objectives").toString());
        }
    }

    /**
     * The dam must end full, so its head is 50 m, and a cubic metre gives 9.81 · 50 / 3600 kWh at 0.1 $. The town values it
     * less, so wherever the town's benefit is held, one more goes to the turbines.
     */
    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void thePointsOfANonLinearFrontHavePrices(String solver) {
        Study study = Study.open(Models.write(folder, "head.basin", Models.text("start: 2023-01  end: 2023-01", """
        reservoir Dam { inflow: 100 Mm3/month  capacity: 80 Mm3  initial: 80 Mm3  minStorage: 0 Mm3  level: curve [0, 80] Mm3 -> [10, 50] m  to: Sea }
        outlet Sea
        hydropower Turbines { at: Dam  market: Grid  tailwater: 0 m  efficiency: 100 %  capacity: 90 MW }
        powerMarket Grid { price: 0.1 $/kWh }
        user Town { at: Dam  demand: 60 Mm3/month  value: 0.005 $/m3 }
        objective Power { measure: benefit  sector: energy }
        objective Supply { measure: benefit  sector: water }
        """)));
        Case ready = Models.ready(study, "");
        Batch silent = Batch.silent();
        Batch batch = new Batch(
                "highs".equals(solver) ? SolverChoice.HIGHS : SolverChoice.OJALGO,
                1,
                silent.control(),
                silent.listener(),
                silent.notices());
        Front front = Pareto.of(study, ready, new Pareto.Request(List.of(), 4, 1), batch);
        assertTrue(!front.effort().linear() && front.points().size() > 2, front.toString());
        for (int point = 0; point < front.points().size(); point++) {
            Results results =
                    Pareto.solution(ready, front, point, batch).results().orElseThrow();
            assertEquals(
                    0.1 * 9.81 * 50 / 3600,
                    results.find("Dam.waterValue").orElseThrow().values()[0],
                    1e-5,
                    "point " + point);
        }
    }

    @Test
    void tooFewPointsTakeTheFurthestCornerAndStateTheGap() {
        Cli run = pareto(Cascade.TWO, "--points", 3);
        assertPoints(new double[][] {{0, 40}, {50, 12}, {90, 0}}, run);
        // In shares of the ranges, (1/3, 0.55) lies 0.03 below the line from (0, 1) to (5/9, 0.3), whose slope is 1.26.
        assertNear(0.03 / Math.hypot(1, 1.26), run.json().get("gap").getAsDouble(), "gap");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void anEdgeOfManyVerticesHasOnlyItsEnds(String solver) {
        // Three more farms cost as much power as Middle does, and the last turbine keeps 1 Mm3.
        String twins = IntStream.rangeClosed(1, 3)
                .mapToObj("user Twin%s { at: B  demand: 3 Mm3/month  value: 0.01 $/m3 }\n"::formatted)
                .collect(Collectors.joining());
        assertPoints(
                new double[][] {{0, 44.5}, {30, 26.5}, {59, 12}, {99, 0}},
                pareto(Cascade.TWO + twins, "--solver", solver));
    }

    @Test
    void sampledPointsLieOnTheFrontAndNoneIsWeaklyDominated() {
        Cli run = pareto(Cascade.THREE, "--points", 40).exits(0);
        double[][] points = Cascade.values(run, "points");
        assertEquals(40, points.length);
        for (double[] point : points) {
            assertNear(point, "point", point[0], Cascade.power(point[0]), Math.max(0, 40 - point[0]));
            assertEquals(
                    1,
                    Arrays.stream(points)
                            .filter(other -> IntStream.range(0, 3).allMatch(k -> other[k] <= point[k]))
                            .count());
        }
    }

    @Test
    void limitsThatAreKnownToBeInfeasibleAreNotSolved() {
        // The two deficits cannot both be small, and the net benefit leads.
        JsonObject runs = pareto(Cascade.TWO, "--objectives", "netBenefit,Water,Power", "--points", 400, "--runs", 400)
                .exits(0)
                .json()
                .getAsJsonObject("runs");
        assertEquals(400, runs.get("all").getAsInt());
        assertTrue(runs.get("skipped").getAsInt() > 85, runs.toString());
        // The area under the front is (30 * 31 + 20 * 17 + 40 * 6) / (90 * 40), or 42 %, of about 370 runs with limits.
        assertTrue(
                runs.get("infeasible").getAsInt() > 0 && runs.get("infeasible").getAsInt() < 70, runs.toString());
    }

    @Test
    void theSeedAloneDecidesThePoints() {
        Function<String, JsonElement> points =
                options -> pareto(Cascade.THREE, (Object[]) ("--points 20 --solver highs " + options).split(" "))
                        .exits(0)
                        .json()
                        .get("points");
        assertEquals(points.apply("--seed 7 --jobs 1"), points.apply("--seed 7 --jobs 3"));
        assertNotEquals(points.apply("--seed 7"), points.apply("--seed 8"));
    }

    @Test
    void aHypercubeHasOnePointInEachSlice() {
        List<double[]> points = Hypercube.sample(17, 3, new Random(5));
        for (int dimension : new int[] {0, 1, 2}) {
            assertEquals(
                    IntStream.range(0, 17).boxed().toList(),
                    points.stream()
                            .map(point -> (int) (17 * point[dimension]))
                            .sorted()
                            .toList());
        }
    }

    @Test
    void aTourMakesNoDetourToItsNearestPlace() {
        // From 0 the nearest is 1, but -2 is best seen first: 2 + 3 + 4, and not 1 + 3 + 7.
        assertArrayEquals(
                new int[] {0, 3, 1, 2},
                Hypercube.tour(DoubleStream.of(0, 1, 5, -2)
                        .mapToObj(place -> new double[] {place})
                        .toList()));
    }

    @Test
    void aPointHasItsWholeSolution() {
        Study study = Study.open(Cascade.write(folder, Cascade.TWO));
        Case ready = Models.ready(study, "");
        Front front = Pareto.of(study, ready, new Pareto.Request(List.of(), 10, 1), Batch.silent());
        Results results =
                Pareto.solution(ready, front, 1, Batch.silent()).results().orElseThrow();
        assertNear(
                Stream.of("Top", "Middle", "Low")
                        .mapToDouble(farm -> results.integral(
                                        results.find(farm + ".delivery").orElseThrow())
                                / 1e6)
                        .toArray(),
                "deliveries",
                0,
                20,
                40);
        assertNear(60 * 0.04e6 + 38 * 0.1e6, results.objective(), "net benefit");
    }

    @Test
    void objectivesThatAgreeGiveOnePoint() {
        assertPoints(new double[][] {{0, 0}}, pareto(Cascade.THREE, "--objectives", "Power,Fish"));
        assertPoints(new double[][] {{0, 0, 6e6}}, pareto(Cascade.THREE, "--objectives", "Power,Fish,energy"));
    }

    @Test
    void aModelWithoutObjectivesGetsTheStandardOnes() {
        Cli run = pareto("", "--points", 8).exits(0);
        assertTrue(
                run.err().contains("trades netBenefit, irrigationDeficit, environmentalDeficit, powerDeficit"),
                run.err());
        assertEquals(4, Cascade.values(run, "points")[0].length);
        // Money loses 0.01 $/m3 at Middle, and 0.04 $/m3 at Top.
        assertPoints(
                new double[][] {{0, 5e6}, {30, 6.2e6}, {50, 6.4e6}},
                pareto("objective Water { measure: irrigationDeficit }"));
        Path bare = Models.write(
                folder, "bare.basin", Models.text(Cascade.MONTH, "node A { inflow: 1 m3/s  to: Sea }  outlet Sea"));
        assertTrue(Cascade.pareto(bare).exits(1).err().contains("declare more, such as objective"));
    }

    @Test
    void withoutAnOptimumItSaysWhy() {
        Cli infeasible = pareto(Cascade.TWO + "minimumFlow Flood { at: Sea  flow: 120 Mm3/month }")
                .exits(3);
        assertEquals("infeasible", infeasible.json().get("status").getAsString());
        assertTrue(infeasible.err().contains("Flood's minimum flow"), infeasible.err());
        String endless = """
                powerMarket East { price: 50 $/MWh }  powerMarket West { price: 50 $/MWh }
                line Tie { from: East  to: West  cost: 1 $/MWh }  objective Sales { sum: West.sales  sense: max }
                """;
        assertTrue(pareto(Cascade.TWO + endless).exits(3).err().contains("Sales can get better without end"));
        pareto(Cascade.TWO, "--points", 1).exits(2);
        pareto(Cascade.TWO, "--time-limit", 0).exits(4);
    }
}
