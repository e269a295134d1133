package org.thalweg.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example editions, whose READMEs work the expected figures out by hand. */
class EditionsTest {
    private static final Path EXAMPLES = Built.ROOT.resolve("examples/editions");

    @TempDir
    Path folder;

    @TempDir
    Path consultant;

    private static Path archive(Outcome built, String name) {
        JsonObject json = built.exits(0).json();
        JsonObject product = json.getAsJsonArray("products").get(0).getAsJsonObject();
        assertEquals(name, json.get("name").getAsString());
        assertEquals(Set.of("platform", "folder", "archive", "java"), product.keySet());
        return Path.of(product.get("archive").getAsString());
    }

    /** The consultant has only the image: no checkout, and no Java to compile the plug-in with. */
    @Test
    void aBrandedEditionSolvesAndOffersItsClientsPlant() throws Exception {
        Client builder = Client.unpack(Built.IMAGE, consultant);
        Outcome built = builder.run(
                "edition",
                builder.top().resolve("examples/editions/floating-solar/floating-solar.edition"),
                "--out",
                builder.home().resolve("for the client"),
                "--json");
        Client client = Client.unpack(archive(built, "Solar Lake Planner"), folder);
        assertTrue(Files.readString(client.top().resolve("README.md")).startsWith("# Solar Lake Planner\n"));
        Path model = client.example("sunny-lake");
        assertEquals(142.332e6, client.run("run", model, "--json", "--out", "r").objective(), 1);
        String report = Files.readString(client.home().resolve("r/report.html"));
        String logo = Base64.getEncoder()
                .encodeToString(Files.readAllBytes(EXAMPLES.resolve("floating-solar/pictures/logo.svg")));
        for (String expected : List.of(logo, "#0b5d66", "#fdf3dc", "0.08 €/kWh")) {
            assertTrue(report.contains(expected), expected);
        }
        Path crowded = Files.writeString(
                folder.resolve("crowded.basin"),
                Files.readString(model).replace("footprint: 1 ha/MW", "footprint: 4 ha/MW"));
        client.run("validate", crowded).says("TOO_MUCH_COVER");
        builder.run("validate", model).exits(1).says("floatingSolar is no kind of element");
        try (Window window = new Window(client, model)) {
            window.shows("Shell", "sunny-lake.basin – Solar Lake Planner");
            window.shows("TreeItem", "Floating solar");
            assertFalse(window.find("TreeItem", "Farm zone").isPresent());
            window.shows("Label", "Press Run");
            window.press("F5");
            window.shows("StyledText", "Net benefit: 142,332,000 €");
        }
        builder.finish();
        client.finish();
    }

    @Test
    void aViewerChangesOnlyItsInputsAndNamesWhatItLacks() throws Exception {
        Outcome built = Outcome.of(
                Built.ROOT.resolve("thalweg"),
                "edition",
                EXAMPLES.resolve("viewer/viewer.edition"),
                "--out",
                consultant,
                "--java",
                "none",
                "--json");
        Client client =
                Client.unpack(archive(built, "First Basin Viewer"), folder).withJava();
        try (Window window = new Window(client, client.example("first-basin"))) {
            window.click("TreeItem", "Dam.capacity");
            assertFalse(window.find("TreeItem", "Reservoir").isPresent());
            window.shows("ToolItem", "Grid");
            assertFalse(window.find("ToolItem", "Trade").isPresent());
            window.enter("Bridge", "Sea");
            window.enter("120 Mm3", "180 Mm3");
            window.shows("StyledText", "reservoir Dam { capacity: 180 Mm3 initial: 0 Mm3 to: Bridge }");
            window.click("TreeItem", "basin.end");
            int input = Integer.parseInt(window.shows("Label", "End").y());
            assertTrue(input < Integer.parseInt(window.shows("Label", "Start").y()), "an input stands first");
            window.click("TreeItem", "Town.demand");
            window.shows("Text", "10 Mm3/month");
            window.click("DiagramCanvas", "");
            window.press("ctrl+a");
            window.press("Delete");
            window.shows("Label", "locked in First Basin Viewer");
            window.press("F5");
            window.shows("StyledText", "Net benefit: 128,000,000 $");
            window.click("TreeItem", "basin.end");
            window.enter("2025-12", "2026-12");
            window.press("F5");
            window.shows("StyledText", "Net benefit: 256,000,000 $");
        }
        Path farms = Files.writeString(folder.resolve("farms.basin"), """
                format 1
                basin Farms { start: 2025-01  end: 2025-12  step: month }
                outlet Sea
                crop Maize
                """);
        String lack = "needs the feature agriculture, which this edition lacks";
        client.run("run", farms).exits(1).says("farms.basin:4:1: error MISSING_FEATURE: crop Maize " + lack);
        client.run("pareto", farms).exits(1).says("needs the feature analyses");
        client.run("import", "whatif", "x", "--out", "y").exits(1).says("needs the feature importers");
        try (Window window = new Window(client, farms)) {
            window.shows("TableItem", lack);
        }
        client.finish();
    }
}
