package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** Synthetic crops whose ky add up to 2.5, worked out by hand. */
class CropFailureTest {
    /** A hectare of Maize needs 1,000 m3 in January and in February, and is worth 1,000 $. */
    private static final String FARM = """
            crop Grain
            culture Maize { crop: Grain
              phase Young { share: monthly [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]  kc: 1  ky: 1 }
              phase Old { share: monthly [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]  kc: 1  ky: 1.5 }
            }
            outlet Sea
            farmZone Farm { land: 100 ha  evaporation: 100 mm/month  %s
              grows Maize { yield: 5 t/ha  price: 200 $/t  %s }
            }
            """;

    private static final String DEAR_WATER = """
            node River { inflow: 0.1 Mm3/month  to: Sea }
            user Town { at: River  demand: 0.1 Mm3/month  value: 5 $/m3 }
            """;

    private static String farm(String rationing, String grows) {
        return FARM.formatted("at: River  rationing: " + rationing, grows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots", "worstStage", "none"})
    void aCropThatMustBeSownLeavesDearWaterToTheTown(String rationing) {
        Optimum.of(Optimum.months(2), DEAR_WATER + farm(rationing, "minArea: 100 ha  cost: 100 $/ha"))
                .earns(1e6 - 10e3)
                .has("Farm.Grain.harvest", 0)
                .moves("Farm.withdrawal", 0, 0);
    }

    /** Spread over all the land, 40 % of its need would leave a yield of 1 − 2.5 · 0.6, which is none. */
    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots", "none"})
    void scarceWaterSavesAPartOfTheLand(String rationing) {
        Optimum.of(
                        Optimum.months(2),
                        "node River { inflow: 0.04 Mm3/month  to: Sea }" + farm(rationing, "minArea: 100 ha"))
                .earns(40e3)
                .has("Farm.Maize.area", 100)
                .has("Farm.Maize.failedArea", 60);
    }

    @ParameterizedTest
    @CsvSource({
        "deficit, 0, 0",
        "plots, 0, 0",
        "worstStage, 0, 0",
        "deficit, 50, 0",
        "plots, 50, 0",
        "deficit, 80, 250",
        "plots, 80, 250"
    })
    void aRainfedHarvestIsNeverNegative(String rationing, int rain, double harvest) {
        Optimum.of(
                        Optimum.months(2),
                        FARM.formatted("rainfall: " + rain + " mm/month  rationing: " + rationing, "minArea: 100 ha"))
                .earns(200 * harvest)
                .has("Farm.Grain.harvest", harvest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots", "worstStage", "none"})
    void aFixedPatternSurvivesADryYear(String rationing) {
        Optimum.of(
                        Optimum.months(24),
                        "node River { inflow: yearly [1, 0] Mm3/month  to: Sea }"
                                + farm(rationing + "  fixedPattern: true", "cost: 100 $/ha"))
                .earns(100e3 - 20e3)
                .has("Farm.Grain.harvest", 500, 0);
    }

    @ParameterizedTest
    @CsvSource({"deficit, at: River", "plots, at: River", "plots, ''"})
    void aFailedCultureTakesNothingFromTheOtherOfItsField(String rationing, String source) {
        String zone = source + "  rationing: " + rationing + "  grows Hardy { yield: 2 t/ha  price: 200 $/t }";
        Optimum.of(Optimum.months(12), FARM.formatted(zone, "") + """
                node River { inflow: 0 m3/s  to: Sea }
                culture Hardy { crop: Grain  sowingMonth: jun  phase All { length: 60 days  kc: 0  ky: 0 } }
                field Both { cultures: [Maize, Hardy] }
                """)
                .earns(40e3)
                .has("Farm.Grain.harvest", 200)
                .has("Farm.Maize.failedArea", 100);
    }

    @Test
    void aRuleMayCallForLandThatFails() {
        Optimum.of(
                        Optimum.months(12),
                        DEAR_WATER + farm("deficit", "cost: 100 $/ha")
                                + "rule Quota { sum: Farm.landUsed  over: year  atLeast: 50 ha }")
                .earns(6e6 - 5e3);
    }

    /** Flowering alone is worth 1.5, so February's water just lifts the yield from −1.5 to zero. */
    @Test
    void withoutFailureTheZonesHarvestMustStillReachZero() {
        Optimum.of(Optimum.months(2), DEAR_WATER + farm("deficit  cropFailure: false", "minArea: 100 ha"))
                .earns(0.5e6);
        Optimum.assertNone(
                Outcome.Status.INFEASIBLE,
                Optimum.months(2),
                FARM.formatted("rationing: plots  cropFailure: false", "minArea: 100 ha"));
    }

    @Test
    void landThatNeedNotBeSownGetsNoFailedArea() {
        String model = Models.text(Optimum.months(2), DEAR_WATER + farm("deficit", ""));
        assertEquals(Optional.empty(), Models.solve(model, SolverChoice.HIGHS).find("Farm.Maize.failedArea"));
    }

    /** January is watered in hope of a wet February. Then only the town's water is left, and the crop is given up. */
    @ParameterizedTest
    @CsvSource({"deficit, 0", "plots, 0", "worstStage, 0", "none, 0", "deficit, 0.04", "plots, 0.04", "none, 0.04"})
    void anOperatorGivesUpWhatWasWatered(String rationing, double spare) {
        Study study = Models.open(
                Models.text(Optimum.months(3), farm(rationing, "cost: 100 $/ha") + """
                node River { inflow: [0.2, %s, 0.1] Mm3/month  to: Sea }
                user Town { at: River  demand: 0.1 Mm3/month  value: 5 $/m3 }
                scenario Hoped { set River.inflow = [0.2, 0.2, 0.1] Mm3/month }
                """.formatted(0.1 + spare)));
        Case real = Models.ready(study, "");
        Foresight foresight = Foresight.of(
                real,
                new Foresight.Request(List.of(3), new Forecast.Given(Models.ready(study, "Hoped")), Ending.FINAL),
                Batch.silent());
        assertNear(1.5e6 + spare * 0.9e6, foresight.perfect().objective(), "perfect foresight");
        assertNear(
                1.5e6 + spare * 1e6 - 10e3,
                foresight.operations().get(0).results().objective(),
                "as operated");
    }
}
