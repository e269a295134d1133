package org.thalweg.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;

/** The example's whole chain, over one year and on the first years of its record. */
class LajaTest {
    private static final int YEARS = 4;

    /**
     * By Table 1 of Gonzalez et al. (2020): each area, times yield by price less cost. Corn's fitted cost rises by 60 $/ha
     * up to the observed one, so its mean is 30 less.
     */
    private static final double MARGINS = 22_028 * (3000.0 - (2946 - 30))
            + 37_520 * (1008.0 - 773)
            + 10_487 * (8700.0 - 5216)
            + 5_400 * (3393 - 3130)
            + 102_391 * (1680.0 - 788);

    private static double[] numbers(JsonObject json, String key, String member) {
        return new Gson().fromJson(json.getAsJsonObject(key).get(member), double[].class);
    }

    @Test
    void theChainComparesBothRules(@TempDir Path folder) throws IOException {
        Path example = Checkout.root().resolve("examples/laja");
        for (String name : List.of("laja.basin", "farms.basin")) {
            Files.copy(example.resolve(name), folder.resolve(name));
        }
        Files.createDirectory(folder.resolve("data"));
        Files.copy(example.resolve("data/inflow.csv"), folder.resolve("data/inflow.csv"));
        Files.writeString(
                folder.resolve("laja.basin"),
                "scenario Short { set basin.recordEnd = %s-04 }\n".formatted(1971 + YEARS),
                StandardOpenOption.APPEND);
        JsonObject json = Cli.run(
                        "cooptimise",
                        folder.resolve("laja.basin"),
                        "--scenario",
                        "Short",
                        "--end",
                        "2017-04",
                        "--points",
                        9,
                        "--json",
                        "--out",
                        folder.resolve("out"))
                .exits(0)
                .json();

        // Some thermal plant always runs, and the dearest always has room.
        assertTrue(
                Arrays.stream(numbers(json, "prices", "Grid"))
                        .allMatch(price -> price > 35 - 1e-6 && price < 140 + 1e-6),
                json.toString());
        double[] guaranteed = numbers(json, "mandatory", "irrigation");
        double[] bargained = numbers(json, "cooptimised", "irrigation");
        assertEquals(YEARS, guaranteed.length);
        for (int year = 0; year < YEARS; year++) {
            assertEquals(
                    MARGINS, guaranteed[year], 0.002 * MARGINS, "with all their water, the farms earn their margins");
            // The last crop is worth less than the power that its water would give in winter.
            assertTrue(0.8 * MARGINS < bargained[year] && bargained[year] < guaranteed[year], json.toString());
        }
        assertTrue(json.get("gainWithStorage").getAsDouble() > 0, "a rule that is free to choose does better");
        String report = Files.readString(folder.resolve("out/cooptimise.html"));
        assertTrue(report.contains("only what the policy expects") && report.contains("no final storage binds"));
        assertFalse(report.contains("knowing every inflow"));
        assertTrue(
                report.contains("in each month, after the first"), "the potatoes' first water would flatten the chart");
    }
}
