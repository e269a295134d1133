package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.analysis.projects.Appraisal;
import org.thalweg.analysis.projects.CashFlow;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Window;

/** Present values, rates and annuities against a spreadsheet's PV, PMT, NPV and IRR. The models are synthetic. */
class CashTimingTest {
    /** A megawatt earns 0.876 M$ a year, at 10 %. */
    private static final String BASIN = "monthLength: 730 hours  discountRate: 10 %  ";

    private static final String FIVE_YEARS = BASIN + "start: 2025-01  end: 2029-12  ";
    private static final String GRID = "powerMarket Grid { price: 100 $/MWh } ";
    private static final String PROJECT =
            GRID + "plant Sun { market: Grid  capacity: 10 MW } project Park { builds: Sun  capitalCost: 30 M$ ";

    static Stream<String> conventions() {
        return Stream.of("year", "step").flatMap(period -> Stream.of("start", "middle", "end")
                .map(timing -> "discounting: " + period + "  cashFlows: " + timing));
    }

    /** A spreadsheet's PV of a payment of 1: of type 1 at the start of each period, and of type 0 at its end. */
    private static double pv(double rate, double periods, int type) {
        return (1 + rate * type) * (1 - Math.pow(1 + rate, -periods)) / rate;
    }

    /** The present value of 1 a year under a convention. */
    private static double pv(double rate, int years, String convention) {
        int parts = convention.contains("step") ? 12 : 1;
        double each = Math.pow(1 + rate, 1.0 / parts) - 1;
        double start = pv(each, years * parts, 1);
        double end = pv(each, years * parts, 0);
        return (convention.endsWith("start") ? start : convention.endsWith("end") ? end : Math.sqrt(start * end))
                / parts;
    }

    private static Setting setting(String basin, String elements) {
        return new Setting(Models.open(Models.text(basin, elements)), "", Window.WHOLE);
    }

    private static CashFlow cash(String basin, String elements) {
        return Appraisal.of(setting(basin, elements), List.of("Park"), Sites.batch(SolverChoice.HIGHS))
                .verdicts()
                .get(0)
                .cash()
                .orElseThrow();
    }

    private static Results run(String basin, String elements) {
        return Models.solve(Models.text(basin, elements), SolverChoice.HIGHS);
    }

    private static double booked(Results results, Account account) {
        return results.benefits().stream()
                .filter(term -> term.account() == account)
                .mapToDouble(Benefit::total)
                .sum();
    }

    @Test
    void theFormulaGivesATextbooksFactors() {
        assertEquals(8.513564, pv(0.1, 20, 0), 1e-6);
        assertEquals(9.364920, pv(0.1, 20, 1), 1e-6);
    }

    @ParameterizedTest
    @MethodSource("conventions")
    void npvIrrAndRatioAreThoseOfASpreadsheet(String convention) {
        CashFlow cash = cash(FIVE_YEARS + convention, PROJECT + "runningCost: 0.76 M$/year  life: 8 years }");
        double factor = pv(0.1, 5, convention);
        double salvage = 30e6 * 3 / 8;
        double cost = 30e6 + 0.76e6 * factor - salvage / 1.61051;
        assertEquals(30e6, cash.capital().presentValue(), 1e-3);
        assertEquals(8.76e6 * factor - cost, cash.npv(), 1e-2);
        assertEquals(8.76e6 * factor / cost, cash.benefitCostRatio().orElseThrow(), 1e-9);
        double irr = cash.irr().orElseThrow();
        assertEquals(30e6, 8e6 * pv(irr, 5, convention) + salvage / Math.pow(1 + irr, 5), 1e-2);
        assertEquals(8.76e6, cash.benefit().byYear()[3], 1e-3);
        assertEquals(salvage, cash.salvage().byYear()[4], 1e-3);
    }

    @ParameterizedTest
    @MethodSource("conventions")
    void aPlantIsWorthTheSameAsAnExpansionAndAsAProject(String convention) {
        String expansion = GRID + """
                plant Sun { market: Grid  capacity: 0 MW  capitalCost: 3000 $/kW  fixedCost: 20 $/kW/year
                  lifetime: 5 years  maxNewCapacity: 10 MW }
                """;
        Results grown = run(FIVE_YEARS + convention, expansion);
        assertEquals(-30e6, booked(grown, Account.CAPITAL_COST), 1e-2);
        assertEquals(8.56e6 * pv(0.1, 5, convention) - 30e6, grown.objective(), 1e-2);
        assertEquals(
                grown.objective(),
                cash(FIVE_YEARS + convention, PROJECT + "runningCost: 0.2 M$/year  life: 5 years }")
                        .npv(),
                1e-2);
    }

    @ParameterizedTest
    @MethodSource("conventions")
    void landAndWaterworksPayThePmtOfTheirLifetime(String convention) {
        Results results = run(FIVE_YEARS + convention, """
                node River { inflow: 100 m3/s  to: Sea }  outlet Sea
                user Town { at: River  demand: 1 m3/s  value: 1 $/m3  intakeCapacity: 0 m3/s
                  expand Weir { of: intake  size: 1 m3/s  capitalCost: 2 M$  lifetime: 20 years } }
                crop Grain
                culture Maize { crop: Grain  phase All { share: 1  kc: 1  ky: 0 } }
                farmZone Farm { land: 0 ha  evaporation: 100 mm/month  newLandCost: 1000 $/ha  newLandLifetime: 20 years
                  maxNewLand: 50 ha  grows Maize { yield: 5 t/ha  price: 200 $/t } }
                """);
        double paid = pv(0.1, 5, convention) / pv(0.1, 20, convention);
        assertEquals(-50e3 * paid, booked(results, Account.LAND_COST), 1e-3);
        assertEquals((31.536e6 + 50e3) * pv(0.1, 5, convention) - 2.05e6 * paid, results.objective(), 1e-1);
    }

    @ParameterizedTest
    @MethodSource("conventions")
    void pricesStayInTheMoneyOfTheirTime(String convention) {
        Results results = run(BASIN + "start: 2025-11  end: 2026-02  " + convention, Sites.GRID);
        for (double price : results.find("Grid.price").orElseThrow().values()) {
            assertEquals(100, price, 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("conventions")
    void salvageMakesNoPoorProjectPayInTheLastYear(String convention) {
        String poor = PROJECT.replace("30 M$", "300 M$") + "life: 50 years }";
        for (String end : List.of("2025-01", "2025-12", "2027-03")) {
            Setting setting = setting(BASIN + "start: 2025-01  end: " + end + "  " + convention, poor);
            assertEquals(
                    List.of("Park"),
                    Investment.of(setting, 0, Sites.batch(SolverChoice.HIGHS)).rejected(),
                    end);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            start: 2025-01  end: 2027-03  monthLength: 730 hours,                             1,          2.25
            start: 2025-01  end: 2027-03  monthLength: 730 hours  salvageDate: lastCashFlow,  1,          2
            start: 2025-10  end: 2027-03  monthLength: 730 hours,                             1,          2.25
            start: 2025-10  end: 2027-03  monthLength: 730 hours  discounting: step,          0.75,       1.5
            start: 2025-01-01  end: 2026-12-29  step: week,                                   1,          1.99452055
            start: 2025-12-01  end: 2026-07-31  step: day  discounting: step  cashFlows: end, 0.58082192, 0.66575342
            """)
    void capitalAndSalvageHaveTheirOwnDates(String basin, double capital, double salvage) {
        CashFlow cash = cash(basin + "  discountRate: 10 %", PROJECT + "start: 2026-07  life: 20 years }");
        int last = cash.salvage().years() - 1;
        assertEquals(30e6 * Math.pow(1.1, -capital), cash.capital().presentValue(), 1);
        assertEquals(
                Math.pow(1.1, -salvage),
                cash.salvage().presentValue() / cash.salvage().byYear()[last],
                1e-8);
    }

    @Test
    void seasonsCountForTheIrrAndAddNoSecondRate() {
        // It earns 7.3 M$ in each January, and pays 0.1 M$ in every month.
        CashFlow cash = cash(FIVE_YEARS + "discounting: step  cashFlows: end", """
                powerMarket Grid { price: monthly [1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] $/MWh }
                plant Sun { market: Grid  capacity: 10 MW }
                project Park { builds: Sun  capitalCost: 25 M$  runningCost: 1.2 M$/year  life: 5 years }
                """);
        double irr = cash.irr().orElseThrow();
        assertEquals(25e6, 7.3e6 * pv(irr, 5, 1) / Math.pow(1 + irr, 1.0 / 12) - 1.2e6 * pv(irr, 5, "step end"), 1e-2);
    }

    @Test
    void aDependantsCapitalKeepsItsDate() {
        CashFlow cash = cash(
                FIVE_YEARS + "cashFlows: end",
                PROJECT + "start: 2025  life: 5 years }"
                        + " project Road { requires: Park  start: 2025  capitalCost: 2 M$  life: 5 years }");
        assertEquals(8.76e6 * pv(0.1, 5, 0) - 32e6, cash.npv(), 1e-2);
        assertEquals(32e6, 8.76e6 * pv(cash.irr().orElseThrow(), 5, 0), 1e-2);
    }

    @ParameterizedTest
    @CsvSource({"run", "appraise", "invest"})
    void reportsStateTheConvention(String command, @TempDir Path folder) throws IOException {
        Path model = Models.write(
                folder, "park.basin", Models.text(FIVE_YEARS + "cashFlows: middle", PROJECT + "life: 5 years }"));
        String words = "Cash flows fall at the middle of each year. Capital is paid at the start of its year";
        Path out = folder.resolve("out");
        assertTrue(Cli.run(command, model, "--out", out)
                .exits(0)
                .out()
                .replaceAll("\\s+", " ")
                .contains(words));
        try (Stream<Path> files = Files.list(out)) {
            Path page = files.filter(file -> file.toString().endsWith(".html"))
                    .findFirst()
                    .orElseThrow();
            assertTrue(Files.readString(page).contains(words));
        }
        JsonObject json = Cli.run(command, model, "--json").exits(0).json();
        assertEquals("middle", json.get("cashFlows").getAsString());
        assertEquals("year", json.get("discounting").getAsString());
    }
}
