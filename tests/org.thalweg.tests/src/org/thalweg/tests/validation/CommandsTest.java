package org.thalweg.tests.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** The options of {@code validate}, and {@code format}. */
class CommandsTest {
    private static final String WAIVED = "fuel Peat { waive ORPHAN { reason: \"For the 2030 study\" } }\n";

    @TempDir
    private Path folder = Path.of("");

    private Path model(String added) {
        return Models.write(folder, "high river/m.basin", Valley.TEXT + added);
    }

    private static JsonObject item(JsonObject holder, String list, int index) {
        return holder.getAsJsonArray(list).get(index).getAsJsonObject();
    }

    @Test
    void strictFailsOnAWarningUnlessItIsWaived() {
        Cli.run("validate", model("fuel Peat")).exits(0);
        Cli.run("validate", model("fuel Peat"), "--strict").exits(1);
        assertTrue(Cli.run("validate", model(WAIVED), "--strict").exits(0).out().contains("no problems, 1 waived"));
        JsonObject waived = item(Cli.run("validate", model(WAIVED), "--json").json(), "waived", 0);
        assertEquals("For the 2030 study", waived.get("reason").getAsString());
        assertEquals(List.of(), Cli.run("run", model(WAIVED), "--json").exits(0).problems());
    }

    @Test
    void aWaiverCoversItsOwnElementOrFromTheBasinAll() {
        assertEquals(
                "nothing refers to Wood",
                Valley.only(Valley.TEXT + WAIVED + "fuel Wood").cause());
        String all = Valley.TEXT.replace("end: 2023-12", "end: 2023-12  waive ORPHAN { reason: \"A catalogue\" }");
        assertEquals(List.of(), Valley.problems(all + "fuel Peat  fuel Wood"));
    }

    @Test
    void sarifHoldsRulePlaceAndSuppression() {
        Path model = model(WAIVED + "user U { at: Dam  demand: 5 }");
        JsonObject log = Cli.run("validate", "--sarif", model).exits(1).json();
        assertEquals("2.1.0", log.get("version").getAsString());
        JsonObject run = item(log, "runs", 0);
        JsonObject error = item(run, "results", 0);
        assertEquals("WRONG_DIMENSION", error.get("ruleId").getAsString());
        assertEquals("error", error.get("level").getAsString());
        assertFalse(error.has("suppressions"));
        JsonObject place = item(error, "locations", 0).getAsJsonObject("physicalLocation");
        assertEquals(
                "{\"startLine\":13,\"startColumn\":27}", place.get("region").toString());
        String uri = place.getAsJsonObject("artifactLocation").get("uri").getAsString();
        assertEquals(model, Path.of(URI.create(uri)));
        assertEquals(
                "{\"kind\":\"inSource\",\"justification\":\"For the 2030 study\"}",
                item(item(run, "results", 1), "suppressions", 0).toString());
        assertTrue(run.get("tool").toString().contains("\"id\":\"WRONG_DIMENSION\""));
    }

    @Test
    void sarifReplacesItsOwnLogAndNoOtherFile() throws IOException {
        Path log = folder.resolve("out/log.sarif");
        Cli.run("validate", model("fuel Peat"), "--sarif", log).exits(0);
        assertTrue(Files.readString(log).contains("nothing refers to Peat"));
        Cli.run("validate", model(""), "--sarif", log, "--json").exits(0).json();
        assertFalse(Files.readString(log).contains("Peat"));

        Path notes = Models.write(folder, "notes.txt", "mine");
        assertTrue(
                Cli.run("validate", model(""), "--sarif", notes).exits(1).err().contains("FILE_IN_THE_WAY"));
        assertEquals("mine", Files.readString(notes));
        Cli.run("validate", model(""), "--sarif", "--json").exits(2);
    }

    @Test
    void formatReachesIncludedFilesAndKeepsTheirEncoding() throws IOException {
        Path model = model("include \"part.basin\"\n");
        Path part = model.resolveSibling("part.basin");
        byte[] untidy = "\ufeff// Río\r\nfuel   Peat\r\n".getBytes(StandardCharsets.UTF_16LE);
        Files.write(part, untidy);

        JsonObject problem = Cli.run("format", "--check", model, "--json")
                .exits(1)
                .problems()
                .get(0);
        assertEquals(part + ":2", problem.get("file").getAsString() + ":" + problem.get("line"));
        assertArrayEquals(untidy, Files.readAllBytes(part));

        Cli.run("format", model, part).exits(0);
        assertArrayEquals(
                "\ufeff// Río\r\nfuel Peat\r\n".getBytes(StandardCharsets.UTF_16LE), Files.readAllBytes(part));
        Cli.run("format", "--check", model).exits(0);
    }

    @Test
    void formatChangesNothingWhileAFileDoesNotParse() throws IOException {
        Path model = model("fuel   Peat\ninclude \"part.basin\"\n");
        Models.write(folder, "high river/part.basin", "node A {");
        assertTrue(Cli.run("format", model).exits(1).err().contains("part.basin:1"));
        assertTrue(Files.readString(model).contains("fuel   Peat"));
        Cli.run("format", folder.resolve("none.basin")).exits(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"storage", "calendar", "triangle", "four-reservoirs", "shortfall"})
    void theAcceptanceModelsDrawNoWarning(String name) {
        Cli.run("validate", Checkout.acceptance(name), "--strict").exits(0);
    }
}
