package org.thalweg.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.time.Series;
import org.thalweg.dsl.ValueText;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.energy.EnergyFactory;
import org.thalweg.model.energy.LoadSegment;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.SegmentAvailability;
import org.thalweg.model.water.Node;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.WaterFactory;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;

/** Changes to the objects become the smallest edits of the texts. */
class ResourceTest {
    private static final String MAIN = """
            format 1
            include "parts/power.basin"

            // A café's valley.
            basin Valley { start: 2024-01  end: 2024-02 }

            node Spring {
              inflow: 5 m3/s // gauged
              to: Sea
            }

            /* The end. */
            outlet Sea

            user Town { at: Spring  demand: 1 m3/s  value: 1 $/m3 }

            rule Licence { sum: Town.withdrawal  atMost: 2 m3/s }

            scenario Dry {
              // A bad year.
              scale Spring.inflow by 0.5
              disable Town
            }
            """;
    private static final String POWER = """
            loadSegment Day { hours: 50 %  demand: 50 % }
            loadSegment Night { hours: 50 %  demand: 50 % }
            powerMarket Grid { demand: 3 MW } // small
            plant Solar {
              market: Grid
              capacity: 9 MW
              during Night { availability: 0 % } // dark
            }
            """;

    @TempDir
    Path folder;

    private Path main = Path.of("");
    private Path power = Path.of("");

    @BeforeEach
    void writeFiles() {
        main = Models.write(folder, "my models/main.basin", MAIN);
        power = Models.write(folder, "my models/parts/power.basin", POWER);
    }

    private void assertTexts(String expectedMain, String expectedPower) throws IOException {
        assertEquals(expectedMain, Files.readString(main));
        assertEquals(expectedPower, Files.readString(power));
    }

    @Test
    void aChangedValueLeavesEverythingElse() throws IOException {
        Opened opened = Opened.of(main);
        opened.save();
        assertTexts(MAIN, POWER);
        ((Node) opened.element("Spring")).setInflow(Series.parse("7.5 m3/s"));
        opened.element("Town").eUnset(opened.element("Town").eClass().getEStructuralFeature("value"));
        ((Plant) opened.element("Solar")).getDuring().get(0).setAvailability(Series.parse("5 %"));
        opened.save();
        assertTexts(
                MAIN.replace("5 m3/s", "7.5 m3/s").replace("  value: 1 $/m3", ""),
                POWER.replace("availability: 0", "availability: 5"));
    }

    @Test
    void aRenameReachesReferencesSumsScenariosAndInnerBlocks() throws IOException {
        Opened opened = Opened.of(main);
        opened.element("Town").setName("Old Town");
        opened.element("Spring").setName("Sea2");
        opened.element("Day").setName("swapped");
        opened.element("Night").setName("Day");
        opened.element("swapped").setName("Night");
        opened.model().getScenarios().get(0).setName("Drought");
        opened.model().getBasin().setName("Vale");
        opened.save();
        assertTexts(
                MAIN.replace("Town", "\"Old Town\"")
                        .replace("Spring", "Sea2")
                        .replace("Dry", "Drought")
                        .replace("Valley", "Vale"),
                POWER.replace("Day", "?").replace("Night", "Day").replace("?", "Night"));
    }

    @Test
    void addedElementsAndBlocksAreWrittenOnceHoweverOftenItIsSaved() throws IOException {
        Opened opened = Opened.of(main);
        Node weir = WaterFactory.eINSTANCE.createNode();
        weir.setName("Weir");
        weir.setTo((RiverNode) opened.element("Sea"));
        opened.model().getElements().add(weir);
        ((Node) opened.element("Spring")).setTo(weir);
        SegmentAvailability noon = EnergyFactory.eINSTANCE.createSegmentAvailability();
        noon.setSegment((LoadSegment) opened.element("Day"));
        noon.setAvailability(Series.parse("60 %"));
        ((Plant) opened.element("Solar")).getDuring().add(noon);
        opened.save();
        opened.save();
        assertEquals(
                MAIN.replace("to: Sea", "to: Weir")
                        .replace("scenario Dry", "node Weir {\n  to: Sea\n}\n\nscenario Dry"),
                Files.readString(main));
        assertEquals(
                POWER.replace("dark\n", "dark\nduring Day { availability: 60 % }")
                        .replaceAll("\\s", ""),
                Files.readString(power).replaceAll("\\s", ""));
    }

    @Test
    void aRemovalTakesItsMentionsAlongAndUndoingItBringsAllBack() throws IOException {
        Opened opened = Opened.of(main);
        List<Element> before = List.copyOf(opened.model().getElements());
        Element town = opened.element("Town");
        opened.model().getElements().remove(town);
        opened.model().getElements().remove(opened.element("Night"));
        opened.save();
        String text = Files.readString(main) + Files.readString(power);
        assertFalse(text.contains("Town") || text.contains("Night"), text);
        assertTrue(text.contains("// A bad year.\n  scale Spring.inflow by 0.5\n}") && text.contains("// small"), text);
        assertEquals(List.of(), Opened.of(main).resource().getErrors());

        opened.model().getElements().addAll(before);
        opened.save();
        assertTexts(MAIN, POWER);
    }

    @Test
    void aRemovalThatClearsReferencesGivesTheSameText() throws IOException {
        Opened removed = Opened.of(main);
        Opened deleted = Opened.of(main);
        for (String name : List.of("Spring", "Night")) {
            EcoreUtil.remove(removed.element(name));
            EcoreUtil.delete(deleted.element(name), true);
        }
        assertEquals(texts(removed), texts(deleted));
    }

    private static List<String> texts(Opened opened) {
        return opened.resource().reading().files().stream()
                .map(file -> file.text())
                .toList();
    }

    @Test
    void whatCannotBeSaidIsRefusedAndChangesNoFile() throws IOException {
        Map<String, Consumer<Model>> faults = Map.of(
                "is taken", model -> model.getElements().get(0).setName("Sea"),
                "name is empty", model -> model.getElements().add(WaterFactory.eINSTANCE.createNode()),
                "scenario", model -> model.getScenarios().get(0).getChanges().remove(0),
                "basin block", model -> model.setBasin(null));
        for (Map.Entry<String, Consumer<Model>> fault : faults.entrySet()) {
            Opened opened = Opened.of(main);
            opened.element("Grid").setNote("changed too");
            fault.getValue().accept(opened.model());
            String message =
                    String.valueOf(assertThrows(IOException.class, opened::save).getMessage());
            assertTrue(message.contains(fault.getKey()), message);
            assertTexts(MAIN, POWER);
        }
    }

    @Test
    void anotherEditorsWorkIsNotOverwritten() throws IOException {
        Opened opened = Opened.of(main);
        Files.writeString(power, POWER + "// mine\n");
        opened.element("Grid").setName("Net");
        assertThrows(IOException.class, opened::save);
        assertTexts(MAIN, POWER + "// mine\n");
    }

    @Test
    void aStreamShowsAChangeInAnyFileAndWritesNone() throws IOException {
        Opened opened = Opened.of(main);
        assertEquals(MAIN, streamed(opened));
        opened.element("Grid").setName("Net");
        assertNotEquals(MAIN, streamed(opened));
        assertTexts(MAIN, POWER);
        opened.save();
        assertEquals(MAIN, streamed(opened));
    }

    private static String streamed(Opened opened) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        opened.resource().save(out, Map.of());
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aWorkspaceFileKeepsItsIncludesEncodingAndLineEnds() throws IOException {
        Charset western = Charset.forName("windows-1252");
        Files.writeString(main, MAIN.replace("\n", "\r\n"), western);
        EcorePlugin.getPlatformResourceMap().put("valley", URI.createFileURI(folder + "/"));
        try {
            Opened opened = Opened.of(URI.createPlatformResourceURI("/valley/my models/main.basin", true));
            opened.element("Grid").setName("Net");
            opened.element("Sea").setName("Gulf");
            opened.save();
        } finally {
            EcorePlugin.getPlatformResourceMap().remove("valley");
        }
        assertEquals(MAIN.replace("Sea", "Gulf").replace("\n", "\r\n"), Files.readString(main, western));
        assertEquals(POWER.replace("Grid", "Net"), Files.readString(power));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Spring", "/a b#c%20?", "Où?"})
    void aReferenceFromADiagramSurvivesAnEditOfTheText(String name) throws IOException {
        Opened opened = Opened.of(main);
        Element spring = opened.element("Spring");
        spring.setName(name);
        opened.save();
        URI reference = URI.createURI(EcoreUtil.getURI(spring).toString());
        Files.writeString(power, "outlet First\n" + POWER);
        Opened again = Opened.of(main);
        assertEquals(again.element(name), again.resource().getEObject(reference.fragment()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1, 2.5] m3/s",
                "oneOf [1, 2] cfs",
                "yearly [3] Mm3/year",
                "csv(\"../a b.csv\", 2, gaps: 0, missing: \"x\", dates: dayFirst, decimal: comma) m3/s",
                "xlsx(\"data/a.xlsx\", \"Sheet\", \"Flow\", gaps: linear, factor: 0.8) Mm3"
            })
    void aSeriesIsWrittenAsItWasRead(String text) {
        Opened opened = Opened.of(main);
        assertEquals(
                text,
                ValueText.write(ValueText.read(opened.model(), opened.element("Spring"), "inflow", text, main), main));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zambezi", "west-nepal", "blue-nile", "nepal", "laja"})
    void everyValueOfAnExampleComesBackFromItsText(String example) {
        Model model = Opened.of(Checkout.root().resolve("examples/" + example + "/" + example + ".basin"))
                .model();
        for (Part part : Parts.all(model)) {
            Path file = Origin.of(part).place().file();
            Kinds.properties(part.eClass()).forEach((key, info) -> {
                if (part.eIsSet(info.feature())) {
                    Object value = part.eGet(info.feature());
                    assertEquals(value, ValueText.read(model, part, key, ValueText.write(value, file), file));
                }
            });
        }
    }
}
