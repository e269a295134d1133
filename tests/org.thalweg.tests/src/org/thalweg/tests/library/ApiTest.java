package org.thalweg.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.api.BasinModel;
import org.thalweg.api.ModelException;
import org.thalweg.api.Options;
import org.thalweg.api.Problem;
import org.thalweg.api.Series;
import org.thalweg.api.Solution;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;

/** The figures are those that the first example's README works out. */
class ApiTest {
    private static final BasinModel FIRST =
            BasinModel.load(Checkout.root().resolve("examples/first-basin/first-basin.basin"));

    private static Problem refusal(Executable action) {
        return assertThrows(ModelException.class, action).problems().get(0);
    }

    @Test
    void aChangeGivesANewModelAndLeavesTheOld() {
        BasinModel higher = FIRST.with("Dam.capacity", 180, "Mm3");
        assertEquals(128e6, higher.solve().objective(), 1e-3);
        assertEquals(125.6e6, FIRST.solve().objective(), 1e-3);
        assertEquals(Optional.of("180 Mm3"), higher.value("Dam.capacity"));
        assertEquals(Optional.of("120 Mm3"), FIRST.value("Dam.capacity"));
        assertEquals(Optional.empty(), FIRST.value("basin.discountRate"));
        assertEquals(List.of("Headwater", "Bridge"), FIRST.elements("node"));
        assertEquals(List.of("Dry", "HigherDam"), FIRST.scenarios());
    }

    @Test
    void optionsChooseScenarioHorizonAndSolver() {
        Solution dry = FIRST.solve(Options.defaults().scenario("Dry").solver("highs"));
        assertEquals(120.7e6, dry.objective(), 1e-3);
        assertEquals("highs", dry.solver());
        Series value = dry.series("Dam.waterValue");
        assertEquals("$/m3", value.unit());
        assertEquals(0.02, value.at("2025-02"), 1e-12);
        assertEquals(12, value.values().length);

        // Two wet months: 2 * (10 Mm3 * 0.5 $/m3 + 30 GWh * 200 $/MWh), and no gas.
        Solution wet = FIRST.solve(Options.defaults().between("2025-01", "2025-02"));
        assertEquals(22e6, wet.objective(), 1e-3);
        assertEquals(List.of("2025-01", "2025-02"), wet.series("Dam.storage").dates());
    }

    @Test
    void aChangeReachesAnIncludedFileAndANameWithADot(@TempDir Path folder) {
        Models.write(
                folder, "parts/town.basin", "user \"St. Ives\" { at: Spring  demand: 2 Mm3/month  value: 1 $/m3 }");
        Models.write(folder, "parts/need.csv", "date,Need\n2024-01,3\n");
        BasinModel model = BasinModel.load(Models.write(folder, "main.basin", """
                format 1
                include "parts/town.basin"
                basin B { start: 2024-01  end: 2024-01 }
                node Spring { inflow: 9 Mm3/month  to: Sea }
                outlet Sea
                """));
        BasinModel changed =
                model.with("St. Ives.demand", "csv(\"need.csv\", 2) Mm3/month").with("St. Ives.value", 2, "$/m3");
        assertEquals(6e6, changed.solve().objective(), 1e-3);
    }

    @Test
    void noOptimumIsAStatusWithAReason() {
        Solution solution = FIRST.with("Fish.flow", "500 Mm3/month").solve();
        assertEquals(Solution.Status.INFEASIBLE, solution.status());
        assertTrue(solution.message().contains("Fish"), solution.message());
        assertEquals(List.of(), solution.resultNames());
        assertThrows(IllegalStateException.class, solution::objective);
        assertEquals(
                Solution.Status.LIMIT,
                FIRST.solve(Options.defaults().timeLimit(Duration.ZERO)).status());
    }

    @Test
    void anInterruptStopsTheSolve() {
        Thread.currentThread().interrupt();
        try {
            assertEquals(Solution.Status.LIMIT, FIRST.solve().status());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void badInputNamesItsPlaceAndRemedy(@TempDir Path folder) {
        assertEquals(
                "FILE_UNREADABLE",
                refusal(() -> BasinModel.load(folder.resolve("none.basin"))).code());
        assertTrue(refusal(() -> FIRST.with("Dam.capacty", "1 Mm3")).message().contains("Dam.capacity"));
        Problem dimension = refusal(() -> FIRST.with("Dam.capacity", 5, "MW"));
        assertEquals("WRONG_DIMENSION", dimension.code());
        assertEquals(21, dimension.line());
        assertEquals(
                "WRONG_VALUE",
                refusal(() -> FIRST.with("Dam.capacity", "1 Mm3 } outlet X {")).code());
        BasinModel negative = FIRST.with("Dam.capacity", -1, "Mm3");
        assertEquals("OUT_OF_RANGE", refusal(negative::solve).code());
        assertTrue(negative.problems().stream().anyMatch(Problem::isError));
        assertEquals(
                "UNKNOWN_SCENARIO",
                refusal(() -> FIRST.solve(Options.defaults().scenario("Wet"))).code());
        Solution solution = FIRST.solve();
        for (Executable wrong : List.<Executable>of(
                () -> FIRST.with("Dam.capacity", Double.NaN, "Mm3"),
                () -> FIRST.elements("dam"),
                () -> Options.defaults().solver("simplex"),
                () -> Options.defaults().between("May", "June"),
                () -> solution.series("Dam.price"),
                () -> solution.series("Dam.storage").at("2031-01"))) {
            assertThrows(IllegalArgumentException.class, wrong);
        }
    }
}
