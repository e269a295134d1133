package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** A benefit that no plan changes must not change the plan. */
class HugeBenefitTest {
    /**
     * A megawatt earns 0.876 M$. The budget buys Big, which gains 3.10 M$, or the two others, which gain 3.76 M$ together.
     * Big returns the most on its cost, so a search meets it first.
     */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void theBestPlanIsFoundBesideAHugeBenefit(String solver, @TempDir Path folder) {
        Path model = Models.write(folder, "m.basin", Models.text("start: 2025-01  end: 2025-12", """
                outlet Bay
                node Spring { inflow: 5 m3/s  to: Bay }
                user Palace { at: Spring  demand: 2 m3/s  value: 1e8 $/m3 }
                powerMarket Grid { price: 100 $/MWh }
                plant A { market: Grid  capacity: 8.1 MW }
                plant B { market: Grid  capacity: 5 MW }
                plant C { market: Grid  capacity: 5 MW }
                project Big { builds: A  capitalCost: 4 M$  life: 1 year }
                project East { builds: B  capitalCost: 2.5 M$  life: 1 year }
                project West { builds: C  capitalCost: 2.5 M$  life: 1 year }
                budget All { date: 2025  amount: 5 M$ }"""));
        List<String> built = Cli.run("invest", model, "--solver", solver, "--json")
                .exits(0)
                .json()
                .getAsJsonArray("decisions")
                .asList()
                .stream()
                .map(decision -> decision.getAsJsonObject().get("project").getAsString())
                .sorted()
                .toList();
        assertEquals(List.of("East", "West"), built);
    }

    /** The dam is worth 62 M$, but so is a ten-millionth of it, which a solver cannot tell from none. */
    @Test
    void aCandidateOfAbsurdSizeIsRefused(@TempDir Path folder) {
        Path model = Models.write(folder, "m.basin", Models.text("start: 2023-01  end: 2023-12", """
                reservoir Dam { inflow: monthly [10, 10, 10, 10, 10, 10, 0, 0, 0, 0, 0, 0] m3/s  capacity: 9e8 Mm3  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: 4 m3/s  value: 1 $/m3 }
                project Wall { builds: Dam  capitalCost: 1 M$  life: 1 year }"""));
        String said = Cli.run("invest", model, "--solver", "ojalgo").exits(1).err();
        assertTrue(said.contains("UNDECIDABLE") && said.contains("Dam, whose capacity is so large"), said);
    }
}
