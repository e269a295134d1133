package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.analysis.compare.Indicator;
import org.thalweg.analysis.compare.Indicators;
import org.thalweg.analysis.compare.Performance;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** On a synthetic town that wants 10 Mm3 in each of eight months, at 0.5 $/m3. */
class CompareTest {
    private static final String MODEL = Models.text("start: 2023-01  end: 2023-08", """
            node Spring { inflow: [12, 9, 7, 12, 12, 10, 12, 11] Mm3/month  to: Sea }
            outlet Sea
            user Town { at: Spring  demand: 10 Mm3/month  value: 0.5 $/m3 }
            minimumFlow Fish { at: Spring  flow: 2 Mm3/month }
            scenario NoFish { disable Fish }
            scenario Wet { scale Spring.inflow by 2 }
            scenario Flood { set Fish.flow = 50 Mm3/month }
            scenario Short { set basin.discountRate = 5 % }
            """);

    private Path model = Path.of("");

    @BeforeEach
    void writeModel(@TempDir Path folder) {
        model = Models.write(folder, "town.basin", MODEL);
    }

    private static List<JsonObject> list(JsonObject holder, String name) {
        return holder.getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static double[] column(List<JsonObject> rows, String name) {
        return rows.stream().mapToDouble(row -> row.get(name).getAsDouble()).toArray();
    }

    @Test
    void givesEachScenariosGainOverTheBaseWhichComesFirst() {
        List<JsonObject> scenarios = list(
                Cli.run("compare", model, "--with", "NoFish", "Wet", "--json")
                        .exits(0)
                        .json(),
                "scenarios");
        assertEquals(
                List.of("base", "NoFish", "Wet"),
                scenarios.stream().map(one -> one.get("name").getAsString()).toList());
        // The town gets 69, 76 and 80 Mm3.
        assertNear(column(scenarios, "objective"), "objective", 34.5e6, 38e6, 40e6);
        assertNear(column(scenarios, "delta"), "delta", 0, 3.5e6, 5.5e6);
        List<JsonObject> turned = list(
                Cli.run("compare", model, "--base", "Wet", "--with", "base", "--with", "NoFish", "--json")
                        .json(),
                "scenarios");
        assertNear(column(turned, "delta"), "delta", 0, -5.5e6, -2e6);
    }

    @Test
    void ratesEachDemand() {
        Performance town =
                Performance.of(Models.solve(MODEL, SolverChoice.AUTO)).get(0);
        // It lacks 0, 3, 5, 0, 0, 2, 0 and 1 Mm3: three spells, of which the last is not over.
        assertEquals("Town", town.demand());
        assertNear(69 / 80.0, town.supplied(), "supplied");
        assertNear(0.5, town.reliability(), "reliability");
        assertNear(2 / 3.0, town.resilience(), "resilience");
        assertNear((0.5 + 0.2 + 0.1) / 3, town.vulnerability(), "vulnerability");
    }

    @Test
    void anEasedMinimumFlowIsRatedAgainstItsStatedFlow() {
        Results results = Models.solve(Models.text("start: 2023-01  end: 2023-12", """
                node Spring { inflow: monthly [1, 1, 1, 8, 8, 8, 8, 8, 8, 8, 8, 8] Mm3/month  to: Sea }
                outlet Sea
                minimumFlow Fish { at: Spring  flow: 4 Mm3/month  reliability: 0 % }
                """), SolverChoice.AUTO);
        assertNear(0.75, Performance.of(results).get(0).reliability(), "reliability");
        assertNear(9, Indicators.of(results).basin(Indicator.ENVIRONMENTAL_DEFICIT), "deficit");
    }

    @Test
    void countsProductionAndEmissionsByTheYear() {
        Indicators found =
                Indicators.of(Models.solve(Models.text("start: 2023-01  end: 2024-12", """
                node Falls { inflow: 120 Mm3/year  to: Sea }
                outlet Sea
                fuel Coal { price: 10 $/MWh  emissions: 0.3 t/MWh }
                powerMarket Grid { demand: 100 GWh/year  value: 200 $/MWh }
                hydropower Turbines { at: Falls  market: Grid  capacity: 50 MW  yield: 0.5 kWh/m3 }
                plant Steam { market: Grid  capacity: 50 MW  fuel: Coal  efficiency: 40 % }
                """), SolverChoice.AUTO));
        assertNear(60, found.basin(Indicator.HYDROPOWER), "hydropower");
        assertNear(40, found.basin(Indicator.OTHER_POWER), "other power");
        assertNear(40 / 0.4 * 0.3, found.basin(Indicator.CO2), "CO2");
        assertNear(10 / 0.4, found.basin(Indicator.POWER_PRICE), "price");
        assertNear(120, found.basin(Indicator.OUTFLOW), "outflow");
    }

    @Test
    void anInfeasibleScenarioDoesNotHideTheOthers() {
        Cli run = Cli.run("compare", model, "--with", "Flood", "Wet", "--json").exits(3);
        List<JsonObject> scenarios = list(run.json(), "scenarios");
        assertEquals("infeasible", scenarios.get(1).get("status").getAsString());
        assertTrue(scenarios.get(1).get("delta").isJsonNull());
        assertNear(5.5e6, scenarios.get(2).get("delta").getAsDouble(), "delta");
        assertTrue(Cli.run("compare", model, "--base", "Flood", "--with", "Wet")
                .exits(3)
                .out()
                .contains("Flood has no optimum"));
    }

    @Test
    void saysItInWords() {
        String text =
                Cli.run("compare", model, "--with", "Wet", "Short").exits(0).out();
        assertTrue(text.contains("Wet gains 5.5 M$"), text);
        assertTrue(text.contains("Short has another horizon or discount rate than base"), text);
    }

    @Test
    void refusesWrongNamesAndOptionsBeforeSolving() {
        assertTrue(Cli.run("compare", model, "--with", "Wat").exits(1).err().contains("did you mean Wet?"));
        Cli.run("compare", model).exits(2);
        Cli.run("compare", model, "--with", "Wet", "--jobs", "0").exits(2);
        Cli.run("compare", model.resolveSibling("absent.basin"), "--with", "Wet")
                .exits(1);
    }

    @Test
    void canBeCancelled() {
        Study study = Models.open(MODEL);
        List<Case> cases = List.of(Models.ready(study, ""));
        Batch cancelled = Batch.of(SolverChoice.AUTO, () -> true, progress -> {});
        assertThrows(
                CancellationException.class, () -> Comparison.of(study, Window.WHOLE, cases, cancelled, results -> {}));
    }
}
