package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.thalweg.solver.results.Account;

/** Benefits of the river's flow. Volumes in the comments are in Mm3. */
class EcosystemTest {
    private static String river(String inflow, String value, String ecosystem) {
        return "node River { inflow: " + inflow + " Mm3/month  to: Sea }  outlet Sea\n"
                + "user Farm { at: River  demand: 100 Mm3/month  value: " + value + " $/m3 }\n"
                + "ecosystem Fish { at: River  " + ecosystem + " }";
    }

    private static final String ROOT = """
            maxFlow: 400 Mm3/month  cost: 0.5 M$/month
            term Catch { value: 1 M$/month  flow: 1 Mm3/month  exponent: 0.5 }
            term Shore { value: 2 M$/month  flow: 1 Mm3/month  exponent: 0 }
            """;

    @Test
    void theRiverKeepsWhatEarnsMoreInIt() {
        // √F + 2 has the farm's slope of 0.1 at F = 25, which leaves 75 to the farm.
        Optimum.of(months(1), river("100", "0.1", ROOT))
                .earns(7e6 - 0.5e6 + 7.5e6)
                .books(Account.ECOSYSTEM_COST, -0.5e6)
                .peaksAt("Fish.flow", 25 / 2.592)
                .peaksAt("Fish.marginalBenefit", 0.1);
    }

    @Test
    void aMinimumHoldsBeyondWhatPays() {
        // At 64 the slope is 1/16, so the last cubic metre costs 0.1 − 0.0625.
        Optimum.of(months(1), river("100", "0.1", ROOT + "minimum: 64 Mm3/month"))
                .earns(10e6 - 0.5e6 + 3.6e6)
                .peaksAt("Fish.marginalCost", 0.0375);
    }

    @Test
    void aThresholdIsReachedOrGivenUp() {
        // The wetland earns nothing up to 40, and 6 M$ from 50. With 100 that beats the farm's 5; 45 earn 3, not 4.5.
        Optimum.of(months(2), river("[100, 45]", "0.1", "benefit: curve [0, 40, 50] Mm3/month -> [0, 0, 6] M$/month"))
                .earns(11e6 + 4.5e6)
                .moves("Fish.flow", 50, 0);
    }

    @Test
    void aFloodThatCannotBeAvoidedDoesItsHarm() {
        // At least 200 pass, where the benefit has fallen to 1 and stays. Of 130, all but the best 50 go to the farm.
        Optimum.of(
                        months(2),
                        river("[300, 130]", "0.01", "benefit: curve [0, 50, 150] Mm3/month -> [0, 5, 1] M$/month"))
                .earns(1e6 + 1e6 + 5e6 + 0.8e6)
                .moves("Fish.flow", 200, 50);
    }

    @Test
    void waterFromOutsideMayFarExceedTheRiver() {
        Optimum.of(months(1), river("1", "0", "benefit: curve [0, 5] Mm3/month -> [0, 2] M$/month") + """
                user City { outsideSupply: true  demand: 1000 Mm3/month  returnFlow: 90 %  returnTo: River }
                """)
                .earns(2e6);
    }

    @Test
    void aBenefitForTheMonthIsTheSameInEveryMonth() {
        Optimum.of(
                        "start: 2023-01  end: 2023-02",
                        river("120", "0.1", "benefit: curve [0, 20] Mm3/month -> [0, 5] M$/month"))
                .books(Account.ECOSYSTEM_BENEFIT, 10e6);
    }
}
