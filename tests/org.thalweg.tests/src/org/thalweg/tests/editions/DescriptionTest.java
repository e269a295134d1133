package org.thalweg.tests.editions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.EditionFile;
import org.thalweg.data.edition.PreferredUnits;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** The file that describes an edition. */
class DescriptionTest {
    @TempDir
    Path folder;

    private Edition read(String lines) {
        return EditionFile.read(Models.write(folder, "a.edition", "format 1\n" + lines));
    }

    @Test
    void aNameAloneGivesEveryFeatureAndNoLock() {
        Edition edition = read("name: Río Laja, 2030");
        assertEquals("rio-laja-2030", edition.id());
        assertEquals(List.of("energy", "agriculture", "analyses", "importers"), edition.features());
        assertTrue(edition.letsChange(List.of("Dam"), "to"));
    }

    @Test
    void itIsReadAsWindowsSavesItAndWrittenBack() {
        Models.write(folder, "logo.svg", "<svg/>");
        Edition edition = read("""
                name : "Lake Viewer"  // for the board
                logo: .\\logo.svg
                features: energy
                colours: #0B5D66
                units: cfs, $/kWh
                currency: NPR
                viewer: True
                input: "Big dam".capacity
                """.replace("\n", "\r\n"));
        assertEquals("""
                format 1
                name: Lake Viewer
                logo: logo.svg
                colours: #0B5D66
                features: core, energy
                units: cfs, $/kWh
                currency: NPR
                viewer: true
                input: Big dam.capacity
                """, EditionFile.text(edition, folder));
        assertTrue(edition.letsChange(List.of("Big dam"), "capacity"));
        assertFalse(edition.letsChange(List.of("Big dam"), "to"));
        assertFalse(edition.letsChange(List.of("dam"), "capacity"));
    }

    @Test
    void aViewerMayOpenAPropertyOfTheBasin() {
        Edition edition = read("name: A\nviewer: true\ninput: basin.discountRate");
        assertTrue(edition.letsChange(List.of(), "discountRate"));
        assertFalse(edition.letsChange(List.of(), "end"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            colors: #112233         | UNKNOWN_PROPERTY | colours
            colours: red            | WRONG_VALUE      | #17577f
            name: Again             | DUPLICATE        | twice
            features: core, enrgy   | WRONG_VALUE      | energy
            icon: gone.png          | FILE_UNREADABLE  | gone.png does not exist
            units: MW, kW           | DUPLICATE        | measure the same
            units: Mm3/month        | WRONG_VALUE      | calendar
            units: €/MWh            | WRONG_VALUE      | names a currency
            currency: dollars       | UNKNOWN_UNIT     | no currency
            viewer: yes             | WRONG_VALUE      | neither true nor false
            input: Dam.capacity     | CONTRADICTION    | viewer: true
            currency: € # ours      | SYNTAX           | write //
            splash                  | SYNTAX           | key: value
            """)
    void aFaultNamesItsLineAndWritesNothing(String line, String code, String words) {
        Path file = Models.write(folder, "a.edition", "format 1\nname: A\n" + line);
        String err = Cli.run("edition", file, "--out", folder.resolve("out"))
                .exits(1)
                .err();
        assertTrue(err.contains("a.edition:3:1: error " + code) && err.contains(words), err);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    /** A foot is 0.3048 m, and an acre 43,560 square feet. */
    @ParameterizedTest
    @CsvSource({
        "m3/s, cfs, 35.3146667",
        "Mm3, acre-ft, 810.713194",
        "Mm3/year, acre-ft/year, 810.713194",
        "€/m3, €/acre-ft, 1233.48184",
        "acre-ft, acre-ft, 1",
        "MW, MW, 1",
        "%, %, 1",
        "steps, steps, 1"
    })
    void resultsAreShownInThePreferredUnits(String own, String shown, double factor) {
        PreferredUnits.Conversion conversion =
                read("name: A\nunits: cfs, acre-ft, $/acre-ft").units().from(own);
        assertEquals(shown, conversion.symbol());
        assertEquals(factor, conversion.factor(), 1e-8 * factor);
    }
}
