package org.thalweg.tests.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.drawing.Theme;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.w3c.dom.NodeList;

/** The expected figures are worked out in examples/first-basin/README.md. */
class RenderTest {
    private static final Path MODEL = Checkout.root().resolve("examples/first-basin/first-basin.basin");

    @TempDir
    Path folder;

    private List<String> words(Object... arguments) throws Exception {
        Path out = folder.resolve("out.svg");
        Cli.run(Stream.concat(Stream.of("render", "--out", out), Arrays.stream(arguments))
                        .toArray())
                .exits(0);
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void eachViewNamesItsOwnElements() throws Exception {
        assertEquals(
                Set.of("First basin: river", "Headwater", "Dam", "Bridge", "Sea", "Town", "Fish", "Turbines"),
                Set.copyOf(words(MODEL)));
        assertEquals(
                Set.of("First basin: grid", "Turbines", "Gas", "Grid"), Set.copyOf(words(MODEL, "--view", "grid")));
    }

    @Test
    void paintsAStepOrTheMean() throws Exception {
        List<String> july = words(MODEL, "--show", "waterValue", "--at", "2025-07");
        assertEquals("0.04 $/m3", july.get(july.indexOf("Dam") + 1));
        // 184 days at 0.04 $/m3 and 61 at 0.02, of 365.
        List<String> mean = words(MODEL, "--show", "waterValue");
        assertEquals("0.0235 $/m3", mean.get(mean.indexOf("Dam") + 1));
    }

    @Test
    void aRuleShowsItsShadowPriceInItsOwnUnit() throws Exception {
        // The cap keeps water from the town, which pays 0.5 $/m3; the budget from the farm, which gets 2 $ for each
        // one.
        Path model = Models.write(folder, "m.basin", Models.text("start: 2025-01  end: 2025-01", """
                node Intake { inflow: 100 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Intake  demand: 30 Mm3/month  value: 0.5 $/m3 }
                user Farm { at: Intake  demand: 50 Mm3/month  value: 0.1 $/m3 }
                rule Cap { sum: Town.withdrawal  atMost: 20 Mm3 }
                rule Budget { sum: 0.05 $/m3 * Farm.withdrawal  atMost: 1 M$ }
                rule Loose { sum: Farm.withdrawal  atMost: 90 Mm3 }"""));
        List<String> prices = words(model, "--show", "waterValue");
        assertEquals("0.5 $/m3", prices.get(prices.indexOf("Cap") + 1));
        assertEquals("2 $/$", prices.get(prices.indexOf("Budget") + 1));
        assertEquals("0.5 $/m3", prices.get(prices.lastIndexOf("0") + 1), "the top of the scale");
        List<String> binding = words(model, "--show", "congestion");
        assertEquals("100 %", binding.get(binding.indexOf("Cap") + 1));
        assertEquals("0 %", binding.get(binding.indexOf("Loose") + 1));
    }

    @Test
    void aNameStaysText() throws Exception {
        String name = "<script>&]]>";
        Path model =
                Models.write(folder, "m.basin", Models.text("start: 2025-01  end: 2025-01", "outlet \"" + name + "\""));
        assertTrue(words(model).contains(name));
    }

    @Test
    void writesAPictureWithNoDisplay() throws IOException {
        Path out = folder.resolve("out.png");
        Cli.run("render", MODEL, "--out", out).exits(0);
        BufferedImage image = ImageIO.read(out.toFile());
        assertTrue(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .anyMatch(pixel -> pixel == Theme.LIGHT.water()));
    }

    @Test
    void refusesWhatItCannotDraw() {
        Path out = folder.resolve("out.svg");
        Cli.run("render", MODEL, "--out", folder.resolve("out.pdf")).exits(2);
        Cli.run("render", MODEL, "--out", out, "--view", "grid", "--show", "storage")
                .exits(2);
        Cli.run("render", MODEL, "--out", out, "--show", "flow", "--at", "1999-01")
                .exits(2);
        assertFalse(Files.exists(out));
    }

    @Test
    void replacesItsOwnPicturesAndNoOthers() throws IOException {
        for (Path out : List.of(folder.resolve("a.svg"), folder.resolve("a.png"))) {
            Cli.run("render", MODEL, "--out", out).exits(0);
            Cli.run("render", MODEL, "--out", out).exits(0);
            Files.writeString(out, "mine");
            Cli.run("render", MODEL, "--out", out).exits(1);
            assertEquals("mine", Files.readString(out));
        }
    }

    @Test
    void aDamagedLayoutIsAWarning() throws IOException {
        Path model = Files.copy(MODEL, folder.resolve("m.basin"));
        Files.writeString(folder.resolve("m.notation"), "<broken");
        assertTrue(Cli.run("render", model, "--out", folder.resolve("out.svg"))
                .exits(0)
                .err()
                .contains("m.notation:1:1: warning"));
    }
}
