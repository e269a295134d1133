package org.thalweg.tests.pareto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.objectives.Branch;
import org.thalweg.solver.results.Sector;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

class ObjectiveTest {
    private Path folder = Path.of("");

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    private Cli run(String more, Object... options) {
        return Cli.run(Stream.concat(Stream.of("run", Cascade.write(folder, more), "--json"), Arrays.stream(options))
                .toArray());
    }

    private static double[] values(Cli run) {
        return run.exits(0).json().getAsJsonArray("objectives").asList().stream()
                .mapToDouble(one -> one.getAsJsonObject().get("value").getAsDouble())
                .toArray();
    }

    @Test
    void aPlainRunOnlyMeasuresThem() {
        // At 0.1 $/kWh only Low's 0.04 $/m3 beats the power that it costs.
        Cli measured = run(Cascade.THREE);
        assertNear(values(measured), "deficits", 50, 12, 0);
        assertNear(40 * 0.04e6 + 48 * 0.1e6, measured.objective(), "net benefit");
        assertEquals(run("").json().get("size"), measured.json().get("size"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--solver=ojalgo", "--solver=highs"})
    void weightsCountWholeRanges(String solver) {
        // The ranges are 90 Mm3 and 40 GWh, so a farm is served if it costs under 40 / 90 GWh times the weights' ratio.
        Cli even = run(Cascade.TWO, "--weights", "Water=1,Power=1", solver);
        assertNear(values(even), "0.44", 50, 12);
        assertNear(Cascade.values(even, "payoff")[0], "first row", 0, 40);
        assertNear(Cascade.values(even, "payoff")[1], "second row", 90, 0);
        assertNear(values(run(Cascade.TWO, "--weights", "Water=1.2,Power=1", solver)), "0.53", 30, 22);
        assertNear(values(run(Cascade.TWO, "--weights", "Water=1,Power=2", solver)), "0.22", 90, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--solver=ojalgo", "--solver=highs"})
    void anOrderKeepsWhatEarlierObjectivesHaveWon(String solver) {
        // The fish leave 50 Mm3 to the farms: Low's 40, and 10 for Middle.
        assertNear(values(run(Cascade.THREE, "--order", "Fish,Water,Power", solver)), "fish first", 40, 17, 0);
        assertNear(values(run(Cascade.THREE, "--order", "Water,Fish", solver)), "farms first", 0, 40, 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Water=36", "Water=36 Mm3", "Water=0.036km3", "Water=36 Mm3/month", "Water=40%"})
    void aLimitHoldsInAnyUnit(String limit) {
        assertNear(values(run(Cascade.TWO, "--order", "Power", "--limit", limit)), limit, 36, 19);
    }

    @Test
    void underALimitAloneThePricesAreMoney() {
        Cli run = run(Cascade.TWO, "--limit", "Water=36", "--show", "A.waterValue", "--show", "Middle.delivery");
        assertNear(54 * 0.04e6 + 41 * 0.1e6, run.objective(), "net benefit");
        assertNear(run.series("A.waterValue"), "three turbines", 0.06);
    }

    @Test
    void aLimitOutOfReachIsNamed() {
        assertTrue(run(Cascade.TWO, "--limit", "netBenefit=7 M$")
                .exits(3)
                .err()
                .contains("netBenefit cannot be above 6400000 $"));
        assertTrue(run(Cascade.TWO, "--limit", "Water=10", "--limit", "Power=10")
                .exits(3)
                .err()
                .contains("not all together"));
        assertTrue(run(Cascade.TWO + "minimumFlow Flood { at: Sea  flow: 120 Mm3/month }", "--order", "Water")
                .exits(3)
                .err()
                .contains("Flood"));
    }

    @Test
    void wrongOptionsSayWhatToDo() {
        assertTrue(run(Cascade.TWO, "--order", "Watr").exits(1).err().contains("did you mean Water?"));
        assertTrue(run(Cascade.TWO, "--limit", "Water=3 GWh").exits(1).err().contains("give it in Mm3"));
        run(Cascade.TWO, "--limit", "Water=much").exits(2);
        run(Cascade.TWO, "--weights", "Water=-1").exits(2);
        run(Cascade.TWO, "--weights", "Water=0").exits(2);
        run(Cascade.TWO, "--weights", "Water=1", "--order", "Power").exits(2);
        run(Cascade.TWO, "--order", "Power", "--explain", "A.waterValue").exits(2);
    }

    @Test
    void benefitsAndSumsCanBeNarrowed() {
        String objectives = """
                objective Upland { measure: benefit  region: Hills  sector: water }
                objective Energy { measure: benefit  sector: energy }
                objective Thirst { measure: irrigationDeficit  of: [Top, Low]  per: year }
                objective Mix { sum: Low.delivery - 2 m3/kWh * One.output  sense: max }
                """;
        // Top and Middle get all; then the turbines make 7 + 10 + 15 GWh, and Low lacks 40 Mm3 in a twelfth of a year.
        assertNear(
                values(run(objectives, "--order", "Upland,Energy")),
                "upland first",
                30 * 0.02e6 + 20 * 0.04e6,
                3.2e6,
                480,
                -14);
        // One stands still, and the others make 20 + 18 GWh.
        assertNear(values(run(objectives, "--order", "Mix,Energy")), "the sum first", 0, 3.8e6, 360, 40);
    }

    @Test
    void floodStorageExportAndCo2() {
        // 30 Mm3 arrive in January, and may be held for February's town above a rule curve of 10 Mm3.
        // Coal emits 1 t/MWh, and the line takes 10 MW for 1,440 hours.
        Path model = Models.write(
                folder, "dam.basin", Models.text("start: 2023-01  end: 2023-02  monthLength: 30 day", """
                reservoir Dam { inflow: [30, 0] Mm3/month  capacity: 50 Mm3  initial: 0 Mm3  to: Sea
                  maxStorage: 10 Mm3  maxStoragePenalty: 0 $/m3 }
                outlet Sea
                user Town { at: Dam  demand: [0, 25] Mm3/month  value: 0.1 $/m3 }
                fuel Coal { price: 10 $/MWh  emissions: 0.4 t/MWh }
                powerMarket Home  powerMarket Abroad { price: 50 $/MWh }
                plant Station { market: Home  capacity: 20 MW  fuel: Coal  efficiency: 40 % }
                line Tie { from: Home  to: Abroad  capacity: 10 MW  oneWay: true }
                objective Flood { measure: floodStorage }  objective Thirst { measure: irrigationDeficit }
                objective Sales { measure: export }  objective Carbon { measure: co2 }
                """));
        assertNear(
                values(Cli.run("run", model, "--json", "--order", "Thirst,Flood,Sales")),
                "supply first",
                15,
                0,
                14.4,
                14_400);
        assertNear(
                values(Cli.run("run", model, "--json", "--order", "Flood,Sales", "--limit", "Carbon=5 kt")),
                "safety first",
                0,
                15,
                5,
                5000);
    }

    @Test
    void measuresCountEveryKindThatHasThemAndNoFuelAsPower() {
        // Pumping a cubic metre burns 1 kWh of diesel, or 0.25 kg of CO2, and takes it from the 10 Mm3 that the marsh
        // needs.
        // The grid has 2 of the town's 5 MW, for 720 hours. The depot buys its diesel from outside.
        Path model = Models.write(folder, "town.basin", Models.text(Cascade.MONTH, """
                node Spring { inflow: 12 Mm3/month  to: Sea }  outlet Sea
                ecosystem Marsh { at: Sea  benefit: curve [0, 10] m3/s -> [0, 1] k$/year  minimum: 10 Mm3/month  minimumPenalty: 0 $/m3 }
                fuel Diesel { emissions: 0.25 t/MWh }
                fuelMarket Depot { fuel: Diesel  price: 10 $/MWh }
                powerMarket Grid  plant Wind { market: Grid  capacity: 2 MW }
                user Farm { at: Spring  demand: 6 Mm3/month  value: 1 $/m3  fuelFrom: Depot  energyUse: 1 kWh/m3 }
                user Town { at: Spring  demand: 0 m3/s  powerFrom: Grid  powerDemand: 5 MW  powerValue: 100 $/MWh }
                """));
        String order = "irrigationDeficit,environmentalDeficit,co2,powerDeficit";
        assertNear(values(Cli.run("run", model, "--json", "--order", order)), "farm first", 0, 4, 1500, 2.16);
        assertNear(
                values(Cli.run("run", model, "--json", "--order", order, "--limit", "co2=1 kt")),
                "capped",
                2,
                2,
                1000,
                2.16);
        assertTrue(Cli.run("run", model, "--order", "export").exits(1).err().contains("no objective export"));
    }

    @Test
    void anObjectiveWhoseElementsAreAllOffCountsNothing() {
        String more = "objective Thirst { measure: irrigationDeficit  of: Top }  scenario Without { disable Top }";
        assertNear(values(run(more, "--scenario", "Without")), "deficit", 0);
    }

    @Test
    void everySectorThatEarnsCanBeChosen() {
        assertEquals(
                EnumSet.complementOf(EnumSet.of(Sector.PROJECTS, Sector.PENALTIES)).stream()
                        .map(Sector::toString)
                        .collect(Collectors.toSet()),
                Arrays.stream(Branch.values()).map(Branch::getLiteral).collect(Collectors.toSet()));
    }
}
