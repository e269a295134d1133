package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.network.View;
import org.thalweg.ui.open.Home;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.parts.Views;

@ExtendWith(CleanDesk.class)
class KeepingTest {
    private Path file;
    private String original;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        file = Desk.example("first-basin", folder);
        original = Files.readString(file);
    }

    private void openAndEdit() {
        Desk.open(file);
        Hands.click(Desk.at("Dam"));
        Desk.set("capacity", "77");
    }

    @Test
    void aFileChangedOnDiskIsReadAnew() throws IOException {
        Desk.open(file);
        Files.writeString(file, original + "outlet Bay\n");
        Ui.await("the new outlet", () -> Desk.picture().glyphs().containsKey("Bay"));
        assertFalse(Ui.get(Desk.model().keeper()::isDirty));
    }

    @Test
    void withUnsavedChangesItAsks() throws IOException {
        openAndEdit();
        Files.writeString(file, original + "outlet Bay\n");
        Hands.press(Ui.dialog("Changed on Disk"), "Keep Mine");
        Ui.backInWindow();
        assertEquals(original.replace("120 Mm3", "77 Mm3"), Desk.text());
    }

    /** A crash is a close that does not clear up, so the test puts the work back as an earlier process's. */
    @Test
    void unsavedWorkIsOfferedBackAfterACrash() throws IOException {
        openAndEdit();
        Path rescues = Home.folder().resolve("unsaved");
        Ui.await("the unsaved work to be kept", () -> Stream.ofNullable(
                        rescues.toFile().list())
                .flatMap(Arrays::stream)
                .anyMatch(name -> name.endsWith(".json")));
        Path kept;
        try (Stream<Path> files = Files.list(rescues)) {
            kept = files.findFirst().orElseThrow();
        }
        String content = Files.readString(kept).replaceFirst("@[0-9]+", "@0");
        Ui.run(() -> Views.page().orElseThrow().closeAllEditors(false));
        assertFalse(Files.exists(kept));
        Files.writeString(kept, content);
        Ui.run(() -> Models.open(file));
        Hands.press(Ui.dialog("Unsaved Work"), "Restore");
        Ui.backInWindow();
        assertEquals(original.replace("120 Mm3", "77 Mm3"), Desk.text());
        assertEquals(original, Files.readString(file));
    }

    @Test
    void aDamagedLayoutCostsOnlyPositionsAndIsSetAside() throws IOException {
        Files.writeString(LayoutFile.beside(file), "<notation");
        Desk.open(file);
        Ui.awaitSaying("damaged");
        assertEquals(7, Desk.picture().glyphs().size());
        Hands.click(Desk.at("Dam"));
        Hands.keys("Down", "ctrl+s");
        assertEquals("<notation", Files.readString(file.resolveSibling("first-basin.notation.bak")));
        assertEquals(
                Desk.place("Dam"),
                LayoutFile.read(LayoutFile.beside(file)).sheet(View.RIVER).place("Dam"));
    }

    @Test
    void aSaveKeepsTheEncodingAndTheLineEnds() throws IOException {
        String windows = "\ufeff" + original.replace("\n", "\r\n");
        Files.writeString(file, windows, StandardCharsets.UTF_16LE);
        openAndEdit();
        Hands.keys("ctrl+s");
        assertEquals(windows.replace("120 Mm3", "77 Mm3"), Files.readString(file, StandardCharsets.UTF_16LE));
    }

    @Test
    void anImportedModelOpensAndItsSolveCanBeStopped() {
        Path workbooks = Desk.ROOT.resolveSibling("shared/data/whatif/zambezi");
        Assumptions.assumeTrue(Files.isDirectory(Desk.ROOT.resolveSibling("shared")), "../shared is absent");
        Desk.fromMenu("File", "Import from WHAT-IF…");
        Ui.dialog("Import");
        Hands.type(workbooks + "\t\t" + file.resolveSibling("imported") + "\n");

        Desk.awaitOpen("model.basin");
        Hands.keys("F5");
        Ui.awaitSaying("HiGHS");
        Hands.keys("shift+F5");
        Ui.await("the solver to stop", () -> !Desk.model().runs().isRunning());
        assertEquals(Optional.empty(), Ui.get(Desk.model().runs()::shown));
        Desk.set("end", "1960-12");
        // WHAT-IF's own optimum for the first year of scenario B, in reference.csv.
        assertEquals(72892.8986685e6, Desk.run(), 1e-7 * 72892e6);
        assertTrue(Desk.picture().captions().stream()
                        .filter(label -> label.figure().endsWith("$/m3"))
                        .count()
                > 10);
    }
}
