package org.thalweg.tests.reasons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.reasons.Sketches.ONE_MONTH;
import static org.thalweg.tests.reasons.Sketches.TWO_MONTHS;
import static org.thalweg.tests.reasons.Sketches.outcomes;
import static org.thalweg.tests.reasons.Sketches.sentences;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.lp.Control;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.explain.Explainer;
import org.thalweg.solver.explain.Explanation;

/** The chain from a price to the margin that sets it. */
class ExplanationTest {
    private static final String CASCADE = """
            reservoir Dam { inflow: [30, 0] Mm3/month  capacity: 50 Mm3  initial: 0 Mm3  to: Sea }
            outlet Sea
            hydropower Turbine { at: Dam  market: Grid  capacity: 100 MW  yield: 0.5 kWh/m3 }
            plant Coal { market: Grid  capacity: 100 MW  cost: [20, 50] $/MWh }
            powerMarket Grid { demand: 40 GWh/month  value: 240 $/MWh }
            """;

    /** Returns the explanations of both solvers. */
    private static List<Explanation> assertTold(
            String basin, String elements, String price, int step, String... expected) {
        List<Explanation> all = new ArrayList<>();
        for (Outcome outcome : outcomes(basin, elements)) {
            List<Explanation> told = outcome.explainer().orElseThrow().explain(price, step, Control.NONE);
            assertEquals(
                    List.of(expected), told.stream().map(Explanation::sentence).toList(), outcome.solver());
            told.forEach(one -> assertNear(
                    one.value(),
                    one.chain().stream().mapToDouble(Explanation.Link::worth).sum(),
                    "sum of the chain"));
            all.addAll(told);
        }
        return all;
    }

    @Test
    void followsWaterThroughStorageToTheMonthOfDearCoal() {
        for (Explanation told : assertTold(
                TWO_MONTHS,
                CASCADE,
                "Dam.waterValue",
                0,
                "0.025 $/m3: stored in Dam, through Turbine at 0.5 kWh/m3 in 2023-02, displacing Coal at 50 $/MWh")) {
            Explanation.Link coal = told.chain().get(told.chain().size() - 1);
            assertEquals("Coal", coal.finding().element());
            assertEquals(List.of(1), coal.finding().steps());
            assertNear(0.0005, coal.finding().amount(), "MWh for each m3");
            assertNear(0.025, coal.worth(), "worth");
        }
    }

    @Test
    void countsALaterYearAtItsDiscount() {
        assertTold(
                "start: 2023-12  end: 2024-01  discountRate: 25 %",
                CASCADE,
                "Dam.waterValue",
                0,
                "0.02 $/m3: stored in Dam, through Turbine at 0.5 kWh/m3 in 2024-01, displacing Coal at 50 $/MWh");
    }

    @Test
    void addsUpEveryUseOfTheSameWater() {
        // 0.5 kWh at 50 $/MWh, and then 80 % of it delivered at 0.1 $/m3.
        assertTold(
                TWO_MONTHS,
                CASCADE + "user Town { at: Sea  demand: 90 Mm3/month  value: 0.1 $/m3  loss: 20 % }",
                "Dam.waterValue",
                1,
                "0.105 $/m3: serving Town at 0.1 $/m3 (0.8 m3), through Turbine at 0.5 kWh/m3, displacing Coal at 50 $/MWh");
    }

    @Test
    void saysWhereWorthlessWaterGoesAndWhatIsFull() {
        for (Explanation told : assertTold(
                TWO_MONTHS,
                CASCADE.replace("[30, 0]", "[500, 0]"),
                "Dam.waterValue",
                0,
                "0 $/m3: flowing out at Sea, which earns nothing")) {
            assertEquals(List.of("Dam's capacity of 50 Mm3 in 2023-01"), sentences(told.limits()));
        }
    }

    @Test
    void followsPowerOverALossyLineInEachLoadSegment() {
        assertTold(
                ONE_MONTH,
                """
                loadSegment Night { hours: 50 %  demand: 20 % }
                loadSegment Day { hours: 50 %  demand: 80 % }
                powerMarket Hills
                powerMarket City { demand: 100 MW  value: 300 $/MWh }
                plant Coal { market: Hills  capacity: 500 MW  cost: 40 $/MWh }
                line Link { from: Hills  to: City  capacity: 100 MW  loss: 20 % }
                """,
                "City.price",
                0,
                "50 $/MWh: sending less over Link to City, displacing Coal at 40 $/MWh (1.25 MWh)",
                "300 $/MWh: serving demand in City at 300 $/MWh");
    }

    @Test
    void namesTheCapacityThatNeedNotBeBuilt() {
        // A rent of 864 $/kW over ten years of 8,640 hours is 10 $/MWh.
        assertTold(
                Sketches.ONE_YEAR,
                """
                powerMarket Grid { demand: monthly [9, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] MW }
                plant Gas { market: Grid  cost: 30 $/MWh  capitalCost: 864 $/kW  lifetime: 10 year }
                """,
                "Grid.price",
                0,
                "150 $/MWh: displacing Gas at 30 $/MWh, saving new capacity for Gas at 86,400 $/MW a year in 2023");
    }

    @Test
    void namesThePenaltyOfASoftRequirement() {
        assertTold(
                ONE_MONTH,
                """
                node Source { inflow: 5 Mm3/month  to: Sea }
                outlet Sea
                minimumFlow Delta { at: Sea  flow: 8 Mm3/month  penalty: 2 $/m3 }
                """,
                "Source.waterValue",
                0,
                "2 $/m3: flowing out at Sea, meeting more of Delta's minimum flow at 2 $/m3");
    }

    @Test
    void explainsCropPricesAndLandRents() {
        String farm = """
                crop Maize
                culture Summer { crop: Maize  kc: 0  phase All { share: 1  ky: 1 } }
                cropMarket Town { trades Maize { demand: 900 t/year  supplyCost: 150 $/t } }
                farmZone Valley { market: Town  land: 100 ha  evaporation: 0 mm/month
                  grows Summer { yield: 2 t/ha  cost: 80 $/ha } }
                """;
        assertTold(Sketches.ONE_YEAR, farm, "Town.Maize.price", 5, "150 $/t: buying less Maize in Town at 150 $/t");
        assertTold(
                Sketches.ONE_YEAR,
                farm,
                "Valley.landRent",
                5,
                "220 $/ha: sowing more Summer in Valley at a cost of 80 $/ha, buying less Maize in Town at 150 $/t");
        assertTold(
                Sketches.ONE_YEAR,
                farm.replace("900", "50"),
                "Valley.landRent",
                5,
                "0 $/ha: there is more than is wanted");
    }

    @Test
    void atAKinkItSaysWhichSideThePriceIsFor() {
        // Coal just meets the demand: one MWh more saves 20 $, and one less costs 70 $. Either is a right dual.
        for (Outcome outcome : outcomes(ONE_MONTH, """
                powerMarket Grid { demand: 50 MW }
                plant Coal { market: Grid  capacity: 50 MW  cost: 20 $/MWh }
                plant Gas { market: Grid  capacity: 50 MW  cost: 70 $/MWh }
                """)) {
            String sentence = outcome.explainer()
                    .orElseThrow()
                    .explain("Grid.price", 0, Control.NONE)
                    .get(0)
                    .sentence();
            assertTrue(
                    List.of(
                                    "20 $/MWh: displacing Coal at 20 $/MWh",
                                    "70 $/MWh: displacing Gas at 70 $/MWh; this holds for the last unit, and one more would earn less")
                            .contains(sentence),
                    sentence);
        }
    }

    @Test
    void explainsOnlyPricesAndStopsWhenCancelled() {
        for (Outcome outcome : outcomes(TWO_MONTHS, CASCADE)) {
            Explainer explainer = outcome.explainer().orElseThrow();
            assertEquals(List.of("Dam.waterValue", "Sea.waterValue", "Grid.price"), List.copyOf(explainer.prices()));
            assertThrows(IllegalArgumentException.class, () -> explainer.explain("Dam.storage", 0, Control.NONE));
            assertEquals(List.of(), explainer.explain("Dam.waterValue", 0, new Control(9, () -> true, progress -> {})));
        }
    }
}
