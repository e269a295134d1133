package org.thalweg.tests.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.data.BadInput;
import org.thalweg.data.Place;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.layout.MapFrame;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.RunFile;
import org.thalweg.report.run.Trace;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;

/** What users keep must open in every later release; the files under data/format-1 never change. */
class StoredFilesTest {
    private static final Path RELEASED = Checkout.root().resolve("tests/org.thalweg.tests/data/format-1");

    @TempDir
    Path folder;

    private static Layout layout() {
        Sheet sheet = Sheet.EMPTY
                .placing(Map.of("Café <&> \"weir\"", new Spot(-10, 20), "Sea", new Spot(300, 0)))
                .bending("Café <&> \"weir\"\nto", List.of(new Spot(5, 6), new Spot(7, 8)))
                .bending("Canal", List.of(new Spot(1, 2)))
                .on(Optional.of(new MapFrame("maps/land.shp", 18.25, -8.5, 40.125, 42)));
        return Layout.NONE.with(View.RIVER, sheet).with(View.TRADE, Sheet.EMPTY.placing(Map.of("Sea", new Spot(1, 1))));
    }

    @Test
    void aLayoutComesBackWhole() {
        assertEquals(layout(), LayoutFile.parse(folder, LayoutFile.text(layout())));
        assertEquals(layout(), LayoutFile.read(RELEASED.resolve("river.notation")));
    }

    @Test
    void aLayoutMayBeSavedAgainAsUtf16() throws IOException {
        String text = LayoutFile.text(layout()).replace("UTF-8", "UTF-16");
        assertEquals(
                layout(),
                LayoutFile.read(Files.writeString(folder.resolve("a.notation"), text, StandardCharsets.UTF_16)));
    }

    @Test
    void aLayoutOfALaterFormatIsRefused() {
        String later = LayoutFile.text(layout()).replace("key=\"format\" value=\"1\"", "key=\"format\" value=\"2\"");
        assertEquals(
                "FORMAT_VERSION",
                assertThrows(BadInput.class, () -> LayoutFile.parse(folder, later))
                        .at(Place.startOf(folder))
                        .code());
    }

    @Test
    void aLayoutResolvesNoEntity() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "Sea");
        String text = LayoutFile.text(layout())
                .replaceFirst("\\?>", "?><!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>");
        assertThrows(BadInput.class, () -> LayoutFile.parse(folder, text));
    }

    @Test
    void aSavedRunComesBackWhole() {
        Study study = Study.open(Checkout.root().resolve("examples/first-basin/first-basin.basin"));
        Path file = folder.resolve("first.run");
        RunFile.write(file, Run.of(Models.solve(Models.ready(study, ""), SolverChoice.OJALGO), "print"));
        for (Run run : List.of(RunFile.read(file), RunFile.read(RELEASED.resolve("first-basin.run")))) {
            assertEquals(125.6e6, run.objective(), 1e-3);
            Trace value = run.tracesOf("Dam").stream()
                    .filter(trace -> "waterValue".equals(trace.quantity()))
                    .findFirst()
                    .orElseThrow();
            assertEquals(0.04, value.values()[run.timeline().dates().indexOf("2025-07")], 1e-12);
            assertTrue(run.limits().stream().anyMatch(limit -> "Dam".equals(limit.element())));
        }
    }

    @Test
    void aDamagedFileIsRefusedOrReadAndNeverCrashes() throws IOException {
        Random random = new Random(7);
        byte[] run = Files.readAllBytes(RELEASED.resolve("first-basin.run"));
        String layout = LayoutFile.text(layout());
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            Path cut = Files.write(folder.resolve("cut.run"), Arrays.copyOf(run, random.nextInt(run.length)));
            assertThrows(BadInput.class, () -> RunFile.read(cut));
            int at = random.nextInt(layout.length() - 8);
            try {
                LayoutFile.parse(folder, layout.substring(0, at) + layout.substring(at + 1 + random.nextInt(8)));
            } catch (BadInput expected) {
                refused++;
            }
        }
        assertTrue(refused > 50);
    }
}
