package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Account;

/** Rivers, users, transfers and environmental flows. Volumes in the comments are in Mm3. */
class RiverTest {
    @Test
    void runoffAddsToTheInflow() {
        // 50 mm on 100 km2 is 5, and 1 more flows in: 6 of the 10 wanted, at 0.5 $/m3.
        Optimum.of(months(1), """
                catchment Hills { area: 100 km2  runoff: 50 mm/month  inflow: 1 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Hills  demand: 10 Mm3/month  value: 0.5 $/m3 }
                """)
                .earns(3e6)
                .moves("Hills.localInflow", 6)
                .moves("Town.shortage", 4)
                .has("Hills.waterValue", 0.5)
                .has("Sea.waterValue", 0);
    }

    @Test
    void aLossOnTheWayLowersTheValueUpstream() {
        // 10 · 80 % arrive, and 3 more seep away at the intake.
        Optimum.of(months(1), """
                node Up { inflow: 10 Mm3/month  loss: 20 %  to: Down }
                node Down { inflow: -3 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Down  demand: 20 Mm3/month  value: 1 $/m3 }
                """)
                .earns(5e6)
                .moves("Up.outflow", 10)
                .has("Up.waterValue", 0.8)
                .has("Down.waterValue", 1);
    }

    @Test
    void waterThatJustSufficesIsWorthWhatMoreWouldEarn() {
        // The town is just served, so more would go to the mine at 0.2, although less would cost 1.
        Optimum.of(months(1), """
                node River { inflow: 10 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: River  demand: 10 Mm3/month  value: 1 $/m3 }
                user Mine { at: River  demand: 10 Mm3/month  value: 0.2 $/m3 }
                """).earns(10e6).has("River.waterValue", 0.2);
    }

    @Test
    void aUserLosesSomeAndReturnsSomeBelowItsIntake() {
        // Of 10 taken at 0.1, 8 arrive at 1 and 4 return for the mine at 0.4: 0.86 for each.
        Optimum.of(months(1), """
                node Up { inflow: 10 Mm3/month  to: Down }
                node Down { to: Sea }
                outlet Sea
                user Town { at: Up  demand: 100 Mm3/month  value: 1 $/m3
                  loss: 20 %  returnFlow: 50 %  supplyCost: 0.1 $/m3 }
                user Mine { at: Down  demand: 100 Mm3/month  value: 0.4 $/m3 }
                """)
                .earns(8.6e6)
                .books(Account.USER_SUPPLY_COST, -1e6)
                .moves("Town.withdrawal", 10)
                .moves("Town.delivery", 8)
                .moves("Town.returned", 4)
                .moves("Up.outflow", 4)
                .has("Up.waterValue", 0.86);
    }

    @Test
    void aReturnFlowCanJoinAnotherRiver() {
        // 10 at 1, and 30 % of it again at 0.5.
        Optimum.of(months(1), """
                node East { inflow: 10 Mm3/month  to: Sea }
                node West { to: Sea }
                outlet Sea
                user Town { at: East  demand: 20 Mm3/month  value: 1 $/m3  returnFlow: 30 %  returnTo: West }
                user Mine { at: West  demand: 20 Mm3/month  value: 0.5 $/m3 }
                """)
                .earns(11.5e6)
                .moves("East.outflow", 0)
                .moves("Mine.delivery", 3)
                .has("East.waterValue", 1.15);
    }

    @Test
    void aDemandWithoutValueMustBeMet() {
        String model = """
                node River { inflow: 10 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: River  demand: FIRM Mm3/month }
                user Mine { at: River  demand: 10 Mm3/month  value: 0.5 $/m3 }
                """;
        // 4 are left for the mine.
        Optimum.of(months(1), model.replace("FIRM", "6")).earns(2e6).moves("Town.delivery", 6);
        Optimum.assertNone(Outcome.Status.INFEASIBLE, months(1), model.replace("FIRM", "11"));
    }

    @Test
    void waterFromOutsideHasNoLimitButItsCost() {
        // 10 · (1 − 0.3)
        Optimum.of(months(1), """
                user Town { outsideSupply: true  demand: 10 Mm3/month  value: 1 $/m3  supplyCost: 0.3 $/m3 }
                """).earns(7e6).moves("Town.shortage", 0);
    }

    @Test
    void aTransferPaysForItsLossItsCostAndItsPower() {
        // Each m3 taken earns 0.75 − 0.1 − 0.1 for a kWh = 0.55; one m3/s is 2.592 Mm3 a month.
        Optimum.of(months(1), """
                node Wet { inflow: 10 Mm3/month  to: Sea }
                node Dry { to: Sea }
                outlet Sea
                transfer Canal { from: Wet  to: Dry  capacity: 4 Mm3/month  loss: 25 %  cost: 0.1 $/m3
                  energyUse: 1 kWh/m3  powerFrom: Grid }
                powerMarket Grid { price: 100 $/MWh }
                user Town { at: Dry  demand: 10 Mm3/month  value: 1 $/m3 }
                """)
                .earns(2.2e6)
                .moves("Canal.flow", 4)
                .has("Canal.powerUse", 4000.0 / 720)
                .has("Canal.capacityValue", 0.55)
                .binds("Canal.capacity", 0.55 * 2.592e6, "m3/s", 2.2e6);
    }

    @Test
    void aMinimumFlowCostsWhatTheUserForgoes() {
        // (10 − 4) · 0.5
        Optimum.of(months(1), """
                node River { inflow: 10 Mm3/month  to: Sea }
                outlet Sea
                minimumFlow Delta { at: River  flow: 4 Mm3/month }
                user Town { at: River  demand: 10 Mm3/month  value: 0.5 $/m3 }
                """).earns(3e6).moves("Delta.required", 4).has("Delta.marginalCost", 0.5);
    }

    @Test
    void returnFlowsCountTowardsAMinimumFlow() {
        // Taking x leaves 10 − x/2 ≥ 6, so x = 8; each m3 of the requirement costs two of delivery.
        Optimum.of(months(1), """
                node River { inflow: 10 Mm3/month  to: Sea }
                outlet Sea
                minimumFlow Delta { at: River  flow: 6 Mm3/month }
                user Town { at: River  demand: 10 Mm3/month  value: 1 $/m3  returnFlow: 50 % }
                """).earns(8e6).has("Delta.marginalCost", 2);
    }

    @ParameterizedTest
    @CsvSource({"80, 50, 19", "80, 0, 20", "60, 50, 19.5"})
    void reliabilityEasesTheDriestYears(int reliability, int naturalShare, double monthly) {
        // In full the town gets 6, −, 4, 5, 3. Eased to half the river, the second year gives 1 and the last 3.5.
        Optimum.of(months(60), """
                node River { inflow: yearly [10, 2, 8, 9, 7] Mm3/month  to: Sea }
                outlet Sea
                user Town { at: River  demand: 10 Mm3/month  value: 1 $/m3 }
                minimumFlow Delta { at: River  flow: 4 Mm3/month  reliability: %d %%  naturalShare: %d %% }
                """.formatted(reliability, naturalShare)).earns(12 * monthly * 1e6);
    }

    @Test
    void anAssetServesFromCommissioningUntilRetirement() {
        Optimum.of(months(4), """
                node River { inflow: 10 Mm3/month  to: Sea }
                outlet Sea
                user Mine { at: River  demand: 3 Mm3/month  value: 1 $/m3  commissioned: 2023-02  retired: 2023-04 }
                """).earns(6e6).moves("Mine.delivery", 0, 3, 3, 0).moves("Mine.shortage", 0, 0, 0, 0);
    }

    @Test
    void discountingLowersBenefitsButNotPrices() {
        String model = """
                node River { inflow: 1 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: River  demand: 2 Mm3/month  value: 1 $/m3 }
                """;
        double[] ones = new double[24];
        Arrays.fill(ones, 1);
        Optimum.of(months(24) + "discountRate: 10 %", model)
                .earns(12e6 + 12e6 / 1.1)
                .has("River.waterValue", ones);
        // A geometric series of 24 terms, with the ratio 1.1^(−1/12).
        Optimum.of(months(24) + "discountRate: 10 %  discounting: step", model)
                .earns(1e6 * (1 - 1 / 1.21) / (1 - Math.pow(1.1, -1.0 / 12)))
                .has("River.waterValue", ones);
    }
}
