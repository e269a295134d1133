package org.thalweg.tests.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.BadInput;
import org.thalweg.data.files.WholeFile;
import org.thalweg.report.Tables;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.layout.MapFrame;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Very long rivers, very many users, and positions that make no sense. */
class LargeLayoutTest {
    private static final String TOWN =
            "node Spring { inflow: 1 m3/s  to: Sea }\noutlet Sea\nuser Town { at: Spring  demand: 1 m3/s  value: 1 $/m3 }\n";

    @TempDir
    Path folder;

    private static String text(String elements) {
        return Models.text("start: 2025-01  end: 2025-01", elements);
    }

    private static Network network(String elements) {
        return Network.of(Models.open(text(elements)).reading().model().orElseThrow(), View.RIVER, Set.of());
    }

    /** A model whose layout is the sheet, with a text in place of the coordinate 12345. */
    private Path placed(Sheet sheet, String coordinate) {
        Models.write(
                folder,
                "m.notation",
                LayoutFile.text(new Layout(Map.of(View.RIVER, sheet))).replace("12345", coordinate));
        return Models.write(folder, "m.basin", text(TOWN));
    }

    private Path withTownAt(String x) {
        return placed(Sheet.EMPTY.placing(Map.of("Spring", Spot.ORIGIN, "Town", new Spot(12345, -70))), x);
    }

    @Test
    void aRiverOfFiveThousandNodesRunsToTheRight() {
        Network network = network("outlet N0\n"
                + IntStream.range(0, 5000)
                        .mapToObj(i -> "node N%d { to: N%d }\n".formatted(i + 1, i))
                        .collect(Collectors.joining()));
        Sheet sheet = Arranger.complete(network, Sheet.EMPTY);
        assertEquals(
                5000,
                network.edges().stream()
                        .filter(edge -> sheet.place(edge.from()).x()
                                < sheet.place(edge.to()).x())
                        .count());
    }

    @Test
    void thousandsOfNewUsersEachGetAPlaceBesideAStoredNode() {
        Network network = network("outlet Sea\n"
                + IntStream.range(0, 3000)
                        .mapToObj(i -> "user U" + i + " { at: Sea }\n")
                        .collect(Collectors.joining()));
        Sheet sheet = Arranger.complete(network, Sheet.EMPTY.placing(Map.of("Sea", new Spot(7, 9))));
        assertEquals(new Spot(7, 9), sheet.place("Sea"));
        assertEquals(3001, Set.copyOf(sheet.places().values()).size());
    }

    @ParameterizedTest
    @CsvSource({
        "2000000000, Town lies at",
        "-2000000000, Town lies at",
        "2e9, is no position",
        "NaN, is no position",
        "99999999999, is no position"
    })
    void anAbsurdPositionIsNamedAndTheDiagramIsLaidOutAnew(String x, String cause) throws IOException {
        Path model = withTownAt(x);
        // The workbench reads its layout in this way, and shows the message.
        BadInput refusal = assertThrows(BadInput.class, () -> LayoutFile.read(LayoutFile.beside(model)));
        assertTrue(String.valueOf(refusal.getMessage()).contains(cause));
        for (String file : List.of("river.png", "river.svg")) {
            String said = Cli.run("render", model, "--out", folder.resolve(file))
                    .exits(0)
                    .err();
            assertTrue(said.contains("m.notation") && said.contains(cause), said);
        }
        assertTrue(ImageIO.read(folder.resolve("river.png").toFile()).getWidth() < 2000);
        assertTrue(Cli.run("run", model, "--out", folder.resolve("out"))
                .exits(0)
                .err()
                .contains(cause));
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("data-name=\"Town\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-500", "-10000000"})
    void aPositionInRangeIsDrawn(String x) throws IOException {
        Path picture = folder.resolve("river.png");
        assertEquals(
                "", Cli.run("render", withTownAt(x), "--out", picture).exits(0).err());
        assertTrue(ImageIO.read(picture.toFile()).getWidth() <= 1_000_000);
    }

    @Test
    void whatIsWrittenCanBeReadAgain() {
        Path model = placed(Sheet.EMPTY.placing(Map.of("Town", new Spot(3e12, -3e12))), "");
        assertEquals(
                new Spot(1e7, -1e7),
                LayoutFile.read(LayoutFile.beside(model)).sheet(View.RIVER).place("Town"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2e9", "1e999"})
    void aMapOfAbsurdSizeIsLeftOut(String scale) {
        Models.write(folder, "map.geojson", "{\"type\": \"LineString\", \"coordinates\": [[1, 1], [2, 3]]}");
        Path model = placed(Sheet.EMPTY.on(Optional.of(new MapFrame("map.geojson", 0, 0, 12345, 1))), scale);
        String said = Cli.run("render", model, "--out", folder.resolve("river.png"))
                .exits(0)
                .err();
        assertTrue(said.contains("the background map reaches too far"), said);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theTablesAreKeptIfTheReportFails(boolean whileWriting) throws IOException {
        Results results = Models.solve(text(TOWN), SolverChoice.OJALGO);
        Tables.write(results, folder, Map.of("report.html", WholeFile.utf8(out -> out.write("of an earlier run"))));
        Error overflow = new StackOverflowError();
        List<Throwable> told = new ArrayList<>();

        Tables.writeWithReport(
                results,
                folder,
                () -> {
                    if (!whileWriting) {
                        throw overflow;
                    }
                    return Map.of("report.html", out -> {
                        throw overflow;
                    });
                },
                told::add);

        assertEquals(List.of(overflow), told);
        // 1 m3/s for 31 days, at 1 $/m3.
        assertTrue(Files.readString(folder.resolve("benefits.csv")).contains("2678400"));
        assertFalse(Files.exists(folder.resolve("report.html")));
    }
}
