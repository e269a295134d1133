package org.thalweg.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.plugins.Installation.assertHolds;
import static org.thalweg.tests.plugins.Installation.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Whatever a plug-in gets wrong, the message names it, and no wrong result is shown. */
class FaultyPlugInTest {
    private static final String BLAME = "the plug-in clumsy.jar is faulty";

    /** The pond loses 0.1 m3/s on each of its 10 km2, and the town gets what is left. */
    private static final String POND = Models.text("start: 2025-01-01 end: 2025-01-01 step: day", """
            reservoir Pond {
              inflow: 2 m3/s capacity: 1 Mm3 initial: 0 Mm3 area: 10 km2 evaporation: 8.64 mm/day to: Sea
            }
            outlet Sea
            user Town { at: Pond demand: 5 m3/s value: 1 $/m3 }
            """);

    @TempDir
    private static Path folder;

    private static Installation thalweg;

    @BeforeAll
    static void install() throws IOException {
        thalweg = Installation.with(
                Installation.jar(Checkout.root().resolve("tests/org.thalweg.tests/plug-ins/clumsy"), folder));
    }

    @AfterAll
    static void close() throws IOException {
        thalweg.close();
    }

    private static Path gadget(String mistake) {
        return Models.write(folder, mistake + ".basin", POND + "gadget " + mistake + " { on: Pond }");
    }

    @ParameterizedTest
    @CsvSource({
        "Throws, Clumsy.java:, ArithmeticException",
        "NoSuchProperty, a gadget has no property colour, NoSuchProperty.basin:8:",
        "NoValue, NoValue.size has no value, Clumsy.java:",
        "NoSuchResult, a gadget has no result noise, Clumsy.java:",
        "NotANumber, an amount would be NaN, Clumsy.java:",
        "PastTheEnd, out of bounds, Clumsy.java:",
        "ShadesItself, is no reservoir or lake, Clumsy.java:",
        "Recurs, StackOverflowError, formulation",
        "Unchecked, IOException, formulation",
        "BadRule, its rule com.example.clumsy.Clumsy failed, nonsense is no kind of element"
    })
    void aFaultOfItsCodeNamesThePlugIn(String mistake, String phrase, String other) {
        assertSays(thalweg.run("run", gadget(mistake)).exits(1), "FAULTY_PLUG_IN", BLAME, phrase, other);
    }

    @Test
    void aStudyNamesItToo() {
        Path model = Models.write(folder, "study.basin", POND + "gadget Throws { on: Pond } scenario S { }");
        assertSays(thalweg.run("compare", model, "--with=S").exits(4), BLAME);
    }

    @Test
    void shadeCannotMakeWater() {
        assertNear(
                2 * 86_400,
                thalweg.run("run", gadget("ShadesFreely"), "--json").exits(0).objective(),
                "benefit");
        assertSays(thalweg.run("run", gadget("ShadesTooMuch")).exits(3), "surface under shade", "shade less of Pond");
    }

    @Test
    void aLimitThatItsOwnAmountsBreakIsNamed() {
        assertSays(thalweg.run("run", gadget("Overfull")).exits(3), "Overfull");
        assertSays(thalweg.run("run", gadget("Greedy")).exits(3), "Greedy");
    }

    @ParameterizedTest
    @CsvSource({
        "missing, its class com.example.clumsy.Missing is missing",
        "stranger, does not implement",
        "short, a value for each column"
    })
    void aFaultySolverIsNamed(String solver, String phrase) {
        assertSays(thalweg.run("run", gadget("Idle"), "--solver", solver).exits(1), BLAME, phrase);
    }

    @ParameterizedTest
    @CsvSource({"liar, liar gave an answer that fails the check", "silent, silent reached no verdict"})
    void aSolverIsNotTakenOnTrust(String solver, String phrase) {
        Cli run = thalweg.run("run", gadget("Idle"), "--solver", solver, "--json");
        assertSays(run.exits(4), phrase, "\"objective\":null");
    }

    @ParameterizedTest
    @CsvSource({"nothing, made no model.basin", "above, is no file in the model's folder"})
    void aFaultyImporterWritesNothing(String source, String phrase) {
        Path out = folder.resolve("imports/out");
        assertSays(thalweg.run("import", "clumsy", source, "--out", out).exits(1), BLAME, phrase);
        assertFalse(Files.exists(out.getParent()));
    }

    @Test
    void aFaultySectionCostsOnlyItself() throws IOException {
        Path out = folder.resolve("report");
        assertSays(thalweg.run("run", gadget("Idle"), "--out", out).exits(0), BLAME);
        assertHolds(Files.readString(out.resolve("report.html")), "This section is missing", BLAME, "To repeat this");
    }

    /** A change to one file of the example's plug-in. */
    private record Slip(String file, String right, String wrong, String message) {}

    private static final String XML = "plugin.xml";
    private static final String ECORE = "solar.ecore";
    private static final List<Slip> SLIPS = List.of(
            new Slip(XML, "</plugin>", "", "is no well-formed XML"),
            new Slip(
                    XML,
                    "extension.rules",
                    "extension.rule",
                    "plugin.xml:11: org.thalweg.extension.rule is no extension point"),
            new Slip(XML, "<symbol", "<icon", "takes no <icon>"),
            new Slip(XML, "severity=", "severty=", "<rule> takes no attribute severty"),
            new Slip(XML, "severity=", "stage=\"sense\" severity=", "<rule> takes no attribute stage"),
            new Slip(XML, "\"error\"", "\"fatal\"", "neither error nor warning"),
            new Slip(XML, "TOO_MUCH_COVER", "SYNTAX", "a code in capitals that Thalweg does not use"),
            new Slip(XML, "M-8 -11 13", "Q-8 -11 13", "is not a body, a bar and lines"),
            new Slip(
                    XML,
                    "<symbol kind=\"floatingSolar\"",
                    "<symbol kind=\"plant\"",
                    "the symbol plant is declared already"),
            new Slip(XML, "solar.ecore", "lunar.ecore", "its file lunar.ecore is missing"),
            new Slip(
                    XML,
                    "<formulation kind=\"floatingSolar\" class=\"com.example.solar.FloatingSolar\"/>",
                    "",
                    "has results, but no <formulation>"),
            new Slip(ECORE, "</ecore:EPackage>", "", "solar.ecore"),
            new Slip(ECORE, "\"FloatingSolar\"", "\"Plant\"", "the keyword plant is taken"),
            new Slip(ECORE, "#//Generator", "#//Plant", "must extend just one of"),
            new Slip(ECORE, "urn:thalweg:water:1", "water.ecore", "on: its type is unknown"),
            new Slip(ECORE, "name=\"footprint\"", "name=\"capacity\"", "capacity: the name is taken"),
            new Slip(ECORE, "value=\"ha/MW\"", "value=\"furlong\"", "furlong"),
            new Slip(ECORE, "\"1 ha/MW\"", "\"much\"", "footprint"),
            new Slip(ECORE, "\"1 ha/MW\"", "\"1 kg\"", "its default is not in ha/MW"),
            new Slip(ECORE, "value=\"100\"", "value=\"all\"", "shading"),
            new Slip(ECORE, "km2 by step", "km2 by year", "is not by step"),
            new Slip(ECORE, "value=\"waterSaved\"", "value=\"saved\"", "it carries saved, which is no result"),
            new Slip(
                    ECORE,
                    "key=\"carries\" value=\"waterSaved\"",
                    "key=\"gives\" value=\"cover\"",
                    "it can take or give only"));

    @Test
    void eachFaultyDeclarationIsAnErrorOfEveryModel() throws IOException {
        List<Path> plugIns = new ArrayList<>();
        for (Slip slip : SLIPS) {
            Path plugIn = folder.resolve("slip" + plugIns.size());
            for (String file : List.of(XML, ECORE)) {
                String text = Files.readString(FloatingSolarTest.EXAMPLE.resolve("plug-in/" + file));
                if (file.equals(slip.file)) {
                    assertHolds(text, slip.right);
                    text = text.replace(slip.right, slip.wrong);
                }
                // Each has a kind of its own, so that they do not clash.
                Models.write(plugIn, file, text.replace("loatingSolar", "loatingSolar" + plugIns.size()));
            }
            plugIns.add(plugIn);
        }
        try (Installation broken = Installation.with(plugIns.toArray(Path[]::new))) {
            // The model misses a kind, and the fault is the reason.
            for (Path model : List.of(Models.write(folder, "pond.basin", POND), FloatingSolarTest.MODEL)) {
                Cli run = broken.run("run", model).exits(1);
                for (int i = 0; i < SLIPS.size(); i++) {
                    String blame = "slip" + i + "/ is faulty";
                    List<String> lines = run.err()
                            .lines()
                            .filter(line -> line.contains(blame))
                            .toList();
                    assertEquals(1, lines.size(), SLIPS.get(i) + " in:\n" + run.err());
                    assertHolds(lines.get(0), SLIPS.get(i).message);
                }
            }
        }
    }
}
