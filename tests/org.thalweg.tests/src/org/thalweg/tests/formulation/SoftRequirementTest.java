package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.thalweg.solver.results.Account;

/** Every requirement, made soft by a penalty. */
class SoftRequirementTest {
    private static final String CONTESTED = """
            node Source { inflow: [9, 5] Mm3/month  to: Sea }
            outlet Sea
            user Town { at: Source  demand: 2 Mm3/month  value: 0.5 $/m3 }
            minimumFlow Delta { at: Source  flow: 8 Mm3/month  penalty: PENALTY $/m3 }
            """;

    @Test
    void aDearMinimumFlowIsMissedOnlyForLackOfWater() {
        // The town gets January's spare 1 Mm3, and February lacks 3.
        Optimum.of(months(2), CONTESTED.replace("PENALTY", "2"))
                .earns(0.5e6 - 3 * 2e6)
                .books(Account.PENALTY, -6e6)
                .moves("Delta.shortfall", 0, 3)
                .has("Delta.marginalCost", 0.5, 2)
                .has("Source.waterValue", 0.5, 2);
    }

    @Test
    void aCheapMinimumFlowYieldsToABetterUse() {
        Optimum.of(months(2), CONTESTED.replace("PENALTY", "0.1"))
                .earns(4 * 0.5e6 - 6 * 0.1e6)
                .moves("Delta.shortfall", 1, 5);
    }

    @Test
    void aPenaltyOfZeroStillGivesTheTrueShortfall() {
        Optimum.of(months(2), CONTESTED.replace("PENALTY", "0")).earns(2e6).moves("Delta.shortfall", 1, 5);
    }

    @Test
    void aPenaltyIsDiscountedLikeAnyCost() {
        Optimum.of(months(13) + "discountRate: 25 %", """
                outlet Sea
                minimumFlow Delta { at: Sea  flow: 1 Mm3/month  penalty: 1 $/m3 }
                """).earns(-12e6 - 1e6 / 1.25);
    }

    private static String dam(String properties) {
        return "reservoir Dam { to: Sea  capacity: 20 Mm3  " + properties + " }\noutlet Sea\n";
    }

    @Test
    void finalStorageIsSoldWhereItEarnsMoreThanItsPenalty() {
        Optimum.of(months(2), dam("initial: 10 Mm3  finalPenalty: 0.2 $/m3") + """
                        user Town { at: Dam  demand: 3 Mm3/month  value: 0.5 $/m3 }
                        user Farm { at: Dam  demand: 3 Mm3/month  value: 0.1 $/m3 }
                        """)
                .earns(6 * (0.5e6 - 0.2e6))
                .has("Dam.finalShortfall", 0, 6);
    }

    @Test
    void softCyclicStorageStartsNoFullerThanItsCapacity() {
        Optimum.of(
                        months(2),
                        dam("cyclic: true  finalPenalty: 0.2 $/m3")
                                + "user Town { at: Dam  demand: 15 Mm3/month  value: 0.5 $/m3 }")
                .earns(20 * (0.5e6 - 0.2e6))
                .has("Dam.finalShortfall", 0, 20)
                .has("Dam.capacityValue", 0, 0.3);
    }

    @Test
    void anAquiferIsMinedAtItsPenalty() {
        Optimum.of(months(1), """
                aquifer Ground { initial: 10 Mm3  finalPenalty: 0.2 $/m3 }
                user Town { aquifer: Ground  demand: 4 Mm3/month }
                """).earns(-0.8e6).has("Ground.finalShortfall", 4).has("Ground.waterValue", 0.2);
    }

    @Test
    void leastStorageIsChargedInEveryStep() {
        Optimum.of(months(3), dam("initial: 0 Mm3  inflow: 2 Mm3/month  minStorage: 5 Mm3  minStoragePenalty: 1 $/m3"))
                .earns(-4e6)
                .has("Dam.minStorageShortfall", 3, 1, 0);
    }

    @Test
    void leastReleaseIsMissedWhereThatCostsLeast() {
        Optimum.of(
                        months(2),
                        dam("initial: 5 Mm3  final: 0 Mm3  minRelease: 4 Mm3/month  minReleasePenalty: [1, 2] $/m3"))
                .earns(-3e6)
                .moves("Dam.minReleaseShortfall", 3, 0);
    }

    @Test
    void aFloodBreaksTheCheaperRuleFirst() {
        // Of 30 Mm3, 8 are stored and 4 released within the rules. The rest fills the dam, and then goes downstream.
        Optimum.of(months(1), dam("""
                        initial: 0 Mm3  inflow: 30 Mm3/month
                        maxStorage: 8 Mm3  maxStoragePenalty: 1 $/m3
                        maxRelease: 4 Mm3/month  maxReleasePenalty: 3 $/m3
                        """))
                .earns(-12e6 - 6 * 3e6)
                .has("Dam.maxStorageExcess", 12)
                .moves("Dam.maxReleaseExcess", 6)
                .has("Dam.waterValue", -3);
    }

    @Test
    void leastOutputIsCurtailedInEachLoadSegment() {
        // The night wants 20 MW and the day 60 MW.
        Optimum.of(months(1), """
                        loadSegment Night { hours: 50 %  demand: 25 % }
                        loadSegment Day { hours: 50 %  demand: 75 % }
                        powerMarket Grid { demand: 40 MW }
                        plant Coal { market: Grid  capacity: 100 MW  minOutput: 50 MW  minOutputPenalty: 7 $/MWh }
                        """)
                .earns(-30 * 360 * 7)
                .has("Coal.minOutputShortfall", 30, 0)
                .has("Grid.price", -7, 0);
    }

    @Test
    void foodSecurityIsMissedWhenFoodCostsMoreThanItsPenalty() {
        Optimum.of(months(24), """
                        crop Maize
                        cropMarket Town {
                          trades Maize { minimum: 400 t/year  minimumPenalty: 200 $/t  supplyCost: yearly [150, 300] $/t }
                        }
                        """).earns(-400 * 150 - 400 * 200).has("Town.Maize.minimumShortfall", 0, 400);
    }

    @Test
    void leastAreaTakesItsPenaltyFromTheZoneOrItsType() {
        Optimum.of(months(12), """
                        crop Maize
                        culture Summer { crop: Maize  kc: 0  phase All { share: 1  ky: 1 } }
                        farmType Plain { grows Summer { yield: 2 t/ha  price: 100 $/t  minAreaPenalty: 30 $/ha } }
                        farmZone Valley { type: Plain  land: 100 ha  evaporation: 0 mm/month  grows Summer { minArea: 140 ha } }
                        """)
                .earns(100 * 200 - 40 * 30)
                .has("Valley.Summer.minAreaShortfall", 40)
                .has("Valley.landRent", 230);
    }
}
