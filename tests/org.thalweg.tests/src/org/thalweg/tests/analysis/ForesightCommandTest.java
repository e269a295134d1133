package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

class ForesightCommandTest {
    @Test
    void reportsAndWrites(@TempDir Path folder) throws IOException {
        Path model = Models.write(folder, "model.basin", Models.text(ForesightTest.QUARTER, ForesightTest.DAM));
        JsonObject json = Cli.run(
                        "foresight",
                        model,
                        "--window",
                        "3,1",
                        "--forecast-from",
                        "Hoped",
                        "--json",
                        "--out",
                        folder.resolve("out"))
                .exits(0)
                .json();
        assertNear(30e6, json.get("perfect").getAsDouble(), "perfect");
        JsonObject first = json.getAsJsonArray("windows").get(0).getAsJsonObject();
        assertNear(10e6, first.get("overstated").getAsDouble(), "overstated");
        assertTrue(Files.readString(folder.resolve("out/foresight.html"))
                .contains("by 10 M$ over the horizon, or 33.3 %"));
        assertTrue(Files.size(folder.resolve("out/foresight.xlsx")) > 0);
        String text = Cli.run("foresight", model, "--window", 3, "--scenario", "Hoped")
                .exits(0)
                .out();
        assertTrue(text.contains("Against a window of 3 months, perfect foresight overstates nothing."), text);
    }

    /** The grid lacks 1 MW for 744 hours. The depot's lack of diesel is no shortage of power. */
    @Test
    void aPowerShortageCountsNoFuel(@TempDir Path folder) {
        Path model = Models.write(folder, "model.basin", Models.text("start: 2023-01  end: 2023-01", """
        powerMarket Grid { demand: 3 MW  value: 100 $/MWh }
        plant Wind { market: Grid  capacity: 2 MW }
        fuel Diesel
        fuelMarket Depot { fuel: Diesel  demand: 50 MW  value: 10 $/MWh }
        """));
        String text = Cli.run("foresight", model, "--window", 1).exits(0).out();
        assertTrue(text.replaceAll(" +", " ").contains("Power shortage GWh 0.744 0.744"), text);
    }

    @Test
    void refusesByName(@TempDir Path folder) {
        Path model = Models.write(folder, "model.basin", Models.text(ForesightTest.QUARTER, ForesightTest.DAM + """
                scenario Other { set Sea.inflow = 1 m3/s }
                scenario Greedy { set Dam.minRelease = 20 Mm3/month }
                """));
        Cli.run("foresight", model, "--window", 0).exits(2);
        Cli.run("foresight", model, "--window", 2, "--forecast", "perfect", "--forecast-from", "Hoped")
                .exits(2);
        assertTrue(Cli.run("foresight", model, "--window", 2, "--forecast-from", "Hopd")
                .exits(1)
                .err()
                .contains("did you mean Hoped?"));
        String unfit = Cli.run("foresight", model, "--window", 2, "--forecast-from", "Other")
                .exits(1)
                .err();
        assertTrue(
                unfit.contains("model.basin:4:") && unfit.contains("Sea.inflow is given only in the forecast Other"),
                unfit);
        Cli infeasible = Cli.run("foresight", model, "--window", 2, "--scenario", "Greedy", "--json")
                .exits(3);
        assertEquals("infeasible", infeasible.json().get("status").getAsString());
        assertTrue(infeasible.err().contains("Dam's least release falls"), infeasible.err());
    }
}
