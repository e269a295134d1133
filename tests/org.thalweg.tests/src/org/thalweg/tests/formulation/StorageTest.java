package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reservoirs, lakes and aquifers. Volumes in the comments are in Mm3. */
class StorageTest {
    /** A dam above a town. */
    private static Optimum dam(int count, String dam, String town) {
        return Optimum.of(months(count), """
                reservoir Dam { to: Below  %s }
                node Below { to: Sea }
                outlet Sea
                user Town { at: Below  %s }
                """.formatted(dam, town));
    }

    @Test
    void roomIsWorthTheDifferenceInWaterValue() {
        // 50 are carried over at 0.3, and the other 50 used at once for 0.1.
        dam(
                        2,
                        "capacity: 50 Mm3  initial: 0 Mm3  inflow: [100, 0] Mm3/month",
                        "demand: 80 Mm3/month  value: [0.1, 0.3] $/m3")
                .earns(20e6)
                .has("Dam.storage", 50, 0)
                .has("Dam.waterValue", 0.1, 0.3)
                .has("Dam.capacityValue", 0.2, 0)
                .binds("Dam.capacity", 0.2e6, "Mm3", 10e6);
    }

    @ParameterizedTest
    @CsvSource({"'', 5, 20", "final: 8 Mm3, 17, 8"})
    void theFinalStorageDefaultsToTheInitial(String last, double delivered, double left) {
        dam(1, "capacity: 50 Mm3  initial: 20 Mm3  inflow: 5 Mm3/month " + last, "demand: 80 Mm3/month  value: 1 $/m3")
                .earns(delivered * 1e6)
                .has("Dam.storage", left);
    }

    @Test
    void evaporationFollowsTheAreaAtTheMeanStorage() {
        // The mean storage of 40 covers 18 km2, and 0.5 m net takes 9: 50 − 30 − 9 are left.
        dam(1, """
                capacity: 100 Mm3  initial: 50 Mm3  final: 30 Mm3  area: curve [0, 100] Mm3 -> [10, 30] km2
                evaporation: 600 mm/month  rainfall: 100 mm/month
                """, "demand: 80 Mm3/month  value: 1 $/m3").earns(11e6).moves("Dam.netEvaporation", 9);
    }

    @Test
    void evaporationLowersTheValueOfWaterThatMustWait() {
        // A tenth of the mean storage evaporates: 100 = 1.05 V, and then 0.95 V is delivered.
        dam(2, """
                capacity: 100 Mm3  initial: 0 Mm3  inflow: [100, 0] Mm3/month
                area: curve [0, 100] Mm3 -> [0, 20] km2  evaporation: 500 mm/month
                """, "demand: [0, 200] Mm3/month  value: 1 $/m3")
                .earns(100e6 * 0.95 / 1.05)
                .has("Dam.waterValue", 0.95 / 1.05, 1);
    }

    @ParameterizedTest
    @CsvSource({"true, 3", "false, 1"})
    void rainOnTheSurfaceMayAddWater(boolean adds, double delivered) {
        // 300 − 100 mm on 10 km2 add 2 to the inflow of 1.
        Optimum.of(months(1), """
                catchment Hills { inflow: 1 Mm3/month  rainfall: 300 mm/month  evaporation: 100 mm/month  to: Dam }
                reservoir Dam { capacity: 9 Mm3  initial: 5 Mm3  area: 10 km2  weather: Hills  to: Sea
                  rainAddsWater: %s }
                outlet Sea
                user Town { at: Dam  demand: 10 Mm3/month  value: 1 $/m3 }
                """.formatted(adds)).earns(delivered * 1e6);
    }

    @Test
    void ruleCurvesBoundTheStorageAndLeaveCapacityWorthless() {
        // 60 may be kept and 15 must stay.
        dam(2, """
                capacity: 80 Mm3  initial: 0 Mm3  inflow: [100, 0] Mm3/month
                maxStorage: [60, 80] Mm3  minStorage: [0, 15] Mm3
                """, "demand: [0, 100] Mm3/month  value: 1 $/m3")
                .earns(45e6)
                .has("Dam.storage", 60, 15)
                .has("Dam.capacityValue", 0, 0);
    }

    @Test
    void releasesKeepToTheirLimits() {
        String dam = "capacity: 200 Mm3  initial: 0 Mm3  inflow: [100, 0] Mm3/month ";
        String town = "demand: 200 Mm3/month  value: [0.1, 1] $/m3";
        // 30 · 0.1 + 70, and then 40 · 0.1 + 60.
        dam(2, dam + "minRelease: 30 Mm3/month", town).earns(73e6).moves("Dam.outflow", 30, 70);
        dam(2, dam + "maxRelease: 60 Mm3/month", town).earns(64e6).has("Dam.releaseValue", 0, 0.9);
    }

    @Test
    void aCyclicStoreStartsWithWhatItEndsWith() {
        // February's flood fills the 25 that January draws.
        dam(2, "capacity: 25 Mm3  cyclic: true  inflow: [0, 40] Mm3/month", "demand: [30, 0] Mm3/month  value: 1 $/m3")
                .earns(25e6)
                .has("Dam.storage", 0, 25)
                .has("Dam.capacityValue", 0, 1);
    }

    @Test
    void aBasinMakesItsStoresCyclic() {
        // All 10 are carried round the turn, and none come from nowhere.
        Optimum.of(months(2) + "cyclic: true", """
                reservoir Dam { capacity: 25 Mm3  inflow: [0, 10] Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: [30, 0] Mm3/month  value: 1 $/m3 }
                """).earns(10e6).has("Dam.waterValue", 1, 1);
    }

    @ParameterizedTest
    @CsvSource({"commissioned: 2023-02, 11", "retired: 2023-03, 21", "retired: 2023-02, 1", "enabled: false, 1"})
    void outOfServiceADamLetsTheRiverPass(String service, double delivered) {
        // March has 1 of its own, and what the dam held at the end of February.
        dam(
                        3,
                        "capacity: 50 Mm3  initial: 0 Mm3  inflow: [10, 10, 1] Mm3/month " + service,
                        "demand: [0, 0, 30] Mm3/month  value: 1 $/m3")
                .earns(delivered * 1e6);
    }

    @Test
    void aLakeDrainsInProportionToItsMeanStorage() {
        // V − V' = (V + V')/4 keeps 60 % a month. Of more inflow, 20 % leaves at once and 80 % · 40 % a month later.
        Optimum.of(months(2), """
                lake Marsh { initial: 100 Mm3  drainage: 50 %/month  to: Below }
                node Below { to: Sea }
                outlet Sea
                user Town { at: Below  demand: 100 Mm3/month  value: 1 $/m3 }
                """)
                .earns(64e6)
                .has("Marsh.storage", 60, 36)
                .moves("Marsh.outflow", 40, 24)
                .has("Marsh.waterValue", 0.52, 0.2);
    }

    @Test
    void anAquiferRecedesExponentiallyIntoItsRiver() {
        // dV/dt = 10 − V/10 from 200 gives V = 100 + 100 e^−0.1; the rest of 210 is baseflow.
        double left = 100 + 100 * Math.exp(-0.1);
        Optimum.of(months(1), """
                aquifer Sand { initial: 200 Mm3  final: 0 Mm3  recharge: 10 Mm3/month  drainage: 10 %/month  to: River }
                node River { to: Sea }
                outlet Sea
                user Town { at: River  demand: 100 Mm3/month  value: 1 $/m3 }
                """)
                .earns((210 - left) * 1e6)
                .has("Sand.storage", left)
                .moves("Sand.baseflow", 210 - left);
    }

    @Test
    void pumpingTakesTheRechargeAtItsCostAndPower() {
        // 5 · (1 − 0.2 − 0.05 for half a kWh)
        Optimum.of(months(1), """
                aquifer Sand { initial: 100 Mm3  recharge: 5 Mm3/month }
                powerMarket Grid { price: 100 $/MWh }
                user Town { aquifer: Sand  demand: 10 Mm3/month  value: 1 $/m3
                  pumpingCost: 0.2 $/m3  pumpingEnergy: 0.5 kWh/m3  powerFrom: Grid }
                """)
                .earns(3.75e6)
                .moves("Town.pumping", 5)
                .has("Town.powerUse", 2500.0 / 720)
                .has("Sand.waterValue", 0.75);
    }

    @Test
    void aLakeThatDrainsWithinTheStepPassesOnAllThatItHeld() {
        // At 500 % a month it settles at once at a fifth of the month's inflow.
        Optimum.of(months(3), """
                        lake Pond { initial: 10 Mm3  inflow: [0, 20, 0] Mm3/month  drainage: 500 %/month  to: Sea }
                        outlet Sea
                        """).has("Pond.storage", 0, 4, 0).moves("Pond.outflow", 10, 16, 4);
    }

    /** The water arrives in April, and no dam stood in January to have kept any. */
    @Test
    void aCyclicDamThatServesLaterStartsEmpty() {
        Optimum.of(Optimum.months(4) + "cyclic: true", """
                        reservoir Dam { inflow: [0, 0, 0, 10] Mm3/month  capacity: 10 Mm3  commissioned: 2023-03  to: Sea }
                        outlet Sea
                        user Town { at: Dam  demand: [10, 0, 0, 1] Mm3/month  value: 1 $/m3 }""").earns(1e6);
    }
}
