package org.thalweg.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Thalweg's own archives, outside the checkout. */
class InstalledTest {
    @TempDir
    Path folder;

    @Test
    void theImageNeedsNoJavaToRunZambeziAndOpenIt() throws Exception {
        Client client = Client.unpack(Built.IMAGE, folder);
        Path model = client.example("zambezi");
        double expected = Outcome.of(Built.ROOT.resolve("thalweg"), "run", model, "--json")
                .objective();
        Outcome run = client.run("run", model, "--json", "--out", "results").exits(0);
        assertEquals("highs", run.json().get("solver").getAsString());
        assertEquals(expected, run.objective(), 1e-9 * expected);
        client.run("render", model, "--view", "river", "--out", "river.png").exits(0);
        assertTrue(Files.size(client.home().resolve("river.png")) > 10_000);
        try (Window window = new Window(client, model)) {
            window.shows("Shell", "zambezi.basin – Thalweg");
            window.shows("Label", "Press Run");
            window.press("F5");
            window.shows("StyledText", "Net benefit: " + String.format(Locale.ROOT, "%,.0f", expected));
            window.press("F1");
            // The search brings the page's entry into sight.
            window.shows("TreeItem", "Install");
            window.type("access control");
            window.lacks("TreeItem", "Install");
            window.click("TreeItem", "Editions");
            window.shows("StyledText", "An edition is Thalweg under a client's name");
        }
        client.finish();
    }

    @Test
    void theSmallArchiveAsksForJavaAndThenCopiesAnExampleIntoTheHome() throws Exception {
        Client client = Client.unpack(Built.archive(Built.PLATFORM), folder);
        client.run("--version").exits(1).says("Java is missing");
        try (Window window = new Window(client.withJava())) {
            window.shows("CTabItem", "Welcome");
            window.click("Link", "zambezi");
            window.shows("Label", "Press Run");
        }
        assertTrue(Files.exists(client.home().resolve("Thalweg/examples/zambezi/zambezi.basin")));
        client.finish();
    }
}
