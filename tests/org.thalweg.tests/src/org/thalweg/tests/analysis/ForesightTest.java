package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** Synthetic cases, worked out by hand. */
class ForesightTest {
    static final String QUARTER = "start: 2023-01  end: 2023-03";
    private static final String TWO_YEARS = "start: 2021-01  end: 2022-12";

    /** January's 10 Mm3 earn 20 M$ at once, and 30 M$ if kept for March. */
    static final String DAM = """
            reservoir Dam { capacity: 10 Mm3  initial: 0 Mm3  inflow: [10, 0, 0] Mm3/month  to: Sea }
            outlet Sea
            user Town { at: Dam  demand: 10 Mm3/month  value: [2, 1, 3] $/m3 }
            scenario Hoped { set Dam.inflow = [10, 0, 10] Mm3/month }
            """;

    /** The 1,000 ha need 1 Mm3 in January and 2 in February. They cost 0.5 M$, and earn 1 M$ at full yield. */
    private static final String FARM = """
            crop Maize
            culture Early { crop: Maize
              phase Young { share: [1, 0, 0]  kc: 0.5  ky: 0.2 }
              phase Old { share: [0, 1, 0]  kc: 1  ky: %s }
            }
            node River { inflow: [1, 0, 0] Mm3/month  to: Sea }
            outlet Sea
            farmZone Farm { land: 1000 ha  evaporation: 200 mm/month  %s
              grows Early { yield: 5 t/ha  price: 200 $/t  cost: 500 $/ha }
            }
            """;

    private static final String HOPED_FLOW = "scenario Hoped { set River.inflow = [1, 2, 0] Mm3/month }";

    private static Foresight roll(Case study, Forecast forecast, Ending ending, Integer... windows) {
        return Foresight.of(study, new Foresight.Request(List.of(windows), forecast, ending), Batch.silent());
    }

    private static Case model(String basin, String elements) {
        return Models.ready(Models.open(Models.text(basin, elements)), "");
    }

    private static Foresight perfect(String basin, String elements, Integer... windows) {
        return roll(model(basin, elements), new Forecast.Perfect(), Ending.FINAL, windows);
    }

    private static Foresight hoped(String elements) {
        Study study = Models.open(Models.text(QUARTER, elements));
        return roll(Models.ready(study, ""), new Forecast.Given(Models.ready(study, "Hoped")), Ending.FINAL, 3);
    }

    private static void earns(Foresight foresight, double perfect, double... byWindow) {
        assertNear(perfect, foresight.perfect().objective(), "perfect foresight");
        assertNear(
                foresight.operations().stream()
                        .mapToDouble(one -> one.results().objective())
                        .toArray(),
                "by window",
                byWindow);
    }

    private static void has(Foresight foresight, String result, double... expected) {
        assertNear(
                foresight
                        .operations()
                        .get(0)
                        .results()
                        .find(result)
                        .orElseThrow()
                        .values(),
                result,
                expected);
    }

    @Test
    void aWindowMustReachMarchToKeepWaterForIt() {
        Foresight foresight = perfect(QUARTER, DAM, 1, 2, 3, 99);
        earns(foresight, 30e6, 20e6, 20e6, 30e6, 30e6);
        assertNear(
                foresight.operations().stream()
                        .mapToDouble(foresight::overstated)
                        .toArray(),
                "overstated",
                10e6,
                10e6,
                0,
                0);
    }

    @Test
    void aDecisionOnAWrongForecastMeetsTheRealInflow() {
        Foresight foresight = hoped(DAM);
        earns(foresight, 30e6, 20e6);
        has(foresight, "Dam.storage", 0, 0, 0);
    }

    @Test
    void waterThatAPlanHasNoUseForIsKept() {
        earns(perfect(QUARTER, DAM.replace("demand: 10", "demand: [0, 0, 10]"), 1), 30e6, 30e6);
    }

    @Test
    void climatologyIsTheMeanOfEachMonth() {
        // February brings 0 and then 12 Mm3, so 6 are expected and 4 kept: 6 + 4 · 3, then 6 + 10 · 3.
        String rest = ", 0".repeat(10);
        Case study = model(TWO_YEARS, """
                reservoir Dam { capacity: 10 Mm3  initial: 0 Mm3  inflow: [10, 0%1$s, 10, 12%1$s] Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: monthly [10, 10%1$s] Mm3/month  value: monthly [1, 3%1$s] $/m3 }
                """.formatted(rest));
        earns(roll(study, new Forecast.Climatology(), Ending.FINAL, 2), 70e6, 54e6);
    }

    @Test
    void eachPlanLeavesTheFinalStorageUnlessItsEndingIsFree() {
        // Only a plan that may empty the dam, or sees March's refill, serves January.
        Case study = model(QUARTER, """
                reservoir Dam { capacity: 10 Mm3  initial: 10 Mm3  inflow: [0, 0, 10] Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: [10, 0, 0] Mm3/month  value: 1 $/m3 }
                """);
        earns(roll(study, new Forecast.Perfect(), Ending.FINAL, 2, 3), 10e6, 0, 10e6);
        earns(roll(study, new Forecast.Perfect(), Ending.FREE, 2, 3), 10e6, 10e6, 10e6);
    }

    @Test
    void aFinalStorageThatIsMissedIsNamedAndCharged() {
        // Counting on 10 Mm3 where 4 come, the operator sells 6 too many, each worth 1 $/m3.
        Foresight foresight = hoped("""
                reservoir Dam { capacity: 10 Mm3  initial: 10 Mm3  inflow: [0, 0, 4] Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: [10, 0, 0] Mm3/month  value: 1 $/m3 }
                scenario Hoped { set Dam.inflow = [0, 0, 10] Mm3/month }
                """);
        earns(foresight, 4e6, 10e6);
        Foresight.Operation operation = foresight.operations().get(0);
        assertEquals(1, operation.misses().size());
        Miss miss = operation.misses().get(0);
        assertTrue(miss.finding().sentence().matches("Dam's .* falls 6 Mm3 short in 2023-03"), miss.toString());
        assertEquals(3, miss.finding().place().line());
        assertNear(6e6, miss.charge(), "charge");
        assertEquals(0, foresight.overstated(operation));
    }

    @Test
    void aMinimumFlowThatComesIntoViewTooLateIsMissed() {
        // The optimum keeps 4 Mm3 for the river and 6 for March, when the last cubic metre is worth 3 $.
        Foresight foresight = perfect(QUARTER, DAM + "minimumFlow Fish { at: Dam  flow: [0, 0, 4] Mm3/month }", 2);
        earns(foresight, 18e6, 20e6);
        assertNear(
                18e6 - (20e6 - 4 * 3e6),
                foresight.overstated(foresight.operations().get(0)),
                "overstated");
    }

    @Test
    void aCyclicStoreStartsWhereTheOptimumDoes() {
        // It starts full and is refilled in March.
        Foresight foresight = perfect(QUARTER + "  cyclic: true", """
                reservoir Dam { capacity: 10 Mm3  inflow: [0, 0, 10] Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: [10, 0, 0] Mm3/month  value: 1 $/m3 }
                """, 3, 1);
        earns(foresight, 10e6, 10e6, 0);
        has(foresight, "Dam.storage", 0, 0, 10);
        assertTrue(foresight.caveats().toString().contains("return to it: Dam"));
    }

    @Test
    void aCyclicDamCannotKeepAFloodBeyondTheHorizon() {
        // 10 Mm3 pay the penalty by February and 5 in March, when the dam would have room to keep them.
        earns(perfect(QUARTER + "  cyclic: true", """
                reservoir Dam { capacity: 10 Mm3  inflow: 10 Mm3/month  to: Sea  maxStorage: [10, 0, 10] Mm3
                  maxRelease: 5 Mm3/month  maxReleasePenalty: [1, 1, 0.5] $/m3 }
                outlet Sea
                """, 3), -12.5e6, -12.5e6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots"})
    void landThatIsSownStaysSown(String rationing) {
        // A dry February leaves 40 % of the yield, for which nobody would have sown.
        Foresight foresight = hoped(FARM.formatted(0.6, "at: River  rationing: " + rationing) + HOPED_FLOW);
        earns(foresight, 0, -100_000);
        has(foresight, "Farm.Early.area", 1000);
        has(foresight, "Farm.Maize.harvest", 2000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots"})
    void aCropThatFailsYieldsNothingAndIsPaidFor(String rationing) {
        Foresight foresight = hoped(FARM.formatted(1.5, "at: River  rationing: " + rationing) + HOPED_FLOW);
        earns(foresight, 0, -500_000);
        has(foresight, "Farm.Maize.harvest", 0);
    }

    @Test
    void rainIsForecastToo() {
        String farm = FARM.formatted(0.6, "rainfall: [100, 0, 0] mm/month");
        earns(hoped(farm + "scenario Hoped { set Farm.rainfall = [100, 200, 0] mm/month }"), 0, -100_000);
    }

    @Test
    void landIsFreeUntilItsSeasonBegins() {
        // Sown in February, when the river is seen to be dry.
        String late = FARM.formatted(0.6, "at: River").replace("share: [1, 0, 0]", "share: [0, 0, 1]");
        Foresight foresight = hoped(late + "scenario Hoped { set River.inflow = [1, 2, 1] Mm3/month }");
        has(foresight, "Farm.Early.area", 0);
    }

    @Test
    void aFixedPatternIsKeptWhenItStopsPaying() {
        // 750 − 500 $/ha in the first year, and −500 in the second.
        earns(perfect(TWO_YEARS, """
                crop Grain
                culture Wheat { crop: Grain  kc: 0  phase All { share: 1  ky: 1 } }
                farmZone Farm { land: 1000 ha  fixedPattern: true  evaporation: 100 mm/month  rainfall: 0 mm/month
                  grows Wheat { yield: 5 t/ha  price: yearly [150, 0] $/t  cost: 500 $/ha }
                }
                """, 1, 13), 0, -250_000, 0);
    }

    @Test
    void capacityThatIsBuiltPaysItsRentEverAfter() {
        // 10 MW earn 876 k$ in the first year, and cost 600 k$ in each of three.
        Foresight foresight = perfect("start: 2021-01  end: 2023-12", """
                powerMarket Grid { demand: yearly [10, 0, 0] MW  value: 10 $/MWh }
                plant Sun { market: Grid  capitalCost: 600 $/kW  lifetime: 10 year }
                """, 1);
        earns(foresight, 0, 876_000 - 3 * 600_000);
        has(foresight, "Sun.newCapacity", 10, 10, 10);
    }

    @Test
    void whatIsUsedOfAYearlyLimitIsGone() {
        // The year's 30 t could be made in any month, and are made once, when it is cheapest.
        Foresight foresight = perfect("start: 2023-01  end: 2023-12", """
                crop Flour
                cropMarket Shop { trades Flour { demand: 30 t/year  value: 100 $/t } }
                process Mill { cropMarket: Shop  cropOut: Flour  cropMade: 1 t  capacity: 20 units/month
                  cost: [1, 2%s] $ }
                """.formatted(", 3".repeat(10)), 1);
        earns(foresight, 3000 - 20 - 10 * 2, 3000 - 20 - 10 * 2);
    }

    @Test
    void laterPlansAreDiscountedToTheHorizonsStart() {
        earns(perfect("start: 2021-01  end: 2023-12  discountRate: 100 %", """
                node River { inflow: 1 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: River  demand: 1 Mm3/month  value: 1 $/m3 }
                """, 2), 12e6 + 6e6 + 3e6, 21e6);
    }

    @Test
    void dryYearsAreThoseOfTheWholeHorizon() {
        // The second year is the drier, and is eased to nothing: 12 · (10 − 4) + 12 · 5.
        earns(perfect(TWO_YEARS, """
                node River { inflow: yearly [10, 5] Mm3/month  to: Sea }
                outlet Sea
                user Town { at: River  demand: 10 Mm3/month  value: 1 $/m3 }
                minimumFlow Fish { at: River  flow: 4 Mm3/month  reliability: 50 % }
                """, 1), 132e6, 132e6);
    }

    @Test
    void replanningEveryStepOnTheTruthOverTheWholeHorizonEqualsRun() {
        Case study = Drought.in("Dry");
        double run = Models.solve(study, SolverChoice.AUTO).objective();
        for (Forecast forecast : List.of(new Forecast.Given(study), new Forecast.Perfect())) {
            Foresight.Operation operation =
                    roll(study, forecast, Ending.FINAL, 24).operations().get(0);
            assertEquals(run, operation.results().objective(), 1e-9 * run);
            assertEquals(List.of(), operation.misses());
        }
    }

    @Test
    void everyKindOfStoreIsCarriedThroughWeeksAndPartYears() {
        Case study = model(
                "start: 2021-03-03  end: 2022-05-20  step: week  yearStart: apr  discountRate: 8 %  discounting: step",
                """
                lake Mere { to: Dam  drainage: 20 %/month  initial: 30 Mm3  inflow: yearly [4, 9, 2] Mm3/month }
                reservoir Dam { to: Ford  capacity: 20 Mm3  initial: 0 Mm3  final: 5 Mm3  commissioned: 2021-09 }
                aquifer Sands { cyclic: true  recharge: yearly [1, 2, 0.5] Mm3/month  drainage: 5 %/month  to: Ford }
                node Ford { to: Sea }
                outlet Sea
                user Town { at: Ford  aquifer: Sands  demand: 9 Mm3/month  value: 0.2 $/m3  pumpingCost: 0.02 $/m3 }
                powerMarket Grid { demand: 10 MW  value: 200 $/MWh }
                hydropower Turbines { at: Dam  market: Grid  capacity: 10 MW  head: 60 m }
                plant Gas { market: Grid  capitalCost: 900 $/kW  lifetime: 20 year  cost: 50 $/MWh }
                """);
        double run = Models.solve(study, SolverChoice.AUTO).objective();
        earns(roll(study, new Forecast.Given(study), Ending.FINAL, 99), run, run);
    }

    @Test
    void tellsOfEachStepAndStopsWhenCancelled() {
        List<Integer> done = new CopyOnWriteArrayList<>();
        Batch batch = Batch.of(SolverChoice.AUTO, () -> done.contains(2), progress -> done.add(progress.done()));
        Foresight.Request request = new Foresight.Request(List.of(1), new Forecast.Perfect(), Ending.FINAL);
        assertThrows(CancellationException.class, () -> Foresight.of(model(QUARTER, DAM), request, batch));
        assertEquals(List.of(0, 1, 2), done);
    }
}
