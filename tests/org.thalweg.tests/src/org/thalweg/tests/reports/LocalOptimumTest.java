package org.thalweg.tests.reports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.api.BasinModel;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.RunFile;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Whatever shows the optimum of a dam whose head varies calls it local, and nothing does so for a fixed head. */
class LocalOptimumTest {
    private static final String TERM = "local optimum";

    @TempDir
    Path folder;

    private static String text(boolean varying) {
        return Models.text("start: 2023-01  end: 2023-12", """
                reservoir Dam { inflow: 60 m3/s  capacity: 500 Mm3  initial: 300 Mm3  to: Sea  %s }
                outlet Sea
                powerMarket Grid { demand: 60 MW }
                plant Gas { market: Grid  capacity: 100 MW  cost: 80 $/MWh }
                plant Wind { market: Grid  capacity: 5 MW }
                project Farm { builds: [Wind]  capitalCost: 1 M$  life: 20 years }
                hydropower Turbines { at: Dam  market: Grid  maxDischarge: 120 m3/s  capacity: 90 MW  %s }
                objective Money { measure: benefit }
                objective Flood { measure: floodStorage }
                crop Grain { }
                culture Wheat { crop: Grain  kc: 1  phase All { share: 1  ky: 1 } }
                farmZone Farms {
                  at: Dam  land: 1000 ha  evaporation: 100 mm/month
                  grows Wheat { observedArea: 800 ha  yield: 6 t/ha  cost: 788 $/ha  price: 280 $/t  waterNeed: 5000 m3/ha }
                }
                """.formatted(
                        varying ? "level: curve [0, 100, 500] Mm3 -> [120, 150, 180] m" : "",
                        varying ? "tailwater: 100 m" : "head: 60 m"));
    }

    private Cli run(boolean varying, String call, Object... more) {
        List<Object> words = new ArrayList<>(List.of(call.split(" ")));
        words.add(1, Models.write(folder, "model.basin", text(varying)));
        words.addAll(List.of(more));
        return Cli.run(words.toArray()).exits(0);
    }

    private static Path only(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "run --order Flood,Money",
                "sensitivity --scale Gas.cost=1.2",
                "ensemble --members 2",
                "pareto --points 3",
                "appraise",
                "calibrate"
            })
    void theTerminalTheJsonThePageAndTheWorkbookSaySo(String call) throws IOException {
        for (boolean varying : List.of(true, false)) {
            Path out = folder.resolve("out" + varying);
            assertEquals(varying, run(varying, call).out().contains(TERM));
            assertEquals(
                    varying,
                    run(varying, call, "--json", "--out", out)
                            .json()
                            .get("localOptimum")
                            .getAsBoolean());
            String page = Files.readString(only(out, ".html"));
            assertEquals(varying, page.contains(TERM));
            String findings = page.substring(page.indexOf("<section class=\"main\">"), page.indexOf("<section>"));
            for (String table : findings.split("<table>")) {
                assertEquals(varying, table.contains(TERM), table);
            }
            try (FileSystem book = FileSystems.newFileSystem(only(out, ".xlsx"))) {
                for (String sheet : List.of("sheet1", "sheet2")) {
                    assertEquals(
                            varying,
                            Files.readString(book.getPath("xl/worksheets/" + sheet + ".xml"))
                                    .contains(TERM),
                            sheet);
                }
            }
        }
    }

    @Test
    void theTablesOfARunHaveAFileThatSaysSoUntilALinearRunReplacesThem() throws IOException {
        Path out = folder.resolve("out");
        run(true, "run", "--out", out);
        assertTrue(Files.readAllLines(out.resolve("convergence.csv")).get(1).startsWith("local,"));
        run(false, "run", "--out", out);
        assertFalse(Files.exists(out.resolve("convergence.csv")));
    }

    @Test
    void aSeriesAndAnExplanationSaySo() {
        String said = run(true, "run --show Dam.storage --explain Grid.price").out();
        assertTrue(said.contains("Dam.storage (Mm3), at a local optimum"), said);
        assertTrue(said.strip().endsWith("These are the prices of a local optimum."), said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"render --show waterValue", "render --show storage --members 2"})
    void aPaintedDiagramSaysSo(String call) throws IOException {
        for (boolean varying : List.of(true, false)) {
            Path picture = folder.resolve("river.svg");
            assertEquals(varying, run(varying, call, "--out", picture).out().contains(TERM));
            assertEquals(varying, Files.readString(picture).contains(TERM));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSavedRunAndTheLibrarySaySo(boolean varying) {
        Results results = Models.solve(text(varying), SolverChoice.HIGHS);
        assertEquals(varying, results.withoutPrices().isLocal());
        RunFile.write(folder.resolve("saved.run"), Run.of(results, ""));
        assertEquals(varying, RunFile.read(folder.resolve("saved.run")).isLocal());
        Path model = Models.write(folder, "model.basin", text(varying));
        assertEquals(varying, BasinModel.load(model).solve().isLocalOptimum());
    }
}
