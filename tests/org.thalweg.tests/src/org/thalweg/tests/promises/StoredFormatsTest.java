package org.thalweg.tests.promises;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.policy.IrrigationRule;
import org.thalweg.analysis.policy.Policy;
import org.thalweg.analysis.stages.Safeguard;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.EditionFile;
import org.thalweg.data.units.Unit;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.policy.PolicyFile;
import org.thalweg.report.run.RunFile;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;

/**
 * The files of format 1 still mean what they did, and a later format is refused. {@code StoredFilesTest} checks what the
 * layout and the run hold.
 */
class StoredFormatsTest {
    static final Path FIXTURES = Checkout.root().resolve("tests/org.thalweg.tests/data/format-1");
    private static final Path FIRST = FIXTURES.resolve("first-basin.basin");

    @TempDir
    Path folder;

    /** The first example's README works these out. */
    @Test
    void aModelKeepsItsOptimum() {
        assertEquals(125.6e6, Cli.run("run", FIRST, "--json").objective(), 1e-3);
        assertEquals(
                120.7e6, Cli.run("run", FIRST, "--json", "--scenario", "Dry").objective(), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"language", "nexus", "valley", "series", "markets"})
    void aModelIsValidInAllItsScenarios(String name) {
        Cli.run("validate", FIXTURES.resolve(name + ".basin")).exits(0);
    }

    @Test
    void everyFormOfASeriesKeepsItsMeaning() {
        assertInflow("Listed", 1, 2, 3, 6);
        assertInflow("Monthly", 11, 12, 1, 2);
        assertInflow("Yearly", 3, 3, 5, 5);
        assertInflow("Drawn", 3, 3, 3, 3);
        assertInflow("Growing", 10, 10, 15, 15);
        assertInflow("Gauged", 3, 3, 5, 8);
        assertInflow("Booked", 7, 8, 9, 10);
    }

    @Test
    void aScenarioStillShiftsAndSmooths() {
        assertArrayEquals(new double[] {5, 3, 3, 5}, outflow("Yearly", "--scenario=Later"), 1e-9);
        assertArrayEquals(new double[] {16, 17, 6, 7}, outflow("Monthly", "--scenario=Later"), 1e-9);
        assertArrayEquals(new double[] {3, 2, 11.0 / 3, 10.0 / 3}, outflow("Listed", "--scenario=Later"), 1e-9);
    }

    @Test
    void aPolynomialStillBeginsWithItsConstant() {
        assertEquals(
                -900,
                Cli.run("run", FIXTURES.resolve("markets.basin"), "--json").objective(),
                1e-6);
    }

    private static void assertInflow(String node, double... expected) {
        assertArrayEquals(expected, outflow(node, "--solver=auto"), 1e-9, node);
    }

    private static double[] outflow(String node, String option) {
        return Cli.run("run", FIXTURES.resolve("series.basin"), "--json", option, "--show", node + ".outflow")
                .exits(0)
                .series(node + ".outflow");
    }

    @Test
    void aDescriptionOfAnEditionComesBackWhole() {
        Edition edition = EditionFile.read(FIXTURES.resolve("client.edition"));
        Optional<Path> picture = Optional.of(FIXTURES.resolve("data/logo.svg"));
        assertEquals("Valley Planner", edition.name());
        assertEquals(
                new Edition.Branding(picture, picture, picture, List.of("#17577f", "#eef5fb")), edition.branding());
        assertEquals(List.of("energy", "analyses"), edition.features());
        assertEquals(List.of(FIRST, FIXTURES.resolve("valley.basin")), values(edition.models()));
        assertEquals(List.of(FIXTURES.resolve("../../plug-ins/works").normalize()), values(edition.plugIns()));
        assertEquals(
                List.of("cfs", "acre-ft"),
                edition.units().units().stream().map(Unit::symbol).toList());
        assertEquals("€", edition.currency());
        assertTrue(edition.viewer());
        assertEquals(List.of("Dam.capacity", "Town.demand"), values(edition.inputs()));
    }

    private static <T> List<T> values(List<Edition.Written<T>> written) {
        return written.stream().map(Edition.Written::value).toList();
    }

    /** With known inflows, a month at a time under the policy does as well as the whole dry year at once. */
    @Test
    void aPolicyStillSteers() {
        Cli run = Cli.run(
                "foresight",
                FIRST,
                "--scenario=Dry",
                "--window=1",
                "--policy",
                FIXTURES.resolve("first-basin.policy"),
                "--json");
        JsonObject window = run.exits(0).json().getAsJsonArray("windows").get(0).getAsJsonObject();
        assertEquals(120.7e6, window.get("objective").getAsDouble(), 1);
        assertEquals(0, window.getAsJsonArray("misses").size());
    }

    /** The figures are those in the file's text. */
    @Test
    void aStationaryPolicyComesBackWhole() {
        Policy policy = PolicyFile.read(FIXTURES.resolve("valley.policy"));
        assertEquals(
                List.of("ssdp", "Valley", "$", "2025-01"),
                List.of(
                        policy.method(),
                        policy.model(),
                        policy.currency(),
                        policy.start().toString()));
        assertTrue(policy.stationary());
        assertEquals(new IrrigationRule.Mandatory(List.of("Farms"), 2), policy.irrigation());
        assertEquals(12, policy.futures().size());
        assertEquals(List.of("Dam.storage"), policy.futures().get(0).states());
        assertEquals(30_314_158.412 + 70_517.415, policy.futures().get(0).at(new double[] {1e6}), 0.01);
    }

    /** The valley from May to August. Its dam must end with 20 Mm3, and gets 4, 2 and 2 in the last three months. */
    @Test
    void aPolicyKeepsItsSafeguards() {
        double[] least = PolicyFile.read(FIXTURES.resolve("summer.policy")).futures().stream()
                .flatMap(future -> future.safeguards().stream())
                .map(Safeguard::plane)
                .mapToDouble(plane -> -plane.intercept() / plane.slopes()[0])
                .toArray();
        assertArrayEquals(new double[] {12e6, 16e6, 18e6}, least, 1e-3);
    }

    @Test
    void aLaterModelIsRefusedEvenIfItCannotBeParsed() throws IOException {
        Path later = later("first-basin.basin", "format 1", "format 999 <<< a new syntax");
        assertEquals(
                List.of("FORMAT_VERSION"),
                Cli.run("validate", later, "--json").exits(1).problems().stream()
                        .map(problem -> problem.get("code").getAsString())
                        .toList());
    }

    @Test
    void aLaterLayoutPolicyOrDescriptionIsRefused() throws IOException {
        assertRefused(later("client.edition", "format 1", "format 999"), EditionFile::read);
        assertRefused(
                later("river.notation", "key=\"format\" value=\"1\"", "key=\"format\" value=\"999\""),
                LayoutFile::read);
        assertRefused(later("first-basin.policy", "\"thalwegPolicy\":1", "\"thalwegPolicy\":999"), PolicyFile::read);
    }

    @Test
    void aLaterRunIsRefused() throws IOException {
        Path later = folder.resolve("later.run");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FIXTURES.resolve("first-basin.run")));
                OutputStream out = new GZIPOutputStream(Files.newOutputStream(later))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            out.write(text.replace("{\"format\":1,", "{\"format\":999,").getBytes(StandardCharsets.UTF_8));
        }
        assertRefused(later, RunFile::read);
    }

    private Path later(String fixture, String version, String newer) throws IOException {
        String text = Files.readString(FIXTURES.resolve(fixture));
        assertNotEquals(text, text.replace(version, newer), fixture + " does not say its version");
        return Files.writeString(folder.resolve(fixture), text.replace(version, newer));
    }

    private static void assertRefused(Path file, Consumer<Path> reader) {
        BadInput fault = assertThrows(BadInput.class, () -> reader.accept(file));
        assertTrue(fault.is(Code.FORMAT_VERSION), fault.getMessage());
        assertTrue(String.valueOf(fault.getMessage()).contains("newer"), fault.getMessage());
    }
}
