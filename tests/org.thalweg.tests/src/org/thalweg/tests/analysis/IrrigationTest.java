package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.irrigation.Irrigators;
import org.thalweg.data.Problem;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Co-optimised and mandatory irrigation, on cases small enough to work out by hand. */
class IrrigationTest {
    /** 10 Mm3 in store. They earn 0.2 $/m3 in the turbines in January, or 0.05 in February and 0.1 more on the farms. */
    private static final String TWO_MONTHS = Models.text("start: 2023-01  end: 2023-02", """
            reservoir Dam { capacity: 10 Mm3  initial: 10 Mm3  final: 0 Mm3  to: Weir }
            node Weir { to: Sea }
            outlet Sea
            hydropower Turbines { at: Dam  market: Grid  yield: 1 kWh/m3  capacity: 100 MW }
            powerMarket Grid { price: [200, 50] $/MWh }
            user Farms { at: Weir  demand: [0, 12] Mm3/month  value: 0.1 $/m3 }
            """);

    /**
     * Each January brings 20 Mm3. Power costs 100 $/MWh in June, 20 in March and else 10, whatever the turbines do. In March
     * the farms want 16 Mm3, whose value falls from 0.16 $/m3 to nothing. Another river feeds the grid too.
     */
    private static final String CHAIN = Models.text("start: 2001-01  end: 2002-12  monthLength: 30 day", """
            reservoir Dam { inflow: csv("flow.csv", 2) Mm3/month  capacity: 20 Mm3  initial: 0 Mm3  to: Weir }
            node Weir { to: Sea }
            outlet Sea
            hydropower Turbines { at: Dam  market: Grid  yield: 1 kWh/m3  capacity: 100 MW }
            reservoir Far { inflow: 5 Mm3/month  capacity: 1 Mm3  initial: 0 Mm3  to: Farther }
            reservoir Farther { capacity: 1 Mm3  initial: 0 Mm3  to: Sea }
            hydropower Others { at: Far  market: Grid  yield: 1 kWh/m3  capacity: 100 MW }
            powerMarket Grid { demand: 500 MW }
            plant Thermal { market: Grid  capacity: 600 MW  cost: monthly [10, 10, 20, 10, 10, 100, 10, 10, 10, 10, 10, 10] $/MWh }
            user Farms {
              at: Weir
              demand: monthly [0, 0, 16, 0, 0, 0, 0, 0, 0, 0, 0, 0] Mm3/month
              valueCurve: curve [0, 100] % -> [0.16, 0] $/m3
            }
            """);

    @TempDir
    Path folder = Path.of("");

    private Cli policy(String text, String options) {
        return Cli.run(Stream.concat(
                        Stream.of("policy", Models.write(folder, "model.basin", text), "--json"),
                        Stream.of(options.split(" ")))
                .toArray());
    }

    private Cli chain(String text) {
        StringBuilder rows = new StringBuilder("date,Flow\n");
        for (int month = 0; month < 48; month++) {
            rows.append(YearMonth.of(2001, 1).plusMonths(month) + (month % 12 == 0 ? ",20\n" : ",0\n"));
        }
        Models.write(folder, "flow.csv", rows.toString());
        return Cli.run(
                "cooptimise",
                Models.write(folder, "chain.basin", text),
                "--points",
                11,
                "--json",
                "--out",
                folder.resolve("out"));
    }

    /** Mandatory, all 10 Mm3 wait for February and earn 0.5 M$, and 2 Mm3 are missing at ten times 0.2 $/m3. */
    @ParameterizedTest
    @CsvSource({
        "--method ssdp --irrigation cooptimised, 2e6",
        "--method ssdp --irrigation mandatory, -3.5e6",
        "--method ssdp --irrigation mandatory --irrigator Farms --penalty 1, -1.5e6",
        "--method sddp --irrigation mandatory --penalty 1, -1.5e6"
    })
    void irrigationIsBargainedForOrGuaranteed(String options, double objective) {
        assertNear(
                objective,
                policy(TWO_MONTHS, options).exits(0).json().get("bound").getAsDouble(),
                options);
    }

    /**
     * The saved policy values January's water at the 1 $/m3 of a deficit, and keeps it all whatever the simulated rule:
     * 0.5 M$ from the turbines, and either 2 Mm3 of deficit or 1 M$ from the farms.
     */
    @ParameterizedTest
    @CsvSource({
        "ssdp, '', -1.5e6",
        "sddp, '', -1.5e6",
        "ssdp, --irrigation mandatory, -1.5e6",
        "ssdp, --irrigation mandatory --penalty 3, -5.5e6",
        "ssdp, --irrigation cooptimised, 1.5e6"
    })
    void aSavedPolicyKeepsItsRule(String method, String options, double objective) {
        Path file = folder.resolve("kept.policy");
        Path model = Models.write(folder, "model.basin", TWO_MONTHS);
        Cli.run("policy", model, "--method", method, "--irrigation", "mandatory", "--penalty", 1, "--save", file)
                .exits(0);
        JsonObject json = Cli.run(Stream.concat(
                                Stream.of("policy", model, "--json", "--load", file),
                                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                        .toArray())
                .exits(0)
                .json();
        assertNear(objective, json.getAsJsonObject("simulation").get("mean").getAsDouble(), options);
        assertEquals(
                objective != -1.5e6,
                json.get("notes").toString().contains("made for mandatory irrigation of Farms at 1 $"),
                json.toString());
    }

    @Test
    void aPenalisedDemandIsOrdinaryText() {
        Results results =
                Models.solve(TWO_MONTHS.replace("value: 0.1 $/m3", "demandPenalty: 1 $/m3"), SolverChoice.OJALGO);
        assertNear(-1.5e6, results.objective(), "net benefit");
        assertNear(2e6, results.integral(results.find("Farms.demandShortfall").orElseThrow()), "deficit");
        assertEquals(
                List.of("CONTRADICTION"),
                Models.problems(TWO_MONTHS.replace("value:", "demandPenalty: 1 $/m3  value:")).stream()
                        .map(Problem::code)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "--method ssdp --irrigation mandatory --irrigator Farm, 1, Farms",
        "--method ssdp --penalty 1, 2, --irrigation mandatory",
        "--method ssdp --irrigation mandatory --penalty 0, 2, above 0",
        "--points 5, 2, --method ssdp"
    })
    void wrongOptionsAreNamed(String options, int exit, String message) {
        String err = policy(TWO_MONTHS, options).exits(exit).err();
        assertTrue(err.contains(message), err);
    }

    /**
     * Co-optimised, the farms get water until it is worth 0.1 − 0.02: 8 Mm3 that earn 0.96 M$ a year, while the turbines
     * earn 0.16 + 1.2. Mandatory, 16 Mm3 earn 1.28 M$, and the turbines 0.32 + 0.4.
     */
    @Test
    void theChainMatchesItsHandCalculation() {
        JsonObject json = chain(CHAIN).exits(0).json();
        assertNear(
                100,
                json.getAsJsonObject("prices").getAsJsonArray("Grid").get(5).getAsDouble(),
                "June's price");
        assertNear(
                2 * 2.32e6,
                json.getAsJsonObject("cooptimised")
                        .getAsJsonArray("total")
                        .get(0)
                        .getAsDouble(),
                "total");
        JsonObject gains = json.getAsJsonObject("gains");
        assertNear(
                100 * (1.36 / 0.72 - 1),
                gains.getAsJsonObject("hydropower").get("mean").getAsDouble(),
                "hydropower");
        assertNear(-25, gains.getAsJsonObject("irrigation").get("p50").getAsDouble(), "irrigation");
        assertNear(16, gains.getAsJsonObject("total").get("mean").getAsDouble(), "total");
        assertTrue(Files.exists(folder.resolve("out/cooptimise.html")));
    }

    @Test
    void aCanalMakesTheOtherRiverAPartOfTheBasin() {
        String err = chain(CHAIN + "transfer Canal { from: Far  to: Weir  capacity: 1 m3/s }")
                .exits(1)
                .err();
        assertTrue(err.contains("3 reservoirs"), err);
    }

    /** With all the water that it wants, the user earns what the zone does: the margins of its observed areas. */
    @Test
    void aUserStandsForAZoneThatIsYetToBeCalibrated() {
        Case farm = Models.ready(Models.open(Models.text("start: 2023-01  end: 2023-12", """
                        node River { inflow: 50 m3/s  to: Sea }
                        outlet Sea
                        crop Maize
                        culture Corn { crop: Maize  kc: 1  phase All { share: 1  ky: 1 } }
                        farmZone Farms {
                          at: River  loss: 50 %  land: 5000 ha  evaporation: 50 mm/month
                          grows Corn { observedArea: 1000 ha  yield: 10 t/ha  price: 200 $/t  cost: 1500 $/ha }
                        }
                        """)), "");
        Results results =
                Models.solve(Irrigators.of(farm, List.of(), Batch.silent()).study(), SolverChoice.HIGHS);
        assertEquals(500 * 1000, results.objective(), 0.005 * 500 * 1000);
        assertEquals(2 * 6e6, results.integral(results.find("Farms.withdrawal").orElseThrow()), 0.002 * 12e6);
    }
}
