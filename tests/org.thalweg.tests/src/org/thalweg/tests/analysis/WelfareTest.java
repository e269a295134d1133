package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.analysis.compare.Welfare.Kind.CONSUMER_SURPLUS;
import static org.thalweg.analysis.compare.Welfare.Kind.PRODUCER_SURPLUS;
import static org.thalweg.analysis.compare.Welfare.Kind.TRADE_RENT;
import static org.thalweg.analysis.compare.Welfare.Kind.TRANSMISSION_RENT;
import static org.thalweg.analysis.compare.Welfare.Kind.WATER_RENT;
import static org.thalweg.tests.Near.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.compare.Digest;
import org.thalweg.analysis.compare.Indicator;
import org.thalweg.analysis.compare.Indicators;
import org.thalweg.analysis.compare.Welfare;
import org.thalweg.data.time.Period;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Finding;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** The models are synthetic, and their shares are worked out in the comments. */
class WelfareTest {
    private static final String DAY = "start: 2023-01-01  end: 2023-01-01  step: day";
    private static final String YEAR = "start: 2023-01  end: 2023-12";

    private static Results solve(String basin, String elements) {
        return Models.solve(Models.text(basin, elements), SolverChoice.AUTO);
    }

    private static double share(Results results, String region, Welfare.Kind kind) {
        return Welfare.of(results).sum(share -> share.region().equals(region) && share.kind() == kind);
    }

    /** Measured against the shares, since the objective may be a small difference of them. */
    private static void assertAddsUp(Results results) {
        Welfare welfare = Welfare.of(results);
        double size = welfare.shares().stream()
                .mapToDouble(share -> Math.abs(share.amount()))
                .sum();
        assertEquals(
                results.objective(),
                welfare.total(),
                1e-8 * size,
                results.study().basin().getName() + " " + results.study().scenario());
    }

    @Test
    void aProjectsCostFallsOnProducers() {
        Results results = solve(YEAR, """
                powerMarket Grid { demand: 10 MW  value: 100 $/MWh }
                plant Gas { market: Grid  capacity: 20 MW  cost: 50 $/MWh }
                plant Sun { market: Grid  capacity: 1 MW }
                project Park { builds: Sun  start: 2023  capitalCost: 0.1 M$  life: 1 year }
                """);
        assertNear(8760 * 50 - 100_000, share(results, "", PRODUCER_SURPLUS), "the park's sales less its cost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"from: N  to: S", "from: S  to: N"})
    void theImporterKeepsTheRentOfAFullLine(String ends) {
        Results results = solve(DAY, """
                region North  region South
                powerMarket N { region: North  demand: 10 MW  value: 100 $/MWh }
                powerMarket S { region: South  demand: 48 MW  value: 100 $/MWh  loss: 4 %% }
                plant Wind { market: N  capacity: 5 MW }
                plant Coal { market: N  capacity: 100 MW  cost: 20 $/MWh }
                plant Gas { market: S  capacity: 100 MW  cost: 60 $/MWh }
                line Link { %s  capacity: 30 MW  loss: 10 %%  cost: 2 $/MWh }
                """.formatted(ends));
        // Coal sets 20 $/MWh in the north and gas 60 in the south, which buys 50 MW to use 48.
        assertNear(24 * 10 * (100 - 20), share(results, "North", CONSUMER_SURPLUS), "north");
        assertNear(24 * 5 * 20, share(results, "North", PRODUCER_SURPLUS), "wind");
        assertNear(24 * (48 * 100 - 50 * 60), share(results, "South", CONSUMER_SURPLUS), "south");
        assertNear(24 * (27 * 60 - 30 * 20 - 30 * 2), share(results, "South", TRANSMISSION_RENT), "line");
        assertEquals(4, Welfare.of(results).shares().size());
        Indicators found = Indicators.of(results);
        assertNear(
                30 * 8.76,
                found.get(new Indicators.Key(Indicator.POWER_EXPORTS, Indicators.Level.REGION, "North")),
                "exports");
        assertNear((10 * 20 + 48 * 60) / 58.0, found.basin(Indicator.POWER_PRICE), "price");
    }

    @Test
    void scarceWaterEarnsARentAndTheLastUserNothing() {
        Results results = solve(DAY, """
                node Spring { inflow: 10 m3/s  to: Sea }
                outlet Sea
                user Town { at: Spring  demand: 4 m3/s  value: 1 $/m3 }
                user Mill { at: Spring  demand: 20 m3/s  value: 0.2 $/m3  returnFlow: 50 % }
                """);
        // The mill sets the price, and what it returns runs to the sea unused.
        assertNear(86_400 * 4 * 0.8, share(results, "", CONSUMER_SURPLUS), "town");
        assertNear(86_400 * 10 * 0.2, share(results, "", WATER_RENT), "rent");
    }

    @Test
    void aPenaltyIsAShareOfItsOwn() {
        Results results = solve(DAY, """
                node Spring { inflow: 1 m3/s  to: Sea }
                outlet Sea
                minimumFlow Fish { at: Spring  flow: 3 m3/s  penalty: 0.1 $/m3 }
                """);
        assertNear(-86_400 * 2 * 0.1, share(results, "", Welfare.Kind.PENALTY), "penalty");
        assertEquals(
                List.of("Fish"),
                Digest.of(results).doubts().stream().map(Finding::element).toList());
    }

    @Test
    void aReturnFlowThatIsUsedAgainPaysRentOnce() {
        Results results = solve(DAY, """
                region Upper  region Lower
                node Spring { region: Upper  inflow: 10 m3/s  to: Plain }
                node Plain { region: Lower  to: Sea }
                outlet Sea
                user Town { at: Spring  demand: 4 m3/s  value: 1 $/m3  returnFlow: 50 % }
                user Mill { at: Plain  demand: 20 m3/s  value: 0.2 $/m3 }
                """);
        assertNear(86_400 * 2 * 0.2, share(results, "Upper", WATER_RENT), "the town consumes 2 m3/s");
        assertNear(86_400 * 8 * 0.2, share(results, "Lower", WATER_RENT), "the mill gets the rest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"from: Port  to: City", "from: City  to: Port"})
    void aFullRouteEarnsTheGapBetweenItsMarkets(String ends) {
        Results results = solve(YEAR, """
                region Coast  region Inland  crop Maize
                cropMarket Port { region: Coast  trades Maize { supplyCost: 100 $/t } }
                cropMarket City { region: Inland  trades Maize { demand: 150 t/year  value: 300 $/t } }
                route Road { %s  capacity: 100 t/year  cost: 10 $/t  loss: 5 %% }
                """.formatted(ends));
        assertNear(95 * 300 - 100 * (100 + 10), share(results, "Inland", TRADE_RENT), "rent");
        assertEquals(1, Welfare.of(results).shares().size());
        assertNear(0.055, Indicators.of(results).basin(Indicator.CROP_SHORTAGE), "shortage");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "discountRate: 8 %", "discountRate: 8 %  discounting: step"})
    void theSharesAddUpWhereEverySectorTradesWithTheOthers(String discounting) {
        Results results = solve("start: 2023-01  end: 2025-06  co2Price: 20 $/t  " + discounting, """
                region Hills  region Coast  crop Cane  crop Sugar
                loadSegment Day { hours: 40 %  demand: 60 % }
                loadSegment Night { hours: 60 %  demand: 40 % }
                reservoir Dam { region: Hills  to: Plain  capacity: 40 Mm3  initial: 5 Mm3  loss: 3 %
                  inflow: monthly [30, 40, 20, 8, 4, 2, 2, 2, 2, 4, 10, 20] m3/s }
                node Plain { region: Coast  to: Sea }
                outlet Sea
                aquifer Gravel { recharge: 1 m3/s  initial: 3 Mm3 }
                minimumFlow Fish { at: Plain  flow: 1 m3/s }
                transfer Canal { from: Plain  to: Dam  capacity: 1 m3/s  energyUse: 0.5 kWh/m3  powerFrom: Up }
                user Town { at: Plain  aquifer: Gravel  demand: 9 m3/s  value: 0.3 $/m3  returnFlow: 30 %
                  energyUse: 0.2 kWh/m3  pumpingEnergy: 0.4 kWh/m3  powerFrom: Down }
                fuel Gas { price: 25 $/MWh  emissions: 0.2 t/MWh }
                powerMarket Up { region: Hills  demand: 5 MW  value: 150 $/MWh  loss: 6 % }
                powerMarket Down { region: Coast  demand: 40 MW  value: 200 $/MWh }
                powerMarket Abroad { price: 70 $/MWh }
                hydropower Turbines { at: Dam  market: Up  capacity: 40 MW  yield: 0.4 kWh/m3 }
                plant Peaker { market: Down  fuel: Gas  efficiency: 40 %  capitalCost: 500 $/kW  lifetime: 20 year }
                line Link { from: Down  to: Up  capacity: 15 MW  loss: 4 %  cost: 1 $/MWh }
                line Border { from: Down  to: Abroad  capacity: 5 MW }
                culture Ratoon { crop: Cane  sowingMonth: jan  phase All { length: 120 day  kc: 1  ky: 1 } }
                farmZone Estate { region: Coast  land: 1000 ha  market: Bazaar  at: Plain  evaporation: 150 mm/month
                  energyUse: 0.1 kWh/m3  powerFrom: Down
                  grows Ratoon { yield: 50 t/ha  cost: 300 $/ha } }
                cropMarket Bazaar { region: Coast  trades Cane { demand: 20000 t/year  value: 30 $/t }
                  trades Sugar { price: 700 $/t } }
                process Mill { at: Plain  waterUsed: 20 m3/unit  market: Down  energyUsed: 0.3 MWh/unit  cost: 40 $/unit
                  cropMarket: Bazaar  cropIn: Cane  cropUsed: 9 t/unit  cropOut: Sugar  cropMade: 1 t/unit
                  zone: Estate  landUsed: 0.01 ha/unit }
                """);
        assertTrue(Indicators.of(results).basin(Indicator.PROCESS_ACTIVITY) > 0, "the mill runs");
        assertAddsUp(results);
    }

    @Test
    void theSharesAddUpInEveryExample() throws IOException {
        try (Stream<Path> folders = Files.list(Checkout.root().resolve("examples"))) {
            for (Path folder : folders.filter(one -> Files.isDirectory(one) && !one.endsWith("editions"))
                    .toList()) {
                assertAddsUp(Models.solve(
                        Models.ready(Study.open(folder.resolve(folder.getFileName() + ".basin")), ""),
                        SolverChoice.AUTO));
            }
        }
    }

    @Test
    void theSharesAddUpInTheImportedZambezi(@TempDir Path folder) {
        Cli.run("import", "whatif", Checkout.shared("data/whatif/zambezi"), "--out", folder)
                .exits(0);
        Study study = Study.open(folder.resolve("model.basin"));
        Window year = new Window(Optional.empty(), Optional.of(Period.parse("1960-12")));
        for (String scenario : List.of("B", "HPIRF", "BFdry")) {
            assertAddsUp(Models.solve(study.check(scenario, year).ready().orElseThrow(), SolverChoice.HIGHS));
        }
    }
}
