package org.thalweg.tests.reasons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.reasons.Sketches.ONE_MONTH;
import static org.thalweg.tests.reasons.Sketches.TWO_MONTHS;
import static org.thalweg.tests.reasons.Sketches.outcomes;
import static org.thalweg.tests.reasons.Sketches.sentences;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.lp.Control;
import org.thalweg.report.Summary;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.audit.Audit;
import org.thalweg.solver.audit.Waste;
import org.thalweg.solver.explain.Explanation;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;

/** Faults in prices and in solving that users of other tools have met. */
class PitfallsTest {
    private static final String HYDRO = """
            node Falls { inflow: INFLOW m3/s  to: Sea }
            outlet Sea
            hydropower Turbine { at: Falls  market: Grid  capacity: 100 MW  yield: 0.5 kWh/m3 }
            plant Coal { market: Grid  capacity: 100 MW  cost: 50 $/MWh }
            powerMarket Grid { demand: LOAD MW  value: 240 $/MWh }
            """;

    private static final String MUST_RUN = """
            powerMarket North { demand: 40 MW  value: 100 $/MWh }
            powerMarket South
            plant Coal { market: North  capacity: 100 MW  minOutput: 59 MW  PENALTY }
            line Link { from: North  to: South  capacity: 500 MW  loss: 10 %  cost: 1 $/MWh }
            """;

    private static List<Results> optima(String basin, String elements) {
        return outcomes(basin, elements).stream()
                .map(outcome -> outcome.results().orElseThrow())
                .toList();
    }

    private static String hydro(int inflow, int load) {
        return HYDRO.replace("INFLOW", Integer.toString(inflow)).replace("LOAD", Integer.toString(load));
    }

    private static double[] values(Results results, String name) {
        return results.find(name).orElseThrow().values();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start: 2024-01  end: 2024-02",
                "start: 2023-02-27  end: 2023-02-28  step: day",
                "start: 2023-01-01T00:00  end: 2023-01-01T01:00  step: hour",
                "start: 2023-12  end: 2024-01  discountRate: 30 %"
            })
    void pricesDependNeitherOnTheStepsLengthNorOnDiscounting(String basin) {
        for (Results results : optima(basin, hydro(10, 60))) {
            assertNear(values(results, "Grid.price"), "price", 50, 50);
            assertNear(values(results, "Falls.waterValue"), "water value", 0.025, 0.025);
        }
    }

    @Test
    void pricesMatchASecondSolveWithMoreWaterOrLoad() {
        List<Results> wetter = optima(ONE_MONTH, hydro(11, 60));
        List<Results> busier = optima(ONE_MONTH, hydro(10, 61));
        List<Results> plain = optima(ONE_MONTH, hydro(10, 60));
        for (int i = 0; i < plain.size(); i++) {
            Results base = plain.get(i);
            assertNear(
                    values(base, "Falls.waterValue"),
                    "water value",
                    (wetter.get(i).objective() - base.objective()) / (720 * 3600));
            assertNear(values(base, "Grid.price"), "price", 240 - (busier.get(i).objective() - base.objective()) / 720);
        }
    }

    @Test
    void theBreakdownHoldsPenaltiesAndIsCheckedAgainstTheObjective() {
        // 10 m3/s give 18 MW, and are 2 m3/s too few.
        String model = hydro(10, 60) + "minimumFlow Delta { at: Sea  flow: 12 m3/s  penalty: 0.01 $/m3 }";
        for (Results results : optima(ONE_MONTH, model)) {
            Map<Sector, Double> sectors = Summary.bySector(results);
            assertNear(720 * (60 * 240 - 42 * 50), sectors.getOrDefault(Sector.ENERGY, 0.0), "energy");
            assertNear(-720 * 3600 * 2 * 0.01, sectors.getOrDefault(Sector.PENALTIES, 0.0), "penalties");
            results.benefits().get(0).byYear()[0] += 1000;
            assertEquals(
                    List.of("money does not balance at the objective in 2023-01 to 2023-01"),
                    Audit.faults(results, Map.of()));
        }
    }

    @Test
    void aNegativePriceIsNotClippedAndNamesTheLimitThatBinds() {
        for (Outcome outcome : outcomes(ONE_MONTH, MUST_RUN.replace("PENALTY", "minOutputPenalty: 7 $/MWh"))) {
            Explanation told = outcome.explainer()
                    .orElseThrow()
                    .explain("North.price", 0, Control.NONE)
                    .get(0);
            assertEquals(
                    "-7 $/MWh: displacing Coal at no cost, missing more of Coal's least output at 7 $/MWh",
                    told.sentence());
            assertTrue(sentences(told.limits()).contains("Coal's least output of 59 MW in 2023-01"), told.toString());
        }
    }

    @Test
    void surplusIsCurtailedOpenlyOrElseItsBurningIsReported() {
        for (Results results : optima(ONE_MONTH, MUST_RUN.replace("PENALTY", "minOutputPenalty: 7 $/MWh"))) {
            assertEquals(List.of(), Waste.of(results));
            assertTrue(Summary.of(results)
                    .contains("\n  Coal's least output falls 13.68 GWh short in 2023-01, or 19 MW\n"));
        }
        // 100 MW go out and 90 come back, which loses 19. The net flow of 10 MW would lose only 1.
        for (Results results : optima(ONE_MONTH, MUST_RUN.replace("PENALTY", ""))) {
            assertTrue(
                    Summary.of(results)
                            .contains("Warnings\n  Link runs both ways at once in 2023-01 and so burns 12.96 GWh"),
                    Summary.of(results));
        }
    }

    @Test
    void aShortfallIsFoundWhereTheFaultIsAndNotWhereWaterPaysBest() {
        for (Outcome outcome : outcomes(TWO_MONTHS, """
                node Source { inflow: [9, 5] Mm3/month  to: Sea }
                outlet Sea
                user Mine { at: Source  demand: 100 Mm3/month  value: [9000, 1] $/m3 }
                minimumFlow Delta { at: Sea  flow: 8 Mm3/month }
                """)) {
            assertEquals(
                    "Delta's minimum flow falls 3 Mm3 short in 2023-02; ease Delta.flow, or make it soft with Delta.penalty",
                    outcome.message());
        }
    }

    @Test
    void anEndConditionIsTheFirstSuspectAndATinyMissIsVisible() {
        for (Outcome outcome : outcomes(TWO_MONTHS, """
                reservoir Dam { inflow: 10 Mm3/month  capacity: 900 Mm3  initial: 500 Mm3  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: 10.0001 Mm3/month }
                """)) {
            assertEquals(
                    "Dam's return to its initial storage falls 0.0002 Mm3 short in 2023-02; set a lower Dam.final, or"
                            + " make it soft with Dam.finalPenalty",
                    outcome.message());
        }
    }
}
