package org.thalweg.tests.policies;

import static org.thalweg.tests.Near.assertNear;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A synthetic hectare needs 1,000 m3 in January and in February, costs 100 $ and is worth 1,000 $. */
class FailingCropTest {
    private static final String QUARTER = "start: 2023-01  end: 2023-03";
    private static final String FARM = """
            crop Grain
            culture Maize { crop: Grain
              phase Young { share: [1, 0, 0]  kc: 1  ky: 1 }
              phase Old { share: [0, 1, 0]  kc: 1  ky: 1.5 }
            }
            outlet Sea
            farmZone Farm { at: River  land: 100 ha  evaporation: 100 mm/month  rationing: %s
              grows Maize { yield: 5 t/ha  price: 200 $/t  cost: 100 $/ha }
            }
            """;

    /** After a wet January all is sown, and in every other February it fails. */
    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots", "worstStage", "none"})
    void aPolicyTakesTheRiskOfFailure(String rationing) {
        String river = "node River { inflow: oneOf [0, 0.1] Mm3/month  to: Sea }";
        assertNear((50e3 - 10e3) / 2, Policies.optimum(QUARTER, river + FARM.formatted(rationing)), "benefit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plots", "none"})
    void theRainMayBeDrawn(String rationing) {
        String river = "node River { inflow: 0.1 Mm3/month  to: Sea }";
        assertNear(
                90e3,
                Policies.optimum(QUARTER, river + FARM.formatted(rationing + "  rainfall: oneOf [0, 90] mm/month")),
                "benefit");
    }

    /** The farm lacks 55 mm on average in each of two months, and as much again seeps to a town. */
    @ParameterizedTest
    @ValueSource(strings = {"plots", "worstStage", "none"})
    void seepageDrawsNoWaterBeyondTheNeed(String rationing) {
        String others = """
                node River { inflow: 5 Mm3/month  to: Sea }
                aquifer Ground { initial: 0 Mm3 }
                user Town { aquifer: Ground  demand: 9 Mm3/month  value: 1 $/m3 }
                """;
        String farm = FARM.formatted(
                rationing + "  rainfall: oneOf [0, 90] mm/month  applicationEfficiency: 50 %  seepTo: Ground");
        assertNear(90e3 + 110e3, Policies.optimum(QUARTER, others + farm), "benefit");
    }
}
